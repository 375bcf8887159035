// Scales that lay values out from 0 to 1. They draw pictures, so doubles are good enough.
import { decimalExponent, Exact, log2Of, powerOfTen } from "../../support/exact/exact.js";
import { bitLength, greatest } from "../../support/exact/integer.js";
import { showNumber, spell } from "../../support/exact/show.js";
import type { Axis } from "../sweep/results.js";

export type XScale = "log" | "loglog";
export type YScale = "linear" | "log";

export interface Tick {
  readonly at: number;
  readonly label: string;
}

export interface Scale<Value> {
  place(value: Value): number;
  readonly ticks: readonly Tick[];
}

const MOST_LOG_STEPS = 7;

/** A setting, short enough for a cell: `1000`, `1e6`, `2^64`, `0.001`. */
export function settingLabel(value: Exact): string {
  const exact = spell(value);
  return exact.length <= 10 ? exact : marked(showNumber(value, 4), value);
}

/** Puts ≈ before a label that rounds its value. */
export function marked(label: string, value: Exact): string {
  const isExact = label.startsWith("2^") || Exact.from(label.replaceAll(",", "")).eq(value);
  return isExact ? label : `≈${label}`;
}

/** `n = 1000`, or `n ≈ 1.23e20` for a label that is marked as rounded. */
export const equation = (name: string, label: string): string =>
  label[0] === "≈" ? `${name} ≈ ${label.slice(1)}` : `${name} = ${label}`;

/** Harder settings lie to the right, so ε runs downward. The ticks are the values that were played. */
export function settingScale(over: Axis, values: readonly Exact[], scale: XScale): Scale<Exact> {
  const raw = (value: Exact): number => {
    const bits = log2Of(value);
    return over === "epsilon" ? -bits : scale === "log" ? bits : Math.log2(Math.max(bits, 0.5));
  };
  const sorted = values.toSorted((a, b) => (over === "epsilon" ? b.compare(a) : a.compare(b)));
  const [first, last] = [sorted[0]!, sorted.at(-1)!];
  const span = raw(last) - raw(first);
  const place = (value: Exact): number => {
    if (first.eq(last)) return 0.5;
    // Over so short a span, logarithms in doubles would not tell the values apart.
    if (span < 1e-6) return value.sub(first).div(last.sub(first)).toNumber();
    return (raw(value) - raw(first)) / span;
  };
  return { place, ticks: ticksAt(sorted, place) };
}

export function countScale(counts: readonly Exact[], scale: YScale): Scale<Exact> {
  return scale === "log" ? logCounts(counts) : linearCounts(counts);
}

function ticksAt(marks: readonly Exact[], place: (value: Exact) => number): Tick[] {
  return axisLabels(marks).map((label, at) => ({ at: place(marks[at]!), label: marked(label, marks[at]!) }));
}

function linearCounts(counts: readonly Exact[]): Scale<Exact> {
  const most = counts.map((count) => count.ceil()).reduce(greatest, 1n);
  const unit = 10n ** BigInt(Math.max(0, String(most).length - 2));
  const step = [1n, 2n, 5n, 10n, 20n].map((times) => times * unit).find((size) => size * 6n >= most)!;
  const steps = (most + step - 1n) / step;
  const place = (count: Exact): number => count.div(steps * step).toNumber();
  const marks = Array.from({ length: Number(steps) + 1 }, (_, at) => Exact.of(BigInt(at) * step));
  return { place, ticks: ticksAt(marks, place) };
}

