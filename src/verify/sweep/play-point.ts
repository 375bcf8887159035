// One point of a sweep: a single duel, or many seeds on one fixed list or on fresh draws from a distribution.

import { drawOf } from "../../duel/play-duel.js";
import { ranIntoLimit, rowOf } from "../../duel/row.js";
import { Breakdown } from "../../game/breakdown.js";
import { isRight, totalOf } from "../../game/problems/rules.js";
import { judge } from "../../game/referee.js";
import type { Query, Transcript } from "../../game/types.js";
import { adversaryKind } from "../../players/kinds/adversary-kinds.js";
import type { Match } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { Exact } from "../../support/exact/exact.js";
import { FailureRateTest } from "../../support/failure-rate.js";
import { causeOf, faultWords } from "../../support/messages/faults.js";
import type { TrialSettings } from "./grid.js";
import type { SweepRow } from "./results.js";
import { type Mark, markOf, markTask } from "./truth.js";

/** How many replies of each trial are compared with the list that it is marked against. */
const SPOT_CHECKS = 16;

/** `mayDraw` is false once the adversary is known to be no distribution. */
async function play(runner: Runner, match: Match, mayDraw = true) {
  const { algorithm, adversary, settings } = match;
  const run = await runner.run(algorithm, adversary, settings);
  const judgement = judge(settings, run);
  const { verdict, fault } = judgement;
  if (fault && causeOf(fault) === "adversary") adversaryKind(adversary.code).refuseIfInput(fault);
  const draw = mayDraw ? await drawOf(runner, match, run) : null;
  const row: SweepRow = {
    ...rowOf(match, judgement, draw ? draw.bound : run.bound),
    epsilon: settings.epsilon.toString(),
    randomized: algorithm.randomized || run.drewRandom,
    message: verdict === "fault" ? faultWords(fault!) : null,
    limited: ranIntoLimit(fault),
    trials: null,
    distribution: draw !== null,
    claim: null,
    aboveClaim: false,
    quotient: null,
  };
  return { judgement, row, draw };
}

export const playOnce = async (runner: Runner, match: Match): Promise<SweepRow> =>
  (await play(runner, match)).row;

/** `risk` is this point's share of the chance of refuting a good algorithm. */
export async function runTrials(
  runner: Runner,
  match: Match,
  { count, allowed, risk }: TrialSettings & { risk: number },
  onTrial: (done: number) => void,
): Promise<SweepRow> {
  const { settings } = match;
  const answers: Exact[] = [];
  const seen: Query[] = [];
  let costliest: SweepRow | undefined;
  let worst: Exact | null = Exact.ONE;
  let [failed, total, randomized] = [0, 0, false];
  for (let trial = 0; trial < count; trial++) {
    onTrial(trial);
    const seed = (settings.seed % (2 ** 53 - count)) + trial;
    const seeded = { ...match, settings: { ...settings, seed } };
    const { judgement, row, draw } = await play(runner, seeded, costliest?.distribution);
    const { answer, fault, verdict, rounding, queries, worstFactor } = judgement;
    if (fault && causeOf(fault) !== "budget")
      return { ...row, message: `With --seed ${seed}: ${faultWords(fault)}` };
    if (answer === null) failed++;
    else if (draw) failed += isRight(settings, draw.truth, answer) ? 0 : 1;
    // An answer that survived is right for every list that agrees, so only the others need marking.
    else if (verdict !== "survived" && !rounding) answers.push(answer);
    if (!draw) seen.push(...spotChecks(queries));
    if (!costliest || row.queries > costliest.queries) costliest = row;
    worst = worst && worstFactor ? worst.max(worstFactor) : null;
    total += row.queries;
    randomized ||= row.randomized;
  }

  const row = { ...costliest!, randomized, rounding: false, worstFactor: worst?.toFraction() ?? null };
  let marks: Mark[];
  try {
    marks = row.distribution ? [] : await markAnswers(runner, match, answers, seen);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    adversaryKind(match.adversary.code).refuseIfInput(error.fault);
    return { ...row, verdict: "fault", cause: "adversary", message: error.message };
  }
  const marked = (wanted: Mark): number => marks.filter((mark) => mark === wanted).length;
  // A sweep makes the number of trials that the user asked for, so its test has a single checkpoint.
  const test = new FailureRateTest({ allowed, checkpoints: [count], risk });
  test.add(count, failed + marked("wrong"));
  const { rate } = test;
  const unsettled = marked("unsettled");
  const tooMany = (rate.failures + unsettled) / count > allowed;
  return {
    ...row,
    verdict: test.outcome === "above" ? "wrong" : tooMany ? "undecided" : "survived",
    cause: null,
    message: null,
    trials: { ...rate, unsettled, meanQueries: total / count },
  };
}

function spotChecks(queries: Transcript): Query[] {
  const stride = Math.ceil(queries.length / SPOT_CHECKS);
  return queries.filter((_, at) => at % stride === 0);
}

async function markAnswers(
  runner: Runner,
  { adversary, settings }: Match,
  answers: Exact[],
  seen: Transcript,
): Promise<Mark[]> {
  const { stretches } = adversaryKind(adversary.code);
  if (stretches === null) return runner.inspect(markTask, adversary, settings, { answers, seen });
  const truth = totalOf(settings, stretches);
  return answers.map((answer) => markOf(settings, { low: truth, high: truth }, answer));
}
