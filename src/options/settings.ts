// From parsed options to the settings of one duel: the defaults, and the rules that tie options together.

import { PROBLEM_OPTIONS } from "../game/problems/problem.js";
import { DEFAULT_PROBLEM, impliedProblem, takes } from "../game/problems/rules.js";
import type { Settings } from "../game/types.js";
import { Exact } from "../support/exact/exact.js";
import { UsageError } from "../support/messages/errors.js";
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
    throw new UsageError({ kind: "option-of-other-problem", option: stray, owner: owner!, problem });
  }
  if (ratio && (min ?? max)) throw new UsageError({ kind: "two-promises" });
  if (min && max?.lt(min))
    throw new UsageError({ kind: "min-above-max", min: String(min), max: String(max) });
  const tolerance = options.tolerance ?? defaultTolerance(epsilon);
  const { failureRate = DEFAULTS.failureRate } = options;
  const d = epsilon.add(1n);
  return { problem, n, d, epsilon, threshold, ratio, min, max, tolerance, failureRate, seed, budget };
}

export const readSettings = (given: LibraryOptions<"duel"> = {}): Settings =>
  settingsOf(readOptions("duel", given));
