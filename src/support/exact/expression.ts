import { Exact, log2Of, roughRoot, roundDown } from "./exact.js";
import { bitLength, magnitude } from "./integer.js";

/** Why a formula cannot be read, or has no value. */
export type FormulaFlaw =
  | { readonly kind: "not-finite" | "division-by-zero" | "log-of-non-positive" | "root-of-negative" }
  | { readonly kind: "too-much-work" | "too-deep" | "ends-early" }
  | { readonly kind: "power-too-large" | "number-too-large"; readonly bits: number }
  | { readonly kind: "too-long"; readonly limit: number }
  | { readonly kind: "out-of-place" | "out-of-range"; readonly token: string }
  | { readonly kind: "unknown-name"; readonly token: string; readonly known: readonly string[] };

/** The caller knows what the formula was for, so it catches this and turns it into a refusal. */
export class FormulaError extends Error {
  constructor(readonly flaw: FormulaFlaw) {
    super(flaw.kind);
  }
}

/** Throws a FormulaError where it has no value, as on division by zero. */
export type Expression = (variables: Readonly<Record<string, Exact>>) => Exact;

interface Metered {
  /**
   * The cost of the last evaluation: the total bits in the results of its steps, counting at least 64 for
   * each.
   */
  work(): number;
}

type Operation = (a: Exact, b: Exact) => Exact;

const MOST_POWER_BITS = 65_536;
/**
 * The most bits in any intermediate result. It leaves room for the largest power of 3 that `power` allows.
 */
