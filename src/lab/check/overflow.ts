// Overflow, by experiment: find where the failure begins as the values or the length grow, and see whether
// that is where a machine number ends.

import { lastOf, lengthOf, type Runs, sumOf } from "../../core/runs.js";
import { Exact } from "../../exact/exact.js";
import { isqrt } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import { showNumber, showSize } from "../../exact/show.js";
import { rulesOf } from "../../problems/rules.js";
import { mapped, plainLists } from "../lists/fit.js";
import type { Experiments } from "./experiments.js";
import { shortened } from "./simpler-lists.js";

interface Limit {
  readonly bits: number;
  readonly name: string;
  /** The flags under which no entry, and no sum, reaches it. */
  readonly entryFlags: string;
  readonly sumFlags: string;
}

// biome-ignore format: one line a limit
const LIMITS: readonly Limit[] = [
  { bits: 31, name: "32-bit overflow, at 2^31", entryFlags: "--whole --max 1e9", sumFlags: "--whole --max 1000 --max-n 1e6" },
  { bits: 32, name: "32-bit overflow, at 2^32", entryFlags: "--whole --max 1e9", sumFlags: "--whole --max 1000 --max-n 1e6" },
  { bits: 53, name: "overflow of a double's exact range, at 2^53", entryFlags: "--whole --max 1e15", sumFlags: "--whole --max 1e9 --max-n 1e6" },
  { bits: 63, name: "64-bit overflow, at 2^63", entryFlags: "--whole --max 1e18", sumFlags: "--whole --max 1e9 --max-n 1e9" },
  { bits: 64, name: "64-bit overflow, at 2^64", entryFlags: "--whole --max 1e18", sumFlags: "--whole --max 1e9 --max-n 1e9" },
  { bits: 128, name: "overflow of a 32-bit float or a 128-bit integer, near 2^128", entryFlags: "--max 1e18", sumFlags: "--max 1e18" },
];

/** The limit that a size of 2^bits is within `slack` bits of. */
const limitNear = (bits: number, slack: number): Limit | undefined =>
  LIMITS.filter((limit) => Math.abs(limit.bits - bits) <= slack).sort(
    (a, b) => Math.abs(a.bits - bits) - Math.abs(b.bits - bits),
  )[0];

const largestOf = (list: Runs): Exact => lastOf(list.at(-1)!).max(list[0]!.first.neg());
const BISECTIONS = 14;

/** The same shape with smaller values is right, up to where an entry or the sum reaches a limit. */
export async function valueOverflow({ examiner, list, isRightOn }: Experiments): Promise<string | null> {
  const { settings } = examiner;
  const largest = largestOf(list);
  if (largest.mul(lengthOf(list)).lt(2n ** 28n) || largest.le(1n)) return null;
  const cutoff = rulesOf(settings).cutoff(settings);
  const withTop = (bits: number): Runs => {
    const top = Exact.from(Math.ceil(2 ** bits));
    return mapped(list, (value) =>
      cutoff
        ? value.min(top.max(cutoff))
        : Exact.of(value.mul(top).div(largest).ceil()).max(settings.min ?? value.min(0n)),
    );
  };
  let high = Math.min(log2Of(largest), 1000);
  let low = high;
  // A value that has wrapped round can be right by luck, so start from below every limit that it has passed.
  const weight = log2Of(sumOf(mapped(list, (value) => value.abs())).div(largest));
  const starts = LIMITS.flatMap(({ bits }) => [bits - weight - 2, bits - 2]).filter(
    (bits) => bits >= 0 && bits < high,
  );
  for (const bits of starts.sort((a, b) => a - b)) {
    if (await isRightOn(withTop(bits))) low = bits;
    else if (low < high) {
      high = bits;
      break;
    }
  }
  if (low >= high) return null;
  for (let done = 0; done < BISECTIONS; done++) {
    const middle = (low + high) / 2;
    if (await isRightOn(withTop(middle))) low = middle;
    else high = middle;
  }
  // A value that sticks at the limit stays right for another factor of d², and a sum may be formed that much too high.
  const slack = Math.min(2, 0.1 + 2 * log2Of(settings.d));
  const ofEntry = limitNear(high, slack);
  const limit = ofEntry ?? limitNear(high + weight, slack + 1);
  if (!limit) return null;
  const what = ofEntry ? "an entry" : "the sum";
  const size = showNumber(Exact.from(2 ** (ofEntry ? high : high + weight)), 3);
  // On a list this short an entry is the sum, so only another experiment tells which of them overflowed.
  const flags =
    ofEntry && (await holdsLargeSums(isRightOn, withTop(high - 1))) ? limit.entryFlags : limit.sumFlags;
  const remedy = cutoff ? "" : `, or promise smaller input with ${flags}`;
  return `${limit.name}. With smaller values it is right on this list, until ${what} reaches about ${size}. Use a wider type${remedy}.`;
}

const holdsLargeSums = (isRightOn: Experiments["isRightOn"], list: Runs): Promise<boolean> =>
  isRightOn([{ length: 64n, first: largestOf(list), step: Exact.ZERO }]);

/** The failure begins at a length where a position, a sum of two or a product of two reaches a limit. */
export async function lengthOverflow({ examiner, list, isRightOn }: Experiments): Promise<string | null> {
  const n = lengthOf(list);
  for (const { bits, name } of LIMITS) {
    const edge = 2n ** BigInt(bits);
    const candidates = [
      { safe: edge / 2n, last: edge + edge / 4n, what: "A position, or the sum of two as in (lo + hi) / 2," },
      { safe: isqrt(edge), last: (isqrt(edge) * 3n) / 2n, what: "The product of two positions" },
    ];
    for (const { safe, last, what } of candidates) {
      if (n < safe - 1n || n > last) continue;
      // 2^32 is reached by an unsigned sum of two from 2^31 on, which is the same width.
      const under = bits === 31 || bits === 32 ? (safe > 2n ** 20n ? 2n ** 30n - 1n : 46_340n) : safe - 1n;
      const shorter = [...shortened(list, under), ...plainLists(examiner.settings, under)].filter(
        (one) => examiner.admit(one) === one,
      );
      let right = under < n;
      for (const one of shorter) right &&= await isRightOn(one);
      if (!right) continue;
      const maxN = `1e${String(under).length - 1}`;
      return `${name}. ${what} no longer fits: on such lists of ${showSize(under)} entries it is right. Use a wider type, or promise shorter lists with --max-n ${maxN}.`;
    }
  }
  return null;
}
