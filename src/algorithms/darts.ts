// A randomised sum in O(log n / log log n) queries. On any one list, its chance of being wrong is at most the
// failure rate. It first reads ranks a factor c ≥ d² apart, so the least and greatest possible sums have
// U ≤ c·L. It then picks random points (darts) in an area of size (c − 1)·L, which includes all the area
// between the lightest and heaviest possible lists. A dart hits if it lies under the graph of the true list,
// which one query shows. So the share of hits estimates (S − L)/((c − 1)·L), where S is the true sum.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { randomBelow } from "../game/random.js";
import { rankLadder } from "../game/rank-ladder.js";
import { Exact } from "../support/exact/exact.js";
import { firstWhere } from "../support/exact/integer.js";
import { coreset } from "./coreset.js";
import { dartsPlan } from "./darts-plan.js";
import { whenWatched } from "./notes/words.js";
import { Staircase } from "./staircase.js";

const COARSE = "First get a rough outline of the list, by reading ranks that grow by a fixed factor.";
const DART =
  "Throw a dart: pick at random a position, and a value that its entry could have. The dart hits if the entry is greater.";

export const darts: BuiltInAlgorithm = (view, parameters) => {
  const [list, { exact, random }] = [view.exact, parameters];
  const { d, failureRate } = exact;
  const plan = dartsPlan({ n: list.n, d, failureRate });
  if (plan === null) return coreset(view, parameters);
  const { c } = plan;
  const stairs = new Staircase(list, exact, whenWatched(parameters));
  const steps = [stairs.top];
  for (const rank of rankLadder(list.n, c).slice(1))
    steps.push(stairs.split(steps.at(-1)!, rank, stairs.foot, COARSE));
  steps.push(stairs.foot);
  if (stairs.settled) return stairs.answer();

  const { low } = stairs;
  const board = low.mul(c.sub(1n));
  let covered = Exact.ZERO;
  const gaps = steps.slice(1).map((lower, at) => {
    const upper = steps[at]!;
    covered = covered.add(upper.value.sub(lower.value).mul(lower.rank - upper.rank - 1n));
    return { upper, lower, covered };
  });
  const uniform = (): Exact => Exact.of(BigInt(Math.floor(random() * 2 ** 53)), 1n << 53n);

  let hits = 0n;
  for (let thrown = 0; thrown < plan.darts; thrown++) {
    const spot = board.mul(uniform());
    const gap = gaps[firstWhere(gaps.length, (at) => gaps[at]!.covered.gt(spot))];
    if (gap === undefined) continue;
    const { upper, lower } = gap;
    const rank = upper.rank + 1n + randomBelow(lower.rank - upper.rank - 1n, random);
    const height = lower.value.add(upper.value.sub(lower.value).mul(uniform()));
    if (stairs.note) stairs.noteRank(rank, DART);
    if (list.query(list.n + 1n - rank).gt(height)) hits++;
  }
  stairs.note?.(() => ({
    text: `${hits} of ${plan.darts} darts hit. The more that hit, the further the sum lies above the least sum possible, so answer in proportion.`,
  }));
  // The right answers, S/d to d·S, are centred on S·(d + 1/d)/2. Scaling the estimate by that factor leaves
  // equal room for error on each side.
  const estimate = low.add(board.mul(hits).div(plan.darts));
  return estimate
    .mul(d.add(Exact.ONE.div(d)))
    .div(2n)
    .max(low.mul(d))
    .min(low.mul(c).div(d));
};
