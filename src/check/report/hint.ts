// A hint says what the algorithm had not found out when it lost. It is a fact about the run, and no cause.
import type { Duel } from "../../duel/duel.js";
import { digitsFor, envelopeWords, rangeWords } from "../../duel/report/duel-words.js";
import { type Unsettled, unsettledOf } from "../../game/problems/unsettled.js";
import { wordsOf } from "../../game/problems/words.js";
import { showEntry, showRounded } from "../../support/exact/show.js";
import { showGiven } from "./figures.js";

/** How the hint's reader names the entries of a list, and how much they are told. */
export interface HintStyle {
  /** The first word of the hint. */
  readonly it: "It";
  /** Names the positions from one to another, which may be the same. */
  span(from: bigint, to: bigint, n: bigint): string;
  /** False for a student, who is told what is missing and not how to put it right. */
  readonly givesAway: boolean;
}

export const FOR_AUTHOR: HintStyle = {
  it: "It",
  span: (from, to, n) => (from === to ? showEntry(from, n) : `${showEntry(from, n)} to ${showEntry(to, n)}`),
  givesAway: true,
};

const ENDS = { last: "the last entry", first: "the first entry" };

/** Stands in for a hint that does not hold on the clearest failing list. It follows a sentence about that list. */
export function unreadThereWords(unsettled: Unsettled | null, n: bigint): string | null {
  if (unsettled?.kind === "unread-end") return `There it never read ${ENDS[unsettled.end]}.`;
  if (unsettled?.kind !== "gap") return null;
  return `There it never read ${FOR_AUTHOR.span(unsettled.left.index + 1n, unsettled.right.index - 1n, n)}.`;
}

export function hintWords(duel: Duel, { it, span, givesAway }: HintStyle): string {
  const { settings, queries, answer } = duel;
  const { n } = settings;
  const unsettled = unsettledOf(settings, queries);
  switch (unsettled.kind) {
    case "none": {
      if (!givesAway)
        return `${it} read enough to answer, so look at how the answer is worked out from those entries.`;
      const words = wordsOf(settings);
      const slip = words.slip(settings, answer!, unsettled.right);
      const { right } = unsettled;
      const safe = right.from.eq(right.to)
        ? `the ${words.estimate} ${showGiven(right.from)}`
        : `any ${words.estimate} from ${rangeWords(right, digitsFor(duel))}`;
      return `${it} read enough: given those entries, ${safe} is sure to be right. ${slip ?? "So look at how it works out its answer."}`;
    }
    case "unread-end":
      return `${it} never read ${ENDS[unsettled.end]}, ${span(unsettled.position, unsettled.position, n)}, which alone can outweigh all the rest.`;
    case "gap": {
      const { left, right } = unsettled;
      const unread = `${it} never read ${span(left.index + 1n, right.index - 1n, n)}`;
      return givesAway
        ? `${unread}, which may hold anything from ${showRounded(left.value, "down")} to ${showRounded(right.value, "up")}. All it knows is that ${envelopeWords(duel)}.`
        : `${unread}, so it cannot tell this list from another that needs a different answer.`;
    }
  }
}
