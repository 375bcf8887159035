// Numbers in a check's sentences. Each is exact, or says that it is not.

import { Exact } from "../../support/exact/exact.js";
import { showNumber, showPercent, showRounded } from "../../support/exact/show.js";

export const isShownExactly = (value: Exact, digits?: number): boolean =>
  showRounded(value, "up", digits) === showRounded(value, "down", digits);

/** For a value that the user gave, such as ε: `0.1`, or `1/3`. */
export const showGiven = (value: Exact): string =>
  isShownExactly(value, 17) ? showNumber(value, 17) : String(value);

/** `25%`, or the fraction itself where a percentage would round it. */
export function showShare(share: Exact): string {
  const percent = share.mul(100n);
  return isShownExactly(percent) ? `${showNumber(percent)}%` : String(share);
}

export function showRate(failures: number, trials: number): string {
  const text = showPercent(failures / trials);
  return text === showShare(Exact.of(BigInt(failures), BigInt(trials))) ? text : `about ${text}`;
}

/** The ends are rounded outward, so that the interval still holds all that it held. */
export const showInterval = (low: number, high: number): string =>
  `between ${showRounded(Exact.from(low).mul(100n), "down", 3)}% and ${showRounded(Exact.from(high).mul(100n), "up", 3)}%`;
