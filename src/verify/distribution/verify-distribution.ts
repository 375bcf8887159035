// A distribution's bound is true if every algorithm with fewer queries is wrong on too many of its draws. A built-in's
// formula for the best chance proves that. Trying strategies on fresh draws is evidence for it, or against it.

import { Breakdown } from "../../game/breakdown.js";
import { isRight } from "../../game/problems/rules.js";
import { adversaryKind } from "../../players/kinds/adversary-kinds.js";
import type { LoadedAlgorithm } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { drawSummaryTask } from "../../players/tasks.js";
import { FailureRateTest } from "../../support/failure-rate.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import { proofTask } from "../compared.js";
import { holdsFor, type OwnRun, type Status, type VerifyResult } from "../results.js";
import type { Tested, TestPlan } from "../settings.js";
import { curveTask } from "./curve.js";
import { resultOf } from "./sample.js";

const OWN_CHECKPOINTS = [30, 120, 480];

export async function verifyDistribution(
  runner: Runner,
  tested: Tested,
  { claim, algorithms, risk: shared, onStage }: TestPlan,
): Promise<Partial<VerifyResult>> {
  const { adversary, settings } = tested;
  const risk = shared / (1 + algorithms.length);
  onStage("trying strategies on fresh draws");
  const { ownBound, formulaHolds, ...curve } = await runner.inspect(curveTask, adversary, settings, {
    claim,
    risk,
  });
  const bound = claim ?? ownBound;

  const runs: OwnRun[] = [];
  for (const algorithm of bound ? algorithms : []) {
    onStage("trying your algorithm on fresh draws");
    runs.push(await testOwn(runner, algorithm, tested, Number(bound! - 1n), risk));
  }
  const tests = [curve.test, ...runs.map(({ test }) => test)];
  const test = tests.find((each) => each?.breaks) ?? tests.find((each) => each?.close) ?? curve.test;

  // Only a built-in's success formula counts as proof. A user's formula is unproved, just as their bound is.
  const proof =
    bound === 0n
      ? true
      : bound !== null && bound > settings.n
        ? false
        : adversaryKind(adversary.code).builtIn
          ? formulaHolds
          : null;
  const status: Status = bound === null ? "no-claim" : (proof ?? !test?.breaks) ? "holds" : "broken";
  return {
    bound: bound?.toString() ?? null,
    ownBound: ownBound?.toString() ?? null,
    status,
    holds: holdsFor(status),
    basis: bound === null ? null : proof === null ? "evidence" : "proof",
    boundProved: proof === true,
    proof: proof
      ? await runner.inspect(proofTask, adversary, settings, { bound: bound!, found: { by: "formula" } })
      : null,
    with: runs,
    distribution: { failureRate: settings.failureRate.toFraction(), ...curve, test },
  };
}

/** Each seed gives a fresh draw and fresh coins. Running out of the budget is a failure. */
async function testOwn(
  runner: Runner,
  algorithm: LoadedAlgorithm,
  { adversary, settings }: Tested,
  budget: number,
  risk: number,
): Promise<OwnRun> {
  const allowed = settings.failureRate.toNumber();
  const rateTest = new FailureRateTest({ allowed, checkpoints: OWN_CHECKPOINTS, risk });
  const row = { algorithm: algorithm.name, queries: 0, verdict: "fault" as const };

  for (let seed = settings.seed % 2 ** 52; rateTest.trialsWanted > 0; seed++) {
    const trial = { ...settings, seed, budget };
    try {
      const { answer, fault, queries } = await runner.run(algorithm, adversary, trial);
      if (fault && causeOf(fault) === "adversary") throw new Breakdown(fault, "");
      if (fault && causeOf(fault) !== "budget") return { ...row, failure: { fault, seed } };
      const draw = answer && (await runner.inspect(drawSummaryTask, adversary, trial, null));
      row.queries = Math.max(row.queries, queries.length);
      rateTest.add(1, draw !== null && isRight(settings, draw.truth, answer!) ? 0 : 1);
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      return { ...row, failure: { refusal: error.refusal } };
    }
  }
  const test = resultOf(algorithm.name, budget, rateTest, allowed);
  return { ...row, verdict: test.breaks ? "survived" : "wrong", failure: null, test };
}
