import { UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import { Exact, type ExactLike } from "../exact/exact.js";
import { readCount, readNumber } from "../exact/read-number.js";
import { showNumber } from "../exact/show.js";
import { PROBLEMS, type Problem, type Settings } from "./types.js";

export const LARGEST_N = 1n << 4096n;
const DEFAULT_N = 10n ** 6n;

/** Settings as a user gives them. A string is read as on the command line, so "2^64" and "10%" work. */
export interface SettingsOptions {
  readonly problem?: Problem;
  readonly n?: ExactLike;
  readonly d?: ExactLike;
  readonly epsilon?: ExactLike;
  readonly threshold?: ExactLike;
  readonly ratio?: ExactLike;
  readonly min?: ExactLike;
  readonly max?: ExactLike;
  readonly tolerance?: ExactLike;
  readonly seed?: ExactLike;
  readonly budget?: ExactLike;
}

export const defaultTolerance = (epsilon: Exact): Exact => epsilon.div(1000n).min("1e-9");

export function readSettings(options: SettingsOptions = {}): Settings {
  const problem = readProblem(options.problem ?? "sum", "--problem");
  const epsilon = readEpsilon(options);
  const tolerance = optional("--tolerance", options.tolerance, "1e-9") ?? defaultTolerance(epsilon);
  if (tolerance.sign() < 0 || tolerance.ge(1n)) {
    throw new UsageError(`--tolerance must be at least 0 and below 1, not ${showNumber(tolerance)}.`);
  }
  const threshold = optional("--threshold", options.threshold, "1") ?? Exact.ONE;
  if (threshold.sign() <= 0)
    throw new UsageError(`--threshold must be above 0, not ${showNumber(threshold)}.`);
  if (options.threshold !== undefined && problem !== "region") {
    throw new UsageError(
      `--threshold belongs to the region problem, not ${problem}. Drop it, or pass --problem region.`,
    );
  }
  return {
    problem,
    n: readSize("--n", options.n ?? DEFAULT_N),
    d: epsilon.add(1n),
    epsilon,
    threshold,
    ...readPromise(problem, options),
    tolerance,
    seed: readCount("--seed", options.seed ?? 0, 0),
    budget: options.budget === undefined ? undefined : readCount("--budget", options.budget, 0),
  };
}

export function readProblem(given: unknown, source: string): Problem {
  const problem = PROBLEMS.find((name) => name === given);
  if (problem) return problem;
  throw new UsageError(`${source} is ${quote(String(given))}. The problems are ${PROBLEMS.join(", ")}.`);
}

/** The length of a list. */
export function readSize(flag: string, given: ExactLike): bigint {
  const n = readNumber(flag, given, "1000000, 1e6 or 2^64");
  if (!n.isWhole() || n.lt(1n) || n.gt(LARGEST_N)) {
    throw new UsageError(`${flag} must be a whole number from 1 to 2^4096, not ${quote(String(given))}.`);
  }
  return n.floor();
}

export function readEpsilon({ d, epsilon }: Pick<SettingsOptions, "d" | "epsilon">): Exact {
  if (d !== undefined && epsilon !== undefined) {
    throw new UsageError("--d and --epsilon set the same thing (d = 1 + epsilon). Give only one of them.");
  }
  const given = String(d ?? epsilon);
  // Elsewhere a comma marks thousands, but 1,100 here is far more likely to mean 1.1.
  if (given.includes(",")) {
    const flag = d === undefined ? "--epsilon" : "--d";
    throw new UsageError(
      `${flag} ${quote(given)} has a comma. Use a point for decimals, and nothing for thousands.`,
    );
  }
  const value =
    optional("--d", d, "1.1 or 11/10")?.sub(1n) ?? readNumber("--epsilon", epsilon ?? "0.1", "0.1 or 10%");
  if (value.ge("1e-9") && value.le("1e9")) return value;
  throw new UsageError(
    d === undefined
      ? `--epsilon must be from 1e-9 to 1e9, not ${quote(given)}.`
      : `--d must be above 1, so that epsilon = d − 1 is from 1e-9 to 1e9, not ${quote(given)}.`,
  );
}

function readPromise(problem: Problem, options: SettingsOptions): Pick<Settings, "ratio" | "min" | "max"> {
  const ratio = optional("--ratio", options.ratio, "1000");
  const min = optional("--min", options.min, "5");
  const max = optional("--max", options.max, "2000");
  if ((ratio ?? min ?? max) && problem !== "sum") {
    throw new UsageError(
      `--ratio, --min and --max are promises of the sum problem, and this is ${problem}. Drop them.`,
    );
  }
  if (ratio && (min ?? max))
    throw new UsageError("A list carries one promise. Give --ratio, or --min and --max.");
  if (ratio?.lt(1n))
    throw new UsageError(`--ratio is x_max / x_min, so it must be at least 1, not ${showNumber(ratio)}.`);
  if (min?.sign() === -1 || max?.sign() === -1) {
    throw new UsageError("--min and --max must be at least 0: the sum problem has no negative entries.");
  }
  if (min && max?.lt(min))
    throw new UsageError(`--min ${showNumber(min)} is above --max ${showNumber(max)}. Swap them.`);
  return { ratio, min, max };
}

function optional(flag: string, given: ExactLike | undefined, example: string): Exact | undefined {
  return given === undefined ? undefined : readNumber(flag, given, example);
}
