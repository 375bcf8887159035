import { OutOfReach } from "../base/errors.js";
import { withCommas } from "../base/text.js";
import { Exact } from "../exact/exact.js";
import { least } from "../exact/integer.js";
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

/** The first ⌊θ⌋ + 1 ranks are all rungs, where θ = 1/(factor − 1). Each later one is over `factor` times the last. */
function mostRungs(n: bigint, factor: Exact): number {
  const excess = factor.sub(1n);
  const first = least(n, Exact.ONE.div(excess).floor() + 1n);
  const x = Exact.of(n - first, first);
  const log = x.lt(1n) ? Math.log1p(x.toNumber()) : log2Of(x.add(1n)) * Math.LN2;
  // The margin is far more than the error of the logarithms.
  return Number(least(n, first + BigInt(Math.floor((log / Math.log1p(excess.toNumber())) * (1 + 1e-9)))));
}

export interface LadderNeed {
  readonly queries: number;
  readonly unplayable?: true;
}

/** What an algorithm reads, from its ladder's length. Where that is too long to walk, an upper limit stands in. */
export function ladderNeed(n: bigint, factor: Exact, queriesFor: (rungs: number) => number): LadderNeed {
  const rungs = ladderLength(n, factor);
  return rungs === null
    ? { queries: queriesFor(mostRungs(n, factor)), unplayable: true }
    : { queries: queriesFor(rungs) };
}

function estimatedRungs(n: bigint, factor: Exact): number {
  // With e = factor − 1, about 1/(j·e) rungs are j apart, which adds up to a harmonic number over e.
  const excess = factor.sub(1n);
  const widest = excess.mul(n);
  const logWidest = log2Of(widest.add("0.5")) * Math.LN2;
  return widest.le(1n) ? Number(n) : Math.ceil((logWidest + 0.5772) / Math.log1p(excess.toNumber()));
}
