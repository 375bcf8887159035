// Climbs on the size of the error. Losses that are each allowed alone can add up, but only on a list that comes close
// to the worst case of each. So this stage starts from near misses of different kinds, and turns one dial at a time
// (see lists/dials.ts). The error grows as a dial turns, and drops where the algorithm notices the change. A
// bisection finds the point just before that drop.

import { bitLength, least } from "../../support/exact/integer.js";
import type { ScoredShape } from "../findings.js";
import { type Findings, hasFailed, type Known } from "../known.js";
import { type Dial, dialsFor } from "../lists/dials.js";
import { besideEdges, within } from "../lists/edges.js";
import type { Random } from "../lists/random-lists.js";
import { type Shape, sizeOf, staircase } from "../lists/shapes.js";
import type { Examiner } from "../stage.js";
import { SIDES, scoreRandomShapes, scoreShapes } from "./near-misses.js";

type Side = (typeof SIDES)[number];
/** A search that yields each shape that it wants played, and is sent the result. Null means that it was not played. */
type Search<Result> = Generator<Shape, Result, ScoredShape | null>;

/** About how many runs one climb takes. It sets how many climbs go on side by side. */
const RUNS_PER_CLIMB = 130;
/** A smaller change of score than this may come from rounding the entries to whole numbers. */
const GAIN = 1e-7;
const HALVINGS = 6;
/** The dials work in doubles, so a climb keeps to lists of at most this length. */
const LONGEST = 10n ** 18n;

export async function climbFromNearMisses(
  { settings, affordable, nearMisses }: Known,
  examiner: Examiner,
  shares: { readonly scan: number; readonly climb: number },
): Promise<Findings> {
  const { random } = examiner;
  const scanned = await scoreRandomShapes(examiner, examiner.allow(shares.scan), (...terms) =>
    (random() < 0.8 ? besideEdges : staircase)(...terms),
  );
  const work = examiner.allow(shares.climb, "climb");
  const epsilon = Math.min(settings.epsilon.toNumber(), 1e6);
  const longest = least(affordable, LONGEST);
  const starts = startsAmong(
    [...scanned, ...nearMisses].filter(({ shape }) => sizeOf(shape) <= longest),
    epsilon,
  );
  const atOnce = Math.ceil((scanned.length * shares.climb) / shares.scan / RUNS_PER_CLIMB);

  // The climbs take their steps together, so that their runs go to the host in one batch.
  let going: { search: Search<void>; result: ScoredShape | null }[] = [];
  while (!work.spent && !hasFailed(examiner.known)) {
    for (const { start, side } of starts.splice(0, atOnce - going.length))
      going.push({ search: climb(start, side, epsilon, random), result: null });
    if (going.length === 0) break;
    const steps = going.flatMap(({ search, result }) => {
      const { done, value } = search.next(result);
      return done ? [] : [{ search, shape: within(longest, value) }];
    });
    const results = await scoreShapes(
      examiner.known,
      work,
      steps.map(({ shape }) => shape),
    );
    going = steps.map(({ search }, at) => ({ search, result: results[at] ?? null }));
  }
  return {};
}

/**
 * The best near miss of each kind, best first. The very best are often all alike, and have pushed a single loss to its
 * limit. So lists are grouped by their numbers of levels and of entries, and each group gives one start.
 */
function startsAmong(all: readonly ScoredShape[], epsilon: number): { start: ScoredShape; side: Side }[] {
  const kindOf = ({ shape }: ScoredShape): string =>
    `${Math.min(shape.length, 5)} ${Math.min(bitLength(sizeOf(shape)) >> 1, 6)}`;
  const ranked = SIDES.flatMap((side) => {
    const kinds = new Map<string, ScoredShape>();
    let last = Number.POSITIVE_INFINITY;
    for (const scored of all.toSorted((a, b) => b.scores[side] - a.scores[side])) {
      const score = scored.scores[side];
      if (last - score > GAIN && !kinds.has(kindOf(scored))) kinds.set(kindOf(scored), scored);
      last = score;
    }
    // Each side gets turns in proportion to how much of the allowed error it has been seen to use.
    return [...kinds.values()].map((start, rank) => {
      const used = 1 + Math.log(start.scores[side]) / Math.log1p(epsilon);
      return { start, side, turn: (rank + 1) / used ** 2, used };
    });
  });
  return ranked.filter(({ used }) => used > 0.01).sort((a, b) => a.turn - b.turn);
}

/** Turns every dial in rounds, until a round brings next to nothing. */
function* climb(start: ScoredShape, side: Side, epsilon: number, random: Random): Search<void> {
  for (let [best, before] = [start, 0]; ; ) {
    const score = best.scores[side];
    if (score - before < Math.max(GAIN, Math.abs(1 - score) / 8)) return;
    before = score;
    for (const makeDial of dialsFor(best.shape, epsilon, random)) {
      const dial = makeDial(best.shape);
      if (dial) best = yield* turn(dial, best, side);
    }
  }
}

/** Finds the turn of one dial that gives the largest error. */
function* turn(dial: Dial, start: ScoredShape, side: Side): Search<ScoredShape> {
  let best = start;
  /** Plays a turn, keeps it if it is the best so far, and gives the change of score. */
  function* gainAt(by: number): Search<number> {
    const result = yield dial.turned(by);
    const gain = (result?.scores[side] ?? 0) - best.scores[side];
    if (result && gain > GAIN) best = result;
    return gain;
  }
  const isNew = dial.directions.length === 1;
  // A slight turn tells which way the error grows, even if a drop is very near.
  const slight = dial.isFine && !isNew ? dial.first / 2 ** HALVINGS : dial.first;
  for (const direction of dial.directions) {
    const gain = yield* gainAt(direction * slight);
    if (dial.isFine && Math.abs(gain) <= GAIN) break;
    if (gain <= GAIN) continue;

    let [good, bad] = [slight, dial.isFine ? Math.max(dial.first, 3 * slight) : 2 * slight];
    for (; bad <= dial.most && (yield* gainAt(direction * bad)) > GAIN; bad *= dial.isFine ? 3 : 2)
      good = bad;
    if (!dial.isFine || bad > dial.most) break;
    for (let left = HALVINGS; left > 0 && bad - good > slight; left--) {
      const middle = (good + bad) / 2;
      if ((yield* gainAt(direction * middle)) > GAIN) good = middle;
      else bad = middle;
    }
    break;
  }
  return best;
}