/** A count of 0 is drawn at 1. Over a few decades the ticks are 1, 3, 10, 30, which leaves less of the plot empty. */
function logCounts(given: readonly Exact[]): Scale<Exact> {
  const counts = given.map((count) => count.max(1n));
  const [least, most] = [counts.reduce((a, b) => a.min(b)), counts.reduce((a, b) => a.max(b))];
  const halves = Array.from({ length: MOST_LOG_STEPS + 2 }, (_, at) =>
    powerOfTen(decimalExponent(least) + (at >> 1)).mul(at % 2 ? 3n : 1n),
  );
  const first = halves.findLastIndex((mark) => mark.le(least));
  const last = halves.findIndex((mark, at) => at > first && mark.ge(most));
  if (last < 0 || last - first > MOST_LOG_STEPS) {
    const { place, ticks } = logScale(counts);
    return { place: (count) => place(count.max(1n)), ticks };
  }
  const [low, high] = [log2Of(halves[first]!), log2Of(halves[last]!)];
  const place = (count: Exact): number => (log2Of(count.max(1n)) - low) / (high - low);
  return { place, ticks: ticksAt(halves.slice(first, last + 1), place) };
}

/** A scale for positive values, with a tick at powers of ten. */
export function logScale(values: readonly Exact[]): Scale<Exact> {
  const decades = (value: Exact): number => log2Of(value) / Math.log2(10);
  const all = values.map(decades);
  const low = Math.floor(all.reduce((a, b) => Math.min(a, b)) + 1e-9);
  const needed = Math.max(1, Math.ceil(all.reduce((a, b) => Math.max(a, b)) - 1e-9) - low);
  const stride = Math.ceil(needed / MOST_LOG_STEPS);
  const steps = Math.ceil(needed / stride);
  const marks = Array.from({ length: steps + 1 }, (_, at) => powerOfTen(low + at * stride));
  const ticks = axisLabels(marks).map((label, at) => ({ at: at / steps, label }));
  return { place: (value) => Math.min(1, Math.max(0, (decades(value) - low) / (steps * stride))), ticks };
}

/** The ticks whose labels fit side by side along `length`: all, every second or third, or else what fits. */
export function spacedTicks(ticks: readonly Tick[], length: number, room: (label: string) => number): Tick[] {
  const fitting = (wanted: readonly Tick[]): Tick[] => {
    const kept: Tick[] = [];
    for (const tick of wanted) {
      const clear = (other: Tick): boolean =>
        Math.abs(tick.at - other.at) * length >= (room(tick.label) + room(other.label)) / 2;
      if (kept.every(clear)) kept.push(tick);
    }
    return kept.sort((a, b) => a.at - b.at);
  };
  const regular = [1, 2, 3]
    .map((stride) => ticks.filter((_, at) => at % stride === 0))
    .find((some) => fitting(some).length === some.length);
  return fitting([ticks[0]!, ticks.at(-1)!, ...(regular ?? ticks)]);
}

// Labels for the values along one axis, all in one notation.

const exponentOfTwo = (value: Exact): number | null => {
  const exponent = bitLength(value.floor()) - 1;
  return exponent >= 0 && value.eq(1n << BigInt(exponent)) ? exponent : null;
};

function scientific(value: Exact, digits: number): string {
  if (value.sign() === 0) return "0";
  const exponent = decimalExponent(value);
  const mantissa = showNumber(value.div(powerOfTen(exponent)), digits);
  // Nobody writes twenty as 2e1.
  if (mantissa !== "1" && value.isWhole() && value.lt(1000n)) return String(value);
  return mantissa === "10" ? `1e${exponent + 1}` : `${mantissa}e${exponent}`;
}

/** Plain numbers while all are short; otherwise powers of two if all are such; otherwise e-notation. */
export function axisLabels(values: readonly Exact[]): string[] {
  const plain = values.every((value) => value.sign() === 0 || (value.ge("1e-4") && value.lt(1_000_000n)));
  if (!plain && values.every((value) => exponentOfTwo(value) !== null))
    return values.map((value) => (value.eq(1n) ? "1" : `2^${exponentOfTwo(value)}`));
  for (let digits = 3; ; digits += 3) {
    const labels = values.map((value) => (plain ? showNumber(value, digits + 3) : scientific(value, digits)));
    if (digits >= 9 || new Set(labels).size === labels.length) return labels;
  }
}
