// The sentences that go with a verdict: a few for its screen, and all of them for whoever asks.

import { ownBoundOf } from "../duel/best-known.js";
import type { Duel } from "../duel/duel.js";
import { alongsideName } from "../duel/report/alongside-words.js";
import { boundRemark, briefBest, briefBound } from "../duel/report/bound-words.js";
import {
  ifSortedWords,
  isRightOnListPlayed,
  noteLines,
  safeRange,
  totalName,
} from "../duel/report/duel-words.js";
import { remarkWords, scopeRemarks, warnings } from "../duel/report/remarks.js";
import { rulesOf } from "../game/problems/rules.js";
import type { Exact } from "../support/exact/exact.js";
import { firstWhere } from "../support/exact/integer.js";
import { showEntry, showMarked } from "../support/exact/show.js";
import { countQueries, oneLine } from "../support/plain-text.js";
import { briefRange, fewestDigits, showBrief } from "./brief-numbers.js";
import { type Interval, valuesAt } from "./layers.js";
import { capitalised } from "./story.js";
import type { VerdictScene } from "./verdict-scene.js";

/** Past this many digits, two entries are given by their difference. */
const MOST_DIGITS = 12;

const entriesAt = ({ layers }: VerdictScene, position: bigint): [Exact, Exact] =>
  valuesAt(layers.sliceAt(position), position) as [Exact, Exact];

/** Only this many stretches of difference are weighed, so that no key waits. */
const MOST_WEIGHED = 500;

const differenceAt = ({ differences }: VerdictScene, position: bigint): Interval | undefined =>
  differences[firstWhere(differences.length, (at) => differences[at]!.to >= position)];

/**
 * A position in the stretch where the two lists differ most, since a read there would help most. The one that the
 * algorithm alongside reads is preferred, if it lies in that stretch.
 */
export function apartAt(verdictScene: VerdictScene): bigint | null {
  const { duel, differences } = verdictScene;
  if (differences.length === 0) return null;
  const heightAt = (position: bigint): Exact => {
    const [one, other] = entriesAt(verdictScene, position);
    return other.sub(one).abs();
  };
  const weigh = ({ from, to }: Interval): { position: bigint; weight: Exact } => {
    const middle = (from + to + 1n) / 2n;
    // Two stretches that rise at different rates can meet, but only at one entry.
    const position = [middle, to, from].find((at) => heightAt(at).sign() > 0) ?? middle - 1n;
    return { position, weight: heightAt(position).mul(to - from + 1n) };
  };
  const heaviest = differences
    .slice(-MOST_WEIGHED)
    .map(weigh)
    .reduce((one, other) => (one.weight.gt(other.weight) ? one : other));
  const read = duel.alongside?.apartAt;
  const isThere = read && differenceAt(verdictScene, read) === differenceAt(verdictScene, heaviest.position);
  return isThere ? read : heaviest.position;
}

/** The entry that tells the two lists apart, and who read it. */
export function apartWords(verdictScene: VerdictScene, position: bigint): [entry: string, rest: string] {
  const { duel, byHand } = verdictScene;
  const { settings, alongside, algorithm, answer } = duel;
  const [one, other] = entriesAt(verdictScene, position);
  const digits = fewestDigits([one, other]);
  const values =
    digits > MOST_DIGITS
      ? `${one.lt(other) ? "greater" : "less"} by ${showBrief(other.sub(one).abs(), fewestDigits([]), "about ")} in L2 than in L1`
      : `${showBrief(one, digits, "about ")} in L1, but ${showBrief(other, digits, "about ")} in L2`;
  const who = byHand ? "You" : oneLine(algorithm);
  const { from, to } = differenceAt(verdictScene, position)!;
  const around = to - from > 1n ? `, nor the ${showMarked(to - from, 3)} next to it` : "";
  const missed =
    answer === null ? "The budget ran out before it was read." : `${who} never read it${around}.`;
  const reader = alongside?.apartAt === position && (alongside.listsBy ?? alongside.algorithm);
  const isShown = reader && (byHand || reader !== algorithm) && alongside.lists.every(({ right }) => right);
  const name = isShown && alongsideName(settings, reader);
  const rival = name
    ? ` ${name === oneLine(reader) ? name : capitalised(name)} reads it, and is right on both lists.`
    : "";
  return [showEntry(position, settings.n, showMarked), ` is ${values}. ${missed}${rival}`];
}

/** The count of queries, beside the adversary's bound and the best known. */
export function briefScore({ scene }: VerdictScene): string {
  const { timeline, standing, bestKnown } = scene;
  const bound = ownBoundOf(scene);
  return [
    countQueries(timeline.length),
    bound !== null && briefBound(bound, standing, 9),
    bestKnown && briefBest(bestKnown, 9),
  ]
    .filter(Boolean)
    .join(", ");
}

/** What happened on the list played, unless that is the list on show, or the headline has said it. */
function playedWords({ duel, totals }: VerdictScene): string | null {
  const { settings, truth, answer, distribution } = duel;
  if (truth === null || answer === null || (totals.length === 1 && totals[0]!.eq(truth))) return null;
  const isRight = isRightOnListPlayed(duel);
  if (isRight && duel.verdict !== "survived") return null;
  const list = distribution ? `The list drawn (seed ${settings.seed})` : "The list played";
  const total = `${totalName(settings)} ${showBrief(truth, fewestDigits([truth, ...totals]), "about ")}`;
  return `${list} has ${total}${ifSortedWords(duel)}. The answer is ${isRight ? "right" : "wrong"} for it.`;
}

const warningsOf = (duel: Duel, byHand: boolean): string[] =>
  byHand ? noteLines(duel) : warnings(duel).map(remarkWords);

/** What the reader must know besides the picture, with no command to type. The most important come first. */
export function caveats(verdictScene: VerdictScene): string[] {
  const { duel, byHand } = verdictScene;
  const safe = duel.verdict === "wrong" && !rulesOf(duel.settings).cutoff(duel.settings) && safeRange(duel);
  const advice = safe
    ? `Safe answers, right for every list that fits: ${briefRange(safe, verdictScene.briefDigits)}.`
    : [];
  return [
    advice,
    playedWords(verdictScene) ?? [],
    warningsOf({ ...duel, openQuestion: undefined }, byHand),
  ].flat();
}

/** Why the verdict is what it is, for a screen with rows to spare. */
export function reasons(verdictScene: VerdictScene): string[] {
  const { duel, scene } = verdictScene;
  const own = (): string =>
    scene.adversaryView.picture(scene.timeline.length)?.difference ??
    "The adversary's own two lists differ only where no query fell.";
  const difference =
    duel.witness === "proof"
      ? own()
      : "Between the reads, L1 stays as low as a sorted list can, and L2 goes high.";
  return [duel.verdict === "forced" ? difference : null, boundRemark(duel)].filter((words) => words !== null);
}

/**
 * All the sentences, the most important first. On a screen a key checks the algorithm, so no command for that is given,
 * and the answer's own line there says where it fails.
 */
export function verdictSentences(verdictScene: VerdictScene, medium: "page" | "screen"): string[] {
  const { duel, byHand, findings, failure, worstCase } = verdictScene;
  const isScreen = medium === "screen";
  const hasKey = isScreen && duel.openQuestion?.kind === "failure-rate";
  return [
    findings,
    warningsOf(hasKey ? { ...duel, openQuestion: undefined } : duel, byHand),
    reasons(verdictScene),
    failure === null || isScreen ? [] : failure,
    worstCase,
    byHand ? [] : scopeRemarks(duel, isScreen ? "" : undefined),
  ].flat();
}
