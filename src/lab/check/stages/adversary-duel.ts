import type { AdversaryName } from "../../../catalog.js";
import { ADVERSARY_NAMES, adversaryEntry, isDistribution } from "../../../catalog.js";
import type { Settings } from "../../../core/types.js";
import type { LoadedAdversary } from "../../../duel/players.js";
import { playReference } from "../../../duel/reference.js";
import { OutOfReach } from "../../../messages/errors.js";
import { isOutsidePromise, problemAgainst } from "../../../problems/rules.js";
import { rowOf } from "../../row.js";
import type { Attempt } from "../attempt.js";
import type { Gauntlet, GauntletRow } from "../findings.js";
import type { Examiner, PlayExtras } from "../stage.js";

/** The adversaries that reply to queries, and that can meet an algorithm for this problem, in the catalog's order. */
export const fittingAdversaries = ({ problem }: Settings): AdversaryName[] =>
  ADVERSARY_NAMES.filter(
    (name) => !isDistribution(name) && problemAgainst(problem, adversaryEntry(name).problem),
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
const isSpoilt = ({ whole, judgement }: Attempt): boolean => whole && judgement.fault?.cause === "adversary";

export const isFairDuel = (attempt: Attempt): boolean =>
  !isSpoilt(attempt) && !isOutsidePromise(attempt.match.algorithm.solves, attempt.match.settings);

/** Gives the attempt, or else the reason why one of the players cannot take this n. */
export async function duelAgainst(
  examiner: Examiner,
  shares: number,
  adversary: LoadedAdversary,
  n: bigint,
  extras: PlayExtras,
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
  const { match, judgement, play, outcome } = attempt;
  const reference = await playReference(examiner.runner, match.adversary, match.settings);
  const referenceQueries = reference.verdict && reference.count;
  const stopped = outcome === "stopped" && examiner.known.hang === null;
  return [{ ...rowOf(match, judgement, play.bound), referenceQueries, stopped }];
}

/** Groups the rows by adversary, with the duels outside the algorithm's promise at the end. */
export function byAdversary(rows: readonly GauntletRow[]): GauntletRow[] {
  const names: readonly string[] = ADVERSARY_NAMES;
  const place = (row: GauntletRow): number =>
    row.outsidePromise ? names.length : names.indexOf(row.adversary);
  return rows.toSorted((a, b) => place(a) - place(b));
}
