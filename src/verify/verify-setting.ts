// Runs the three tests of one adversary at one setting, and decides what they show together.

import { Breakdown } from "../game/breakdown.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import type { Runner } from "../players/runner.js";
import { drawSummaryTask, type Task } from "../players/tasks.js";
import { sameReplies } from "./confirm.js";
import { verifyDistribution } from "./distribution/verify-distribution.js";
import { runOwn } from "./own-algorithms.js";
import { holdsFor, type Setting, type Status, type VerifyResult } from "./results.js";
import { impurity, type Watched } from "./runs.js";
import type { Tested, TestPlan } from "./settings.js";
import { bestBuiltInTask, breachTask, fewestTask, probeTask, underBoundTask, winTask } from "./tasks.js";
import type { Win } from "./under-bound/under-bound.js";

const PROBE_STRATEGIES = [0, 1, 2, 3, 4, 5, 6];

export const settingOf = ({ adversary, settings }: Tested): Setting => ({
  adversary: adversary.name,
  problem: settings.problem,
  n: String(settings.n),
  d: settings.d.toFraction(),
  ratio: settings.ratio?.toString() ?? null,
});

/** Throws an OutOfReach where the adversary cannot take the setting. */
export async function verifySetting(runner: Runner, tested: Tested, plan: TestPlan): Promise<VerifyResult> {
  const { claim, algorithms, onStage } = plan;
  const { adversary, settings } = tested;
  const result: VerifyResult = {
    ...settingOf(tested),
    bound: claim?.toString() ?? null,
    ownBound: null,
    status: "fault",
    holds: false,
    basis: null,
    held: null,
    fewest: null,
    atLeast: null,
    sequence: null,
    best: null,
    counterexample: null,
    fault: null,
    with: [],
    distribution: null,
    known: null,
    weak: null,
  };
  let breach: readonly bigint[] = [];
  async function inspect<Input, Result>(task: Task<Input, Watched<Result>>, input: Input): Promise<Result> {
    const outcome = await runner.inspect(task, adversary, settings, input);
    if ("result" in outcome) return outcome.result;
    breach = outcome.breach;
    return runner.inspect(breachTask, adversary, settings, breach);
  }

  try {
    if (await runner.inspect(drawSummaryTask, adversary, settings, null))
      return { ...result, ...(await verifyDistribution(runner, tested, plan)) };
    onStage("playing algorithms with one query too few");
    const { builtIn } = adversaryKind(adversary.code);
    // A built-in's own bound has a written proof, so the longer searches are kept for every other figure.
    const thorough = claim !== null || !builtIn;
    if (!builtIn) {
      const forward = await inspect(probeTask, PROBE_STRATEGIES);
      const backward = (await inspect(probeTask, PROBE_STRATEGIES.toReversed())).reverse();
      if (forward.some((queries, at) => !sameReplies(queries, backward[at]!))) throw impurity();
    }
    const {
      ownBound,
      held,
      win: winUnderBound,
      badPair,
    } = await inspect(underBoundTask, { claim, thorough });
    const bound = claim ?? ownBound;
    onStage("searching every algorithm");
    const searched = await inspect(fewestTask, thorough);
    onStage("finding the best built-in");
    const best = await inspect(bestBuiltInTask, { bound });
    const own = await runOwn(runner, algorithms, tested, held?.budget);

    const certified = ({ by, queries }: Win) =>
      inspect(winTask, { algorithm: by, adversary: adversary.name, bound, queries });
    const found = searched?.queries ? { by: "the search", queries: searched.queries } : null;
    const [shortest] = [...own.wins, found, best, winUnderBound]
      .filter((run) => run !== null)
      .sort((a, b) => a.queries.length - b.queries.length);
    const beaten = bound !== null && shortest !== undefined && shortest.queries.length < bound;
    // Reading all n entries always wins, even where that is too many to play.
    const broken = beaten || (bound !== null && bound > settings.n);
    const certificate = shortest && (beaten || found) ? await certified(shortest) : null;
    // The search covers every algorithm, so a shorter win is possible only if the adversary's replies
    // depend on something other than its state.
    if (certificate && searched && certificate.queries.length < searched.atLeast) throw impurity();

    const status: Status = bound === null ? "no-claim" : broken ? "broken" : badPair ? "bad-pair" : "holds";
    const proved = broken || (bound !== null && bound <= (searched?.atLeast ?? 0));
    return {
      ...result,
      bound: bound?.toString() ?? null,
      ownBound: ownBound?.toString() ?? null,
      status,
      holds: holdsFor(status),
      basis: bound === null ? null : proved ? "proof" : "evidence",
      held,
      fewest: found?.queries.length ?? null,
      atLeast: searched?.atLeast ?? null,
      sequence: found?.queries.map(({ index }) => String(index)) ?? null,
      best: best && { algorithm: best.by, queries: best.queries.length },
      with: own.runs,
      counterexample: beaten ? certificate : null,
      fault: badPair && { flaw: badPair.flaw, positions: badPair.positions.map(String) },
    };
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return {
      ...result,
      fault: { flaw: { kind: "broke-down", fault: error.fault }, positions: breach.map(String) },
    };
  }
}
