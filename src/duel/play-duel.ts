import { Breakdown } from "../game/breakdown.js";
import { isOutsidePromise } from "../game/problems/rules.js";
import { flawInPair, type Judgement, judge, type Pair, witnessOf } from "../game/referee.js";
import type { Stretches } from "../game/stretches.js";
import type { Run } from "../game/types.js";
import type { RunRecord } from "../players/job.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import { algorithmKind } from "../players/kinds/algorithm-kinds.js";
import { type Match, stretchesAdversary } from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { type DrawSummary, drawSummaryTask, drawTask, pairTask } from "../players/tasks.js";
import { UsageError } from "../support/messages/errors.js";
import { causeOf } from "../support/messages/faults.js";
import type { Note } from "../support/messages/notes.js";
import { alongsideOf } from "./alongside.js";
import { type Duel, firstDifference, wasCutShort } from "./duel.js";
import { duelArgs, openQuestionOf } from "./repeat.js";

/** The most queries compared when a program plays again under another seed, to see if it is randomised. */
const PROBE_LIMIT = 10_000;

export async function playDuel(
  runner: Runner,
  match: Match,
  { reference: alongside = true } = {},
): Promise<Duel> {
  const run = await runner.run(match.algorithm, match.adversary, match.settings, { careful: true });
  return recordDuel(runner, match, run, alongside);
}

/** Judges a run, finds the witness, and runs the algorithm again on it. */
export async function recordDuel(
  runner: Runner,
  match: Match,
  run: RunRecord,
  alongside: boolean,
): Promise<Duel> {
  const { algorithm, adversary, settings } = match;
  const { program } = algorithmKind(algorithm.code);
  const judgement = judge(settings, run);
  const kind = adversaryKind(adversary.code);
  if (judgement.fault && causeOf(judgement.fault) === "adversary") kind.refuseIfInput(judgement.fault);
  const draw = await drawOf(runner, match, run);
  const truth = draw?.truth ?? kind.truth(settings);
  const notes = [...(adversary.notes ?? []), ...run.notes];
  if (!kind.hasStrategy && truth === null) notes.push({ kind: "truth-unknown" });
  const witness = witnessOf(
    settings,
    judgement,
    judgement.verdict === "forced" ? await proofPair(runner, match, judgement, notes) : null,
  );
  const rerun = await rerunOn(runner, match, judgement, witness.lists);
  const randomized =
    algorithm.randomized ||
    run.drewRandom ||
    rerun.varied ||
    (await followsSeed(runner, match, judgement, draw !== null));
  // The reruns may have shown that the program must be run in another way, and then the first run does not stand.
  if (algorithmKind(algorithm.code).program !== program)
    return playDuel(runner, match, { reference: alongside });
  return {
    ...judgement,
    ...witness,
    settings,
    algorithm: algorithm.name,
    adversary: adversary.name,
    about: adversary.about,
    bound: run.bound,
    ...(draw && { distribution: { bound: draw.bound } }),
    reproduced: witness.lists.length === 0 ? null : rerun.difference === null,
    randomized,
    difference: rerun.difference,
    outsidePromise: isOutsidePromise(algorithm.solves, settings),
    truth,
    alongside:
      alongside && causeOf(judgement.fault) !== "adversary"
        ? await alongsideOf(runner, match, witness.lists)
        : null,
    output: run.output,
    notes,
    args: duelArgs(algorithm, adversary, settings, runner.limits, match.alongside),
    openQuestion: openQuestionOf(match, { randomized, isDraw: draw !== null, truth }, runner.limits),
    piped: adversary.piped,
  };
}

/** The total and bound of the list drawn for this run. Null unless the adversary is a distribution. */
export async function drawOf(
  runner: Runner,
  { adversary, settings }: Match,
  run: RunRecord,
): Promise<DrawSummary | null> {
  if (!adversaryKind(adversary.code).hasStrategy || run.bound !== null || causeOf(run.fault) === "adversary")
    return null;
  try {
    return await runner.inspect(drawSummaryTask, adversary, settings, null);
  } catch (error) {
    if (error instanceof Breakdown) return null;
    throw error;
  }
}

/** The adversary's own two lists, if they are valid. Given null, the caller uses the envelope's lists. */
async function proofPair(
  runner: Runner,
  { adversary, settings }: Omit<Match, "algorithm">,
  { queries }: Judgement,
  notes: Note[],
): Promise<Pair | null> {
  if (!adversaryKind(adversary.code).hasStrategy) return null;
  try {
    const pair = await runner.inspect(pairTask, adversary, settings, queries);
    const flaw = pair && flawInPair(settings, queries, pair);
    if (flaw === null) return pair;
    notes.push({ kind: "flawed-pair", flaw });
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    notes.push({ kind: "pair-failed", fault: error.fault });
  }
  return null;
}

async function rerunOn(
  runner: Runner,
  { algorithm, settings }: Match,
  first: Run,
  lists: readonly Stretches[],
): Promise<{ difference: Duel["difference"]; varied: boolean }> {
  for (const [at, list] of lists.entries()) {
    try {
      const again = await runner.run(algorithm, stretchesAdversary(list), settings);
      const difference = firstDifference(first, again);
      if (difference) return { difference: { ...difference, list: at }, varied: !wasCutShort(again) };
    } catch (error) {
      // No value that the first run read was refused, so this run must have read a different position.
      if (!(error instanceof UsageError)) throw error;
      return {
        difference: { kind: "other-position", list: at },
        varied: true,
      };
    }
  }
  return { difference: null, varied: false };
}

/** We cannot see a program's coin flips, so it is randomised if another seed changes its run. */
async function followsSeed(
  runner: Runner,
  { algorithm, adversary, settings }: Match,
  first: Judgement,
  drawn: boolean,
): Promise<boolean> {
  if (algorithmKind(algorithm.code).startsAs === "call" || first.verdict === "fault") return false;
  const reseeded = { ...settings, seed: settings.seed + 1 };
  // Keep the same list, because a new draw could change the run even of a deterministic algorithm.
  const draw = drawn ? await runner.inspect(drawTask, adversary, settings, null) : null;
  const again = await runner.run(algorithm, draw ? stretchesAdversary(draw.list) : adversary, reseeded, {
    maxQueries: PROBE_LIMIT,
  });
  const long = first.queries.length > PROBE_LIMIT;
  const expected: Run = long
    ? {
        queries: first.queries.slice(0, PROBE_LIMIT),
        answer: null,
        fault: { kind: "over-query-limit", limit: PROBE_LIMIT },
      }
    : first;
  return !wasCutShort(again) && firstDifference(expected, again) !== null;
}
