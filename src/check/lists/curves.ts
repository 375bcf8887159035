// Lists that rise smoothly. A curve is drawn as a few straight pieces, so it takes few stretches at any length.

import { rulesOf } from "../../game/problems/rules.js";
import { append, type Stretch, type Stretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { Exact, roundDown } from "../../support/exact/exact.js";

/** The usual least entry of a curve. It is large, so that whole numbers can follow a shallow slope. */
const BOTTOM = 1e6;
const HIGHEST = 1e30;
const DIGITS = 6;

/**
 * `length` entries that climb from `first`, and would reach about `next` one entry later. The step is cut to so many
 * digits, since steps with unlike denominators would make every exact sum slow.
 */
export function ramp(length: bigint, first: Exact, next: Exact, digits: number): Stretch {
  const step = length > 1n && next.gt(first) ? roundDown(next.sub(first).div(length), digits) : Exact.ZERO;
  return { length, first, step };
}

/** For code that takes whole numbers only. Unlike `wholeList`, it keeps as much of each slope as it can. */
export const withWholeSteps = (list: Stretches): Stretches =>
  list.map(({ length, first, step }) => ({ length, first, step: Exact.of(step.floor()) }));

/** `heightAt` gives the entry at a rank as a share of the top one. The ranks rise from 1 to n. */
function curve(settings: Settings, ranks: readonly bigint[], heightAt: (rank: number) => number): Stretches {
  const { min, max, ratio } = settings;
  const n = Number(ranks.at(-1));
  const cutoff = rulesOf(settings).cutoff(settings);
  const rise = Math.min(1 / heightAt(n), HIGHEST, ratio?.toNumber() ?? HIGHEST);
  // Where entries are counted, the curve crosses the threshold halfway between the top and the bottom in log rank.
  const top = cutoff?.div(heightAt(Math.sqrt(n))) ?? max ?? Exact.from(rise).mul(min?.sign() ? min : BOTTOM);
  const floor = (ratio ? top.div(ratio) : Exact.ZERO).max(min ?? 0n);
  const valueAt = (rank: bigint): Exact =>
    roundDown(top.mul(Math.max(heightAt(Number(rank)), 1 / HIGHEST)), DIGITS).max(floor);

  const corners = ranks.map((rank) => ({ rank, value: valueAt(rank) })).reverse();
  const stretches: Stretch[] = [];
  for (const [at, { rank, value }] of corners.entries()) {
    const next = corners[at + 1] ?? { rank: 0n, value };
    const { length, step } = ramp(rank - next.rank, value, next.value, 4);
    append(stretches, length, value, step);
  }
  return stretches;
}

/** The entry at rank r is about r^−exponent times the top one. */
export function powerLaw(settings: Settings, n: bigint, exponent: number): Stretches {
  const ranks: bigint[] = [];
  for (let rank = 1n; rank < n; rank *= 2n) ranks.push(rank);
  return curve(settings, [...ranks, n], (rank) => Math.max(rank ** -exponent, 1 / HIGHEST));
}

const PIECES = 16n;

/** Each entry is the same multiple of the one before, and the last is about `rise` times the first. */
export function exponential(settings: Settings, n: bigint, rise: number): Stretches {
  const ranks = Array.from({ length: Number(PIECES) + 1 }, (_, at) => 1n + ((n - 1n) * BigInt(at)) / PIECES);
  return curve(settings, [...new Set(ranks)], (rank) => rise ** ((1 - rank) / Number(n)));
}
