// The paper's Approximate-Sum in doubles, repaired as in algorithms/fu.ts, whose regions it finds.
// It skips a probe whose outcome follows from entries already read. So each read falls between two known
// neighbours, which checks the order of all that it reads without a search.

import type { Entries } from "./entries.js";
import type { Bounds, Frame } from "./frame.js";
import { Tally } from "./tally.js";

export function fu(frame: Frame): Bounds {
  const { entries, scale, d, last, strict } = frame;
  const delta = (3 * (d - 1)) / (3 + d);
  const factor = 1 + delta;
  const negligible = (delta * last.value * scale) / (3 * entries.n);
  const descent = new Descent(frame);
  const sum = new Tally();
  let end = entries.n;
  let largest = last.value * scale;
  while (largest > 0 && largest >= negligible) {
    descent.lowerThreshold(largest / factor);
    const size = regionSize(descent, end, factor);
    sum.add(largest * size);
    end -= size;
    largest = end === 0 ? 0 : descent.moveTo(end) * scale;
  }
  const low = sum.total / factor;
  // Undivided, the sum is right too, and among the subnormals it is a double as it stands.
  return { low, high: sum.total + largest * end, estimate: strict ? sum.total : low };
}

/** Approximate-Region, given that the entry at `end` reaches the threshold. Invariant: low ≤ size ≤ high. */
function regionSize(descent: Descent, end: number, factor: number): number {
  if (!descent.reaches(end - 1)) return 1;
  if (descent.reaches(1)) return end;
  let low = 2;
  while (descent.reaches(end + 1 - low * low)) low *= low;
  let high = Math.min(low * low, end) - 1;
  while (factor * low < high) {
    const rank = Math.min(Math.max(Math.floor(Math.sqrt(low * (high + 1))), low + 1), high);
    if (descent.reaches(end + 1 - rank)) low = rank;
    else high = rank - 1;
  }
  return high;
}

/** A walk down the list. `right` is the last entry passed, and the stack holds those read ahead of it, nearest on top. */
class Descent {
  private readonly entries: Entries;
  private readonly scale: number;
  private readonly positions = [0];
  private readonly values = [0];
  private rightAt: number;
  private right: number;
  private threshold = 0;

  constructor({ entries, scale, first, last }: Frame) {
    this.entries = entries;
    this.scale = scale;
    this.rightAt = last.position;
    this.right = last.value;
    this.positions.push(first.position);
    this.values.push(first.value);
  }

  lowerThreshold(threshold: number): void {
    this.threshold = threshold;
    while (this.values[this.values.length - 1]! * this.scale >= threshold) this.pass();
  }

  reaches(position: number): boolean {
    if (position >= this.rightAt) return true;
    if (position <= this.positions[this.positions.length - 1]!) return false;
    const value = this.read(position);
    if (value * this.scale >= this.threshold) {
      this.rightAt = position;
      this.right = value;
      return true;
    }
    this.positions.push(position);
    this.values.push(value);
    return false;
  }

  /** Passes everything down to a position, and gives the entry there. */
  moveTo(position: number): number {
    while (this.positions[this.positions.length - 1]! >= position) this.pass();
    if (this.rightAt > position) {
      this.right = this.read(position);
      this.rightAt = position;
    }
    return this.right;
  }

  private read(position: number): number {
    const top = this.positions.length - 1;
    return this.entries.between(position, this.positions[top]!, this.values[top]!, this.rightAt, this.right);
  }

  private pass(): void {
    this.rightAt = this.positions.pop()!;
    this.right = this.values.pop()!;
  }
}
