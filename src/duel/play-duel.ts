import { UsageError } from "../base/errors.js";
import { playersOf } from "../catalog.js";
import type { Runs } from "../core/runs.js";
import type { Play, Settings } from "../core/types.js";
import { Breakdown } from "../game/breakdown.js";
import { type Judgement, judge } from "../game/referee.js";
import { flawInPair, type Pair, witnessOf } from "../game/witness.js";
import { affordableReads, truthOf } from "../lists/list-data.js";
import type { PlayRecord } from "../plugins/job.js";
import { type DrawSummary, drawSummaryTask, drawTask, pairTask } from "../plugins/tasks.js";
import { isOutsidePromise } from "../problems/rules.js";
import type { Duel, Reference } from "./duel.js";
import { firstDifference, wasCutShort } from "./duel.js";
import type { Match } from "./match.js";
import { builtInAlgorithm, type LoadedAdversary, refuseIfList, runsAdversary } from "./players.js";
import { duelWords } from "./repeat.js";
import type { Runner } from "./runner.js";

const REFERENCE_LIMIT = 100_000;
/** How far a program is followed under another seed, to see whether the seed changes its play. */
const PROBE_LIMIT = 10_000;

export async function playDuel(runner: Runner, match: Match, { reference = true } = {}): Promise<Duel> {
  const run = await runner.run(match.algorithm, match.adversary, match.settings, { careful: true });
  return recordDuel(runner, match, run, reference);
}

/** Judges a run, finds the witness, and runs the algorithm again on it. */
export async function recordDuel(
  runner: Runner,
  match: Match,
  run: PlayRecord,
  reference: boolean,
): Promise<Duel> {
  const { algorithm, adversary, settings } = match;
  const judgement = judge(settings, run);
  const { code } = adversary;
  if (judgement.fault?.cause === "adversary") refuseIfList(adversary, judgement.fault.message);
  const draw = await drawOf(runner, match, run);
  const truth = code.kind === "list" ? truthOf(settings, code.list) : (draw?.truth ?? null);
  const notes = [...(adversary.notes ?? []), ...run.notes];
  if (code.kind === "list" && truth === null)
    notes.push("The list is too long to read whole, so the error on it is not known.");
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
    reference:
      reference && judgement.fault?.cause !== "adversary"
        ? await playReference(runner, adversary, settings)
        : null,
    output: run.output,
    notes,
    words: duelWords(algorithm, adversary, settings, runner.limits),
    piped: adversary.piped,
  };
}

/** What this run's list adds up to, if its adversary is a distribution. */
export async function drawOf(
  runner: Runner,
  { adversary, settings }: Match,
  run: PlayRecord,
): Promise<DrawSummary | null> {
  if (adversary.code.kind === "list" || run.bound !== null || run.fault?.cause === "adversary") return null;
  try {
    return await runner.inspect(drawSummaryTask, adversary, settings, null);
  } catch (error) {
    if (error instanceof Breakdown) return null;
    throw error;
  }
}

/** The adversary's own two lists, if it has two that hold up. The envelope can always stand in. */
async function proofPair(
  runner: Runner,
  { adversary, settings }: Omit<Match, "algorithm">,
  { queries }: Judgement,
  notes: string[],
): Promise<Pair | null> {
  if (adversary.code.kind === "list") return null;
  try {
    const pair = await runner.inspect(pairTask, adversary, settings, queries);
    const flaw = pair && flawInPair(settings, queries, pair);
    if (flaw === null) return pair;
    notes.push(`The adversary's own pair of lists was set aside: ${flaw}.`);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    notes.push(`The adversary's own pair of lists was set aside. ${error.message}`);
  }
  return null;
}

async function rerunOn(
  runner: Runner,
  { algorithm, settings }: Match,
  first: Play,
  lists: readonly Runs[],
): Promise<{ difference: string | null; varied: boolean }> {
  for (const [at, list] of lists.entries()) {
    const name = lists.length > 1 ? `L${at + 1}` : "the list";
    try {
      const again = await runner.run(algorithm, runsAdversary(list), settings);
      const difference = firstDifference(first, again, settings.n);
      if (difference)
        return { difference: `Run again on ${name}, ${difference}.`, varied: !wasCutShort(again) };
    } catch (error) {
      // The first run took every value that it read, so this one has read another.
      if (!(error instanceof UsageError)) throw error;
      return {
        difference: `Run again on ${name}, it asked for a position that the first run did not.`,
        varied: true,
      };
    }
  }
  return { difference: null, varied: false };
}

/** We cannot see a program's coin flips, so it is randomised if another seed changes its play. */
async function followsSeed(
  runner: Runner,
  { algorithm, adversary, settings }: Match,
  first: Judgement,
  drawn: boolean,
): Promise<boolean> {
  if (algorithm.code.kind !== "program" || first.verdict === "fault") return false;
  const reseeded = { ...settings, seed: settings.seed + 1 };
  // Another seed would draw another list, and that says nothing of the algorithm's coins.
  const draw = drawn ? await runner.inspect(drawTask, adversary, settings, null) : null;
  const again = await runner.run(algorithm, draw ? runsAdversary(draw.list) : adversary, reseeded, {
    maxQueries: PROBE_LIMIT,
  });
  const long = first.queries.length > PROBE_LIMIT;
  const expected: Play = long
    ? {
        queries: first.queries.slice(0, PROBE_LIMIT),
        answer: null,
        fault: { cause: "query-limit", message: "" },
      }
    : first;
  return !wasCutShort(again) && firstDifference(expected, again, settings.n) !== null;
}

export async function playReference(
  runner: Runner,
  adversary: LoadedAdversary,
  settings: Settings,
): Promise<Reference> {
  const algorithm = playersOf(settings.problem).reference;
  const { code } = adversary;
  const unlimited = { ...settings, budget: undefined };
  const run = await runner.run(builtInAlgorithm(algorithm), adversary, unlimited, {
    maxQueries: Math.min(REFERENCE_LIMIT, code.kind === "list" ? affordableReads(code.list) : Infinity),
    untimed: true,
  });
  const stopped = run.fault?.cause === "query-limit";
  return {
    algorithm,
    count: run.queries.length,
    queries: run.queries,
    verdict: stopped ? null : judge(unlimited, run).verdict,
  };
}
