// The default method. It runs `bracket` briefly to learn the list's shape, then reads evenly spaced entries
// in each gap that is left. Cutting a gap of area A into m equal parts leaves an area of at most A/m,
// whatever the entries. With m = √A·Σ√A/T, the total left is at most the allowance T, in the fewest reads
// that even cuts allow. Unlike `bracket`, these reads need no heap and are not stored.

import type { Gap, Gaps } from "./gaps.js";
import { type Bounds, centred, Tally } from "./scaling.js";

const FIRST_BRACKET_READS = 256;
const MOST_BRACKET_READS = 65_536;
/**
 * `bracket` keeps going until it has made this share of the reads that the grid would need. On a list with
 * only a few distinct values, it finishes far sooner than any grid.
 */
const BRACKET_SHARE = 1 / 64;

export function grid(gaps: Gaps): Bounds {
  for (let look = FIRST_BRACKET_READS; !gaps.narrow(look); look *= 2) {
    const roots = rootsOf(gaps);
    const partsPerRoot = roots / gaps.allowance;
    if (look < MOST_BRACKET_READS && look < roots * partsPerRoot * BRACKET_SHARE) continue;

    const area = new Tally();
    for (const gap of gaps.open.data) cut(gaps, gap, evenStep(gap, partsPerRoot), area);
    return centred(gaps.low.total, gaps.low.total + area.total);
  }
  return gaps.bounds();
}

/** Σ√A over the open gaps. */
export function rootsOf(gaps: Gaps): number {
  const roots = new Tally();
  for (const { area } of gaps.open.data) roots.add(Math.sqrt(area));
  return roots.total;
}

/** The distance between reads that cuts a gap into √A·`partsPerRoot` parts. */
export function evenStep({ leftAt, rightAt, area }: Gap, partsPerRoot: number): number {
  const unread = rightAt - leftAt - 1;
  return Math.min(unread, Math.floor(unread / (Math.sqrt(area) * partsPerRoot))) + 1;
}

/** Reads across a gap in equal steps, and adds the area that they leave to `area`. */
function cut(gaps: Gaps, { leftAt, left, rightAt, right }: Gap, step: number, area: Tally): void {
  const { entries, scale } = gaps.scaling;
  let [lastAt, last] = [leftAt, left];
  let { whole } = gaps;
  for (let position = leftAt + step; position < rightAt; position += step) {
    const value = entries.between(position, lastAt, last, rightAt, right);
    whole &&= Number.isInteger(value);
    gaps.low.add((value - last) * scale * (rightAt - position));
    lastAt = position;
    last = value;
  }
  area.add((last - left) * scale * (step - 1));
  area.add((right - last) * scale * (rightAt - lastAt - 1));
  gaps.reads += (lastAt - leftAt) / step;
  gaps.whole = whole;
}
