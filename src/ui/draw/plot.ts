// A grid of value against position. Values rise on a log scale, with a row of its own for 0.

import type { Query } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { log2Of, roundDown } from "../../exact/round.js";
import { rulesOf } from "../../problems/rules.js";
import { showWithin } from "../../scene/numbers.js";
import type { Timeline } from "../../scene/timeline.js";
import { clamp } from "../../text/layout.js";
import { type Line, line, type Style, styled } from "../../text/line.js";
import type { Strip } from "../../text/strip.js";
import { GUTTER, type PositionAxis, wholePowerOfTwo } from "./position-axis.js";

/** The values of one sign: the nearest to 0 and the farthest, and the rows between them. */
interface Side {
  readonly near: Exact | undefined;
  readonly far: Exact | undefined;
  readonly rows: number;
}

export class Plot {
  private readonly strips: Strip[];
  private readonly above: Side;
  private readonly below: Side;

  /** It makes room for every reply of the whole duel, so that the scale holds still as the duel plays. */
  constructor(
    readonly axis: PositionAxis,
    readonly height: number,
    private readonly timeline: Timeline,
    alsoShown: readonly Exact[] = [],
    headroom = 0,
  ) {
    const { settings } = timeline;
    const rules = rulesOf(settings);
    const replies = [
      timeline.firstPassing(() => true),
      timeline.lastFailing(({ value }) => value.sign() >= 0),
      timeline.firstPassing(({ value }) => value.sign() > 0),
      timeline.lastFailing(() => false),
    ].map((query) => query?.value);
    const values = [...replies, ...alsoShown, settings.min, settings.max, rules.cutoff(settings) ?? undefined]
      .filter((value) => value !== undefined)
      .sort((a, b) => a.compare(b));
    const [negative, positive] = [-1, 1].map((sign) => values.filter((value) => value.sign() === sign));
    const depth = rules.signed ? Math.max(1, Math.floor(height / (positive![0] ? 4 : 2))) : 0;
    this.below = { near: negative!.at(-1), far: negative![0], rows: depth };
    this.above = {
      near: positive![0],
      far: positive!.at(-1),
      rows: Math.max(1, height - 1 - depth - headroom),
    };
    this.strips = Array.from({ length: height }, () => axis.strip());
  }

  /** Rows count from the bottom. */
  rowOf(value: Exact): number {
    const sign = value.sign();
    const { near, far, rows } = sign < 0 ? this.below : this.above;
    const span = near && far ? log2Of(far) - log2Of(near) : 0;
    const share = sign !== 0 && span > 0 ? clamp((log2Of(value) - log2Of(near!)) / span, 0, 1) : 1;
    return this.below.rows + sign * (1 + Math.round(share * (rows - 1)));
  }

  put(column: number, row: number, mark: string, style: Style): void {
    this.strips[row]?.put(column, mark, style);
  }

  /** Fills the rows `from` to `to` of a column, both included. */
  fill(column: number, from: number, to: number, mark: string, style: Style): void {
    for (let row = from; row <= to; row++) this.put(column, row, mark, style);
  }

  mark({ index, value }: Query, mark: string, style: Style): void {
    this.put(this.axis.columnOf(index), this.rowOf(value), mark, style);
  }

  markReads(k: number, style: Style): void {
    for (const query of visibleReads(this.timeline, this.axis, k)) this.mark(query, "●", style);
  }

  toLines(): Line[] {
    const labels = this.labels();
    const rows = this.strips.map((strip, row) => {
      const value = labels.get(row);
      const label = value ? `${showWithin(value, GUTTER - 2)} ┤` : "│";
      return line(styled("faint", label.padStart(GUTTER)), strip.toLine());
    });
    return [...rows.reverse(), this.axis.ruler()];
  }

  private labels(): Map<number, Exact> {
    const { near, far, rows } = this.above;
    const values = [this.below.near, this.below.far, near, far, Exact.ZERO];
    for (let row = 3; near && far?.gt(near) && row < rows - 2; row += 3) {
      const exponent = ((log2Of(far) - log2Of(near)) * row) / (rows - 1);
      values.unshift(roundDown(near.mul(Exact.of(wholePowerOfTwo(exponent + 20), 1n << 20n)), 2));
    }
    return new Map(values.flatMap((value) => (value ? [[this.rowOf(value), value] as const] : [])));
  }
}

/** The first and the last of the first k queries in each column: as many as a picture can tell apart. */
export function visibleReads(timeline: Timeline, axis: PositionAxis, k: number): Query[] {
  return columnEnds(timeline, axis).flatMap(([from, to]) => {
    const [, first] = timeline.neighbours(from, k);
    return first && first.index <= to ? [first, timeline.neighbours(to, k)[0]!] : [];
  });
}

const lastEnds = new WeakMap<Timeline, { readonly shape: string; readonly ends: [bigint, bigint][] }>();

/** The first and last position ever read in each column. They stay the same from frame to frame. */
function columnEnds(timeline: Timeline, axis: PositionAxis): [bigint, bigint][] {
  const shape = `${axis.scale} ${axis.width}`;
  const known = lastEnds.get(timeline);
  if (known?.shape === shape) return known.ends;
  const ends: [bigint, bigint][] = [];
  for (let first = timeline.firstPassing(() => true); first; ) {
    const column = axis.columnOf(first.index);
    const isLater = ({ index }: Query): boolean => axis.columnOf(index) > column;
    ends.push([first.index, timeline.lastFailing(isLater)!.index]);
    first = timeline.firstPassing(isLater);
  }
  lastEnds.set(timeline, { shape, ends });
  return ends;
}
