// Tries lists that follow a hard one for the algorithm's first j queries, and then turn flat, steep or straight. The
// algorithm is led deep into its work, and then meets something new: a stretch of equal entries just as a buffer is full,
// or samples that look converged.

import { byPosition } from "../../game/envelope.js";
import { maxWeight } from "../../game/problems/rules.js";
import { append, lastOf, lengthOf, type Stretch, type Stretches } from "../../game/stretches.js";
import type { Query, Transcript } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { least } from "../../support/exact/integer.js";
import { type Attempt, listOf } from "../attempt.js";
import type { Findings, Known } from "../known.js";
import { powerLaw, ramp } from "../lists/curves.js";
import { HUGE, step } from "../lists/fit.js";
import type { Examiner } from "../stage.js";
import { LONGEST_PROBE, type Probe, runProbes, tryProbes } from "./probes.js";

/** A run on a hard list is followed for as many queries as this part of the allowance pays for. */
const SHARE_FOR_A_HARD_LIST = 1 / 50;
const LEAST_FOLLOWED = 140;

/** Buffers and rounds of sampling mostly have such sizes, so these values of j are tried first. */
const isRound = (j: number): boolean =>
  j <= 5 || [j, j - 1].some((size) => (size & (size - 1)) === 0 || /^[125]0+$/.test(String(size)));

const SHAPES = ["flat", "steep", "straight"] as const;
type Shape = (typeof SHAPES)[number];

/**
 * Turns are tried in rising order of this number, since the allowance may pay for only some. Round values of j come
 * first, for all the hard lists, and then the other values for one hard list at a time. A flat turn on the first hard
 * list finds the most, so it runs ahead of the rest. `which` is the index of the hard list, and j is at most `cap`.
 */
function orderOf(which: number, j: number, shape: Shape, cap: number): number {
  const slowness = which === 0 && shape === "flat" ? 1 : which < 2 ? 5 : 20;
  return slowness * j + (isRound(j) ? 0 : (which + 1) * 100 * cap);
}

export async function tryTurningLists(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { settings, affordable, effort } = known;
  const work = examiner.allow(shares);
  const [n, longest] = [least(affordable, 10n ** 6n), least(affordable, LONGEST_PROBE)];
  // On a power law every read differs from the others. A lone spike keeps code that refines its samples going.
  const hardLists = [
    powerLaw(settings, n, 1),
    step(settings, n, 1n, 0n, maxWeight(settings) === null ? HUGE : 2n),
    ...(longest > n ? [powerLaw(settings, longest, 0.5)] : []),
  ];
  const cap = Math.max(
    LEAST_FOLLOWED,
    Math.floor((SHARE_FOR_A_HARD_LIST * shares * effort.perShare) / effort.perQuery),
  );
  const played = await runProbes(
    known,
    work,
    hardLists.map((list) => ({ list, cap })),
  );
  const hardRuns = played.filter((attempt) => attempt !== null);

  const turns = hardRuns.flatMap((hard, which) =>
    hard.run.queries.flatMap((_, at) =>
      SHAPES.map((shape) => ({ hard, j: at + 1, shape, order: orderOf(which, at + 1, shape, cap) })),
    ),
  );
  function* probes(): Generator<Probe> {
    const seen = new Set<string>();
    for (const { hard, j, shape } of turns.sort((a, b) => a.order - b.order)) {
      const list = turnAfter(known, hard, j, shape);
      // Only lists of few stretches come up again, as when many replies in a row are equal.
      const key = list.length <= 8 && list.map(({ length, first, step }) => [length, first, step]).join();
      if (key && seen.has(key)) continue;
      if (key) seen.add(key);
      const usual = hard.run.answer ? hard.run.queries.length : 0;
      yield { list, cap: 100 + Math.max(3 * j, 2 * usual) };
    }
  }
  await tryProbes(examiner, work, probes());
  return {};
}

/** A list that gives the same first j replies as this run's list, and has this shape between them. */
function turnAfter({ settings }: Known, hard: Attempt, j: number, shape: Shape): Stretches {
  const list = listOf(hard);
  const read = byPosition(hard.run.queries.slice(0, j));
  const withEnds = (bottom: Exact, top: Exact): Transcript => [
    ...(read[0]!.index > 1n ? [{ index: 1n, value: bottom }] : []),
    ...read,
    ...(read.at(-1)!.index < lengthOf(list) ? [{ index: lengthOf(list), value: top }] : []),
  ];
  const top = lastOf(list.at(-1)!);
  const bottom = settings.ratio ? list[0]!.first : (settings.min ?? Exact.ZERO);
  switch (shape) {
    case "flat":
      return through(withEnds(read[0]!.value, read.at(-1)!.value), (left, right) => [
        { length: 1n, first: left.value, step: Exact.ZERO },
        { length: right.index - left.index - 1n, first: right.value, step: Exact.ZERO },
      ]);
    case "steep":
      return through(withEnds(bottom, top), (left, right) => [
        { length: right.index - left.index, first: left.value, step: Exact.ZERO },
      ]);
    case "straight":
      return through(withEnds(bottom, top), (left, right) => [
        ramp(right.index - left.index, left.value, right.value, 12),
      ]);
  }
}

/** A list through these entries. `fill` gives the stretches from one of them up to just before the next. */
function through(entries: Transcript, fill: (left: Query, right: Query) => Stretch[]): Stretches {
  const stretches: Stretch[] = [];
  for (const [at, right] of entries.slice(1).entries())
    for (const { length, first, step } of fill(entries[at]!, right)) append(stretches, length, first, step);
  append(stretches, 1n, entries.at(-1)!.value);
  return stretches;
}
