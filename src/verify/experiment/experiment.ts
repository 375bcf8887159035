// The paper's experiment: its algorithm against a plain loop on x(i) = i, at one n and several values of ε.

import type { Options } from "../../options/options.js";
import { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import { countedSum, MOST_ROUNDS, timeSums, type Way } from "./timing.js";

/** Exact numbers are strings, as in a certificate. */
export interface ExperimentRow {
  epsilon: string;
  /** The entries that `fu` read. */
  queries: number;
  estimate: string;
  /** The true sum, n(n + 1)/2. */
  exact: string;
  /** Milliseconds for one sum by `fu`. */
  ms: number;
  /** Milliseconds for one sum by the plain loop, which is the same in every row. */
  loopMs: number;
}

/** What `experiment --json` prints. */
export interface Experiment {
  n: string;
  rows: ExperimentRow[];
  /** Each time is the median of this many. */
  rounds: number;
  /** Other programs took much of the processor, so the times are less to be trusted. */
  busy: boolean;
  notes: string[];
}

const PAPER_N = 10n ** 7n;
const PAPER_EPSILONS = ["0.1", "0.01", "0.001", "0.0001", "0.00001"].map(Exact.from);
/** At each of these limits, one round takes a few seconds. Nothing is stored, so memory sets no limit. */
const LARGEST_N = 10n ** 9n;
const MOST_REGIONS = 50_000_000;

export function runExperiment(options: Options, onProgress = (_words: string): void => {}): Experiment {
  const n = options.n ?? PAPER_N;
  const epsilons = options.series?.epsilon ?? PAPER_EPSILONS;
  if (n > LARGEST_N)
    throw new UsageError({ kind: "experiment-too-long", n: String(n), largest: String(LARGEST_N) });
  const ways = epsilons.map((epsilon): Way => ({ method: "fu", epsilon: epsilon.toNumber() }));
  const regions = ways.reduce((total, { epsilon }) => total + estimatedRegions(Number(n), epsilon), 0);
  if (regions > MOST_REGIONS)
    throw new UsageError({ kind: "experiment-too-fine", regions, most: MOST_REGIONS, values: ways.length });

  const { rounds, loopMs, ms, busy } = timeSums(Number(n), ways, (round) =>
    onProgress(`Timing fu and the plain loop: round ${round} of at most ${MOST_ROUNDS}`),
  );
  const rows = ways.map((way, at): ExperimentRow => {
    onProgress(`Counting fu's queries: ε ${at + 1} of ${ways.length}`);
    const { estimate, queries } = countedSum(Number(n), way);
    return {
      epsilon: String(epsilons[at]),
      queries,
      estimate: String(Exact.from(estimate)),
      exact: String((n * (n + 1n)) / 2n),
      ms: ms[at]!,
      loopMs,
    };
  });
  return { n: String(n), rows, rounds, busy, notes: [...(options.notes ?? [])] };
}

/**
 * About how many regions `fu` cuts x(i) = i into, which its time follows. Each of the first 1/δ entries is a
 * region of its own, and after them there is one for each factor of 1 + δ.
 */
function estimatedRegions(n: number, epsilon: number): number {
  const delta = (3 * epsilon) / (4 + epsilon);
  return n * delta <= 1 ? n : Math.ceil((1 + Math.log(n * delta)) / delta);
}

/** The rows from the largest ε to the smallest, which is the order of rising work. */
export const byFallingEpsilon = (rows: readonly ExperimentRow[]): ExperimentRow[] =>
  rows.toSorted((a, b) => Exact.from(b.epsilon).compare(a.epsilon));

export const fuWins = ({ ms, loopMs }: ExperimentRow): boolean => ms < loopMs;

export interface Crossover {
  readonly lastWin: ExperimentRow;
  readonly firstLoss: ExperimentRow;
  /** Where the two times would be equal, on a straight line between those rows in a plot with log scales. */
  readonly epsilon: number;
}

/** Null unless `fu` wins at every ε down to some value, and loses at every smaller one. */
export function crossoverOf(rows: readonly ExperimentRow[]): Crossover | null {
  const sorted = byFallingEpsilon(rows);
  const wins = sorted.filter(fuWins).length;
  const [lastWin, firstLoss] = [sorted[wins - 1], sorted[wins]];
  if (!lastWin || !firstLoss || !sorted.slice(0, wins).every(fuWins)) return null;
  const share = Math.log(lastWin.loopMs / lastWin.ms) / Math.log(firstLoss.ms / lastWin.ms);
  const [from, to] = [Exact.from(lastWin.epsilon).toNumber(), Exact.from(firstLoss.epsilon).toNumber()];
  return { lastWin, firstLoss, epsilon: from * (to / from) ** share };
}
