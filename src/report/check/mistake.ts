import { byPosition } from "../../core/envelope.js";
import type { Duel } from "../../duel/duel.js";
import { digitsFor, envelopeWords, rangeWords } from "../../duel/words.js";
import { showNumber, showPosition } from "../../exact/show.js";
import { commonRange, rulesOf, widestGap } from "../../problems/rules.js";
import { spanWords } from "../list-words.js";

/** The likely mistake, as far as the transcript of a lost duel shows it. */
export function likelyMistake(duel: Duel): string {
  const { settings, verdict, low, high, queries } = duel;
  const { n } = settings;
  const rules = rulesOf(settings);
  if (verdict === "wrong") {
    const common = commonRange(settings, low!, high!)!;
    const slip = rules.words.slip(settings, duel.answer!, common);
    return `It read enough, but answered outside the range of ${rules.words.claim}s that fits all it saw: ${rangeWords(common, digitsFor(duel))}.${slip ? ` ${slip}` : ""}`;
  }
  if (high === null) return "It never read X[n], the largest entry, which alone can outweigh all the rest.";
  if (low === null)
    return "It never read X[1], the most negative entry, which alone can outweigh all the rest.";

  const { left, right } = widestGap(settings, byPosition(queries));
  const unread =
    right.index - left.index > 2n
      ? `positions ${spanWords(left.index + 1n, right.index - 1n, n)}`
      : `X[${showPosition(left.index + 1n, n)}]`;
  const opening = right.index > n ? "It never read X[n], and its widest gap" : "Its widest gap";
  return `${opening} is ${unread}, which may hold anything from ${showNumber(left.value)} to ${showNumber(right.value)}. All it knows is that ${envelopeWords(duel)}.`;
}
