// Sorted lists for fast-check: steps, plateaus, zeros, spikes, ramps and heavy tails, at awkward sizes.

import fc from "fast-check";
import { append, type Run, type Runs, sumOf } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { bitLength, greatest, least } from "../../exact/integer.js";
import { breachInList } from "../../game/breach.js";
import { rulesOf } from "../../problems/rules.js";
import { fit, HUGE, heavyTail, type Plateau } from "./fit.js";

const MILLION = 1_000_000;

/** From 1 to `most`, with each number of digits about as likely as any other. */
const anyScale = (most: bigint): fc.Arbitrary<bigint> =>
  fc
    .tuple(fc.integer({ min: 0, max: bitLength(most) - 1 }), fc.nat(MILLION - 1))
    .map(([bits, share]) => least(most, ((1n << BigInt(bits)) * BigInt(MILLION + share)) / BigInt(MILLION)));

function sizes(most: bigint): fc.Arbitrary<bigint> {
  const near = (base: bigint, digits: number): fc.Arbitrary<bigint> =>
    fc.tuple(fc.nat(digits), fc.bigInt(-1n, 1n)).map(([power, off]) => base ** BigInt(power) + off);
  return fc
    .oneof(
      fc.bigInt(1n, 200n),
      anyScale(most),
      near(2n, bitLength(most) - 1),
      near(10n, String(most).length - 1),
    )
    .map((n) => greatest(1n, least(most, n)));
}

/** Where a plateau ends: near the top, near the bottom, or anywhere. */
const cuts = (n: bigint): fc.Arbitrary<bigint> =>
  fc.oneof(
    { weight: 3, arbitrary: anyScale(n).map((rank) => n - rank) },
    { weight: 1, arbitrary: anyScale(n) },
    { weight: 2, arbitrary: fc.nat(MILLION).map((share) => (n * BigInt(share)) / BigInt(MILLION)) },
  );

/** A value becomes `times`·value + `plus`. */
const rises = fc.tuple(fc.oneof(fc.constant(1n), fc.bigInt(2n, 4n), anyScale(10n ** 9n)), fc.bigInt(1n, 10n));

function staircases(settings: Settings, n: bigint): fc.Arbitrary<Runs> {
  return fc
    .record({
      first: fc.oneof(fc.constant(0n), anyScale(1000n)),
      steps: fc.array(fc.tuple(cuts(n), rises), { maxLength: 8 }),
      ramped: fc.boolean(),
    })
    .map(({ first, steps, ramped }) => {
      const ends = [...steps.map(([cut]) => cut).sort((a, b) => (a < b ? -1 : 1)), n];
      const { firstLevels } = rulesOf(settings).samples;
      let value = firstLevels[0] ?? first;
      const plateaus = ends.map((end, at): Plateau => {
        const plateau = [end - (ends[at - 1] ?? 0n), value] as const;
        const [times, plus] = steps[at]?.[1] ?? [1n, 0n];
        value = least(HUGE, firstLevels[at + 1] ?? value * times + plus);
        return plateau;
      });
      const runs = fit(settings, plateaus);
      return ramped ? withRamps(runs) : runs;
    });
}

/** Lets each plateau climb toward the next, by a whole step. */
function withRamps(runs: Runs): Runs {
  const ramped: Run[] = [];
  for (const [at, { length, first }] of runs.entries()) {
    append(ramped, length, first, Exact.of((runs[at + 1]?.first ?? first).sub(first).div(length).floor()));
  }
  return ramped;
}

/** Lowers a list so that part of it is negative, in one case as far as makes the sum nearly cancel. */
function lowered(runs: Runs, n: bigint, pick: number): Runs {
  const drop = runs[pick % (runs.length + 1)]?.first ?? sumOf(runs).div(n).floor();
  return runs.map((run) => ({ ...run, first: run.first.sub(drop) }));
}

/** Lists of up to `settings.n` entries, within the problem and promise of the settings. */
export function listsFor(settings: Settings): fc.Arbitrary<Runs> {
  return sizes(settings.n).chain((n) => {
    const tails = fc
      .tuple(fc.bigInt(2n, 10n), fc.bigInt(1n, 4n))
      .map(([growth, power]) => heavyTail(settings, n, growth, power));
    const ramps = fc
      .tuple(fc.bigInt(0n, 10n), fc.bigInt(1n, 3n))
      .map(([first, step]): Runs => [{ length: n, first: Exact.of(first), step: Exact.of(step) }]);
    const lists = fc
      .oneof(
        { weight: 6, arbitrary: staircases(settings, n) },
        { weight: 2, arbitrary: tails },
        { weight: 1, arbitrary: ramps },
      )
      .filter((runs) => breachInList({ ...settings, n }, runs) === null);
    if (!rulesOf(settings).signed) return lists;
    return fc.tuple(lists, fc.nat(20)).map(([runs, pick]) => lowered(runs, n, pick));
  });
}
