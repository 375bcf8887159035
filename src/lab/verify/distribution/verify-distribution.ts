// The test of one distribution at one setting.

import type { LoadedAlgorithm } from "../../../duel/players.js";
import type { Runner } from "../../../duel/runner.js";
import { Breakdown } from "../../../game/breakdown.js";
import { OutOfReach } from "../../../messages/errors.js";
import { faultWords } from "../../../messages/faults.js";
import { adversaryKind } from "../../../plugins/kinds/adversary-kinds.js";
import { drawSummaryTask } from "../../../plugins/tasks.js";
import { isRight } from "../../../problems/rules.js";
import { FailureRateTest } from "../../failure-rate.js";
import type { Case, TestPlan } from "../grid.js";
import { holdsFor, type OwnPlay, type Status, type VerifyResult } from "../results.js";
import { curveTask } from "./curve.js";
import { resultOf } from "./score.js";

const OWN_CHECKPOINTS = [30, 120, 480];

export async function verifyDistribution(
  runner: Runner,
  tested: Case,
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

  const plays: OwnPlay[] = [];
  for (const algorithm of bound ? algorithms : []) {
    onStage("trying your algorithm on fresh draws");
    plays.push(await testOwn(runner, algorithm, tested, Number(bound! - 1n), risk));
  }
  const tests = [curve.test, ...plays.map(({ test }) => test)];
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
    with: plays,
    distribution: { failureRate: settings.failureRate.toFraction(), ...curve, test },
  };
}

/** Each seed gives a fresh draw and fresh coins. Running out of the budget is a failure. */
async function testOwn(
  runner: Runner,
  algorithm: LoadedAlgorithm,
  { adversary, settings }: Case,
  budget: number,
  risk: number,
): Promise<OwnPlay> {
  const allowed = settings.failureRate.toNumber();
  const rateTest = new FailureRateTest({ allowed, checkpoints: OWN_CHECKPOINTS, risk });
  const row = { algorithm: algorithm.name, queries: 0, verdict: "fault" as const };

  for (let seed = settings.seed % 2 ** 52; rateTest.trialsWanted > 0; seed++) {
    const trial = { ...settings, seed, budget };
    try {
      const { answer, fault, queries } = await runner.play(algorithm, adversary, trial);
      if (fault?.cause === "adversary") throw new Breakdown(fault, "");
      if (fault && fault.cause !== "budget")
        return { ...row, message: `With --seed ${seed}: ${faultWords(fault)}` };
      const draw = answer && (await runner.inspect(drawSummaryTask, adversary, trial, null));
      row.queries = Math.max(row.queries, queries.length);
      rateTest.add(1, draw !== null && isRight(settings, draw.truth, answer!) ? 0 : 1);
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      return { ...row, message: error.message };
    }
  }
  const test = resultOf(algorithm.name, budget, rateTest, allowed);
  return { ...row, verdict: test.breaks ? "survived" : "wrong", message: null, test };
}
