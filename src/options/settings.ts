// From parsed options to the settings of one duel: the defaults, and the rules that tie options together.
import { UsageError } from "../base/errors.js";
import type { Settings } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { showNumber } from "../exact/show.js";
import { PROBLEM_OPTIONS } from "../problems/problem.js";
import { DEFAULT_PROBLEM, impliedProblem, takes } from "../problems/rules.js";
import { type LibraryOptions, type Options, readOptions } from "./options.js";

export const DEFAULTS = {
  n: 10n ** 6n,
  epsilon: Exact.of(1n, 10n),
  maxN: 10n ** 15n,
  failureRate: Exact.of(1n, 3n),
  timeout: 10,
  memory: 1024,
};

export const defaultTolerance = (epsilon: Exact): Exact => epsilon.div(1000n).min("1e-9");

export function settingsOf(options: Options): Settings {
  const { problem = DEFAULT_PROBLEM, n = DEFAULTS.n, epsilon = DEFAULTS.epsilon } = options;
  const { threshold = Exact.ONE, ratio, min, max, seed = 0, budget } = options;
  const stray = PROBLEM_OPTIONS.find((name) => options[name] !== undefined && !takes(problem, name));
  if (stray) {
    const owner = impliedProblem({ [stray]: true });
    throw new UsageError(
      `--${stray} belongs to the ${owner} problem, not ${problem}. Drop it, or pass --problem ${owner}.`,
    );
  }
  if (ratio && (min ?? max))
    throw new UsageError("A list carries one promise. Give --ratio, or --min and --max.");
  if (min && max?.lt(min))
    throw new UsageError(`--min ${showNumber(min)} is above --max ${showNumber(max)}. Swap them.`);
  const tolerance = options.tolerance ?? defaultTolerance(epsilon);
  const { failureRate = DEFAULTS.failureRate } = options;
  const d = epsilon.add(1n);
  return { problem, n, d, epsilon, threshold, ratio, min, max, tolerance, failureRate, seed, budget };
}

export const readSettings = (given: LibraryOptions<"duel"> = {}): Settings =>
  settingsOf(readOptions("duel", given));
