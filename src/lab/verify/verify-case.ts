// The tests of one adversary at one setting.

import type { Runner } from "../../duel/runner.js";
import { Breakdown } from "../../game/breakdown.js";
import { adversaryKind } from "../../plugins/kinds/adversary-kinds.js";
import { drawSummaryTask, type Task } from "../../plugins/tasks.js";
import { sameReplies } from "./confirm.js";
import { verifyDistribution } from "./distribution/verify-distribution.js";
import type { Case, TestPlan } from "./grid.js";
import type { Escape } from "./hold.js";
import { playOwn } from "./own-algorithms.js";
import { impurity, type Watched } from "./plays.js";
import { holdsFor, type Setting, type Status, type VerifyResult } from "./results.js";
import { bestTask, breachTask, escapeTask, fewestTask, holdTask, probeTask } from "./tasks.js";

const PROBE_STRATEGIES = [0, 1, 2, 3, 4, 5, 6];

export const settingOf = ({ adversary, settings }: Case): Setting => ({
  adversary: adversary.name,
  problem: settings.problem,
  n: String(settings.n),
  d: settings.d.toFraction(),
  ratio: settings.ratio?.toString() ?? null,
});

/** Throws an OutOfReach where the adversary cannot take the setting. */
export async function verifyCase(runner: Runner, tested: Case, plan: TestPlan): Promise<VerifyResult> {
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
    const { ownBound, held, escape: heldEscape, badPair } = await inspect(holdTask, { claim, thorough });
    const bound = claim ?? ownBound;
    onStage("searching every algorithm");
    const searched = await inspect(fewestTask, thorough);
    onStage("finding the best built-in");
    const best = await inspect(bestTask, { bound });
    const own = await playOwn(runner, algorithms, tested, held?.budget);

    const certified = ({ by, queries }: Escape) =>
      inspect(escapeTask, { algorithm: by, adversary: adversary.name, bound, queries });
    const found = searched?.queries ? { by: "the search", queries: searched.queries } : null;
    const [shortest] = [...own.escapes, found, best, heldEscape]
      .filter((play) => play !== null)
      .sort((a, b) => a.queries.length - b.queries.length);
    const beaten = bound !== null && shortest !== undefined && shortest.queries.length < bound;
    // Reading all n entries always escapes, even where that is too many to play.
    const broken = beaten || (bound !== null && bound > settings.n);
    const certificate = shortest && (beaten || found) ? await certified(shortest) : null;
    // The search covers every algorithm, so a shorter escape is possible only if the adversary's replies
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
      with: own.plays,
      counterexample: beaten ? certificate : null,
      fault: badPair && { message: badPair.message, positions: badPair.positions.map(String) },
    };
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return { ...result, fault: { message: error.message, positions: breach.map(String) } };
  }
}
