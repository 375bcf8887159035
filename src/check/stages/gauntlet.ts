// The gauntlet plays every adversary that fits the algorithm's problem, from tiny lists up to the longest. It also
// learns how long a list the later stages can afford.

import type { AdversaryName } from "../../catalog.js";
import { wasCutShort } from "../../duel/duel.js";
import { isOutsidePromise } from "../../game/problems/rules.js";
import { builtInAdversary } from "../../players/players.js";
import { least } from "../../support/exact/integer.js";
import { type Attempt, SHORT } from "../attempt.js";
import type { Gauntlet, GauntletRow } from "../findings.js";
import { type Findings, hasGivenUp, isExpensive, isSlow, type Known } from "../known.js";
import type { Examiner, Work } from "../stage.js";
import {
  byAdversary,
  duelAgainst,
  fittingAdversaries,
  isFairDuel,
  rowsFor,
  settingsAgainst,
} from "./adversary-duel.js";

const SIZES = [
  2n,
  ...[1n, 2n, 3n, 4n, 5n, 6n, 9n, 12n, 15n].map((power) => 10n ** power),
  2n ** 64n,
  2n ** 256n,
  2n ** 1024n,
];

/** A later stage makes thousands of runs, so it keeps to lengths at which the algorithm's own work takes less than this. */
const SLOW_MS = 5;
/** A run that is this slow cannot be put down to a busy machine. */
const SURELY_SLOW_MS = 500;

export interface GauntletAllowance {
  readonly perDuel: number;
  /** Plays only two lengths, and makes no rows for the report. */
  readonly brief: boolean;
}

export async function playAdversaries(
  { settings, algorithm }: Known,
  examiner: Examiner,
  { perDuel, brief }: GauntletAllowance,
): Promise<Findings> {
  const isInsidePromise = (name: AdversaryName): boolean =>
    !isOutsidePromise(algorithm.solves, settingsAgainst(settings, builtInAdversary(name), 1n));
  const fitting = fittingAdversaries(settings);
  const playing = new Set(fitting.filter(isInsidePromise));
  const rows: GauntletRow[] = [];
  let outOfReach: Gauntlet["outOfReach"] = null;
  let [reached, affordable] = [1n, 1n];
  let [randomized, hasBeenExpensive] = [false, false];

  const duel = async (name: AdversaryName, n: bigint): Promise<Attempt | null> => {
    const result = await duelAgainst(examiner, perDuel, builtInAdversary(name), n, { counts: isFairDuel });
    if ("refusal" in result) {
      outOfReach ??= result;
      playing.delete(name);
      return null;
    }
    if (!brief) rows.push(...(await rowsFor(examiner, result)));
    return result;
  };

  const sizes = [...(brief ? [100n] : SIZES).filter((n) => n < settings.n), settings.n].filter((n) => n > 1n);
  lengths: for (const n of sizes) {
    // Once the algorithm is refuted, the lengths between here and the last are not worth a long wait.
    const isRefuted = examiner.known.evidence.shortest.lost && !(randomized || examiner.known.randomized);
    if (hasBeenExpensive && isRefuted && n !== settings.n) continue;
    let longest: Attempt | undefined;
    let slow = 0;
    for (const name of playing) {
      if (hasGivenUp(examiner.known)) break lengths;
      const attempt = await duel(name, n);
      if (attempt === null) continue;
      if (attempt.outcome === "stopped" || wasCutShort(attempt.run)) break lengths;
      if (n > SHORT && (await isAlwaysSlow(examiner, examiner.allow(perDuel), attempt))) slow++;
      hasBeenExpensive ||= isExpensive(examiner.known, attempt, perDuel / 4);
      if (attempt.run.queries.length >= (longest?.run.queries.length ?? 0)) longest = attempt;
    }
    // Randomness from a source that we cannot watch shows only when a repeated run differs. The run with
    // the most queries is the likeliest to differ, so that one is repeated.
    if (longest && isSlow(examiner.known, longest, SURELY_SLOW_MS)) examiner.decidedByClock();
    else if (longest) randomized ||= await examiner.allow(perDuel).variesWithSeed(longest, 1);
    if (playing.size === 0) break;
    reached = n;
    if (2 * slow <= playing.size) affordable = n;
  }
  if (affordable < reached) examiner.decidedByClock();

  // One duel outside the promise is shown for interest. It does not count.
  if (!brief && !hasGivenUp(examiner.known) && reached > 1n)
    for (const name of fitting.filter((other) => !isInsidePromise(other)))
      await duel(name, least(reached, SHORT));
  return {
    randomized,
    affordable,
    gauntlet: { rows: byAdversary(rows), reached, finishers: [...playing], outOfReach },
  };
}

/** A busy machine slows a run now and then, but work that grows with n slows it every time. */
async function isAlwaysSlow(examiner: Examiner, work: Work, first: Attempt): Promise<boolean> {
  let attempt = first;
  for (let tries = 0; tries < 3 && isSlow(examiner.known, attempt, SLOW_MS); tries++) {
    if (isSlow(examiner.known, attempt, SURELY_SLOW_MS)) break;
    attempt = await work.against(first.match.adversary, first.match.settings);
  }
  return isSlow(examiner.known, attempt, SLOW_MS);
}
