// What a duel shows after its first k queries. The screens and the figures both draw this.

import { isRightOnListPlayed } from "../duel/report/duel-words.js";
import { showSpread } from "../duel/report/list-words.js";
import { possibleWithin } from "../duel/report/range-words.js";
import { MOST_QUERIES_FOR_PAIR } from "../duel/views/adversary-view.js";
import { byPosition, type Envelope, factorBetween } from "../game/envelope.js";
import type { PictureRow } from "../game/picture.js";
import { extremeLists, reach, rulesOf, totalOf } from "../game/problems/rules.js";
import { flawInPair, isForced, type Pair } from "../game/referee.js";
import type { Settings } from "../game/types.js";
import { Exact, log2Of } from "../support/exact/exact.js";
import { digitsToTellApart, showMarked, showMarkedWithin } from "../support/exact/show.js";
import { fewestDigits, showBrief } from "./brief-numbers.js";
import { envelopeLayers, type Layers, witnessLayers } from "./layers.js";
import type { Scene } from "./scene.js";
import { stepWords, type Words } from "./story.js";
import type { VerdictScene } from "./verdict-scene.js";

/** The one or two lists that are drawn. Each agrees with every reply so far. */
export interface ShownLists {
  readonly title: string;
  readonly layers: Layers;
  /** The total of each; null where it has no limit. */
  readonly totals: readonly (Exact | null)[];
  /** Only one list fits, so the two are the same. */
  readonly areSame?: true;
  /** Set to write the totals briefly, with at least so many digits. */
  readonly briefDigits?: number;
}

/** How far apart the totals of all the lists that fit can be. */
export interface Doubt {
  /** No answer is right for them all. This is exact. */
  readonly forced: boolean;
  /** How full the meter is, from 0 to 1. Up to `COVERED`, one answer can be right for them all. */
  readonly share: number;
  /** What the replies allow, such as "sums 20× apart". */
  readonly words: string;
}

export const COVERED = 0.2;

/** What a picture is drawn from, at a step or at the verdict. */
export interface Still {
  readonly k: number;
  /** Whether to highlight query k as the latest. */
  readonly latest: boolean;
  readonly lists: ShownLists;
  /** The adversary's own picture. */
  readonly rows: readonly PictureRow[];
  /** The algorithm's own picture, which a figure draws under the lists. */
  readonly below?: readonly PictureRow[];
}

export interface Step extends Still {
  readonly words: Words;
  readonly doubt: Doubt;
}

export function stepOf(scene: Scene, k: number): Step {
  const lists = listsAt(scene, k);
  return {
    k,
    latest: k > 0,
    lists,
    rows: scene.adversaryView.picture(k)?.rows ?? [],
    words: stepWords(scene, k),
    doubt: doubtOf(scene.settings, scene.timeline.envelopeAt(k)),
  };
}

export function verdictStill({ duel, scene, layers, totals }: VerdictScene): Still {
  const k = duel.queries.length;
  const two = duel.witness === "proof" ? "Two lists" : "A light and a heavy list";
  const one = isRightOnListPlayed(duel) ? "Another list" : "A list";
  const title = totals.length > 1 ? `${two} that give the same replies` : `${one} that gives these replies`;
  return {
    k,
    latest: false,
    lists: totals.length > 0 ? { title, layers, totals } : withoutTwin(listsAt(scene, k)),
    // The adversary's picture is of its own pair, and would mislead beside any other.
    rows: duel.witness === "proof" ? (scene.adversaryView.picture(k)?.rows ?? []) : [],
  };
}

/** Where only one list fits, it is drawn once. */
function withoutTwin(lists: ShownLists): ShownLists {
  return lists.areSame ? { ...lists, totals: lists.totals.slice(0, 1) } : lists;
}

/**
 * Chooses the two lists to show after k queries, in the way that the referee chooses its witness: the
 * adversary's own pair while no answer is right for both, and otherwise the envelope's two lists.
 */