const LONGEST_BITS = 2 * MOST_POWER_BITS;
/** The most bits in all the steps of one evaluation, so that a long formula cannot take seconds per entry. */
const MOST_WORK_BITS = 8 * LONGEST_BITS;
const SHORT = 1n << 1024n;
const LONGEST_TEXT = 5_000;
const MOST_NESTING = 100;
const TOKEN = /(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|[a-z]\w*|\*\*|\S/gi;

function refuse(flaw: FormulaFlaw): never {
  throw new FormulaError(flaw);
}

const fromDouble = (value: number): Exact => Exact.tryFrom(value) ?? refuse({ kind: "not-finite" });
const divide: Operation = (a, b) => (b.sign() === 0 ? refuse({ kind: "division-by-zero" }) : a.div(b));
const logarithm = (a: Exact): number => (a.sign() > 0 ? log2Of(a) : refuse({ kind: "log-of-non-positive" }));

const power: Operation = (base, exponent) => {
  if (!exponent.isWhole()) return fromDouble(base.toNumber() ** exponent.toNumber());
  const times = exponent.abs().floor();
  const bits = Math.max(bitLength(base.num), bitLength(base.den)) - 1;
  if (BigInt(bits) * times > MOST_POWER_BITS) refuse({ kind: "power-too-large", bits: MOST_POWER_BITS });
  const result = Exact.of(base.num ** times, base.den ** times);
  return exponent.sign() < 0 ? divide(Exact.ONE, result) : result;
};

/**
 * Adds two fractions. When both denominators are very large it multiplies them, which is far quicker than
 * finding the least common denominator.
 */
const add: Operation = (a, b) =>
  a.den > SHORT && b.den > SHORT && a.den !== b.den
    ? Exact.of(a.num * b.den + b.num * a.den, a.den * b.den)
    : a.add(b);

const SUMS: Record<string, Operation> = { "+": add, "-": (a, b) => add(a, b.neg()) };
const PRODUCTS: Record<string, Operation> = {
  "*": (a, b) => a.mul(b),
  "/": divide,
  "%": (a, b) => add(a, b.mul(-divide(a, b).floor())),
};

/** Roots, logarithms and exp are rounded to the precision of a double; the rest are exact. */
const FUNCTIONS: Record<string, (...values: Exact[]) => Exact> = {
  floor: (a) => Exact.of(a.floor()),
  ceil: (a) => Exact.of(a.ceil()),
  round: (a) => Exact.of(a.add("0.5").floor()),
  abs: (a) => a.abs(),
  min: (a, b) => a.min(b),
  max: (a, b) => a.max(b),
  pow: power,
  sqrt: (a) => (a.sign() < 0 ? refuse({ kind: "root-of-negative" }) : roundDown(roughRoot(a), 17)),
  log: (a) => fromDouble(logarithm(a) * Math.LN2),
  log2: (a) => fromDouble(logarithm(a)),
  log10: (a) => fromDouble(logarithm(a) / Math.log2(10)),
  exp: (a) => fromDouble(Math.exp(a.toNumber())),
};

/** Throws a FormulaError for text that is not a formula in these names. */
export function parseExpression(text: string, names: readonly string[] = []): Expression & Metered {
  if (text.length > LONGEST_TEXT) refuse({ kind: "too-long", limit: LONGEST_TEXT });
  const tokens: string[] = text.replaceAll("−", "-").replaceAll("Math.", "").match(TOKEN) ?? [];
  let at = 0;
  let depth = 0;
  let workBits = 0;

  function measured(value: Exact): Exact {
    const { num, den } = value;
    const bits = den < SHORT && magnitude(num) < SHORT ? 64 : Math.max(bitLength(num), bitLength(den));
    if (bits > LONGEST_BITS) refuse({ kind: "number-too-large", bits: LONGEST_BITS });
    workBits += bits;
    return workBits > MOST_WORK_BITS ? refuse({ kind: "too-much-work" }) : value;
  }

  const unexpected = (): never =>
    refuse(at < tokens.length ? { kind: "out-of-place", token: tokens[at]! } : { kind: "ends-early" });
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function chain(operations: Record<string, Operation>, operand: () => Expression): Expression {
    let result = operand();
    while (Object.hasOwn(operations, tokens[at] ?? "")) {
      const [left, operate, right] = [result, operations[tokens[at++]!]!, operand()];
      result = (variables) => measured(operate(left(variables), right(variables)));
    }
    return result;
  }

  const sum = (): Expression => chain(SUMS, () => chain(PRODUCTS, nested));

  function nested(): Expression {
    if (++depth > MOST_NESTING) refuse({ kind: "too-deep" });
    const result = signed();
    depth--;
    return result;
  }

  function signed(): Expression {
    if (take("+")) return nested();
    if (take("-")) {
      const operand = nested();
      return (variables) => operand(variables).neg();
    }
    const base = atom();
    if (!take("^") && !take("**")) return base;
    const exponent = nested();
    return (variables) => measured(power(base(variables), exponent(variables)));
  }

  function atom(): Expression {
    if (take("(")) {
      const inner = sum();
      return take(")") ? inner : unexpected();
    }
    const token = tokens[at] ?? "";
    if (!/^(\.?\d|[a-z])/i.test(token)) unexpected();
    at++;
    if (names.includes(token)) return (variables) => variables[token]!;
    if (/^[a-z]/i.test(token)) return call(token);
    const number = Exact.tryFrom(token.replaceAll("_", "")) ?? refuse({ kind: "out-of-range", token });
    return () => number;
  }

  function call(name: string): Expression {
    if (!Object.hasOwn(FUNCTIONS, name)) {
      const known = names.length === 0 ? [] : [...names, ...Object.keys(FUNCTIONS)];
      refuse({ kind: "unknown-name", token: name, known });
    }
    const apply = FUNCTIONS[name]!;
    const operands = take("(") ? [sum()] : unexpected();
    while (operands.length < apply.length) operands.push(take(",") ? sum() : unexpected());
    return take(")")
      ? (variables) => measured(apply(...operands.map((operand) => operand(variables))))
      : unexpected();
  }

  const expression = sum();
  if (at < tokens.length) unexpected();
  const evaluate: Expression = (variables) => {
    workBits = 0;
    return expression(variables);
  };
  return Object.assign(evaluate, { work: () => workBits });
}
