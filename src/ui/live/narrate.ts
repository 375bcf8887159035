import { oneLine } from "../../base/text.js";
import { adversaryEntry } from "../../catalog.js";
import { type Arena, ArenaClosed } from "../../duel/arena.js";
import type { Match } from "../../duel/play-duel.js";
import { builtInOpponent } from "../../game/built-in-opponent.js";
import type { Transcript } from "../../game/types.js";
import { explainTask } from "../../plugins/tasks.js";
import { builtInNarrator, type Narrator, remoteNarrator, SILENT } from "../model/narrator.js";

/** A built-in adversary is asked here, and a user's in the arena's process. */
export function narrate(
  arena: Arena,
  { rival, settings }: Omit<Match, "contender">,
  transcript: Transcript,
  onArrival: () => void,
): Narrator {
  const { code } = rival;
  if (code.kind === "list") return SILENT;
  if (code.kind === "built-in")
    return builtInNarrator(builtInOpponent(adversaryEntry(code.name).create, settings), transcript);
  const fetchWords = async (from: number, to: number): Promise<(string | null)[]> => {
    const explain = (input: Parameters<typeof explainTask.run>[2]) =>
      arena.inspect(explainTask, rival, settings, input);
    try {
      // Sending a long transcript holds up the keys, so first see whether there are words to fetch at all.
      const [sample] = await explain({ transcript: transcript.slice(0, 1), from: 1, to: 1 }).catch(() => [
        "",
      ]);
      return sample === null ? [null] : await explain({ transcript, from, to });
    } catch (error) {
      const words =
        error instanceof ArenaClosed
          ? null
          : `Its explain() failed. ${oneLine((error as Error).message, 400)}`;
      return new Array(to - from + 1).fill(words);
    }
  };
  return remoteNarrator(transcript.length, fetchWords, onArrival);
}