export function listsAt({ settings, timeline, adversaryView }: Scene, k: number): ShownLists {
  const { low, high } = timeline.envelopeAt(k);
  const extremes = "The lightest and heaviest lists that fit";
  if (k > MOST_QUERIES_FOR_PAIR)
    return {
      title: low && high ? extremes : "The least and the greatest that each entry can be",
      layers: envelopeLayers(timeline, k, ["L1", "L2"]),
      totals: [low, high],
    };

  const queries = timeline.queries.slice(0, k);
  const shown = (title: string, pair: Pair): ShownLists => ({
    title,
    layers: witnessLayers(pair),
    totals: pair.map((list) => totalOf(settings, list)),
  });
  const pair = adversaryView.pair(k);
  const own =
    pair && flawInPair(settings, queries, pair) === null && shown("The adversary's two lists", pair);
  if (own && isForced(settings, { low: own.totals[0]!, high: own.totals[1]! })) return own;
  const ends = shown(
    low && high ? extremes : `Two of the lists that fit. Far ${high ? "lighter" : "heavier"} ones fit too`,
    extremeLists(settings, byPosition(queries)),
  );
  if (ends.layers.differences.length === 0)
    return { ...ends, title: "Only one list fits now", areSame: true };
  if (!own) return ends;
  // The adversary's words still speak of its own L1 and L2, so these need other names.
  const titles = low && high ? ["lightest", "heaviest"] : ["light", "heavy"];
  const title = isForced(settings, { low, high })
    ? "Two other lists that fit: no answer is right for both"
    : "The lightest and heaviest lists that fit: one answer suits both";
  return { ...ends, title, layers: { ...ends.layers, titles } };
}

/** What to call each list: "list L1" where there is room, or just "L1". */
export const namesOf = ({ layers, totals }: ShownLists, long = false): string[] =>
  totals.length === 1
    ? ["the list"]
    : layers.titles.map((title) => (long && title.length <= 2 ? `list ${title}` : title));

/** Each list's total in words, such as "sum 375". */
export function totalWords(settings: Settings, { totals, briefDigits }: ShownLists): string[] {
  const known = totals.filter((total) => total !== null);
  const digits = briefDigits ? Math.max(briefDigits, fewestDigits(known)) : digitsToTellApart(known);
  const show = (total: Exact): string =>
    briefDigits ? showBrief(total, digits, "≈") : showMarked(total, digits);
  return totals.map((total) => `${rulesOf(settings).total} ${total ? show(total) : "unlimited"}`);
}

const logOf = (factor: Exact): number =>
  factor.lt(2n) ? Math.log1p(factor.sub(1n).toNumber()) : log2Of(factor) * Math.LN2;

/**
 * Measures the envelope, which no query can widen. The two lists that are drawn would not do: they may be
 * mere samples, and the next step's samples may lie further apart.
 */
export function doubtOf(settings: Settings, { low, high }: Envelope): Doubt {
  const forced = isForced(settings, { low, high });
  const totals = `${rulesOf(settings).total}s`;
  if (!low || !high) {
    const unread = low ? "X[n] is" : high ? "X[1] is" : "X[1] and X[n] are";
    return { forced, share: 1, words: `unlimited ${totals} until ${unread} read` };
  }
  const factor = factorBetween(low, high);
  const range = `${totals} ${possibleWithin(low, high, 6)}`;
  if (factor === null) return { forced, share: 1, words: range };
  // Small whole numbers are plainer as a range than as a ratio.
  const isSmall = low.isWhole() && high.isWhole() && low.sign() > 0 && high.lt(100n);
  const times = logOf(factor) / logOf(reach(settings)) || 0;
  // The meter is full at a factor of n, so that it moves on a short list too.
  const full = Math.max(1, Math.log(logOf(Exact.of(settings.n)) / logOf(reach(settings))) || 0);
  return {
    forced,
    share: forced
      ? COVERED + (1 - COVERED) * Math.min(1, Math.log(Math.max(1, times)) / full || 0)
      : COVERED * Math.min(1, times),
    words: factor.eq(1n)
      ? `only the ${rulesOf(settings).total} ${showMarkedWithin(low, 13)}`
      : isSmall
        ? range
        : `${totals} ${showSpread({ low, high })} apart`,
  };
}
