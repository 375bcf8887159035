import type { Duel } from "../../duel/record.js";
import { Exact } from "../../exact/exact.js";
import { showNumber, showPosition } from "../../exact/show.js";
import { bottomOf, byPosition, topOf } from "../../game/envelope.js";
import { claimOf, commonRange, weightOf, within } from "../../game/problem.js";
import { digitsFor, envelopeWords, rangeWords } from "../duel-words.js";
import { spanWords } from "../list-words.js";

/** The likely mistake, as far as the transcript of a lost duel shows it. */
export function likelyMistake(duel: Duel): string {
  const { settings, verdict, low, high, queries } = duel;
  const { n, problem } = settings;
  if (verdict === "wrong") {
    const common = commonRange(settings, low!, high!)!;
    const isOneShort = problem === "region" && within(common, claimOf(settings, duel.answer!.add(1n)));
    const hint = isOneShort ? " One more would have been right: positions start at 1." : "";
    return `It read enough, but answered outside the range ${problem === "region" ? "of sizes " : ""}that fits all it saw: ${rangeWords(common, digitsFor(duel))}.${hint}`;
  }
  if (high === null) return "It never read X[n], the largest entry, which alone can outweigh all the rest.";
  if (low === null)
    return "It never read X[1], the most negative entry, which alone can outweigh all the rest.";

  const sorted = byPosition(queries);
  const top = problem === "region" ? settings.threshold : topOf(settings, sorted);
  const fence = [
    { index: 0n, value: bottomOf(settings) ?? Exact.ZERO },
    ...sorted,
    { index: n + 1n, value: top ?? Exact.ZERO },
  ];
  const { left, right } = fence
    .slice(1)
    .map((right, at) => ({ left: fence[at]!, right }))
    .map((gap) => ({
      ...gap,
      area: weightOf(settings, gap.right.value)
        .sub(weightOf(settings, gap.left.value))
        .mul(gap.right.index - gap.left.index - 1n),
    }))
    .reduce((widest, gap) => (gap.area.gt(widest.area) ? gap : widest));
  const unread =
    right.index - left.index > 2n
      ? `positions ${spanWords(left.index + 1n, right.index - 1n, n)}`
      : `X[${showPosition(left.index + 1n, n)}]`;
  const opening = right.index > n ? "It never read X[n], and its widest gap" : "Its widest gap";
  return `${opening} is ${unread}, which may hold anything from ${showNumber(left.value)} to ${showNumber(right.value)}. All it knows is that ${envelopeWords(duel)}.`;
}
