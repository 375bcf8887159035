// The test of one distribution at one setting.
import { OutOfReach } from "../../../base/errors.js";
import type { LoadedAlgorithm } from "../../../duel/players.js";
import type { Runner } from "../../../duel/runner.js";
import { Exact } from "../../../exact/exact.js";
import { Breakdown } from "../../../game/breakdown.js";
import { drawSummaryTask } from "../../../plugins/tasks.js";
import { isRight } from "../../../problems/rules.js";
import type { Case } from "../grid.js";
import { holdsFor, type OwnPlay, type Status, type Test, type VerifyResult } from "../results.js";
import type { Trial } from "../verify-case.js";
import { curveTask } from "./curve.js";
import { SequentialTest } from "./score.js";

const OWN_LOOKS = [30, 120, 480];

export async function verifyDistribution(
  runner: Runner,
  tested: Case,
  { claim, algorithms, risk: shared, onStage }: Trial,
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

  // A user's formula is a claim like their bound. Only ours is proved.
  const proof =
    bound === 0n
      ? true
      : bound !== null && bound > settings.n
        ? false
        : adversary.code.kind === "built-in"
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
  const target = Exact.ONE.sub(settings.failureRate).toNumber();
  const running = new SequentialTest(algorithm.name, budget, target, OWN_LOOKS, risk);
  const row = { algorithm: algorithm.name, queries: 0, verdict: "fault" as const };
  let test: Test | null = null;
  for (let seed = settings.seed % 2 ** 52; test === null; seed++) {
    const trial = { ...settings, seed, budget };
    try {
      const { answer, fault, queries } = await runner.run(algorithm, adversary, trial);
      if (fault?.cause === "adversary") throw new Breakdown("adversary", fault.message, "");
      if (fault && fault.cause !== "budget")
        return { ...row, message: `With --seed ${seed}: ${fault.message}` };
      const draw = answer && (await runner.inspect(drawSummaryTask, adversary, trial, null));
      row.queries = Math.max(row.queries, queries.length);
      test = running.record(draw !== null && isRight(settings, draw.truth, answer!));
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      return { ...row, message: error.message };
    }
  }
  return { ...row, verdict: test.breaks ? "survived" : "wrong", message: null, test };
}
