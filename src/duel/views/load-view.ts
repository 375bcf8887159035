// Makes the view of a match's adversary, and gets its steps ready ahead of the keys that will show them.
import { setTimeout as delay, setImmediate as nextTurn } from "node:timers/promises";
import { adversaryEntry } from "../../catalog.js";
import { activateBuiltIn } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Picture } from "../../game/picture.js";
import type { Pair } from "../../game/referee.js";
import type { Transcript } from "../../game/types.js";
import { adversaryKind } from "../../players/kinds/adversary-kinds.js";
import type { Match } from "../../players/players.js";
import { type Runner, RunnerClosed } from "../../players/runner.js";
import { explainTask, pairTask, pictureTask, type StepRange, type Task } from "../../players/tasks.js";
import { oneLine } from "../../support/plain-text.js";
import type { Duel } from "../duel.js";
import { type AdversaryView, EMPTY_VIEW, localView, MOST_QUERIES_FOR_PAIR } from "./adversary-view.js";
import type { AlgorithmView } from "./algorithm-view.js";
import { traceDuel } from "./trace-duel.js";

const REPLAYED_AT_ONCE = 4096;
const SLOW_SLICE_MS = 30;

/**
 * The first call of `picture` for a late step replays every query before it. This does that replay in
 * advance, a slice at a time, so that key presses are still handled.
 */
export async function replayInAdvance(
  view: AdversaryView,
  count: number,
  isWanted: () => boolean,
): Promise<void> {
  let slow = 0;
  for (let k = REPLAYED_AT_ONCE; view.isLocal && k < count && isWanted(); k += REPLAYED_AT_ONCE) {
    const start = performance.now();
    view.picture(k);
    // Give up after three slow slices in a row. An adversary that caches no state replays from the start on
    // every call, so later slices would only be slower.
    slow = performance.now() - start > SLOW_SLICE_MS ? slow + 1 : 0;
    if (slow === 3) return;
    await nextTurn();
  }
}

/**
 * Waits up to half a second for step k to load, so that it is complete when first drawn. If the adversary is
 * slower than that, its parts are drawn when they arrive.
 */
export async function waitBrieflyForStep(view: AdversaryView, k: number): Promise<AdversaryView> {
  await Promise.race([view.load(k), delay(500, undefined, { ref: false })]);
  return view;
}

/**
 * Makes the view of a match's adversary. A built-in one is called directly. A user's adversary runs in the
 * host process, and so does one that may think for seconds. Their results are fetched a page of steps at a time.
 */
export function viewOf(
  runner: Runner,
  { adversary, settings }: Omit<Match, "algorithm">,
  transcript: Transcript,
  onArrival: () => void = () => {},
  /** Whether to say why one of its methods failed. The reason can hold any of its strings. */
  givesReasons = true,
): AdversaryView {
  const { hasStrategy, builtIn } = adversaryKind(adversary.code);
  if (!hasStrategy) return EMPTY_VIEW;
  if (builtIn && !adversaryEntry(builtIn).searches)
    return localView(activateBuiltIn(adversaryEntry(builtIn).default, settings), transcript);

  const inspect = <Input, Result>(task: Task<Input, Result>, input: Input): Promise<Result> =>
    runner.inspect(task, adversary, settings, input);
  const steps =
    <Item>(task: Task<StepRange, Item[]>) =>
    (from: number, to: number) =>
      inspect(task, { transcript: transcript.slice(0, to), from, to });
  const pairs = async (from: number, to: number): Promise<(Pair | null)[]> => {
    const page: (Pair | null)[] = [];
    for (let k = from; k <= to; k++) page.push(await inspect(pairTask, transcript.slice(0, k)));
    return page;
  };
  const failure = (name: string, error: Error): string =>
    `Its ${name}() failed.${givesReasons ? ` ${oneLine(error.message, 400)}` : ""}`;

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
  // If the adversary's pair() fails, the envelope's lists are drawn instead. The verdict reports the failure.
  const lists = paged(pairs, () => null, {
    ...paging,
    first: 0,
    size: 41,
    last: Math.min(paging.last, MOST_QUERIES_FOR_PAIR),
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

/** A user's adversary starts afresh for each batch and is sent all the queries before it, so it gets few batches. */
const [LEAST_BATCH, MOST_BATCHES] = [500, 16];

/** The adversary's words for every query, a batch at a time. If they fail, the reason takes their place. */
export async function* explanations(
  runner: Runner,
  match: Omit<Match, "algorithm">,
  transcript: Transcript,
): AsyncGenerator<(string | null)[]> {
  const { adversary, settings } = match;
  const view = viewOf(runner, match, transcript);
  let isRemote = !view.isLocal && view !== EMPTY_VIEW;
  const size = Math.max(LEAST_BATCH, isRemote ? Math.ceil(transcript.length / MOST_BATCHES) : 0);
  for (let from = 1; from <= transcript.length; from += size) {
    const to = Math.min(transcript.length, from + size - 1);
    const each = (words: (k: number) => string | null) =>
      Array.from({ length: to - from + 1 }, (_, at) => words(from + at));
    if (!isRemote) {
      yield each((k) => (view.isLocal ? view.explain(k) : null));
      continue;
    }
    const batch = await runner
      .inspect(explainTask, adversary, settings, { transcript: transcript.slice(0, to), from, to })
      .catch((error) => {
        if (!(error instanceof Breakdown)) throw error;
        return each((k) => (k === from ? error.message : null));
      });
    // An adversary that has no words, or that has failed, is not asked again.
    isRemote = batch.at(-1) !== null;
    yield batch;
  }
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
      // Sending a long transcript to the host delays key presses, so first ask for a single step to see
      // whether the adversary provides this part at all.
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

// All that someone who looks at a duel is shown, beyond its record: both players' sides.

export interface Views {
  readonly adversaryView: AdversaryView;
  readonly algorithmView: AlgorithmView | null;
}

/** `onArrival` is called when more of a user's adversary has come from the host. */
export async function viewsOf(
  runner: Runner,
  match: Match,
  duel: Duel,
  onArrival?: () => void,
): Promise<Views> {
  return {
    algorithmView: await traceDuel(runner, match.algorithm, duel),
    adversaryView: viewOf(runner, match, duel.queries, onArrival),
  };
}
