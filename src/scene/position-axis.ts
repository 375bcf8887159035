// Positions across a picture, in columns: 1 at the left, n at the right.

import { rulesOf } from "../game/problems/rules.js";
import type { Settings } from "../game/types.js";
import { greatest, least, log2 } from "../support/exact/integer.js";
import { showSize, showWithin } from "../support/exact/show.js";
import { clamp } from "../support/text/layout.js";

/**
 * How positions are spaced. `log` spaces them by the logarithm of their rank (the position counted from the
 * right, so X[n] has rank 1), which is how the proofs divide a list.
 */
export type Scale = "log" | "even";

export const defaultScale = (settings: Settings): Scale =>
  rulesOf(settings).growth === "linear" || settings.n <= 64n ? "even" : "log";

/** 2^exponent, rounded down, however large. */
function wholePowerOfTwo(exponent: number): bigint {
  const shift = Math.max(0, Math.floor(exponent) - 52);
  return BigInt(Math.floor(2 ** (exponent - shift))) << BigInt(shift);
}

export class PositionAxis {
  private readonly span: number;

  constructor(
    readonly n: bigint,
    readonly width: number,
    readonly scale: Scale,
  ) {
    // Rank r covers log(2r − 1) to log(2r + 1), so that rank 1 has room of its own.
    this.span = log2(2n * n + 1n);
  }

  columnOf(position: bigint): number {
    const { n, width } = this;
    if (this.scale === "even") return Number(((2n * position - 1n) * BigInt(width)) / (2n * n));
    return clamp(Math.floor(width * (1 - log2(2n * (n + 1n - position)) / this.span)), 0, width - 1);
  }

  /** The column at which this position's left edge falls. For n + 1 it is one past the last column. */
  edgeOf(position: bigint): number {
    const { n, width } = this;
    if (this.scale === "even") return Number((2n * (position - 1n) * BigInt(width) + n) / (2n * n));
    return Math.round(width * (1 - log2(2n * (n + 1n - position) + 1n) / this.span));
  }

  /** The position in the middle of a column. */
  positionAt(column: number): bigint {
    const { n, width } = this;
    if (this.scale === "even") return (BigInt(2 * column + 1) * n) / BigInt(2 * width) + 1n;
    const rank = (wholePowerOfTwo(this.span * (1 - (column + 0.5) / width)) + 1n) / 2n;
    return n + 1n - least(n, greatest(1n, rank));
  }

  /** Positions to label, in order. `room` is the columns that a label needs. */
  ticks(room = 9): [position: bigint, label: string][] {
    const { n } = this;
    if (this.scale === "even") {
      const positions = n <= 40n ? Array.from({ length: Number(n) }, (_, at) => BigInt(at + 1)) : null;
      return (positions ?? [1n, n / 4n, n / 2n, (3n * n) / 4n]).map((at) => [at, showWithin(at, 9)]);
    }
    const decades = Math.floor(log2(n) * Math.log10(2) - 1e-9);
    const step =
      [1, 2, 5, 10, 20, 50, 100, 200].find((size) => (size * this.width) / (decades + 1) >= room) ?? 500;
    const ticks: [bigint, string][] = [[1n, "1"]];
    for (let power = decades - (decades % step); power > 0; power -= step) {
      const behind = 10n ** BigInt(power);
      ticks.push([n - behind, `n−${power > 3 ? `10^${power}` : showSize(behind)}`]);
    }
    return ticks;
  }
}
