// Readers for the values of options. Each takes what the user gave and the option to name in an error.
import { type Stretches, type StretchLike, toStretches } from "../game/stretches.js";
import { PROBLEMS, type Problem } from "../game/types.js";
import { Exact, type ExactLike } from "../support/exact/exact.js";
import { FormulaError, parseExpression } from "../support/exact/expression.js";
import { UsageError } from "../support/messages/errors.js";
import type { Requirement } from "../support/messages/refusals/options.js";

export const LARGEST_N = 1n << 4096n;

/** The budget that is one query short of the adversary's bound. */
export const UNDER_BOUND = /^\s*bound\s*[-−]\s*1\s*$/;

export type Reader<Given, Value> = (given: Given, option: string) => Value;

export const text: Reader<string, string> = (given) => String(given);
export const yesOrNo: Reader<boolean, boolean> = (given) => Boolean(given);
export const count =
  (least: number): Reader<ExactLike, number> =>
  (given, option) =>
    readCount(option, given, least);

/** A number that passes a test. `requirement` names that test in a refusal. */
export const number =
  (example: string, requirement: Requirement, passes: (value: Exact) => boolean): Reader<ExactLike, Exact> =>
  (given, option) => {
    const value = readNumber(option, given, example);
    if (passes(value)) return value;
    throw new UsageError({ kind: "number-out-of-range", option, given: String(given), requirement });
  };

export const share = (example: string): Reader<ExactLike, Exact> =>
  number(example, "share", (value) => value.sign() >= 0 && value.lt(1n));

export const entry = (example: string): Reader<ExactLike, Exact> =>
  number(example, "entry", (value) => value.sign() >= 0);

export const whole =
  (example: string, requirement: Requirement, least: bigint, most?: bigint): Reader<ExactLike, bigint> =>
  (given, option) =>
    number(
      example,
      requirement,
      (value) => value.isWhole() && value.ge(least) && value.le(most ?? value),
    )(given, option).floor();

/** The length of a list. */
export const readSize = whole("1000000, 1e6 or 2^64", "size", 1n, LARGEST_N);

/** Reads ε, or ε + `offset`, and gives ε. */
const accuracy =
  (offset: bigint, example: string, requirement: Requirement): Reader<ExactLike, Exact> =>
  (given, option) => {
    // Elsewhere a comma marks thousands, but 1,100 here is far more likely to mean 1.1.
    if (String(given).includes(",")) {
      throw new UsageError({ kind: "comma-in-accuracy", option, given: String(given) });
    }
    if (readNumber(option, given, example).eq(offset)) {
      throw new UsageError({ kind: "no-error-allowed", option, least: offset ? "1.000000001" : "1e-9" });
    }
    const inRange = (value: Exact): boolean => value.sub(offset).ge("1e-9") && value.sub(offset).le("1e9");
    return number(example, requirement, inRange)(given, option).sub(offset);
  };

export const readEpsilon = accuracy(0n, "0.1 or 10%", "epsilon");
export const readFactor = accuracy(1n, "1.1 or 11/10", "factor");

/** `declared` says where the user's code names the problem, if it was not given as an option. */
export function readProblem(given: Problem, declared?: { as: "export" | "variable"; file: string }): Problem {
  if (PROBLEMS.includes(given)) return given;
  throw new UsageError({ kind: "not-a-problem", given: String(given), problems: PROBLEMS, declared });
}

