// The best lower bound that the built-ins prove at a duel's setting. A weak adversary's own bound would make a good
// algorithm look wasteful, so the two are shown together.

import {
  ADVERSARIES,
  ADVERSARY_NAMES,
  type AdversaryName,
  adversaryEntry,
  isDistribution,
} from "../catalog.js";
import { reach, rulesOf } from "../game/problems/rules.js";
import { isWorthSearching } from "../game/solver/guides.js";
import type { Settings } from "../game/types.js";
import { greatest } from "../support/exact/integer.js";
import { OutOfReach } from "../support/messages/errors.js";
import type { Duel } from "./duel.js";

export interface BestKnown {
  readonly queries: bigint;
  /** It holds for algorithms that flip coins and may sometimes fail. */
  readonly withCoins: boolean;
  /** False where `bounds`, which may think for seconds, might prove a little more. */
  readonly isSettled: boolean;
}

/**
 * Setting up an adversary takes time that grows with `harmonic`'s bound. Up to these values of that bound it takes a
 * few milliseconds, and past them a formula is used.
 */
const QUICK_UP_TO = { withCoins: 200, without: 1000 };

type Facts = Pick<Duel, "settings" | "bound" | "distribution"> & Partial<Pick<Duel, "randomized">>;

/** The adversary's own bound. A distribution's is for randomised algorithms too. */
export const ownBoundOf = ({ bound, distribution }: Pick<Facts, "bound" | "distribution">): bigint | null =>
  distribution?.bound || bound;

/** A game by hand asks again after every move, with the same settings. */
const remembered = new WeakMap<Settings, BestKnown>();

/** Gives null unless the adversary has a bound of its own, and the best known is higher. */
export function bestKnownAbove(duel: Facts): BestKnown | null {
  const { settings, randomized: withCoins = false } = duel;
  const own = ownBoundOf(duel);
  // The proofs do not hold for a restricted range of values.
  if (own === null || settings.min || settings.max) return null;
  const last = remembered.get(settings);
  const best = last?.withCoins === withCoins ? last : bestKnownAt(settings, withCoins);
  remembered.set(settings, best);
  return best.queries > own ? best : null;
}

function bestKnownAt(settings: Settings, withCoins: boolean): BestKnown {
  const { problem, n, ratio } = settings;
  const { signed, total } = rulesOf(settings);
  const isQuick =
    signed || ADVERSARIES.harmonic.formulaBound(settings) <= QUICK_UP_TO[withCoins ? "withCoins" : "without"];
  const bounds = ADVERSARY_NAMES.filter((name) => {
    const entry = adversaryEntry(name);
    // No distribution here forces more from a deterministic algorithm than the other adversaries do.
    return entry.problem.includes(problem) && !entry.searches && isDistribution(name) === withCoins;
  }).map((name) => (isQuick ? playedBound(name, settings) : formulaBound(name, settings)));
  const isSolvable =
    !withCoins &&
    !signed &&
    total !== "count" &&
    !ratio &&
    isWorthSearching({ n: Number(n), D: reach(settings) });
  return { queries: bounds.reduce(greatest, 0n), withCoins, isSettled: isQuick && !isSolvable };
}

function playedBound(name: AdversaryName, settings: Settings): bigint {
  try {
    return BigInt(adversaryEntry(name).default(settings).bound ?? 0);
  } catch (error) {
    if (error instanceof OutOfReach) return formulaBound(name, settings);
    throw error;
  }
}

/** The formulas assume that there is no promise. */
const formulaBound = (name: AdversaryName, settings: Settings): bigint =>
  BigInt(settings.ratio ? 0 : (adversaryEntry(name).formulaBound?.(settings) ?? 0));
