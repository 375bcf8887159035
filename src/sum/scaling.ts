// Scaling and safety margins, so that sums computed in doubles are still right when judged exactly.
// Entries are scaled by a power of two that brings the largest near 1, so no sum overflows and what
// underflows is negligible. Sums are compensated, and a margin in the factor pays for the error that is left.
import { UsageError } from "../support/messages/errors.js";
import { checkOrder, type Entries, type Entry } from "./entries.js";

/** A bound on relative rounding error: well above that of any sum here, and far below the least epsilon. */
const ROUNDING = 2 ** -44;
/** Below this, doubles may lie too far apart for one to fall between U/d and d·L. */
const TINY = 2 ** -960;

/** The range of the sum and the estimate that a method finds, in units multiplied by `Frame.scale`. */
export interface Bounds {
  readonly low: number;
  readonly high: number;
  readonly estimate: number;
}

/**
 * Estimates the sum as √(L·U). That is off by the same factor at both ends, which minimises the worst case.
 */
export const centred = (low: number, high: number): Bounds => ({
  low,
  high,
  estimate: low === high ? low : Math.sqrt(low * high),
});

/** 1 + epsilon, less the margin. */
export const factorOf = (epsilon: number): number => (1 + epsilon) * (1 - 4 * ROUNDING);

export class Scaling {
  /** X[1], or a 0 at position 0 where it was not read. */
  readonly first: Entry;
  readonly last: Entry;
  readonly scale: number;
  readonly d: number;
  /**
   * True near the limits of a double, where the answer may have to be rounded or clamped. Every value from L
   * to U must then be a right answer, which needs U ≤ d·L and not just U ≤ d²·L.
   */
  readonly strict: boolean;

  constructor(
    readonly entries: Entries,
    epsilon: number,
    budget: number,
  ) {
    const { n } = entries;
    this.last = entries.read(n);
    // No method needs X[1], but reading it catches a sorted list with negative entries, or a descending list.
    this.first = n > 1 && budget > 1 ? entries.read(1) : { position: 0, value: 0 };
    checkOrder(this.first, this.last);
    const top = this.last.value;
    this.scale = 2 ** -Math.max(-1000, Math.min(1000, Math.floor(Math.log2(top))));
    this.d = factorOf(epsilon);
    this.strict = top < TINY || top * n > Number.MAX_VALUE / 2;
  }

  /** The most that U/L may be for one answer to serve every list that agrees. */
  get spread(): number {
    return this.strict ? this.d : this.d * this.d;
  }

  /**
   * Converts bounds back to the user's units. The range is widened to allow for rounding error, unless
   * `unrounded` says that the arithmetic was exact.
   */
  unscale(bounds: Bounds, unrounded: boolean): Bounds {
    const slack = unrounded ? 0 : ROUNDING;
    // A subnormal result rounds to a multiple of 2^-1074. The sum is one too, so rounding cannot cross it.
    const low = (bounds.low * (1 - slack)) / this.scale;
    const high = (bounds.high * (1 + slack)) / this.scale;
    if (low > Number.MAX_VALUE) {
      throw new UsageError({ kind: "sum-overflows" });
    }
    return { low, high, estimate: Math.min(bounds.estimate / this.scale, Number.MAX_VALUE) };
  }
}

/**
 * A compensated (Kahan-style) sum of non-negative terms. It tracks what each addition loses to rounding, so
 * the error does not grow with the number of terms.
 */
export class Tally {
  private sum = 0;
  private lost = 0;

  add(term: number): void {
    const sum = this.sum + term;
    const kept = sum - this.sum;
    this.lost += this.sum - (sum - kept) + (term - kept);
    this.sum = sum;
  }

  get total(): number {
    return this.sum + this.lost;
  }
}
