// Shares the reads that are left among the gaps of one position, so that the tables give the least total.
import type { GapTables } from "./gap-tables.js";
import type { Plan, Position } from "./position.js";

/** A read, with the reply that keeps the floor highest after it. */
export interface Move {
  readonly rank: number;
  readonly gap: number;
  readonly share: number;
  readonly floor: number;
}

const ENOUGH = 1e-12;

/** It serves one position at a time, and reuses its arrays, since the search spends most of its time here. */
export class Knapsack {
  /** Row g holds the least total of the gaps before g, for each number of reads. */
  private readonly before: Float64Array;
  /** Row g holds the same for the gaps from g on. */
  private readonly after: Float64Array;
  /** The same for all gaps but the one that is being read. */
  private readonly others: Float64Array;
  /** The slope, in the share, of the floor that `floorAfter` last gave. */
  private slope = 0;

  constructor(readonly tables: GapTables) {
    const { n, width } = tables;
    this.before = new Float64Array((n + 1) * width);
    this.after = new Float64Array((n + 1) * width);
    this.others = new Float64Array(width);
  }

  floor(position: Position, left: number): number {
    return this.fill(position, left, "floor");
  }

  /** The best plan that chooses all its reads now, if its total is at most `limit`. */
  fixedPlan(position: Position, left: number, limit: number): Plan | null {
    if (this.fill(position, left, "ceiling") > limit) return null;
    const { ranks, heights } = position;
    const { tables, before } = this;
    const { width } = tables;
    const cut = heights.slice();
    const reads: number[] = [];
    for (let gap = heights.length - 1, spare = left; gap >= 0; gap--) {
      const { ceiling, lastRead } = tables.from(ranks[gap]!);
      let end = ranks[gap + 1]!;
      let taken = 0;
      const total = before[(gap + 1) * width + spare]!;
      while (before[gap * width + spare - taken]! + heights[gap]! * ceiling[end * width + taken]! > total)
        taken++;
      cut[gap] = ceiling[end * width + taken]!;
      spare -= taken;
      for (; taken > 0; taken--) {
        end = lastRead[end * width + taken]!;
        reads.push(end);
      }
    }
    return { wins: true, cut, reads: reads.reverse(), next: [] };
  }

  /** Every read that can tell something, or just `only`. A floor above `enough` may be less than the highest. */
  moves(position: Position, left: number, enough: number, only?: number): Move[] {
    const { ranks, heights } = position;
    const { tables, before, after, others } = this;
    const { width } = tables;
    this.fill(position, left - 1, "floor");
    after.fill(0, heights.length * width, (heights.length + 1) * width);
    const moves: Move[] = [];
    for (let gap = heights.length - 1; gap >= 0; gap--) {
      const a = ranks[gap]!;
      const b = ranks[gap + 1]!;
      const height = heights[gap]!;
      this.extend(after, gap + 1, gap, tables.from(a).floor, a, b, height, left - 1);
      if (b === a + 1 || (height === 0 && only === undefined)) continue;
      for (let reads = 0; reads < left; reads++) {
        let least = Number.POSITIVE_INFINITY;
        for (let early = 0; early <= reads; early++) {
          const total = before[gap * width + early]! + after[(gap + 1) * width + reads - early]!;
          if (total < least) least = total;
        }
        others[reads] = least;
      }
      for (let rank = a + 1; rank < b; rank++)
        if (only === undefined || rank === only)
          moves.push(this.move(gap, a, rank, b, height, left - 1, enough));
    }
    return moves;
  }

  /** The floor is concave in the share, so its peak is found by crossing a rising tangent with a falling one. */
  private move(
    gap: number,
    a: number,
    rank: number,
    b: number,
    height: number,
    left: number,
    enough: number,
  ): Move {
    let share = this.tables.shareAt(a, rank, b);
    let [best, floor] = [share, Number.NEGATIVE_INFINITY];
    let [riseStart, rise, fallStart, fall] = [0, 0, 0, 0];
    for (let tries = 0; tries < 12; tries++) {
      const value = this.floorAfter(a, rank, b, height, left, share);
      const { slope } = this;
      if (value > floor) {
        best = share;
        floor = value;
      }
      if (value > enough || Math.abs(slope) < ENOUGH || share === (slope > 0 ? 1 : 0)) break;
      if (slope > 0) {
        riseStart = value - slope * share;
        rise = slope;
      } else {
        fallStart = value - slope * share;
        fall = slope;
      }
      share =
        fall === 0 ? 1 : rise === 0 ? 0 : Math.min(1, Math.max(0, (fallStart - riseStart) / (rise - fall)));
      if (rise !== 0 && fall !== 0 && riseStart + rise * share <= floor + ENOUGH) break;
    }
    return { rank, gap, share: best, floor };
  }

  private floorAfter(
    a: number,
    rank: number,
    b: number,
    height: number,
    left: number,
    share: number,
  ): number {
    const { tables, others } = this;
    const upper = tables.from(a).floor;
    const lower = tables.from(rank).floor;
    const upperAt = rank * tables.width;
    const lowerAt = b * tables.width;
    const upperHeight = height * share;
    const lowerHeight = height - upperHeight;
    let least = Number.POSITIVE_INFINITY;
    let slope = 0;
    for (let above = Math.min(left, rank - a - 1); above >= 0; above--) {
      const weight = upper[upperAt + above]!;
      for (let below = Math.min(left - above, b - rank - 1); below >= 0; below--) {
        const total =
          upperHeight * weight + lowerHeight * lower[lowerAt + below]! + others[left - above - below]!;
        if (total < least) {
          least = total;
          slope = weight - lower[lowerAt + below]!;
        }
      }
    }
    this.slope = slope * height;
    return least;
  }

  private fill({ ranks, heights }: Position, left: number, side: "floor" | "ceiling"): number {
    const { tables, before } = this;
    for (let gap = 0; gap < heights.length; gap++) {
      const row = tables.from(ranks[gap]!);
      const weights = side === "floor" ? row.floor : row.ceiling;
      this.extend(before, gap, gap + 1, weights, ranks[gap]!, ranks[gap + 1]!, heights[gap]!, left);
    }
    return before[heights.length * tables.width + left]!;
  }

  /** Makes the row `to` of the totals from the row `from` and one more gap. */
  private extend(
    totals: Float64Array,
    from: number,
    to: number,
    weights: Float64Array,
    a: number,
    b: number,
    height: number,
    left: number,
  ): void {
    const { width } = this.tables;
    for (let reads = 0; reads <= left; reads++) {
      let least = Number.POSITIVE_INFINITY;
      for (let taken = Math.min(reads, b - a - 1); taken >= 0; taken--) {
        const total = totals[from * width + reads - taken]! + height * weights[b * width + taken]!;
        if (total < least) least = total;
      }
      totals[to * width + reads] = least;
    }
  }
}
