// The sentences about par, and about each move beside best play.

import type { Duel } from "../../duel/duel.js";
import { envelopeWords, headline } from "../../duel/report/duel-words.js";
import { showSpread } from "../../duel/report/list-words.js";
import { factorBetween } from "../../game/envelope.js";
import { rulesOf } from "../../game/problems/rules.js";
import { isForced } from "../../game/referee.js";
import type { Settings, Transcript } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import {
  possibleWords,
  showAbout,
  showEntry,
  showNumber,
  showRounded,
  showWithin,
} from "../../support/exact/show.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { answersNeeded, envelopeAfter, extremeReplies } from "../../verify/coach/replies.js";
import type { Advice, Grade, Par, Side } from "../../verify/coach/tasks.js";

export const HOW_TO_WIN =
  "The algorithm is safe only once one answer is right for every list that fits your replies. If it answers sooner, you win. Otherwise your score is the number of queries that it made.";

/** A reply is shown in full, so that it can be typed back. */
export const showReply = (value: Exact): string => showNumber(value, 15);

export const moreQueries = (count: bigint): string =>
  `${showWithin(count, 13)} more ${count === 1n ? "query" : "queries"}`;

/** The totals that these replies leave possible, such as "counts 4 to 8". */
export function totalsWords(settings: Settings, replies: Transcript): string {
  const { low, high } = envelopeAfter(settings, replies);
  const { total } = rulesOf(settings);
  if (low && high)
    return low.eq(high) ? `only the ${total} ${showAbout(low)}` : `${total}s ${possibleWords(low, high)}`;
  if (low) return `${total}s from ${showRounded(low, "down")} up`;
  return high ? `${total}s up to ${showRounded(high, "up")}` : `any ${total}`;
}

/** How much doubt those totals hold, such as "5 different answers". */
export function doubtWords(settings: Settings, replies: Transcript): string {
  const envelope = envelopeAfter(settings, replies);
  if (!isForced(settings, envelope)) return "it can answer safely";
  const answers = answersNeeded(settings, envelope);
  if (answers !== null) return `${withCommas(answers)} different answers`;
  const { low, high } = envelope;
  return low && high && factorBetween(low, high) ? `${showSpread(envelope)} apart` : "no safe answer";
}

const leaves = (settings: Settings, replies: Transcript): string =>
  `${totalsWords(settings, replies)} (${doubtWords(settings, replies)})`;

/** Up to this many answers, each halving is written out. */
const FEW_ANSWERS = 32;

/** Why so many more queries are needed. */
function needWords(settings: Settings, replies: Transcript, left: bigint): string {
  const answers = answersNeeded(settings, envelopeAfter(settings, replies));
  if (answers === null) return `Even the best algorithm needs ${moreQueries(left)}.`;
  if (answers > FEW_ANSWERS) return `A query at best halves the answers, so these take ${moreQueries(left)}.`;
  const halves = Array.from({ length: Number(left) + 1 }, (_, at) => Math.ceil(answers / 2 ** at));
  return `A query at best halves the answers, so these take ${moreQueries(left)}: ${halves.join(" → ")}.`;
}

export function hintWords(settings: Settings, replies: Transcript, index: bigint, advice: Advice): string {
  const { value, left, isBest } = advice;
  const after = [...replies, { index, value }];
  const why =
    left === 0n
      ? `${isBest ? "No reply keeps" : "No reply is known to keep"} the answer in doubt.`
      : left !== null
        ? needWords(settings, after, left)
        : "The solver does not reach this game, so this is a good reply and perhaps not the best.";
  return `Reply ${showReply(value)}, which leaves ${leaves(settings, after)}. ${why} Enter gives it.`;
}

function replyWords(settings: Settings, moves: Transcript, { was, left, lostGround, advice }: Grade): string {
  const [replies, { index, value }] = [moves.slice(0, -1), moves.at(-1)!];
  const move = `${showEntry(index, settings.n)} = ${showReply(value)}`;
  const instead = (other: Exact): Transcript => [...replies, { index, value: other }];
  if (was === 0n) return `${move} did not matter: one answer was already safe.`;
  if (lostGround) {
    const { value: better, left: kept } = advice!;
    const then =
      kept === null ? "" : ` Best play then needs ${moreQueries(kept)}, and not ${showNumber(left!)}.`;
    return `${move} lost ground: it left ${leaves(settings, moves)}. ${showReply(better)} was better, and leaves ${leaves(settings, instead(better))}.${then}`;
  }
  const ends = extremeReplies(settings, replies, index);
  if (ends.length === 1) return `${move} was no real choice: the earlier replies had settled it.`;
  if (left === null || !advice?.isBest) return `${move} left ${leaves(settings, moves)}.`;
  if (left === 0n) return `${move} was as good as any reply: none could keep the answer in doubt.`;
  const cutoff = rulesOf(settings).cutoff(settings);
  const other = cutoff && ends.find((end) => end.ge(cutoff) !== value.ge(cutoff));
  const [own, others] = [moves, other ? instead(other) : moves].map(
    (each) => answersNeeded(settings, envelopeAfter(settings, each)) ?? 0,
  );
  const contrast = !other
    ? ""
    : isForced(settings, envelopeAfter(settings, instead(other)))
      ? `, and ${showReply(other)} leaves ${doubtWords(settings, instead(other))}`
      : `, and ${showReply(other)} ends the doubt`;
  const praise = others! > own! ? "good enough" : "a best reply";
  return `${move} was ${praise}: it left ${leaves(settings, moves)}${contrast}. ${needWords(settings, moves, left)}`;
}

