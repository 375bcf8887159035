// The adversary's side of a duel: its state as a picture, and each query in words.

import { oneLine } from "../base/text.js";
import { adversaryEntry } from "../catalog.js";
import type { Transcript } from "../core/types.js";
import type { Match } from "../duel/match.js";
import { type Runner, RunnerClosed } from "../duel/runner.js";
import { type ActiveAdversary, activateBuiltIn } from "../game/active-adversary.js";
import type { Picture } from "../game/picture.js";
import { explainTask, pictureTask, type Steps, type Task } from "../plugins/tasks.js";

export interface AdversaryView {
  /** The state after the first k queries; null if it draws none, or none has arrived yet. */
  picture(k: number): Picture | null;
  /** Query k in words; null if there are none, or none yet. */
  explain(k: number): string | null;
}

export const SILENT: AdversaryView = { picture: () => null, explain: () => null };

export function localView(adversary: ActiveAdversary, queries: Transcript): AdversaryView {
  // The first look at the end replays the whole duel, and no key should have to wait for that.
  adversary.picture(queries, queries.length);
  return { picture: (k) => adversary.picture(queries, k), explain: (k) => adversary.explain(queries, k) };
}

/** A built-in adversary is asked here. A user's lives in the host, so it is asked a page at a time. */
export function viewOf(
  runner: Runner,
  { adversary, settings }: Omit<Match, "algorithm">,
  transcript: Transcript,
  onArrival: () => void,
): AdversaryView {
  const { code } = adversary;
  if (code.kind === "list") return SILENT;
  if (code.kind === "built-in")
    return localView(activateBuiltIn(adversaryEntry(code.name).default, settings), transcript);

  function paged<Item>(
    task: Task<Steps, (Item | null)[]>,
    first: number,
    size: number,
    failed: (words: string) => Item,
  ) {
    const pages = new Map<number, readonly (Item | null)[]>();
    let [fetching, absent] = [false, false];
    const ask = (steps: Steps) => runner.inspect(task, adversary, settings, steps);
    const fetchPage = async (from: number): Promise<(Item | null)[]> => {
      try {
        // Sending a long transcript holds up the keys, so first see whether there is anything to fetch.
        const [sample] = await ask({ transcript: transcript.slice(0, first), from: first, to: first }).catch(
          () => [],
        );
        absent = sample === null;
        return absent
          ? []
          : await ask({ transcript, from, to: Math.min(transcript.length, from + size - 1) });
      } catch (error) {
        if (error instanceof RunnerClosed) return [];
        return new Array(size).fill(
          failed(`Its ${task.name}() failed. ${oneLine((error as Error).message, 400)}`),
        );
      }
    };
    return (k: number): Item | null => {
      const from = k - ((k - first) % size);
      if (!pages.has(from) && !fetching && !absent) {
        fetching = true;
        void fetchPage(from).then((page) => {
          pages.set(from, page);
          fetching = false;
          onArrival();
        });
      }
      return pages.get(from)?.[k - from] ?? null;
    };
  }
  return {
    explain: paged(explainTask, 1, 2000, (words) => words),
    picture: paged<Picture>(pictureTask, 0, 100, (text) => ({ rows: [{ label: "", text }] })),
  };
}
