// The algorithm alongside, after as many queries as the duel has had.
import { withCommas } from "../base/text.js";
import { ownDuelWords, referenceName } from "../duel/reference-words.js";
import { showSpread } from "./numbers.js";
import type { Scene } from "./scene.js";
import { type Gap, stepOf } from "./step.js";

export interface Alongside {
  /** How far apart the two lists of its own duel are. */
  readonly gap: Gap;
  /** Who it is, and where it stands. */
  readonly words: string;
  /** Only where it stands, for a line that is too narrow for both. */
  readonly brief: string;
}

/** Gives null where no algorithm runs alongside, or its queries were not kept. */
export function alongsideAt({ reference, settings }: Scene, k: number): Alongside | null {
  if (!reference?.scene) return null;
  const { algorithm, count, verdict, scene } = reference;
  const { gap, lists } = stepOf(scene, Math.min(k, count));
  const [low = null, high = null] = lists.totals;
  const spread = low && high?.eq(low) ? "equal" : `${showSpread({ low, high })} apart`;
  const name = referenceName(settings, algorithm);
  const total = `${verdict === null ? "over " : ""}${withCommas(count)}`;
  const isOver = k > count;
  const brief = isOver ? ownDuelWords(settings, reference) : `${spread}, query ${withCommas(k)} of ${total}`;
  return { gap, words: `${name}${isOver ? "" : ":"} ${brief}`, brief };
}
