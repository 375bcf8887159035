// The sentences about an adversary's lower bound. A bound is rounded down, which keeps it a lower bound.

import { Exact } from "../../support/exact/exact.js";
import { showPercent, showRounded, showWithin } from "../../support/exact/show.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { type BestKnown, bestKnownAbove, ownBoundOf } from "../best-known.js";
import { type Standing, standingOf } from "../claim.js";
import type { Duel } from "../duel.js";

const showBound = (bound: bigint): string => showRounded(Exact.of(bound), "down");

/** For a line with little room: "lower bound 7", "claimed bound 7" or "claimed bound 7, broken". */
export function briefBound(bound: bigint, { isProved, brokenIn }: Standing, room: number): string {
  const broken = brokenIn === null ? "" : ", broken";
  return `${isProved ? "lower" : "claimed"} bound ${showWithin(bound, room, "down")}${broken}`;
}

/** For a line with little room: "best known 64". */
export const briefBest = ({ queries, withCoins, isSettled }: BestKnown, room: number): string =>
  `best known ${isSettled ? "" : "≥ "}${showWithin(queries, room, "down")}${withCoins ? " if randomised" : ""}`;

function bestWords({ queries, withCoins, isSettled }: BestKnown): string {
  const whom = withCoins ? " for a randomised algorithm" : "";
  return `The best known${whom} is ${isSettled ? "" : "at least "}${showBound(queries)}.`;
}

function brokenWords(bound: bigint, { brokenIn, brokenBy }: Standing): string {
  const asked = countQueries(brokenIn!);
  const how =
    brokenBy === undefined ? `an answer was safe after ${asked}` : `${oneLine(brokenBy)} won in ${asked}`;
  return `This adversary claims a lower bound of ${showBound(bound)}. That claim is broken: ${how}.`;
}

/** The number of queries, beside the adversary's bound, and the best known if that is higher. */
export function queriesWords(duel: Duel): string {
  const best = bestKnownAbove(duel);
  return best ? `${besideOwnBound(duel)} ${bestWords(best)}` : besideOwnBound(duel);
}

function besideOwnBound(duel: Duel): string {
  const { queries, distribution, settings, verdict } = duel;
  const [count, standing] = [withCommas(queries.length), standingOf(duel, duel)];
  const claimed = ownBoundOf(duel);
  if (claimed === null) return count;
  if (standing.brokenIn !== null) return `${count} made. ${brokenWords(claimed, standing)}`;
  const shown = showBound(claimed);
  if (!standing.isProved) return `${count} made. This adversary claims a lower bound of ${shown}.`;
  if (distribution?.bound)
    return `${count} made. This adversary's lower bound is ${shown}: with fewer, every algorithm is wrong on over ${showPercent(settings.failureRate.toNumber())} of this adversary's lists.`;
  if (claimed > queries.length && verdict !== "forced")
    return `${count}, under this adversary's lower bound of ${shown}.`;
  const more = verdict === "forced" && claimed <= queries.length ? ", and some that make more" : "";
  return `${count} made. This adversary's lower bound is ${shown}: it beats every algorithm that makes fewer${more}.`;
}

/** Relates the lower bound to this verdict. Gives null where that needs no saying. */
export function boundRemark(duel: Duel): string | null {
  const { verdict, bound, distribution, settings, queries } = duel;
  const standing = standingOf(duel, duel);
  if (standing.brokenIn !== null) return brokenWords(bound!, standing);
  const lead = standing.isProved ? "With" : "This adversary claims that with";
  if (distribution?.bound && verdict !== "fault")
    return `${lead} fewer than ${countQueries(distribution.bound)}, any algorithm, even a randomised one, is wrong on more than ${settings.failureRate} of this adversary's draws.`;
  if (verdict !== "forced" || !bound || bound > queries.length) return null;
  return `${lead} fewer than ${countQueries(bound)} every algorithm loses. More queries help only if they are well placed.`;
}

/** How a person who played by hand did against the bound. */
export function handScore(duel: Duel): string {
  const { bound, distribution, queries, verdict } = duel;
  if (distribution) return "This was one random draw.";
  if (bound === null) return "This adversary claims no bound.";
  const { isProved, brokenIn, brokenBy } = standingOf(duel, duel);
  const over = BigInt(queries.length) - bound;
  const mark = `the ${isProved ? "" : "claimed "}lower bound of ${showBound(bound)}`;
  if (brokenIn !== null)
    return brokenBy === undefined
      ? `That breaks ${mark}.`
      : `The claimed lower bound of ${showBound(bound)} is broken.`;
  if (over < 0n)
    return isProved ? `Every algorithm loses with fewer than ${mark}.` : `That is under ${mark}.`;
  if (verdict === "forced") return `Reaching ${mark} is not enough by itself.`;
  if (over > 0n) return `That is ${withCommas(over)} over ${mark}.`;
  if (verdict !== "survived") return `That just meets ${mark}.`;
  return `That meets ${mark}${isProved ? ": no algorithm does better" : ""}.`;
}
