// The words that go with the pictures, for someone who has not read the paper.
import { withCommas } from "../../base/text.js";
import { adversaryEntry } from "../../catalog.js";
import { showFactor, showNumber, showPosition } from "../../exact/show.js";
import type { Picture } from "../../game/picture.js";
import type { Settings } from "../../game/types.js";
import type { Recording } from "../model/recording.js";
import type { Scene } from "../model/scene.js";
import { type Line, line, styled } from "../text/line.js";
import { showQuery } from "../text/numbers.js";

/** Each built-in adversary's trick, as a caption and in full. */
export const TRICKS: Record<Picture["kind"], { readonly caption: string; readonly plan: string }> = {
  blocks: {
    caption: "equal sums in list L1; its twin L2 raises the unread",
    plan: "The adversary keeps two lists. L1 is blocks R1, R2, …, each shorter and taller than the last, and all of equal sum. L2 raises every block that is never read. Skip too many, and the two look alike but their sums are far apart.",
  },
  region: {
    caption: "hides where the zeros end; √ is its tipping point",
    plan: "The list is zeros, then ones, and the adversary has not chosen where they meet. I^R is surely ones, and I reaches back to the last sure zero. Each reply keeps the larger part undecided, so a query at best halves it on this log scale.",
  },
  negative: {
    caption: "L1 sums to 0; L2 adds 1 to an unread entry",
    plan: "In list L1, one negative entry cancels all the rest, so the sum is 0. L2 adds 1 to any entry that is never read, and sums to 1. No factor turns 0 into 1, so only reading every entry can tell which answer is right.",
  },
  harmonic: {
    caption: "every scale of rank holds the same sum",
    plan: "Counting ranks from the right, values fall like 1/rank, so every stretch of this log scale holds the same sum. A read pins down only its own short stretch. Leave wide gaps, and a light list and a heavy one both fit through them.",
  },
  halving: {
    caption: "each reply keeps half the possible counts",
    plan: "The list is zeros, then ones. The possible counts of ones fall into classes so far apart that no answer serves two. Each reply keeps the larger half of the classes, so only a binary search can get down to one.",
  },
};

const GENERAL_PLAN =
  "Nothing is read yet, so the list may be any sorted list. Each reply fixes one entry, and so limits its neighbours. An answer is safe only once it is right for every list that is left.";

export function planOf({ narrator }: Scene): string {
  const kind = narrator.picture(0)?.kind;
  return kind ? TRICKS[kind].plan : GENERAL_PLAN;
}

export function taskOf({ problem, d, threshold }: Settings): string {
  return problem === "region"
    ? `Find where the entries of at least ${showNumber(threshold)} start in a hidden sorted list. The answer must take in all of them, and at most ${showFactor(d)} as many.`
    : `Estimate the sum of a hidden sorted list to within ${showFactor(d)} either way, reading as few entries as possible.`;
}

export function adversaryTitle({ narrator, adversary }: Scene): { title: string; caption: string } {
  const kind = narrator.picture(0)?.kind;
  if (adversary === "list") return { title: "The list", caption: "fixed in advance" };
  if (kind === undefined) return { title: "The adversary", caption: adversary };
  const { source } = adversaryEntry(kind);
  return { title: source.startsWith("Theorem") ? `${kind}, ${source}` : kind, caption: TRICKS[kind].caption };
}

/** Query k and the case of the proof that applied; before any query, the adversary's plan. */
export function stepWords(scene: Scene, k: number): Line {
  const query = scene.timeline.queries[k - 1];
  if (query === undefined) return line(planOf(scene));
  const reply = showQuery(query, scene.settings.n);
  const general = "The list is sorted, so no entry before it is greater, and none after it is less.";
  return line(styled("latest", `Query ${withCommas(k)}: ${reply}. `), scene.narrator.explain(k) ?? general);
}

/** Why the two lists could differ unseen: the step from this duel to the lower bound. */
export function moralOf({ duel, scene }: Recording): string {
  const { timeline, narrator, settings } = scene;
  const picture = duel.witness === "proof" ? narrator.picture(timeline.length) : null;
  switch (picture?.kind) {
    case "blocks": {
      const all = Array.from({ length: picture.m }, (_, at) => at + 1);
      const unread = all.filter((i) => ((picture.touched >> BigInt(i)) & 1n) === 0n);
      const names = unread.length > 6 ? "" : ` (${unread.map((i) => `R${i}`).join(", ")})`;
      return `${unread.length} of ${picture.m} ${picture.m === 1 ? "block" : "blocks"} went unread${names}, and L2 makes each ${showNumber(picture.c)}× heavier.`;
    }
    case "region":
    case "halving":
      return "No query fell in the stretch where L1 has zeros and L2 has ones.";
    case "negative":
      return `X[${showPosition(picture.swap!, settings.n)}] went unread, and L2 adds 1 to it. That turns a sum of 0 into 1.`;
    default:
      return duel.witness === "proof"
        ? "The adversary's own two lists differ only where no query fell."
        : "Between the reads, L1 stays as low as a sorted list can, and L2 goes high.";
  }
}
