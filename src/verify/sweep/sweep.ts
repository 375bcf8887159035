import type { Settings } from "../../game/types.js";
import { claimAt } from "../../options/claim.js";
import type { Options } from "../../options/options.js";
import type { AlgorithmSource } from "../../players/load.js";
import type { Match } from "../../players/players.js";
import { type Runner, RunnerClosed } from "../../players/runner.js";
import { Exact } from "../../support/exact/exact.js";
import { RISK } from "../../support/failure-rate.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { oneLine } from "../../support/plain-text.js";
import { equation, settingLabel } from "../plot/scales.js";
import { fitCurve, type Played } from "./fit.js";
import { type Grid, gridOf } from "./grid.js";
import { playOnce, runTrials } from "./play-point.js";
import type { Axis, Sweep, SweepRow } from "./results.js";

/** Past this n, a curve whose sizes we chose ends with its first point of more than COSTLY/ε queries. */
const FAR = 2n ** 53n;
const COSTLY = 3000n;

/** The next point waits for a promise that this returns. */
type OnProgress = (words: string, soFar: Sweep) => unknown;

/**
 * Plays each algorithm against each adversary at each value of one setting.
 * Closing the runner ends it early: it then gives the rows so far, marked `interrupted`.
 * `onProgress` gets a line of words that is safe for a terminal, and the result as it stands.
 */
export async function runSweep(
  runner: Runner,
  algorithms: readonly AlgorithmSource[],
  options: Options = {},
  onProgress: OnProgress = () => {},
): Promise<Sweep> {
  return playGrid(runner, await gridOf(runner, algorithms, options), options, onProgress);
}

export async function playGrid(
  runner: Runner,
  grid: Grid,
  options: Options,
  onProgress: OnProgress,
): Promise<Sweep> {
  const { over, curves, trials, claim, growth, notes } = grid;
  const { threshold, min, max, budget } = curves[0]![0]!.settings;
  let firstSkip: OutOfReach | null = null;
  const sweep: Sweep = {
    over,
    failureRate: trials?.allowed ?? null,
    shared: {
      threshold: options.threshold === undefined ? null : String(threshold),
      min: min?.toString() ?? null,
      max: max?.toString() ?? null,
      budget: budget ?? null,
    },
    claim,
    growth: null,
    interrupted: false,
    rows: [],
    skipped: [],
    notes,
  };
  const played = curves.map((): Played[] => []);
  try {
    firstSkip = await playCurves(runner, grid, sweep, played, (words) => onProgress(words, sweep));
  } catch (error) {
    if (!(error instanceof RunnerClosed)) throw error;
    sweep.interrupted = true;
  }
  if (sweep.rows.length === 0 && !sweep.interrupted) throw firstSkip;
  if (growth !== null)
    sweep.growth = curves.map(([match], at) => ({
      algorithm: match!.algorithm.name,
      adversary: match!.adversary.name,
      ...fitCurve(over, growth, played[at]!),
    }));
  return sweep;
}

const valueOn = (axis: Axis, settings: Settings): Exact => Exact.from(settings[axis]!);

/** Adds each point to `sweep`, and to its curve in `played`.
 * Gives the reason for which the first point out of reach was skipped, if any was. */
async function playCurves(
  runner: Runner,
  { over, curves, trials, claim, growth, ownSizes }: Grid,
  sweep: Sweep,
  played: Played[][],
  tell: (words: string) => unknown,
): Promise<OutOfReach | null> {
  // Play every curve's first value, then every second, so that an interrupted sweep has the start of each.
  const points = curves
    .flatMap((curve) => curve.map((match, at) => ({ curve, match, at })))
    .sort((a, b) => a.at - b.at);
  const isHarder = (value: Exact, than: Exact): boolean =>
    over === "epsilon" ? value.lt(than) : value.gt(than);
  let firstSkip: OutOfReach | null = null;
  const stoppedAt = new Map<Match[], Exact>();
  const farEnough = new Set<Match[]>();

  for (const [done, { curve, match }] of points.entries()) {
    if (farEnough.has(curve)) continue;
    const [algorithm, adversary] = [match.algorithm.name, match.adversary.name];
    const value = valueOn(over, match.settings);
    const skip = (reason: string) => sweep.skipped.push({ algorithm, adversary, at: String(value), reason });
    const stop = stoppedAt.get(curve);
    if (stop && isHarder(value, stop)) {
      skip(`It was stopped at ${equation(over, settingLabel(stop))} already.`);
      continue;
    }
    const words = `${done + 1}/${points.length}  ${oneLine(algorithm, 40)} vs ${oneLine(adversary, 40)}, ${equation(over, settingLabel(value))}`;
    await tell(words);
    try {
      const row: SweepRow = trials
        ? await runTrials(runner, match, { ...trials, risk: RISK / points.length }, (trial) =>
            tell(`${words}, trial ${trial + 1} of ${trials.count}`),
          )
        : await playOnce(runner, match);
      const { settings } = match;
      if (claim !== null && growth === null) {
        const allowed = claimAt(claim, settings);
        row.claim = allowed.toString();
        row.aboveClaim = allowed.lt(row.queries);
      }
      sweep.rows.push(row);
      played[curves.indexOf(curve)]!.push({ row, settings });
      if (ownSizes && settings.n > FAR && settings.epsilon.mul(row.queries).gt(COSTLY)) farEnough.add(curve);
      if (row.limited || row.cause === "adversary") stoppedAt.set(curve, value);
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      skip(error.message);
      firstSkip ??= error;
    }
  }
  return firstSkip;
}