/** Reads one of the names in `marks`. The user may give the name (`comma`) or its character (`,`). */
export const oneOf =
  <Name extends string>(marks: Record<Name, string>): Reader<string, Name> =>
  (given, option) => {
    const names = Object.keys(marks) as Name[];
    const name = names.find(
      (known) => known === given || marks[known] === given.toString().replace("\\t", "\t"),
    );
    if (name !== undefined) return name;
    throw new UsageError({ kind: "not-a-choice", option, given: String(given), choices: names });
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
export function readListOption(
  given: string | ArrayLike<ExactLike> | readonly StretchLike[],
): string | Stretches {
  if (typeof given === "string") return given;
  try {
    const isStretch = (item: ExactLike | StretchLike): item is StretchLike =>
      typeof item === "object" && "first" in item;
    const stretches = toStretches(
      Array.from<ExactLike | StretchLike, StretchLike>(given, (item) =>
        isStretch(item) ? item : { length: 1n, first: Exact.from(item) },
      ),
    );
    if (stretches.length > 0) return stretches;
  } catch (error) {
    throw new UsageError({ kind: "unplayable-list", error: (error as Error).message });
  }
  throw new UsageError({ kind: "unplayable-list", error: null });
}

export type QueryAllowance =
  { readonly times: Exact } | { readonly count: number } | { readonly formula: string };

export function readAllowance(given: ExactLike, option: string): QueryAllowance {
  const written = String(given).trim();
  const multiple = /^(.*)[x×]$/i.exec(written)?.[1];
  if (multiple === undefined) {
    try {
      return { count: readCount(option, given, 0) };
    } catch (error) {
      if (typeof given === "string" && /[a-df-zε]/i.test(written))
        return { formula: written.replaceAll("ε", "eps") };
      throw error;
    }
  }

  return { times: number("3x or 500", "multiple", (times) => times.sign() > 0)(multiple, option) };
}

const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** A setting as a user writes it: `1e6`, `1_000_000`, `1,000,000`, `10^6`, `2**64`, `11/10`, `10%`. */
export function readNumber(option: string, given: ExactLike, example: string): Exact {
  const exact = typeof given === "object" || typeof given === "bigint" ? Exact.tryFrom(given) : null;
  if (exact !== null) return exact.reduced();
  const text = String(given).trim();
  const arithmetic = THOUSANDS.test(text) ? text.replaceAll(",", "") : text.replace(/^(.+)%$/, "($1)/100");
  try {
    return parseExpression(arithmetic)({}).reduced();
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new UsageError({ kind: "not-a-number", option, given: text, flaw: error.flaw, example });
  }
}

/** A whole number from `least` to 2^53 − 1. */
export function readCount(option: string, given: ExactLike, least: number): number {
  const value = readNumber(option, given, "20");
  if (!value.isWhole() || value.lt(least) || value.gt(Number.MAX_SAFE_INTEGER)) {
    throw new UsageError({ kind: "not-a-count", option, given: String(given), least });
  }
  return Number(value.floor());
}

/** Arithmetic on n as a user types it: `500`, `1,000`, `n-10`, `n/2`, `2^40`. */
export function readTyped(text: string, n: bigint, wanted: "position" | "number"): Exact {
  const arithmetic = text.includes("(") ? text : text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  try {
    return parseExpression(arithmetic, ["n"])({ n: Exact.of(n) });
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;

    throw new UsageError({ kind: "typed-not-a-number", given: text, wanted, flaw: error.flaw });
  }
}

/** A fraction is rounded down, so that `n/3` is a position. */
export const readPosition = (text: string, n: bigint): bigint => readTyped(text, n, "position").floor();

/** A lower bound to test: a number, which is given back in its plain form, or a formula to work out at each setting. */
export const readClaim: Reader<ExactLike, string> = (given, option) =>
  /\b(n|eps|epsilon|d|ratio)\b|\(/.test(String(given))
    ? String(given).trim()
    : String(whole("64 or 'log(n)/log(d^2)'", "queries", 0n)(given, option));

/** The positions already read, still as typed, since they may be written in n. `true` stands for none. */
export const readPositions: Reader<boolean | ExactLike | readonly ExactLike[], string[] | undefined> = (
  given,
) =>
  typeof given === "boolean"
    ? given
      ? []
      : undefined
    : [given]
        .flat()
        .flatMap((item) => String(item).split(/,(?![^(]*\))/))
        .filter((item) => item.trim() !== "");
