import type { Runs } from "../core/runs.js";
import type { Play } from "../core/types.js";
import { Breakdown } from "../game/breakdown.js";
import { type Judgement, judge } from "../game/referee.js";
import { flawInPair, type Pair, witnessOf } from "../game/witness.js";
import { UsageError } from "../messages/errors.js";
import type { Note } from "../messages/notes.js";
import type { PlayRecord } from "../plugins/job.js";
import { adversaryKind } from "../plugins/kinds/adversary-kinds.js";
import { algorithmKind } from "../plugins/kinds/algorithm-kinds.js";
import { type DrawSummary, drawSummaryTask, drawTask, pairTask } from "../plugins/tasks.js";
import { isOutsidePromise } from "../problems/rules.js";
import type { Duel } from "./duel.js";
import { firstDifference, wasCutShort } from "./duel.js";
import { openQuestionOf } from "./open-question.js";
import type { Match } from "./players.js";
import { runsAdversary } from "./players.js";
import { playAlongside } from "./reference.js";
import { duelArgs } from "./repeat.js";
import type { Runner } from "./runner.js";

/** The most queries compared when a program plays again under another seed, to see if it is randomised. */
const PROBE_LIMIT = 10_000;

export async function playDuel(runner: Runner, match: Match, { reference = true } = {}): Promise<Duel> {
  const play = await runner.play(match.algorithm, match.adversary, match.settings, { careful: true });
  return recordDuel(runner, match, play, reference);
}

/** Judges a play, finds the witness, and runs the algorithm again on it. */
export async function recordDuel(
  runner: Runner,
  match: Match,
  play: PlayRecord,
  reference: boolean,
): Promise<Duel> {
  const { algorithm, adversary, settings } = match;
  const judgement = judge(settings, play);
  const kind = adversaryKind(adversary.code);
  if (judgement.fault?.cause === "adversary") kind.refuseIfInput(judgement.fault);
  const draw = await drawOf(runner, match, play);
  const truth = draw?.truth ?? kind.truth(settings);
  const notes = [...(adversary.notes ?? []), ...play.notes];
  if (!kind.hasStrategy && truth === null) notes.push({ kind: "truth-unknown" });
  const witness = witnessOf(
    settings,
    judgement,
    judgement.verdict === "forced" ? await proofPair(runner, match, judgement, notes) : null,
  );
  const rerun = await rerunOn(runner, match, judgement, witness.lists);
  const randomized =
    algorithm.randomized ||
    play.drewRandom ||
    rerun.varied ||
    (await followsSeed(runner, match, judgement, draw !== null));
  return {
    ...judgement,
    ...witness,
    settings,
    algorithm: algorithm.name,
    adversary: adversary.name,
    about: adversary.about,
    bound: play.bound,
    ...(draw && { distribution: { bound: draw.bound } }),
    reproduced: witness.lists.length === 0 ? null : rerun.difference === null,
    randomized,
    difference: rerun.difference,
    outsidePromise: isOutsidePromise(algorithm.solves, settings),
    truth,
    reference:
      reference && judgement.fault?.cause !== "adversary"
        ? await playAlongside(runner, match, witness.lists)
        : null,
    output: play.output,
    notes,
    args: duelArgs(algorithm, adversary, settings, runner.limits, match.beside),
    openQuestion: openQuestionOf(match, { randomized, isDraw: draw !== null, truth }, runner.limits),
    piped: adversary.piped,
  };
}

/** The measure and bound of the list drawn for this play. Null unless the adversary is a distribution. */
export async function drawOf(
  runner: Runner,
  { adversary, settings }: Match,
  play: PlayRecord,
): Promise<DrawSummary | null> {
  if (!adversaryKind(adversary.code).hasStrategy || play.bound !== null || play.fault?.cause === "adversary")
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
  first: Play,
  lists: readonly Runs[],
): Promise<{ difference: Duel["difference"]; varied: boolean }> {
  for (const [at, list] of lists.entries()) {
    try {
      const again = await runner.play(algorithm, runsAdversary(list), settings);
      const difference = firstDifference(first, again);
      if (difference) return { difference: { ...difference, list: at }, varied: !wasCutShort(again) };
    } catch (error) {
      // No value that the first play read was refused, so this play must have read a different position.
      if (!(error instanceof UsageError)) throw error;
      return {
        difference: { kind: "other-position", list: at },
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
  if (algorithmKind(algorithm.code).startsAs === "call" || first.verdict === "fault") return false;
  const reseeded = { ...settings, seed: settings.seed + 1 };
  // Keep the same list, because a new draw could change the play even of a deterministic algorithm.
  const draw = drawn ? await runner.inspect(drawTask, adversary, settings, null) : null;
  const again = await runner.play(algorithm, draw ? runsAdversary(draw.list) : adversary, reseeded, {
    maxQueries: PROBE_LIMIT,
  });
  const long = first.queries.length > PROBE_LIMIT;
  const expected: Play = long
    ? {
        queries: first.queries.slice(0, PROBE_LIMIT),
        answer: null,
        fault: { cause: "query-limit", kind: "over-query-limit", limit: PROBE_LIMIT },
      }
    : first;
  return !wasCutShort(again) && firstDifference(expected, again) !== null;
}
