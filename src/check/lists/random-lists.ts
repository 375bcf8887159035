// Random sorted lists: steps, plateaus, zeros, spikes, ramps and heavy tails, at awkward sizes. `check` feeds this
// generator from a seed, and `sumduel/testing` feeds it from fast-check. Smaller random numbers give a simpler list,
// so fast-check shrinks a list by shrinking the numbers.

import { breachInList } from "../../game/breach.js";
import { rulesOf } from "../../game/problems/rules.js";
import { samplesOf } from "../../game/problems/samples.js";
import { randomBelow } from "../../game/random.js";
import { append, type Stretch, type Stretches, sumOf } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { bitLength, greatest, least } from "../../support/exact/integer.js";
import { fit, HUGE, heavyTail, type Plateau } from "./fit.js";

/** Gives numbers that are uniform in [0, 1). */
export type Random = () => number;

const MOST_STEPS = 8;

/** A whole number from `from` to `to`, both included. */
const inRange = (from: number, to: number, random: Random): bigint =>
  BigInt(from + Math.floor(random() * (to - from + 1)));

/** Calls one of the choices, each as likely as the others. A choice may be listed more than once. */
const oneOf = <Value>(choices: readonly (() => Value)[], random: Random): Value =>
  choices[Math.floor(random() * choices.length)]!();

/** A whole number from 1 to `most`, with each number of digits about as likely as any other. */
export function anyScale(most: bigint, random: Random): bigint {
  const floor = 1n << BigInt(Math.floor(random() * bitLength(most)));
  return floor + randomBelow(least(floor, most - floor + 1n), random);
}

function anySize(most: bigint, random: Random): bigint {
  const nearPower = (base: bigint, exponents: number) => (): bigint =>
    base ** inRange(0, exponents - 1, random) + inRange(-1, 1, random);
  const size = oneOf(
    [
      () => inRange(1, 200, random),
      () => anyScale(most, random),
      nearPower(2n, bitLength(most)),
      nearPower(10n, String(most).length),
    ],
    random,
  );
  return greatest(1n, least(most, size));
}

/** The position at which a plateau ends. It is most often near the top, where most of the sum lies. */
function anyEnd(n: bigint, random: Random): bigint {
  const nearTop = (): bigint => n - anyScale(n, random);
  const anywhere = (): bigint => (n * inRange(0, 1e6, random)) / 10n ** 6n;
  return oneOf([nearTop, nearTop, nearTop, () => anyScale(n, random), anywhere, anywhere], random);
}

function anyPlateaus(settings: Settings, n: bigint, random: Random): Stretches {
  const { firstLevels } = samplesOf(settings);
  const isRamped = random() >= 0.5;
  let value = firstLevels[0] ?? oneOf([() => 0n, () => anyScale(1000n, random)], random);
  const steps = Number(inRange(0, MOST_STEPS, random));
  const ends = [
    ...Array.from({ length: steps }, () => anyEnd(n, random)).sort((a, b) => (a < b ? -1 : 1)),
    n,
  ];
  const plateaus = ends.map((end, at): Plateau => {
    const plateau = [end - (ends[at - 1] ?? 0n), value] as const;
    const times = oneOf([() => 1n, () => inRange(2, 4, random), () => anyScale(10n ** 9n, random)], random);
    value = least(HUGE, firstLevels[at + 1] ?? value * times + inRange(1, 10, random));
    return plateau;
  });
  const stretches = fit(settings, plateaus);
  const ramped = isRamped ? withRamps(stretches) : stretches;
  return breachInList({ ...settings, n }, ramped) === null ? ramped : stretches;
}

/** Lets each plateau climb toward the next, by a whole step. */
function withRamps(stretches: Stretches): Stretches {
  const ramped: Stretch[] = [];
  for (const [at, { length, first }] of stretches.entries()) {
    append(
      ramped,
      length,
      first,
      Exact.of((stretches[at + 1]?.first ?? first).sub(first).div(length).floor()),
    );
  }
  return ramped;
}

/**
 * Subtracts a constant from every entry, so that some become negative. `pick` chooses the constant: either
 * the first value of a stretch, which then becomes 0, or the mean, which brings the sum near 0.
 */
function lowered(stretches: Stretches, n: bigint, pick: number): Stretches {
  const drop = stretches[pick % (stretches.length + 1)]?.first ?? sumOf(stretches).div(n).floor();
  return stretches.map((stretch) => ({ ...stretch, first: stretch.first.sub(drop) }));
}

/** A list of up to `settings.n` entries, which fits the problem and keeps the promise of the settings. */
export function anyList(settings: Settings, random: Random): Stretches {
  const n = anySize(settings.n, random);
  const plateaus = (): Stretches => anyPlateaus(settings, n, random);
  const tail = (): Stretches => heavyTail(settings, n, inRange(2, 10, random), inRange(1, 4, random));
  const ramp = (): Stretches => [
    { length: n, first: Exact.of(inRange(0, 10, random)), step: Exact.of(inRange(1, 3, random)) },
  ];
  const drawn = oneOf([...Array<() => Stretches>(6).fill(plateaus), tail, tail, ramp], random);
  // A ramp takes no account of the promise. Plateaus always keep it.
  const list = breachInList({ ...settings, n }, drawn) === null ? drawn : plateaus();
  return rulesOf(settings).signed ? lowered(list, n, Number(inRange(0, 20, random))) : list;
}
