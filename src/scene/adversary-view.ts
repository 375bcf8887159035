// The adversary's side of a duel: its two lists, its state as a picture, and each query in words.

import { setTimeout as delay, setImmediate as nextTurn } from "node:timers/promises";
import { oneLine } from "../base/text.js";
import { adversaryEntry } from "../catalog.js";
import type { Transcript } from "../core/types.js";
import type { SavedDuel } from "../duel/from-certificate.js";
import type { Match } from "../duel/match.js";
import { type Runner, RunnerClosed } from "../duel/runner.js";
import { type ActiveAdversary, activateBuiltIn } from "../game/active-adversary.js";
import type { Picture } from "../game/picture.js";
import type { Pair } from "../game/witness.js";
import { explainTask, pairTask, pictureTask, type Steps, type Task } from "../plugins/tasks.js";

/** Each answer is null if the adversary has none, or if it has not arrived yet. */
export interface AdversaryView {
  /** It answers from this process. */
  readonly isLocal?: true;
  /** The state after the first k queries. */
  picture(k: number): Picture | null;
  /** Query k in words. */
  explain(k: number): string | null;
  /** Its two lists after the first k queries, unchecked. This costs a pass over those queries. */
  pair(k: number): Pair | null;
  /** Settles once step k can be shown whole. */
  load(k: number): Promise<void>;
}

/** Past this many queries, a step makes no pass over them, so that a key never waits for one. */
export const LONGEST_PASS = 1000;
const REPLAYED_AT_ONCE = 4096;
const SLOW_SLICE_MS = 30;

export const SILENT: AdversaryView = {
  picture: () => null,
  explain: () => null,
  pair: () => null,
  load: async () => {},
};

/** The first look at a late step replays all before it. This does so ahead, in slices, so that keys are heard. */
export async function rehearse(view: AdversaryView, count: number, isWanted: () => boolean): Promise<void> {
  let slow = 0;
  for (let k = REPLAYED_AT_ONCE; view.isLocal && k < count && isWanted(); k += REPLAYED_AT_ONCE) {
    const start = performance.now();
    view.picture(k);
    // An adversary that keeps nothing replays from the start each time, and would only get slower.
    slow = performance.now() - start > SLOW_SLICE_MS ? slow + 1 : 0;
    if (slow === 3) return;
    await nextTurn();
  }
}

function localView(adversary: ActiveAdversary, queries: Transcript): AdversaryView {
  return {
    isLocal: true,
    picture: (k) => adversary.picture(queries, k),
    explain: (k) => adversary.explain(queries, k),
    pair: (k) => adversary.pair(queries.slice(0, k)),
    load: async () => {},
  };
}

export const savedView = ({ duel, builtIn }: SavedDuel): AdversaryView =>
  builtIn ? localView(builtIn, duel.queries) : SILENT;

/** Waits a moment for step k, so that it is first seen whole. A slow adversary's side follows when it can. */
export async function soonLoaded(view: AdversaryView, k: number): Promise<AdversaryView> {
  await Promise.race([view.load(k), delay(500, undefined, { ref: false })]);
  return view;
}

/** A built-in adversary is asked here. A user's lives in the host, so it is asked a page at a time. */
export function viewOf(
  runner: Runner,
  { adversary, settings }: Omit<Match, "algorithm">,
  transcript: Transcript,
  onArrival: () => void = () => {},
): AdversaryView {
  const { code } = adversary;
  if (code.kind === "list") return SILENT;
  if (code.kind === "built-in")
    return localView(activateBuiltIn(adversaryEntry(code.name).default, settings), transcript);

  const inspect = <Input, Result>(task: Task<Input, Result>, input: Input): Promise<Result> =>
    runner.inspect(task, adversary, settings, input);
  const steps =
    <Item>(task: Task<Steps, Item[]>) =>
    (from: number, to: number) =>
      inspect(task, { transcript: transcript.slice(0, to), from, to });
  const pairs = async (from: number, to: number): Promise<(Pair | null)[]> => {
    const page: (Pair | null)[] = [];
    for (let k = from; k <= to; k++) page.push(await inspect(pairTask, transcript.slice(0, k)));
    return page;
  };
  const failure = (name: string, error: Error): string =>
    `Its ${name}() failed. ${oneLine(error.message, 400)}`;

  const paging = { last: transcript.length, onArrival };
  const words = paged(steps(explainTask), (error) => failure("explain", error), {
    ...paging,
    first: 1,
    size: 2000,
  });
  const pictures = paged<Picture>(
    steps(pictureTask),
    (error) => ({ rows: [{ label: "", text: failure("picture", error) }] }),
    { ...paging, first: 0, size: 100 },
  );
  // The envelope stands in for a pair that fails, and the verdict says why.
  const lists = paged(pairs, () => null, {
    ...paging,
    first: 0,
    size: 41,
    last: Math.min(paging.last, LONGEST_PASS),
  });
  return {
    explain: words.get,
    picture: pictures.get,
    pair: lists.get,
    async load(k) {
      for (const pages of [words, pictures, lists]) await pages.load(k);
    },
  };
}

interface Paging {
  readonly first: number;
  readonly last: number;
  readonly size: number;
  onArrival(): void;
}

function paged<Item>(
  ask: (from: number, to: number) => Promise<(Item | null)[]>,
  failed: (error: Error) => Item | null,
  { first, last, size, onArrival }: Paging,
) {
  const pages = new Map<number, readonly (Item | null)[]>();
  let fetching: Promise<void> | null = null;
  let absent = false;
  const startOf = (k: number): number => k - ((k - first) % size);
  const isMissing = (k: number): boolean => !absent && k >= first && k <= last && !pages.has(startOf(k));

  const fetchPage = async (from: number): Promise<(Item | null)[]> => {
    try {
      // Sending a long transcript holds up the keys, so first see whether there is anything to fetch.
      if (pages.size === 0) absent = (await ask(first, first).catch(() => []))[0] === null;
      return absent ? [] : await ask(from, Math.min(last, from + size - 1));
    } catch (error) {
      return error instanceof RunnerClosed ? [] : new Array(size).fill(failed(error as Error));
    }
  };
  const fetch = (k: number): Promise<void> => {
    fetching ??= fetchPage(startOf(k)).then((page) => {
      pages.set(startOf(k), page);
      fetching = null;
      onArrival();
    });
    return fetching;
  };
  return {
    get(k: number): Item | null {
      if (isMissing(k)) void fetch(k);
      return pages.get(startOf(k))?.[k - startOf(k)] ?? null;
    },
    async load(k: number): Promise<void> {
      while (isMissing(k)) await fetch(k);
    },
  };
}
