// Every adversary that fits the algorithm's problem, from tiny lists up to the longest.

import { OutOfReach } from "../../base/errors.js";
import { ADVERSARY_NAMES, isDistribution } from "../../catalog.js";
import type { Settings } from "../../core/types.js";
import { wasCutShort } from "../../duel/duel.js";
import { playReference } from "../../duel/play-duel.js";
import { builtInAdversary, type LoadedAdversary, runsAdversary } from "../../duel/players.js";
import { least } from "../../exact/integer.js";
import { showSize } from "../../exact/show.js";
import { isOutsidePromise, problemAgainst } from "../../problems/rules.js";
import { plainLists } from "../lists/fit.js";
import { type DuelRow, rowOf } from "../row.js";
import { type Attempt, SHORT } from "./attempt.js";
import type { Examiner } from "./examiner.js";

const SIZES = [
  2n,
  ...[1n, 2n, 3n, 4n, 5n, 6n, 9n, 12n, 15n].map((power) => 10n ** power),
  2n ** 64n,
  2n ** 256n,
  2n ** 1024n,
];

/** A search makes thousands of runs, so it keeps to lengths at which their own work takes less than this. */
const SLOW_MS = 5;
const SURELY_SLOW_MS = 500;

export interface GauntletRow extends DuelRow {
  /** The paper's algorithm's queries against the same adversary; null if it was stopped. */
  referenceQueries: number | null;
  /** It ran into a limit on a long list, which does not count against it. */
  stopped: boolean;
}

export interface Gauntlet {
  readonly rows: GauntletRow[];
  /** The longest list on which every adversary that could take it was played to the end. */
  readonly reached: bigint;
  /** Why a player could not take a longer one. */
  readonly outOfReach: string | null;
}

/** A brief one plays only two lengths, and makes no table. */
export async function runGauntlet(examiner: Examiner, { brief = false } = {}): Promise<Gauntlet> {
  const { settings, algorithm, runner } = examiner;
  const rows: GauntletRow[] = [];
  const { first } = examiner.evidence;
  let [reached, outOfReach] = [1n, null as string | null];

  const settingsAgainst = (adversary: LoadedAdversary, n: bigint): Settings => {
    const problem = problemAgainst(settings.problem, adversary.plays)!;
    return problem === settings.problem
      ? { ...settings, n }
      : { ...settings, n, problem, ratio: undefined, min: undefined, max: undefined };
  };
  const play = async (
    adversary: LoadedAdversary,
    n: bigint,
    maxQueries?: number,
  ): Promise<Attempt | null> => {
    examiner.begin(`gauntlet, ${adversary.name}`);
    try {
      return await examiner.attempt(adversary, settingsAgainst(adversary, n), { maxQueries });
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      outOfReach ??= `Against ${adversary.name}, the climb ended before n = ${showSize(n)}. ${error.message}`;
      return null;
    }
  };
  const record = async (attempt: Attempt): Promise<void> => {
    const { match, judgement, run } = attempt;
    // Rounding its replies can take an adversary outside --ratio, and then the duel shows nothing.
    if (examiner.whole && judgement.fault?.cause === "adversary") return;
    if (!isOutsidePromise(algorithm.solves, match.settings)) examiner.note(attempt);
    if (brief) return;
    const reference = await playReference(runner, match.adversary, match.settings);
    rows.push({
      ...rowOf(match, judgement, run.bound),
      referenceQueries: reference.verdict && reference.count,
      stopped: attempt.finding === "stopped" && examiner.hang === null,
    });
  };

  const fitting = ADVERSARY_NAMES.filter((name) => !isDistribution(name))
    .map(builtInAdversary)
    .filter(({ plays }) => problemAgainst(settings.problem, plays));
  const adversaries = fitting.filter(
    (adversary) => !isOutsidePromise(algorithm.solves, settingsAgainst(adversary, 1n)),
  );
  const sizes = [...(brief ? [100n] : SIZES).filter((n) => n < settings.n), settings.n].filter((n) => n > 1n);

  const climbing = new Set(adversaries);
  let [expensive, affordable] = [false, 1n];
  climb: for (const n of sizes) {
    // Once it is refuted, the sizes between here and the last are not worth a long wait.
    if (expensive && first.lost && !examiner.randomized && n !== settings.n) continue;
    let longest: Attempt | undefined;
    let slow = 0;
    for (const adversary of climbing) {
      if (examiner.givenUp) break climb;
      const attempt = await play(adversary, n);
      if (attempt === null) {
        climbing.delete(adversary);
        continue;
      }
      await record(attempt);
      if (attempt.finding === "stopped" || wasCutShort(attempt.run)) break climb;
      if (n > SHORT && (await isSlowAgain(examiner, attempt))) slow++;
      expensive ||= examiner.isExpensive(attempt, 1 / 4);
      if (attempt.run.queries.length >= (longest?.run.queries.length ?? 0)) longest = attempt;
    }
    // Coin flips that we cannot see show only as a change of play, and the longest play has most room for one.
    if (longest && examiner.isSlow(longest, SURELY_SLOW_MS)) examiner.observer.onClock?.();
    else if (longest) await examiner.probe(longest, 1);
    if (climbing.size === 0) break;
    reached = n;
    if (2 * slow <= climbing.size) affordable = n;
  }
  if (affordable < reached) examiner.observer.onClock?.();
  examiner.affordable = affordable;
  const order = (row: DuelRow): number =>
    row.outsidePromise ? fitting.length : fitting.findIndex(({ name }) => name === row.adversary);
  const result = (): Gauntlet => ({ rows: rows.sort((a, b) => order(a) - order(b)), reached, outOfReach });
  if (brief || examiner.givenUp) return result();

  // Code that reads everything up to some size may estimate beyond it. So look past the limit that
  // ended the climb, with many more queries allowed. A fault there does not count.
  if (first.stopped?.run.fault?.cause === "query-limit" && !first.lost && !first.costly) {
    const n = least(settings.n, 10n ** 15n);
    for (const adversary of [...climbing, ...plainLists(settings, n).map(runsAdversary)]) {
      const beyond = await play(adversary, n, examiner.effort.lastCap);
      if (beyond === null || beyond.run.fault) break;
      examiner.queryCap = Math.max(examiner.queryCap, beyond.run.queries.length + 1);
      if (adversary.code.kind === "list") examiner.note(beyond);
      else await record(beyond);
      if (beyond.finding === "lost" || examiner.isExpensive(beyond, 1)) break;
    }
  }

  for (const adversary of fitting.filter((other) => !adversaries.includes(other) && reached > 1n)) {
    const attempt = await play(adversary, least(reached, SHORT));
    if (attempt) await record(attempt);
  }
  return result();
}

/** A busy machine slows a run now and then, and work that grows with n slows it every time. */
async function isSlowAgain(examiner: Examiner, first: Attempt): Promise<boolean> {
  let attempt = first;
  for (let tries = 0; tries < 3 && examiner.isSlow(attempt, SLOW_MS); tries++) {
    if (examiner.isSlow(attempt, SURELY_SLOW_MS)) break;
    attempt = await examiner.attempt(first.match.adversary, first.match.settings);
  }
  return examiner.isSlow(attempt, SLOW_MS);
}