function readWords(settings: Settings, moves: Transcript, { was, left, lostGround, read }: Grade): string {
  const move = `Reading ${showEntry(moves.at(-1)!.index, settings.n)}`;
  if (was === 0n) return `${move} lost ground: one answer was already safe, so it was better to give it.`;
  if (lostGround)
    return `${move} lost ground: best play needed ${moreQueries(was!)} both before it and after it. ${showEntry(read!, settings.n)} was better.`;
  if (left === 0n) return `${move} made one answer safe.`;
  if (left === null) return `${move} left ${leaves(settings, moves)}.`;
  const gift = was !== null && was - left > 1n ? " The adversary had a better reply." : "";
  return `${move} kept pace: best play then needed ${moreQueries(left)}.${gift}`;
}

/** The last of these moves, beside best play. */
export const moveWords = (side: Side, settings: Settings, moves: Transcript, grade: Grade): string =>
  (side === "adversary" ? replyWords : readWords)(settings, moves, grade);

function parFigure({ least, most }: Par): string {
  const [from, to] = [showWithin(least, 9), showWithin(most, 9)];
  return least === most ? to : least === 0n ? `at most ${to}` : `${from} to ${to}`;
}

/** For a title bar. */
export const briefPar = (par: Par | null | undefined): string =>
  par === null ? "" : ` · par ${par ? parFigure(par) : "…"}`;

/** The score beside par. Only a game that ended in a safe answer has a score. */
export function parWords(side: Side, { verdict, queries }: Duel, par: Par | null): string {
  if (par === null) return "No par is known at this setting.";
  const isExact = par.least === par.most;
  const stated = `Par is ${parFigure(par)}, ${isExact ? "with best play on both sides" : "by the best known bounds"}.`;
  if (verdict !== "survived") return stated;
  const count = BigInt(queries.length);
  const [over, under] = [count - par.most, par.least - count];
  const margin = (by: bigint): string => `${isExact ? "" : "at least "}${showWithin(by, 13)}`;
  if (side === "adversary") {
    if (under > 0n) return `${stated} This game fell ${margin(under)} short.`;
    if (over > 0n) return `${stated} This weaker algorithm took ${margin(over)} more.`;
    return `${stated} ${isExact ? "That is the full bound." : "This game is within them."}`;
  }
  if (under > 0n) return `${stated} You took ${margin(under)} fewer, since other replies are harder.`;
  if (over > 0n) return `${stated} You took ${margin(over)} more.`;
  return `${stated} ${isExact ? "You made par." : "You are within them."}`;
}

/** What went wrong with a person's answer, if anything did. */
export function answerWords(duel: Duel): string | null {
  if (duel.verdict === "forced")
    return "Answering lost the game: no answer was safe yet, so it was better to read on.";
  return duel.verdict === "wrong"
    ? `The answer lost the game: ${envelopeWords(duel)}, and one answer suits all that.`
    : null;
}

export function seatHeadline(duel: Duel, wasFinished: boolean): string {
  const you = wasFinished ? "you and a built-in adversary" : "you";
  const [name, asked] = [oneLine(duel.algorithm), countQueries(duel.queries.length)];
  const flips = duel.randomized ? " That is for these coin flips alone." : "";
  const byRounding = duel.rounding ? ", by rounding alone" : "";
  switch (duel.verdict) {
    case "survived":
      return `SURVIVED: ${you} forced ${asked} from ${name}. Its answer is right for every list that fits your replies.`;
    case "wrong":
      return `WRONG${byRounding}: ${you} win. After ${asked}, ${name} gave an answer that is wrong for a list that fits your replies.${flips}`;
    case "forced":
      return `FORCED${byRounding}: ${you} win. ${duel.answer ? "After" : "With its budget spent after"} ${asked}, ${name} cannot tell two lists apart, and no answer is right for both.${flips}`;
    case "fault":
      return headline(duel);
  }
}
