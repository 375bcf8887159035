// Against a fixed list the order of the queries does not matter, so an algorithm is a set of reads. Let U and L be the
// greatest and least sums that fit them, and D = d². The reads win when U − D·L is at most 0.
//
// Number the entries by rank, so that X[n] has rank 1. Put the greatest value allowed at rank 0, and the least at rank
// n + 1. Then U − D·L is a constant, plus one term for each two neighbouring reads a < b:
//
//   (x_a − x_b)·(b − 1 − D·a)
//
// So a set of reads is a path from rank 0 to rank n + 1, and it wins if it is cheap enough. A course is one such
// problem of paths. The costs have the Monge property: the best stop to come from never moves back as b moves on.

import { bottomOf, reach } from "../../game/problems/rules.js";
import type { Query, Settings, Transcript } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { bitLength, firstWhere, keyOf } from "../../support/exact/integer.js";
import { isBox } from "./sample.js";

export interface Stop extends Query {
  readonly rank: bigint;
  /** Unread entries lie between this stop and the one before, and the two differ. */
  readonly hasBox: boolean;
}

export interface Course {
  /** By rank. The first and the last stand for ranks 0 and n + 1, and are not reads. */
  readonly stops: readonly Stop[];
  /** For each stop, the earliest one that a path may come from. This keeps a path from skipping a read already made. */
  readonly earliest: readonly number[];
}

function stopsOf(n: bigint, entries: Transcript, mirrored: boolean): Stop[] {
  return entries.map(({ index, value }, at) => {
    const [left, right] = mirrored ? [entries[at - 1], entries[at]] : [entries[at], entries[at + 1]];
    const hasBox = left !== undefined && right !== undefined && isBox(left, right);
    return { index, value: mirrored ? value.neg() : value, rank: mirrored ? index : n + 1n - index, hasBox };
  });
}

function courseOf(
  n: bigint,
  reads: readonly Stop[],
  [top, bottom]: [Exact, Exact],
  made: readonly bigint[],
): Course {
  const end = (rank: bigint, value: Exact): Stop => ({ index: 0n, rank, value, hasBox: false });
  const stops = [end(0n, top), ...reads, end(n + 1n, bottom)];
  const required = new Set(made.map(keyOf));
  const earliest = [0];
  for (let at = 1; at < stops.length; at++)
    earliest.push(required.has(keyOf(stops[at - 1]!.index)) ? at - 1 : earliest[at - 1]!);
  return { stops, earliest };
}

/** The courses through these entries, sorted by position, that do not lean on a promised ratio. */
export function coursesOf(settings: Settings, entries: Transcript, made: readonly bigint[]): Course[] {
  const { n, max } = settings;
  const [first, last, bottom] = [entries[0]!.value, entries.at(-1)!.value, bottomOf(settings)];
  const stops = stopsOf(n, entries, false).reverse();
  if (bottom) return [courseOf(n, stops, [max ?? last, bottom], max ? made : [...made, n])];
  // With negative entries, both ends must be read. A negative sum is settled just as its mirror image would be.
  const both = [...made, 1n, n];
  return [
    courseOf(n, stops, [last, first], both),
    courseOf(n, stopsOf(n, entries, true), [first.neg(), last.neg()], both),
  ];
}

/**
 * Under a ratio, X[n] may go unread, since the least positive entry read puts a limit on it. That saves at most one
 * query, and each choice of that entry makes a course. A range of choices, given the lowest limit among them, makes a
 * course that is no harder than any one of them. So a range is split further only if `isPromising` accepts it.
 */
export function* coursesUnderRatio(
  { n, ratio }: Settings,
  entries: Transcript,
  made: readonly bigint[],
  isPromising: (course: Course) => boolean,
): Generator<Course> {
  if (!ratio || made.includes(n)) return;
  const stops = stopsOf(n, entries, false).reverse().slice(1);
  const positives = firstWhere(stops.length, (at) => stops[at]!.value.sign() <= 0);
  function* within(from: number, to: number): Generator<Course> {
    const reads = [...stops.slice(0, to + 1), ...stops.slice(positives)];
    const { stops: all, earliest } = courseOf(n, reads, [stops[to]!.value.mul(ratio!), Exact.ZERO], made);
    // The last positive read must lie in the range, which takes in the box before its first stop.
    const first = stops[from]!.hasBox ? from : from + 1;
    const course = {
      stops: all,
      earliest: earliest.map((at, stop) => (stop > to + 1 ? Math.max(at, first) : at)),
    };
    if (!isPromising(course)) return;
    if (stops[from]!.value.eq(stops[to]!.value)) return yield course;
    const middle = (from + to) >> 1;
    yield* within(middle + 1, to);
    yield* within(from, middle);
  }
  const lastMade = stops.slice(0, positives).findLastIndex(({ index }) => made.includes(index));
  if (positives > 0) yield* within(Math.max(0, lastMade), positives - 1);
}

/** A stop in whole numbers. */
export interface Point {
  readonly x: bigint;
  readonly near: bigint;
  readonly far: bigint;
}

/** The term for a step from a to b, times a positive constant. */
export const stepCost = (a: Point, b: Point): bigint => (a.x - b.x) * (b.far - a.near);

/** Multiplies the values by `scale`, and rounds them down. A path wins if its steps add up to at most `limit`. */
export function inWholeNumbers(
  settings: Settings,
  { stops }: Course,
  scale: Exact,
): { points: Point[]; limit: bigint } {
  const { num, den } = reach(settings).reduced();
  const points = stops.map(({ rank, value }) => ({
    x: value.mul(scale).floor(),
    near: num * rank,
    far: den * (rank - 1n),
  }));
  return { points, limit: (num - den) * settings.n * points.at(-1)!.x };
}

/** How many times as long a step takes on these points as on short numbers. */
export function slownessOf(points: readonly Point[]): number {
  const bits = Math.max(bitLength(points[0]!.x), bitLength(points.at(-1)!.x));
  return Math.max(1, ((bits / 256) * Math.ceil(bitLength(points.at(-1)!.near) / 256)) ** 0.8);
}

export const readsOn = ({ stops }: Course, path: readonly number[]): bigint[] =>
  path.slice(1, -1).map((at) => stops[at]!.index);
