import { OutOfReach } from "../base/errors.js";
import { withCommas } from "../base/text.js";
import type { Exact } from "../exact/exact.js";
import { log2Of } from "../exact/round.js";
import { showNumber, showSize } from "../exact/show.js";

const LONGEST_LADDER = 1_000_000;

/** The ranks r₁ = 1, r_(j+1) = ⌊factor·r_j⌋ + 1, up to n. */
export function rankLadder(n: bigint, factor: Exact): bigint[] {
  const rungs = estimatedRungs(n, factor);
  if (rungs > LONGEST_LADDER) {
    throw new OutOfReach(
      `At n = ${showSize(n)} and this epsilon the ladder of ranks has about ${showNumber(rungs)} rungs, ` +
        `past the limit of ${withCommas(LONGEST_LADDER)}. Use a smaller --n or a larger --epsilon.`,
    );
  }
  const { num, den } = factor;
  const ranks: bigint[] = [];
  for (let rank = 1n; rank <= n; rank = (rank * num) / den + 1n) ranks.push(rank);
  return ranks;
}

/** Null where the ladder is too long to walk. */
export const ladderLength = (n: bigint, factor: Exact): number | null =>
  estimatedRungs(n, factor) > LONGEST_LADDER ? null : rankLadder(n, factor).length;

function estimatedRungs(n: bigint, factor: Exact): number {
  // With e = factor − 1, about 1/(j·e) rungs are j apart, which adds up to a harmonic number over e.
  const excess = factor.sub(1n);
  const widest = excess.mul(n);
  const logWidest = log2Of(widest.add("0.5")) * Math.LN2;
  return widest.le(1n) ? Number(n) : Math.ceil((logWidest + 0.5772) / Math.log1p(excess.toNumber()));
}
