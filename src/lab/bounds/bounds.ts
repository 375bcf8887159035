// What is known at one n, d and failure rate, for each problem and each model.
import { isFromPaper } from "../../catalog.js";
import { PROBLEMS, type Problem, type Settings } from "../../core/types.js";
import { commandLine } from "../../duel/repeat.js";
import { flagsOf, type Options } from "../../options/options.js";
import { DEFAULTS, settingsOf } from "../../options/settings.js";
import { takes } from "../../problems/rules.js";
import { boundsOf, type Figure, fewestNeeded, highest, MODELS, type Model, mostForced } from "./known.js";

export interface BoundsRow<Count = number> {
  problem: Problem;
  model: Model;
  /** No algorithm of this model does with fewer queries. `adversary` proves it. */
  forced: Count;
  adversary: string;
  /** `algorithm` reads no more than this on any list. */
  needed: Count;
  algorithm: string;
  /** The bound that the paper proves; null where it has none. */
  paper: Count | null;
  /** The command that plays the two against each other; null where they cannot play at this setting. */
  command: string | null;
}

/** What `bounds --json` prints. The settings are strings, as in a certificate. */
export interface Bounds<Count = number> {
  n: string;
  d: string;
  ratio: string | null;
  failureRate: string;
  rows: BoundsRow<Count>[];
  /** Sentences that explain where a figure had to fall back to a simpler bound at these settings. */
  notes: string[];
}

/** The most queries that a suggested `command` may make, so that it finishes in reasonable time. */
const LONGEST_PLAY = 1_000_000n;

export function knownBounds(options: Options): Bounds<bigint> {
  const notes = new Set<string>();
  const problems = PROBLEMS.filter((problem) => !options.ratio || takes(problem, "ratio"));
  const rows = problems.flatMap((problem) => {
    const settings = settingsOf({ ...options, problem });
    const [bounds, needs] = [boundsOf(settings), fewestNeeded(settings)];
    const paper = highest(bounds.filter(({ by }) => isFromPaper(by)));
    return MODELS.map((model): BoundsRow<bigint> => {
      const [forced, needed] = [mostForced(bounds, model)!, needs[model]];
      for (const { fallback, unplayable } of [forced, needed]) {
        if (fallback) notes.add(fallback);
        if (unplayable) notes.add(TOO_LONG);
      }
      return {
        problem,
        model,
        forced: forced.queries,
        adversary: forced.by,
        needed: needed.queries,
        algorithm: needed.by,
        paper: model === "deterministic" ? (paper?.queries ?? null) : null,
        command: commandFor(settings, model, forced, needed),
      };
    });
  });
  const { n, d, ratio, failureRate } = settingsOf(options);
  return {
    n: String(n),
    d: d.toFraction(),
    ratio: ratio?.toString() ?? null,
    failureRate: failureRate.toFraction(),
    rows,
    notes: [...notes],
  };
}

const TOO_LONG =
  "Here a ladder of ranks is too long to walk, so a row that needs one falls back to a simpler bound, from a formula for its length.";

function commandFor(settings: Settings, model: Model, forced: Figure, needed: Figure): string | null {
  const { n, epsilon, ratio, failureRate } = settings;
  const trials = model === "randomized" && (needed.queries * 100n > LONGEST_PLAY ? 1 : 100);
  if (forced.unplayable || needed.unplayable || needed.queries > LONGEST_PLAY) return null;
  const flags = flagsOf({
    vs: forced.by,
    n,
    epsilon,
    ratio,
    failureRate: trials !== false && !failureRate.eq(DEFAULTS.failureRate) && failureRate,
    trials,
  });
  return commandLine([trials ? "sweep" : "duel", needed.by, ...flags]);
}

/** The counts as numbers. Past 2^53 one is rounded, and past 2^1024 it is Infinity. */
export const boundsJson = (bounds: Bounds<bigint>): Bounds => ({
  ...bounds,
  rows: bounds.rows.map((row) => ({
    ...row,
    forced: Number(row.forced),
    needed: Number(row.needed),
    paper: row.paper === null ? null : Number(row.paper),
  })),
});
