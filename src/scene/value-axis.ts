// Values up a picture, as levels with round labels. A level holds the values from its label up to the next
// level's, so the label "≥100" is true of all that is drawn beside it. 0 has a level of its own.

import { decimalExponent, Exact, log2Of, powerOfTen } from "../support/exact/exact.js";
import { firstWhere } from "../support/exact/integer.js";
import { showWithin } from "../support/exact/show.js";

/** The characters that a label may take, after its sign. */
const ROOM = 7;

export interface Level {
  readonly number: string;
  /** The number, after ≥ or ≤ if other values share its level. */
  readonly label: string;
}

export interface ValueAxis {
  /** From the bottom. */
  readonly levels: readonly Level[];
  levelOf(value: Exact): number;
  /** As `levelOf`, but with the fraction of the way to the next level, for a figure that can draw it. */
  heightOf(value: Exact): number;
}

/** An axis of at most `most` levels, 3 or more, for these values. */
export function valueAxis(values: readonly Exact[], most: number): ValueAxis {
  const [negative = [], positive = []] = [-1, 1].map((sign) =>
    values.filter((value) => value.sign() === sign).map((value) => value.abs()),
  );
  const below = ladderOf(negative, positive.length > 0 ? Math.max(1, Math.floor(most / 4)) : most - 1);
  const zero = Math.max(0, below.length - 1);
  const above = ladderOf(positive, most - 1 - zero);
  const levels = (ladder: readonly Exact[], sizes: readonly Exact[], sign: bigint): Level[] => {
    const exact = sizes.every((size) => ladder.some((rung) => rung.eq(size)));
    return ladder.slice(0, -1).map((rung) => {
      const number = showWithin(rung.mul(sign), ROOM + (sign < 0n ? 1 : 0));
      return { number, label: `${exact ? "" : sign > 0n ? "≥" : "≤"}${number}` };
    });
  };
  const place = (value: Exact, between: boolean): number => {
    const [sign, size] = [value.sign(), value.abs()];
    const ladder = sign < 0 ? below : above;
    if (sign === 0 || ladder.length === 0) return zero;
    const at = Math.max(
      1,
      firstWhere(ladder.length - 1, (rung) => ladder[rung]!.gt(size)),
    );
    const [from, to] = [ladder[at - 1]!, ladder[at]!];
    const share = between ? log2Of(size.div(from)) / log2Of(to.div(from)) : 0;
    return zero + sign * (at + Math.min(1, Math.max(0, share)));
  };
  return {
    levels: [
      ...levels(below, negative, -1n).reverse(),
      { number: "0", label: "0" },
      ...levels(above, positive, 1n),
    ],
    levelOf: (value) => place(value, false),
    heightOf: (value) => place(value, true),
  };
}

/**
 * Chooses the boundaries ("rungs") of the levels for these absolute values: at most `most` rising numbers,
 * round where possible, that start at or below the least value, and then one above the greatest.
 */
function ladderOf(sizes: readonly Exact[], most: number): Exact[] {
  if (sizes.length === 0) return [];
  const [near, far] = [sizes.reduce((a, b) => a.min(b)), sizes.reduce((a, b) => a.max(b))];
  const first = decimalExponent(near);
  const candidates: Exact[][] = [];
  const distinct = [near, ...(far.eq(near) ? [] : [far])];
  if (sizes.every((size) => size.eq(near) || size.eq(far)))
    candidates.push([...distinct, roundRung(rungBelow(far) + 1)]);
  // Values that lie close together get even steps.
  for (
    let exponent = first - 2;
    far.gt(near.mul("1.01")) && far.lt(near.mul(3n)) && exponent <= first;
    exponent++
  ) {
    for (const unit of [0, 1, 2].map((step) => roundRung(3 * exponent + step))) {
      const [from, to] = [near.div(unit).floor(), far.div(unit).floor()];
      if (from > 0n && to - from < most)
        candidates.push(
          Array.from({ length: Number(to - from) + 2 }, (_, at) => unit.mul(from + BigInt(at))),
        );
    }
  }
  const [from, to] = [rungBelow(near), rungBelow(far)];
  const stride = Math.ceil((to - from + 1) / most);
  return (
    candidates.find((rungs) => rungs.length - 1 <= most && rungs.every(isShort)) ??
    Array.from({ length: Math.floor((to - from) / stride) + 2 }, (_, at) => roundRung(from + at * stride))
  );
}

/** The number at index `place` in the series 1, 2, 5, 10, 20, … Negative indices give 0.5, 0.2, 0.1, … */
function roundRung(place: number): Exact {
  const exponent = Math.floor(place / 3);
  return powerOfTen(exponent).mul([1n, 2n, 5n][place - 3 * exponent]!);
}

function rungBelow(size: Exact): number {
  const place = 3 * decimalExponent(size);
  return [place + 2, place + 1].find((above) => roundRung(above).le(size)) ?? place;
}

/** Whether this value can be written exactly, with no rounding, in the width of a label. */
function isShort(value: Exact): boolean {
  const label = showWithin(value, ROOM).replaceAll(",", "");
  return label.length <= ROOM && Exact.tryFrom(label)?.eq(value) === true;
}
