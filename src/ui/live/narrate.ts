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
  const fetchWords = (from: number, to: number): Promise<(string | null)[]> =>
    arena.inspect(explainTask, rival, settings, { transcript, from, to }).catch((error: Error) => {
      const words =
        error instanceof ArenaClosed ? null : `Its explain() failed. ${oneLine(error.message, 400)}`;
      return new Array(to - from + 1).fill(words);
    });
  return remoteNarrator(transcript.length, fetchWords, onArrival);
}
