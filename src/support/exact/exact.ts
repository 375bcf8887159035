import { bitLength, gcd, isqrt, isSafe, log2, magnitude } from "./integer.js";

/** Anything that stands for an exact number. A string is an integer, a decimal, e-notation or `p/q`. */
export type ExactLike = Exact | bigint | number | string;

let lastPower = { exponent: 0, value: 1n };

/** The numbers of one file mostly share an exponent, and a huge power takes a millisecond, so the last one is kept. */
function tenTo(exponent: number): bigint {
  if (exponent !== lastPower.exponent) lastPower = { exponent, value: 10n ** BigInt(exponent) };
  return lastPower.value;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const FRACTION = /^([+-]?\d+)\/(\d+)$/;
/**
 * The largest exponent accepted in e-notation. It is far beyond any value in a duel, but stops an input such
 * as `1e999999999` from being computed.
 */
const LARGEST_EXPONENT = 20_000;

const MARK: unique symbol = Symbol.for("sumduel.Exact");

/** A rational number. It is reduced only when printed: reducing at every step is 270× slower at 4096 bits. */
export class Exact {
  static readonly ZERO: Exact = new Exact(0n, 1n);
  static readonly ONE: Exact = new Exact(1n, 1n);

  /** The numerator, not necessarily in lowest terms. */
  declare readonly num: bigint;
  /** The denominator, always positive. */
  declare readonly den: bigint;

  private constructor(num: bigint, den: bigint) {
    this.num = num;
    this.den = den;
  }

  static of(num: bigint, den = 1n): Exact {
    if (den === 0n) throw new RangeError("Division by zero");
    return den < 0n ? new Exact(-num, -den) : new Exact(num, den);
  }

  /** A double that is not whole is read as it prints, so 0.1 is one tenth. */
  static from(value: ExactLike): Exact {
    if (value instanceof Exact) return value;
    const exact = Exact.tryFrom(value);
    if (exact === null) throw new RangeError(`${String(value)} is not a finite number`);
    return exact;
  }

  /**
   * Unlike `instanceof`, this also recognises values made by another copy of this class, such as a plug-in's.
   */
  static isExact(value: unknown): value is Exact {
    return Object(value) === value && Object.hasOwn(Object.getPrototypeOf(value) ?? {}, MARK);
  }

  [MARK](): void {}

  /** As `from`, but null for whatever is not a finite number. */
  static tryFrom(value: unknown): Exact | null {
    if (typeof value === "bigint") return new Exact(value, 1n);
    if (value instanceof Exact) return value;
    if (typeof value === "string") return Exact.parse(value.trim());
    if (typeof value === "number") {
      return Number.isInteger(value) ? new Exact(BigInt(value), 1n) : Exact.parse(String(value));
    }
    // Another copy of this class, or one that crossed from another process.
    const { num, den } = (value ?? {}) as Partial<Exact>;
    return typeof num === "bigint" && typeof den === "bigint" && den !== 0n ? Exact.of(num, den) : null;
  }

  private static parse(text: string): Exact | null {
    const decimal = DECIMAL.exec(text);
    if (decimal === null) {
      const [, num = "0", den = "0"] = FRACTION.exec(text) ?? [];
      return BigInt(den) === 0n ? null : new Exact(BigInt(num), BigInt(den));
    }
    const [, sign, whole, fraction = "", exponent = "0"] = decimal;
    if (Math.abs(Number(exponent)) > LARGEST_EXPONENT) return null;
    const digits = BigInt(`${sign}${whole}${fraction}`);
    const shift = Number(exponent) - fraction.length;
    if (shift === 0) return new Exact(digits, 1n);
    const scale = tenTo(Math.abs(shift));
    return shift > 0 ? new Exact(digits * scale, 1n) : new Exact(digits, scale);
  }

  add(other: ExactLike): Exact {
    const { num, den } = Exact.from(other);
    if (den === this.den) return new Exact(this.num + num, den);
    // The least common denominator keeps a long sum of decimals short.
    const shared = gcd(den, this.den);
    return new Exact(this.num * (den / shared) + num * (this.den / shared), (this.den / shared) * den);
  }

  sub(other: ExactLike): Exact {
    const taken = Exact.from(other);
    return taken.den === this.den ? new Exact(this.num - taken.num, this.den) : this.add(taken.neg());
  }

  mul(other: ExactLike): Exact {
    if (typeof other === "bigint") return other === 1n ? this : new Exact(this.num * other, this.den);
    const { num, den } = Exact.from(other);
    return new Exact(this.num * num, this.den * den);
  }

  div(other: ExactLike): Exact {
    const { num, den } = Exact.from(other);
    return Exact.of(this.num * den, this.den * num);
  }

  neg(): Exact {
    return new Exact(-this.num, this.den);
  }

  abs(): Exact {
    return this.num < 0n ? this.neg() : this;
  }

  sign(): -1 | 0 | 1 {
    return this.num < 0n ? -1 : this.num > 0n ? 1 : 0;
  }

  compare(other: ExactLike): -1 | 0 | 1 {
    const { num, den } = Exact.from(other);
    const isCommon = den === this.den;
    const left = isCommon ? this.num : this.num * den;
    const right = isCommon ? num : num * this.den;
    return left < right ? -1 : left > right ? 1 : 0;
  }

  eq(other: ExactLike): boolean {
    return this.compare(other) === 0;
  }

  lt(other: ExactLike): boolean {
    return this.compare(other) < 0;
  }

  le(other: ExactLike): boolean {
    return this.compare(other) <= 0;
  }

  gt(other: ExactLike): boolean {
    return this.compare(other) > 0;
  }

  ge(other: ExactLike): boolean {
    return this.compare(other) >= 0;
  }

  min(other: ExactLike): Exact {
    return this.le(other) ? this : Exact.from(other);
  }

  max(other: ExactLike): Exact {
    return this.ge(other) ? this : Exact.from(other);
  }

  floor(): bigint {
    if (this.den === 1n) return this.num;
    return (this.num < 0n ? this.num - this.den + 1n : this.num) / this.den;
  }

  ceil(): bigint {
    return -this.neg().floor();
  }

  isWhole(): boolean {
    return this.den === 1n || this.num % this.den === 0n;
  }

  reduced(): Exact {
    const shared = this.den === 1n ? 1n : gcd(this.num, this.den);
    return shared === 1n ? this : new Exact(this.num / shared, this.den / shared);
  }

  /** The nearest double; infinite past the largest one. */
  toNumber(): number {
    const { num, den } = this;
    if (den === 1n || num === 0n) return Number(num);
    if (isSafe(num) && isSafe(den)) return Number(num) / Number(den);
    const shift = 66 - bitLength(num) + bitLength(den);
    const top = magnitude(num) << BigInt(Math.max(shift, 0));
    const bottom = den << BigInt(Math.max(-shift, 0));
    // Set the lowest bit if there is a remainder (a sticky bit), so the quotient rounds as the true value
    // would.
    const quotient = Number((top / bottom) | (top % bottom === 0n ? 0n : 1n));
    const half = Math.trunc(shift / 2);
    return this.sign() * quotient * 2 ** -half * 2 ** (half - shift);
  }

  /** A plain decimal, or null where there is none, as for 4/3. */
  toDecimal(): string | null {
    if (this.isWhole()) return String(this.floor());
    const places = bitLength(this.den);
    const scaled = magnitude(this.num) * 10n ** BigInt(places);
    if (scaled % this.den !== 0n) return null;
    const digits = String(scaled / this.den).padStart(places + 1, "0");
    let end = digits.length;
    while (digits[end - 1] === "0") end--;
    return `${this.num < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
  }

  /** An integer, or `p/q` in lowest terms. */
  toFraction(): string {
    const { num, den } = this.reduced();
    return den === 1n ? String(num) : `${num}/${den}`;
  }

  toString(): string {
    return this.toDecimal() ?? this.toFraction();
  }

  toJSON(): string {
    return this.toString();
  }

  /** Lets `Number(x)` work, and `BigInt(x)` keep every digit of a whole value. */
  valueOf(): bigint | number {
    return this.isWhole() ? this.floor() : this.toNumber();
  }
}

export const powerOfTen = (exponent: number): Exact =>
  exponent < 0 ? Exact.of(1n, 10n ** BigInt(-exponent)) : Exact.of(10n ** BigInt(exponent));

/** An approximate log₂|value| that does not overflow. For estimates and pictures, never for verdicts. */
export const log2Of = (value: Exact): number => log2(magnitude(value.num)) - log2(value.den);

/** ⌊log₁₀|value|⌋ for a value other than 0. */
export function decimalExponent(value: Exact): number {
  const near = Math.round(log2Of(value) * Math.log10(2));
  return value.abs().ge(powerOfTen(near)) ? near : near - 1;
}

/** Rounds down to `digits` significant digits. A larger value never gives a smaller result. */
export function roundDown(value: Exact, digits: number): Exact {
  if (value.sign() === 0) return value;
  const unit = powerOfTen(decimalExponent(value) - digits + 1);
  return unit.mul(value.div(unit).floor());
}

/** √value from below, to at least 64 bits. */
export function roughRoot(value: Exact): Exact {
  const square = value.num * value.den;
  const shift = BigInt(Math.max(0, 65 - (bitLength(square) >> 1)));
  return Exact.of(isqrt(square << (2n * shift)), value.den << shift);
}
