// Runs the three tests of one adversary at one setting, and decides what they show together.

import { adversaryEntry } from "../catalog.js";
import { Breakdown } from "../game/breakdown.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import type { Runner } from "../players/runner.js";
import { drawSummaryTask } from "../players/tasks.js";
import { UsageError } from "../support/messages/errors.js";
import { Inspector, sameReplies } from "./confirm.js";
import { verifyDistribution } from "./distribution/verify-distribution.js";
import { pointTask } from "./fewest/fewest.js";
import { runOwn } from "./own-algorithms.js";
import { type GameTree, holdsFor, type Setting, type Status, type VerifyResult } from "./results.js";
import { impurity } from "./runs.js";
import type { Tested, TestPlan } from "./settings.js";
import {
  bestBuiltInTask,
  comparedTask,
  fewestTask,
  probeTask,
  proofTask,
  underBoundTask,
  winTask,
} from "./tasks.js";
import type { Win } from "./under-bound/under-bound.js";
import { weaknessOf } from "./weakness.js";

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
  const result = await runTests(runner, tested, plan);
  const isOwnBound = plan.claim === null && adversaryKind(tested.adversary.code).builtIn;
  const model = result.distribution ? "randomized" : "deterministic";
  const compared = {
    ...result,
    known:
      result.status === "fault" || isOwnBound
        ? null
        : await runner.inspect(comparedTask, tested.adversary, tested.settings, model),
  };
  return { ...compared, weak: weaknessOf(compared) };
}

async function runTests(runner: Runner, tested: Tested, plan: TestPlan): Promise<VerifyResult> {
  const { claim, algorithms, tree, searchName: name, onStage } = plan;
  const { adversary, settings } = tested;
  const result: VerifyResult = {
    ...settingOf(tested),
    bound: claim?.toString() ?? null,
    ownBound: null,
    status: "fault",
    holds: false,
    basis: null,
    boundProved: false,
    proof: null,
    held: null,
    fewest: null,
    atLeast: null,
    enough: null,
    bestRun: null,
    sequence: null,
    best: null,
    counterexample: null,
    fault: null,
    with: [],
    distribution: null,
    known: null,
    weak: null,
    tree: null,
  };
  const inspector = new Inspector(runner, tested);
  const inspect = inspector.inspect.bind(inspector);

  try {
    if (await runner.inspect(drawSummaryTask, adversary, settings, null)) {
      if (tree) throw new UsageError({ kind: "distribution-has-no-tree", adversary: adversary.name });
      return { ...result, ...(await verifyDistribution(runner, tested, plan)) };
    }
    onStage("playing algorithms with one query too few");
    const { builtIn } = adversaryKind(adversary.code);
    if (!builtIn) {
      const forward = await inspect(probeTask, PROBE_STRATEGIES);
      const backward = (await inspect(probeTask, PROBE_STRATEGIES.toReversed())).reverse();
      if (forward.some((queries, at) => !sameReplies(queries, backward[at]!))) throw impurity();
    }
    const { ownBound, held, win: winUnderBound, badPair } = await inspect(underBoundTask, claim);
    const bound = claim ?? ownBound;
    onStage("searching every algorithm");
    const searched = await inspect(fewestTask, {
      name,
      reads: [],
      goal: bound === null ? undefined : Number(bound),
    });
    onStage("finding the best built-in");
    const best = await inspect(bestBuiltInTask, { bound });
    const own = await runOwn(runner, algorithms, tested, held?.budget);

    const certified = ({ by, queries }: Win) =>
      inspect(winTask, { algorithm: by, adversary: adversary.name, bound, queries });
    const found = searched.queries ? { by: "the search", queries: searched.queries } : null;
    const [shortest] = [...own.wins, found, best, winUnderBound]
      .filter((run) => run !== null)
      .sort((a, b) => a.queries.length - b.queries.length);
    const beaten = bound !== null && shortest !== undefined && shortest.queries.length < bound;
    // Reading all n entries always wins, even where that is too many to play.
    const broken = beaten || (bound !== null && bound > settings.n);
    const certificate = shortest && (await certified(shortest));
    // The search covers every algorithm, so a shorter win is possible only if the adversary's replies
    // depend on something other than its state.
    if (certificate && certificate.queries.length < searched.atLeast) throw impurity();

    const status: Status = bound === null ? "no-claim" : broken ? "broken" : badPair ? "bad-pair" : "holds";
    const isSearched = bound !== null && bound <= searched.atLeast;
    const assumesSorted = !builtIn && searched.covers === "if-sorted";
    const proof =
      bound === null
        ? null
        : await runner.inspect(proofTask, adversary, settings, {
            bound,
            found: isSearched ? { by: "search", assumesSorted } : null,
            isSolved: builtIn !== null && adversaryEntry(builtIn).searches,
          });
    const fewest = certificate?.queries.length === searched.atLeast ? certificate.queries : null;
    return {
      ...result,
      bound: bound?.toString() ?? null,
      ownBound: ownBound?.toString() ?? null,
      status,
      holds: holdsFor(status),
      basis: bound === null ? null : broken || isSearched ? "proof" : "evidence",
      boundProved: proof !== null,
      proof,
      held,
      fewest: fewest?.length ?? null,
      atLeast: searched.covers === "some" ? null : searched.atLeast,
      enough: certificate?.queries.length ?? null,
      bestRun: certificate?.queries.map(({ index }) => index) ?? null,
      sequence: fewest?.map(({ index }) => index) ?? null,
      best: best && { algorithm: best.by, queries: best.queries.length },
      with: own.runs,
      counterexample: beaten ? certificate! : null,
      tree: tree && (await treeAfter(inspector, name, tree)),
      fault: badPair && { flaw: badPair.flaw, positions: badPair.positions.map(String) },
    };
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return {
      ...result,
      fault: { flaw: { kind: "broke-down", fault: error.fault }, positions: inspector.breach.map(String) },
    };
  }
}

async function treeAfter(inspector: Inspector, name: string, reads: readonly bigint[]): Promise<GameTree> {
  const { moves } = await inspector.inspect(pointTask, { name, reads });
  return {
    reads: reads.map(String),
    moves: moves.map((move) => ({ ...move, index: String(move.index), value: String(move.value) })),
  };
}
