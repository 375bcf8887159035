// The algorithm alongside, after as many queries as the duel has had.

import { withCommas } from "../base/text.js";
import type { Envelope } from "../core/envelope.js";
import { ownDuelWords, referenceName } from "../duel/reference-words.js";
import { showSpread, showWithin } from "./numbers.js";
import type { Scene } from "./scene.js";
import { type Gap, gapOf } from "./step.js";

export interface Alongside {
  /** How far apart the lists that fit its own duel can be. */
  readonly gap: Gap;
  /** Who it is, and where it stands. */
  readonly words: string;
  /** Only where it stands, for a line that is too narrow for both. */
  readonly brief: string;
}

function spreadWords({ low, high }: Envelope): string {
  if (!low || !high) return "unlimited gap";
  if (high.eq(low)) return "no gap";
  return low.sign() > 0
    ? `a gap of ${showSpread({ low, high })}`
    : `${showWithin(low, 6)} to ${showWithin(high, 6)}`;
}

/** Gives null where no algorithm runs alongside, or its queries were not kept. */
export function alongsideAt({ reference, settings }: Scene, k: number): Alongside | null {
  if (!reference?.timeline) return null;
  const { algorithm, count, verdict, timeline } = reference;
  const envelope = timeline.envelopeAt(Math.min(k, count));
  const gap = gapOf(settings, envelope);
  const name = referenceName(settings, algorithm);
  const total = `${verdict === null ? "over " : ""}${withCommas(count)}`;
  const isOver = k > count;
  const brief = isOver
    ? ownDuelWords(settings, reference)
    : `${spreadWords(envelope)}, query ${withCommas(k)} of ${total}`;
  return { gap, words: `${name}${isOver ? "" : ":"} ${brief}`, brief };
}
