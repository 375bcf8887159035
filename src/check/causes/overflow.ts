// Finds overflow by experiment: the algorithm is right just under the limit of a machine number, and wrong past it.
// Other bugs also begin at some size, so being near a limit is not enough. The failure must also look like overflow.

import { rulesOf, totalOf } from "../../game/problems/rules.js";
import { lastOf, lengthOf, type Stretches, sumOf } from "../../game/stretches.js";
import { Exact, log2Of } from "../../support/exact/exact.js";
import { isqrt } from "../../support/exact/integer.js";
import {
  type LengthOverflow,
  type Mistake,
  OVERFLOW_BITS,
  type OverflowBits,
} from "../../support/messages/mistakes.js";
import type { Attempt } from "../attempt.js";
import { admit } from "../known.js";
import { mapped, plainLists } from "../lists/fit.js";
import { padded, shortened } from "../lists/simpler-lists.js";
import { type Experiments, isRightWhenCut } from "./experiments.js";

const largestOf = (list: Stretches): Exact => lastOf(list.at(-1)!).max(list[0]!.first.neg());
const weightOf = (list: Stretches): Exact => sumOf(mapped(list, (value) => value.abs()));

/** Overflow gives a breakdown or an answer that is far off. A bug in the logic or the rounding begins as a near miss. */
const isFarOff = ({ outcome, judgement, match }: Attempt): boolean =>
  outcome === "broke" || (outcome === "lost" && !judgement.worstFactor?.lt(match.settings.d.mul(2n)));

/** Scales the list's values. With overflow it is right under a limit, wrong just past it, and far off well past it. */
export async function valueOverflow({ known, list, rerun, isRightOn }: Experiments): Promise<Mistake | null> {
  const { settings } = known;
  const cutoff = rulesOf(settings).cutoff(settings);
  const largest = largestOf(list);
  // Code that clamps values at the limit can stay right until they are d² times larger, so test past that.
  const past = 0.3 + 2 * log2Of(settings.d);
  const quantities = cutoff ? [largestOf] : [weightOf, largestOf];

  for (const bits of OVERFLOW_BITS) {
    for (const sizeOf of largest.gt(1n) ? quantities : []) {
      const over = log2Of(sizeOf(list)) - bits;
      if (over < -1) continue;
      const changed = (from: Stretches, change: (value: Exact) => Exact): Stretches =>
        mapped(from, (value) => (cutoff?.gt(value) ? value : change(value)));
      const shrinking = 2n ** BigInt(Math.ceil(over) + 5);
      const small = changed(list, (value) =>
        Exact.of(value.div(shrinking).ceil()).max(cutoff ?? settings.min ?? value.min(0n)),
      );
      const room = bits - log2Of(sizeOf(small));
      if (room < 1.5) continue;
      const at = (offset: number): Stretches =>
        changed(small, (value) => value.mul(Math.ceil(2 ** (room + offset))));

      if (!(await isRightOn(small)) || !(await isRightOn(at(-1.5)))) continue;
      if (await isRightOn(at(past))) continue;
      // This is null if the promise does not allow values that large.
      const far = await rerun(at(past + 12));
      if (far && !isFarOff(far)) continue;
      const many = [{ length: 64n, first: Exact.of(2n ** BigInt(bits - 2)), step: Exact.ZERO }];
      const isEntry = cutoff !== null || (await isRightOn(many));
      return { kind: "value-overflow", bits, of: isEntry ? "entry" : "sum", canPromise: cutoff === null };
    }
  }
  return null;
}

const isNear = (size: Exact, edge: bigint): boolean => size.div(edge).sub(1n).abs().lt("0.001");

/**
 * Finds the number of bits at which a counter has wrapped round. The answer then differs from the truth, or
 * from the answer on a list one entry shorter, by about a power of two times the value of an entry.
 */
async function wrappedBy({ failure, list, rerun }: Experiments): Promise<OverflowBits | undefined> {
  const { answer } = failure.run;
  if (!answer || lengthOf(list) < 2n ** 15n) return undefined;
  const before = (await rerun(shortened(list, lengthOf(list) - 1n)[0]!))?.run.answer;
  const jumps = [totalOf(failure.match.settings, list), before ?? answer].flatMap((other) =>
    list.flatMap(({ first }) => (first.sign() === 0 ? [] : other.sub(answer).div(first).abs())),
  );
  // A signed number that passes 2^bits wraps round to −2^bits, so it falls by 2^(bits + 1).
  return OVERFLOW_BITS.find(
    (bits) => bits % 2 === 1 && jumps.some((jump) => isNear(jump, 2n ** BigInt(bits + 1))),
  );
}

/** The list made so many times as long: by its bottom alone, and by every stretch. */
const lengthened = (list: Stretches, times: bigint): Stretches[] => [
  padded(list, times * lengthOf(list)),
  list.map(({ length, first, step }) => ({ length: times * length, first, step: step.div(times) })),
];

type LengthMistake = Extract<Mistake, { kind: "length-overflow" }>;

/** Tests whether the failure begins at a length where a position, a sum of two or a product of two reaches a limit. */
export async function lengthOverflow(experiments: Experiments): Promise<LengthMistake | null> {
  const { known, failure, list, isRightOn } = experiments;
  const n = lengthOf(list);
  const sizes = [n, ...list.map(({ length }) => length)].map((size) => Exact.of(size));
  const confirmed = async (
    bits: OverflowBits,
    quantity: LengthOverflow["quantity"],
    safe: bigint,
  ): Promise<LengthMistake | null> => {
    if (!(await isRightWhenCut(experiments, safe))) return null;
    for (const plain of plainLists(known.settings, safe))
      if (admit(known, plain) === plain && !(await isRightOn(plain))) return null;
    return { kind: "length-overflow", bits, quantity, safeLength: String(safe) };
  };
  // Generated lists favour powers of two, so an error that grows slowly can begin near a limit by chance. An overflow
  // is far off from the start, or at least by the time that the list is a few times as long.
  const isSudden = async (): Promise<boolean> => {
    if (isFarOff(failure)) return true;
    for (const longer of [2n, 8n].flatMap((times) => lengthened(list, times))) {
      const attempt = lengthOf(longer) <= known.settings.n && (await experiments.rerun(longer));
      if (attempt && (isFarOff(attempt) || attempt.outcome === "stopped")) return true;
    }
    return false;
  };
  const roundBelow = (size: bigint): bigint => 10n ** BigInt(String(size - 1n).length - 1);

  for (const bits of OVERFLOW_BITS) {
    const edge = 2n ** BigInt(bits);
    const starts = [
      ["position-sum", edge / 2n],
      // From 2^31 entries on, an unsigned sum of two positions overflows just as a signed position does.
      [bits === 31 ? "position-or-unsigned-sum" : "position", edge],
      ["position-product", isqrt(edge)],
    ] as const;
    for (const [quantity, start] of starts) {
      const begins =
        (sizes.some((size) => isNear(size, start)) && (await isSudden())) ||
        (isFarOff(failure) && n >= start && 2n * n < 3n * start);
      const mistake = begins && (await confirmed(bits, quantity, roundBelow(start)));
      if (mistake) return mistake;
    }
  }
  const wrapped = await wrappedBy(experiments);
  return wrapped ? confirmed(wrapped, "count", roundBelow(2n ** BigInt(wrapped))) : null;
}
