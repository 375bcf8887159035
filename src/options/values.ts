// Readers for the values of options. Each takes what the user gave and the flag to name in an error.
import { UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import { type RunLike, type Runs, toRuns } from "../core/runs.js";
import { PROBLEMS, type Problem } from "../core/types.js";
import { Exact, type ExactLike } from "../exact/exact.js";
import { readCount, readNumber } from "../exact/read-number.js";

export const LARGEST_N = 1n << 4096n;

/** The budget that is one query short of the adversary's bound. */
export const UNDER_BOUND = /^\s*bound\s*[-−]\s*1\s*$/;

export type Reader<Given, Value> = (given: Given, flag: string) => Value;

export const text: Reader<string, string> = (given) => String(given);
export const yesOrNo: Reader<boolean, boolean> = (given) => Boolean(given);
export const count =
  (least: number): Reader<ExactLike, number> =>
  (given, flag) =>
    readCount(flag, given, least);

/** A number that passes a test. `rule` finishes "must be". */
export const number =
  (example: string, rule: string, passes: (value: Exact) => boolean): Reader<ExactLike, Exact> =>
  (given, flag) => {
    const value = readNumber(flag, given, example);
    if (passes(value)) return value;
    throw new UsageError(`${flag} must be ${rule}, not ${quote(String(given))}.`);
  };

export const share = (example: string): Reader<ExactLike, Exact> =>
  number(example, "at least 0 and below 1", (value) => value.sign() >= 0 && value.lt(1n));

export const entry = (example: string): Reader<ExactLike, Exact> =>
  number(example, "at least 0, since the sum problem has no negative entries", (value) => value.sign() >= 0);

export const whole =
  (example: string, rule: string, least: bigint, most?: bigint): Reader<ExactLike, bigint> =>
  (given, flag) =>
    number(
      example,
      rule,
      (value) => value.isWhole() && value.ge(least) && value.le(most ?? value),
    )(given, flag).floor();

/** The length of a list. */
export const readSize = whole("1000000, 1e6 or 2^64", "a whole number from 1 to 2^4096", 1n, LARGEST_N);

/** Reads ε, or ε + `offset`, and gives ε. */
const accuracy =
  (offset: bigint, example: string, rule: string): Reader<ExactLike, Exact> =>
  (given, flag) => {
    // Elsewhere a comma marks thousands, but 1,100 here is far more likely to mean 1.1.
    if (String(given).includes(",")) {
      throw new UsageError(
        `${flag} ${quote(String(given))} has a comma. Use a point for decimals, and nothing for thousands.`,
      );
    }
    const inRange = (value: Exact): boolean => value.sub(offset).ge("1e-9") && value.sub(offset).le("1e9");
    return number(example, rule, inRange)(given, flag).sub(offset);
  };

export const readEpsilon = accuracy(0n, "0.1 or 10%", "from 1e-9 to 1e9");
export const readFactor = accuracy(
  1n,
  "1.1 or 11/10",
  "above 1, so that epsilon = d − 1 is from 1e-9 to 1e9",
);

export function readProblem(given: Problem, source: string): Problem {
  if (PROBLEMS.includes(given)) return given;
  throw new UsageError(`${source} is ${quote(String(given))}. The problems are ${PROBLEMS.join(", ")}.`);
}

/** One of some names, or the mark that it stands for. */
export const oneOf =
  <Name extends string>(marks: Record<Name, string>): Reader<string, Name> =>
  (given, flag) => {
    const names = Object.keys(marks) as Name[];
    const name = names.find(
      (known) => known === given || marks[known] === given.toString().replace("\\t", "\t"),
    );
    if (name !== undefined) return name;
    throw new UsageError(`${flag} is ${quote(String(given))}. Give one of: ${names.join(", ")}.`);
  };

export const DELIMITERS = {
  tab: "\t",
  semicolon: ";",
  pipe: "|",
  comma: ",",
  space: " ",
  none: "\0",
} as const;
export type Delimiter = keyof typeof DELIMITERS;
export const DECIMAL_MARKS = { point: ".", comma: "," } as const;
export type Decimal = keyof typeof DECIMAL_MARKS;

/** A file's name stays as it is; entries and runs become runs. */
export function readListOption(given: string | ArrayLike<ExactLike> | readonly RunLike[]): string | Runs {
  if (typeof given === "string") return given;
  try {
    const isRun = (item: ExactLike | RunLike): item is RunLike => typeof item === "object" && "first" in item;
    const runs = toRuns(
      Array.from<ExactLike | RunLike, RunLike>(given, (item) =>
        isRun(item) ? item : { length: 1n, first: Exact.from(item) },
      ),
    );
    if (runs.length === 0) throw new RangeError("it is empty");
    return runs;
  } catch (error) {
    throw new UsageError(
      `The list cannot be played: ${(error as Error).message}. Give numbers, or runs of { length, first, step }.`,
    );
  }
}

export type QueryAllowance =
  { readonly times: Exact } | { readonly count: number } | { readonly formula: string };

export function readAllowance(given: ExactLike, flag: string): QueryAllowance {
  const written = String(given).trim();
  const multiple = /^(.*)[x×]$/i.exec(written)?.[1];
  if (multiple === undefined) {
    try {
      return { count: readCount(flag, given, 0) };
    } catch (error) {
      if (typeof given === "string" && /[a-df-zε]/i.test(written))
        return { formula: written.replaceAll("ε", "eps") };
      throw error;
    }
  }
  const rule = "a multiple above 0, such as 3x, or a number";
  return { times: number("3x or 500", rule, (times) => times.sign() > 0)(multiple, flag) };
}
