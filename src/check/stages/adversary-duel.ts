import { ADVERSARY_NAMES, type AdversaryName, adversaryEntry, isDistribution } from "../../catalog.js";
import { duelAlongside } from "../../duel/alongside.js";
import { rowOf } from "../../duel/row.js";
import { isOutsidePromise, problemAgainst } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import type { LoadedAdversary } from "../../players/players.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Attempt } from "../attempt.js";
import type { Gauntlet, GauntletRow } from "../findings.js";
import type { Examiner, RunExtras } from "../stage.js";

/** The adversaries that reply to queries at any length, and can meet an algorithm for this problem, in the catalog's order. */
export const fittingAdversaries = ({ problem }: Settings): AdversaryName[] =>
  ADVERSARY_NAMES.filter(
    (name) =>
      !isDistribution(name) &&
      !adversaryEntry(name).searches &&
      problemAgainst(problem, adversaryEntry(name).problem),
  );

/**
 * An adversary may play a more general problem, such as signed sums. --ratio, --min and --max are then
 * dropped.
 */
export function settingsAgainst(settings: Settings, adversary: LoadedAdversary, n: bigint): Settings {
  const problem = problemAgainst(settings.problem, adversary.plays)!;
  return problem === settings.problem
    ? { ...settings, n }
    : { ...settings, n, problem, ratio: undefined, min: undefined, max: undefined };
}

/** Rounding its replies for --whole can take an adversary outside --ratio, and then the duel shows nothing. */
const isSpoilt = ({ whole, judgement }: Attempt): boolean =>
  whole && causeOf(judgement.fault) === "adversary";

export const isFairDuel = (attempt: Attempt): boolean =>
  !isSpoilt(attempt) && !isOutsidePromise(attempt.match.algorithm.solves, attempt.match.settings);

/** Gives the attempt, or else the reason why one of the players cannot take this n. */
export async function duelAgainst(
  examiner: Examiner,
  shares: number,
  adversary: LoadedAdversary,
  n: bigint,
  extras: RunExtras,
): Promise<Attempt | NonNullable<Gauntlet["outOfReach"]>> {
  const settings = settingsAgainst(examiner.known.settings, adversary, n);
  try {
    return await examiner.allow(shares, adversary.name).against(adversary, settings, extras);
  } catch (error) {
    if (!(error instanceof OutOfReach)) throw error;
    return { adversary: adversary.name, n, refusal: error.refusal };
  }
}

/** The row for a duel, with the paper's algorithm beside it. A duel that shows nothing gets no row. */
export async function rowsFor(examiner: Examiner, attempt: Attempt): Promise<GauntletRow[]> {
  if (isSpoilt(attempt)) return [];
  const { match, judgement, run, outcome } = attempt;
  const alongside = await duelAlongside(examiner.runner, match.adversary, match.settings);
  const referenceQueries = alongside.verdict && alongside.count;
  const stopped = outcome === "stopped" && examiner.known.hang === null;
  return [{ ...rowOf(match, judgement, run.bound), referenceQueries, stopped }];
}

/** Groups the rows by adversary, with the duels outside the algorithm's promise at the end. */
export function byAdversary(rows: readonly GauntletRow[]): GauntletRow[] {
  const names: readonly string[] = ADVERSARY_NAMES;
  const place = (row: GauntletRow): number =>
    row.outsidePromise ? names.length : names.indexOf(row.adversary);
  return rows.toSorted((a, b) => place(a) - place(b));
}
