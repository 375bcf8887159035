// What is known at one n, d and failure rate, for each problem and each model.
import { isFromPaper } from "../../catalog.js";
import { commandLine } from "../../duel/repeat.js";
import { PROBLEM_OPTIONS } from "../../game/problems/problem.js";
import { takes } from "../../game/problems/rules.js";
import { PROBLEMS, type Problem, type Settings } from "../../game/types.js";
import { flagsOf, type Options } from "../../options/options.js";
import { DEFAULTS, settingsOf } from "../../options/settings.js";
import {
  boundsOf,
  type Figure,
  type Figures,
  fewestNeeded,
  highest,
  MODELS,
  type Model,
  mostForced,
  solvedFigures,
} from "./known.js";
import { promisedLowerBound, type Range, rangeOf } from "./promised.js";

export interface BoundsRow<Count = number> {
  problem: Problem;
  model: Model;
  /** The lower bound: every algorithm of this model needs this many queries on some list. */
  forced: Count;
  /** The adversary that proves it. Under --min and --max it may be `flat lists`, which is no built-in. */
  adversary: string;
  /** The upper bound: `algorithm` reads no more than this on any list. */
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
  min: string | null;
  max: string | null;
  failureRate: string;
  rows: BoundsRow<Count>[];
  /** Sentences that explain where a figure had to fall back to a simpler bound at these settings. */
  notes: string[];
}

/** The most queries that a suggested `command` may make, so that it finishes in reasonable time. */
const LONGEST_RUN = 1_000_000n;

/** The bounds at the one length asked for, or an array of them for a list or a range. */
export function boundsAsked(options: Options): Bounds<bigint> | Bounds<bigint>[] {
  return options.series?.n?.map((n) => knownBounds({ ...options, n })) ?? knownBounds(options);
}

export function knownBounds(options: Options): Bounds<bigint> {
  const notes = new Set<string>();
  const promises = PROBLEM_OPTIONS.filter((name) => options[name] !== undefined);
  const problems = PROBLEMS.filter((problem) => promises.every((name) => takes(problem, name)));
  const rows = problems.flatMap((problem) => {
    const settings = settingsOf({ ...options, problem });
    const range = rangeOf(settings);
    const isFree = range === "any";
    if (!isFree) notes.add(RANGE_NOTES[range]);
    const bounds = isFree ? boundsOf({ ...settings, min: undefined }) : [];
    // `bracket` reads X[n] before it asks whether it has read enough.
    const one: Figure = { queries: 1n, by: "bracket" };
    const needs = range === "narrow" ? { deterministic: one, randomized: one } : fewestNeeded(settings);
    const paper = highest(bounds.filter(({ by }) => isFromPaper(by)));
    const known = (model: Model): Figures => ({
      forced: isFree ? mostForced(bounds, model)! : promisedLowerBound(settings, model),
      needed: needs[model],
    });
    const [deterministic, randomized] = [
      solvedFigures(settings, known("deterministic")),
      known("randomized"),
    ];
    // A deterministic algorithm is a randomised one too.
    const least = deterministic.needed.queries < randomized.needed.queries ? deterministic : randomized;
    const figures = { deterministic, randomized: { ...randomized, needed: least.needed } };
    return MODELS.map((model): BoundsRow<bigint> => {
      const { forced, needed } = figures[model];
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
        command: !isFree ? null : commandFor(settings, model, forced, needed),
      };
    });
  });
  const { n, d, ratio, min, max, failureRate } = settingsOf(options);
  return {
    n: String(n),
    d: d.toFraction(),
    ratio: ratio?.toString() ?? null,
    min: min?.toString() ?? null,
    max: max?.toString() ?? null,
    failureRate: failureRate.toFraction(),
    rows,
    notes: [...notes],
  };
}

const TOO_LONG =
  "At this n and ε some figures would take too long to count exactly, so each falls back to a simpler bound from a formula. That bound is still true.";

const RANGE_NOTES: Record<Exclude<Range, "any">, string> = {
  floor:
    "A least value alone does not lower the lower bounds: the adversary can make its other entries so large that the least value hardly counts.",
  ceiling:
    "A greatest value alone saves at most one query, the one that reads X[n]. So each lower bound is at most one less than it is with no promise.",
  both: "harmonic's lower bound is for its list cut off at these two values. Flat lists, with every entry the least or every entry the greatest, show only that a query is needed. The true figures may lie well inside these bounds.",
  narrow:
    "The range is so narrow that no query is needed: n × √(min × max) is always right. bracket still reads X[n].",
};

function commandFor(settings: Settings, model: Model, forced: Figure, needed: Figure): string | null {
  const { n, epsilon, ratio, failureRate } = settings;
  const trials = model === "randomized" && (needed.queries * 100n > LONGEST_RUN ? 1 : 100);
  if (forced.unplayable || needed.unplayable || needed.queries > LONGEST_RUN) return null;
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
