// The fewest queries that any deterministic algorithm can promise, at the sizes that the solver reaches. Its plan is a
// tree. Each branch has a cut, which is a limit on U − d²·L that is linear in the entries read. The algorithm takes
// the branch whose cut is less, so each test compares two weighted sums of entries.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { bestPlan, pastSolver } from "../game/solver/best-play.js";
import type { ProvedPlan } from "../game/solver/recheck-plan.js";
import { Exact } from "../support/exact/exact.js";
import { gcd, greatest, magnitude } from "../support/exact/integer.js";
import { showEntry, showNumber } from "../support/exact/show.js";
import { OPTIMAL_LINES } from "./notes/listings.js";
import { type Note, whenWatched } from "./notes/words.js";
import { type Stair, Staircase } from "./staircase.js";

/** With weights above this, a test is shown with its weights rounded. */
const LONGEST_WEIGHT = 9999n;
/** A test that is longer than this is shown among the variables, and not in the sentence. */
const LONGEST_TEST = 110;

/** The weight of each entry read in the first branch's cut less the second's, in lowest terms. */
function testOf([first, second]: readonly ProvedPlan[]): bigint[] {
  const byGap = first!.weights.map(
    (weight, gap) => weight * second!.den - second!.weights[gap]! * first!.den,
  );
  const weights = byGap.map((weight, gap) => weight - (byGap[gap - 1] ?? 0n));
  const shared = weights.reduce(gcd) || 1n;
  return weights.map((weight) => weight / shared);
}

const weighed = (weights: readonly bigint[], steps: readonly Stair[]): Exact =>
  weights.reduce((total, weight, at) => total.add(steps[at]!.value.mul(weight)), Exact.ZERO);

/** Such as "16·X[16] ≤ 43·X[10]". */
function testWords(weights: readonly bigint[], steps: readonly Stair[], n: bigint, passes: boolean): string {
  const largest = weights.map(magnitude).reduce(greatest);
  const isRounded = largest > LONGEST_WEIGHT;
  const side = (sign: bigint): string =>
    weights
      .flatMap((weight, at) => {
        if (weight * sign <= 0n) return [];
        const factor = isRounded
          ? showNumber(Exact.of(magnitude(weight), largest), 3)
          : String(magnitude(weight));
        return `${factor === "1" ? "" : `${factor}·`}${showEntry(n + 1n - steps[at]!.rank, n)}`;
      })
      .join(" + ") || "0";
  return `${isRounded ? "With rounded weights, " : ""}${side(1n)} ${passes ? "≤" : ">"} ${side(-1n)}`;
}

export const optimal: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { n } = list;
  const settings = { ...parameters.exact, n, problem: "sum" } as const;
  let plan = bestPlan(settings);
  if (plan === null) throw pastSolver("optimal", settings);

  const watcher = whenWatched(parameters);
  let line: number = OPTIMAL_LINES.top;
  let test: string | null = null;
  let read = 0n;
  // The staircase words its own notes. Each is given its line here, and a read that follows a test gives that test.
  const note: Note | undefined =
    watcher &&
    ((own) =>
      watcher(() => {
        const { text, values } = typeof own === "string" ? { text: own, values: {} } : own();
        if (test === null) return { text, values, line };
        const isShort = test.length <= LONGEST_TEST;
        const sentence = `${isShort ? test : "The test is made"}, so read ${showEntry(n + 1n - read, n)}.`;
        return { text: sentence, values: isShort ? values : { ...values, test }, line };
      }));

  const stairs = new Staircase(list, parameters.exact, note);
  const steps = [stairs.top, stairs.foot];
  for (line = OPTIMAL_LINES.read; plan && !stairs.settled; ) {
    for (const rank of plan.reads) {
      if (stairs.settled) break;
      read = BigInt(rank);
      const at = steps.findIndex((step) => step.rank > read);
      steps.splice(at, 0, stairs.split(steps[at - 1]!, read, steps[at]!, "The plan needs no test here."));
      [line, test] = [OPTIMAL_LINES.read, null];
    }
    if (plan.next.length < 2 || stairs.settled) {
      plan = plan.next[0] ?? null;
      continue;
    }
    const weights = testOf(plan.next);
    const passes = weighed(weights, steps).sign() <= 0;
    [line, test] = [
      passes ? OPTIMAL_LINES.passes : OPTIMAL_LINES.fails,
      note ? testWords(weights, steps, n, passes) : null,
    ];
    plan = plan.next[passes ? 0 : 1]!;
  }
  [line, test] = [OPTIMAL_LINES.answer, null];
  return stairs.answer();
};
