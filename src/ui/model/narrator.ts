// The adversary's side of the story: its state as a picture, and each query in words.
import type { Exact } from "../../exact/exact.js";
import type { Opponent } from "../../game/opponent.js";
import type { Picture } from "../../game/picture.js";
import type { Transcript } from "../../game/types.js";

export interface Narrator {
  /** The state after the first k queries; null for an adversary that draws none. */
  picture(k: number): Picture | null;
  /** Query k in words; null if there are none, or none yet. */
  explain(k: number): string | null;
  /** What a first query at this position would have been told; null where we cannot ask. */
  opening(position: bigint): Exact | null;
}

export const SILENT: Narrator = { picture: () => null, explain: () => null, opening: () => null };

export function builtInNarrator(opponent: Opponent, queries: Transcript): Narrator {
  // The first look at the end replays the whole duel, and no key should have to wait for that.
  opponent.picture(queries, queries.length);
  return {
    picture: (k) => opponent.picture(queries, k),
    explain: (k) => opponent.explain(queries, k),
    opening: (position) => opponent.reply(opponent.start, position)[0],
  };
}

const PAGE = 2000;

type Words = readonly (string | null)[];

/** A user's adversary lives in another process, so its words are fetched a page at a time, when looked at. */
export function remoteNarrator(
  count: number,
  fetchWords: (from: number, to: number) => Promise<Words>,
  onArrival: () => void,
): Narrator {
  const pages = new Map<number, Words>();
  let [fetching, wordless] = [false, false];
  const fetchPage = async (page: number): Promise<void> => {
    fetching = true;
    const words = await fetchWords(page * PAGE + 1, Math.min(count, (page + 1) * PAGE));
    pages.set(page, words);
    [fetching, wordless] = [false, words[0] === null];
    onArrival();
  };
  return {
    ...SILENT,
    explain(k) {
      const page = Math.floor((k - 1) / PAGE);
      if (!pages.has(page) && !fetching && !wordless) void fetchPage(page);
      return pages.get(page)?.[(k - 1) % PAGE] ?? null;
    },
  };
}
