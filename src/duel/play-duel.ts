import { UsageError } from "../base/errors.js";
import { REFERENCE } from "../catalog.js";
import { Breakdown } from "../game/breakdown.js";
import { type Judgement, judge } from "../game/referee.js";
import type { Runs } from "../game/runs.js";
import type { Play, Settings } from "../game/types.js";
import { flawInPair, type Pair, witnessOf } from "../game/witness.js";
import { truthOf } from "../lists/truth.js";
import type { RunResult } from "../plugins/job.js";
import { pairTask } from "../plugins/tasks.js";
import type { Arena } from "./arena.js";
import { duelWords } from "./command-words.js";
import { firstDifference, wasCutShort } from "./difference.js";
import { isOutsidePromise } from "./match.js";
import { builtInContender, type Contender, type Rival, refuseIfList, runsRival } from "./players.js";
import type { Duel, Reference } from "./record.js";

const REFERENCE_LIMIT = 100_000;
/** How far a program is followed under another seed, to see whether the seed changes its play. */
const PROBE_LIMIT = 10_000;

export interface Match {
  readonly contender: Contender;
  readonly rival: Rival;
  readonly settings: Settings;
}

export async function playDuel(arena: Arena, match: Match, { reference = true } = {}): Promise<Duel> {
  const run = await arena.run(match.contender, match.rival, match.settings, { careful: true });
  return recordDuel(arena, match, run, reference);
}

/** Judges a run, finds the witness, and runs the algorithm again on it. */
export async function recordDuel(
  arena: Arena,
  match: Match,
  run: RunResult,
  reference: boolean,
): Promise<Duel> {
  const { contender, rival, settings } = match;
  const judgement = judge(settings, run);
  const { code } = rival;
  if (judgement.fault?.cause === "adversary") refuseIfList(rival, judgement.fault.message);
  const truth = code.kind === "list" ? truthOf(settings, code.list) : null;
  const notes = [...(rival.notes ?? []), ...run.notes];
  if (code.kind === "list" && truth === null)
    notes.push("The list is too long to read whole, so the error on it is not known.");
  const witness = witnessOf(
    settings,
    judgement,
    judgement.verdict === "forced" ? await proofPair(arena, match, judgement, notes) : null,
  );
  const rerun = await rerunOn(arena, match, judgement, witness.lists);
  const randomized =
    contender.randomized || run.drewRandom || rerun.varied || (await followsSeed(arena, match, judgement));
  return {
    ...judgement,
    ...witness,
    settings,
    algorithm: contender.name,
    adversary: rival.name,
    bound: run.bound,
    reproduced: witness.lists.length === 0 ? null : rerun.difference === null,
    randomized,
    difference: rerun.difference,
    outsidePromise: isOutsidePromise(contender, settings),
    truth,
    reference:
      reference && judgement.fault?.cause !== "adversary"
        ? await playReference(arena, rival, settings)
        : null,
    output: run.output,
    notes,
    words: duelWords(contender, rival, settings, arena.limits),
    piped: rival.piped,
  };
}

/** The adversary's own two lists, if it has two that hold up. The envelope can always stand in. */
async function proofPair(
  arena: Arena,
  { rival, settings }: Omit<Match, "contender">,
  { queries }: Judgement,
  notes: string[],
): Promise<Pair | null> {
  if (rival.code.kind === "list") return null;
  try {
    const pair = await arena.inspect(pairTask, rival, settings, queries);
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
  arena: Arena,
  { contender, settings }: Match,
  first: Play,
  lists: readonly Runs[],
): Promise<{ difference: string | null; varied: boolean }> {
  for (const [at, list] of lists.entries()) {
    const name = lists.length > 1 ? `L${at + 1}` : "the list";
    try {
      const again = await arena.run(contender, runsRival(list), settings);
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
  arena: Arena,
  { contender, rival, settings }: Match,
  first: Judgement,
): Promise<boolean> {
  if (contender.code.kind !== "program" || first.verdict === "fault") return false;
  const reseeded = { ...settings, seed: settings.seed + 1 };
  const again = await arena.run(contender, rival, reseeded, { maxQueries: PROBE_LIMIT });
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

export async function playReference(arena: Arena, rival: Rival, settings: Settings): Promise<Reference> {
  const algorithm = REFERENCE[settings.problem];
  const unlimited = { ...settings, budget: undefined };
  const run = await arena.run(builtInContender(algorithm), rival, unlimited, {
    maxQueries: REFERENCE_LIMIT,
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
