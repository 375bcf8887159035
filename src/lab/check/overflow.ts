// Overflow, by experiment: the algorithm is right just under the end of a machine number, and wrong past it.
// Other bugs also begin at some size, so being near a limit is not enough: the failure must have overflow's marks.

import { lastOf, lengthOf, type Runs, sumOf } from "../../core/runs.js";
import { Exact } from "../../exact/exact.js";
import { isqrt } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import { showSize } from "../../exact/show.js";
import { measure, rulesOf } from "../../problems/rules.js";
import { mapped, plainLists } from "../lists/fit.js";
import type { Attempt } from "./attempt.js";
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

const largestOf = (list: Runs): Exact => lastOf(list.at(-1)!).max(list[0]!.first.neg());
const weightOf = (list: Runs): Exact => sumOf(mapped(list, (value) => value.abs()));

/** A breakdown, or an answer that is far off. A slip in the logic or the rounding begins as a near miss. */
const isGross = ({ finding, judgement, match }: Attempt): boolean =>
  finding === "broke" || (finding === "lost" && !judgement.worstFactor?.lt(match.settings.d.mul(2n)));

/** Exact multiples of one list are right under a limit, wrong just past it, and far off well past it. */
export async function valueOverflow({
  examiner,
  list,
  rerun,
  isRightOn,
}: Experiments): Promise<string | null> {
  const { settings } = examiner;
  const cutoff = rulesOf(settings).cutoff(settings);
  const largest = largestOf(list);
  // A value that sticks at the limit stays right for another factor of d².
  const past = 0.3 + 2 * log2Of(settings.d);
  const quantities = cutoff ? [largestOf] : [weightOf, largestOf];

  for (const { bits, name, entryFlags, sumFlags } of LIMITS) {
    for (const sizeOf of largest.gt(1n) ? quantities : []) {
      const over = log2Of(sizeOf(list)) - bits;
      if (over < -1) continue;
      const changed = (from: Runs, change: (value: Exact) => Exact): Runs =>
        mapped(from, (value) => (cutoff?.gt(value) ? value : change(value)));
      const shrinking = 2n ** BigInt(Math.ceil(over) + 5);
      const small = changed(list, (value) =>
        Exact.of(value.div(shrinking).ceil()).max(cutoff ?? settings.min ?? value.min(0n)),
      );
      const room = bits - log2Of(sizeOf(small));
      if (room < 1.5) continue;
      const at = (offset: number): Runs =>
        changed(small, (value) => value.mul(Math.ceil(2 ** (room + offset))));

      if (!(await isRightOn(small)) || !(await isRightOn(at(-1.5)))) continue;
      if ((await rerun(at(past)))?.finding === "fine") continue;
      // Null where the promise leaves no room to look further.
      const far = await rerun(at(past + 12));
      if (far && !isGross(far)) continue;
      const many = [{ length: 64n, first: Exact.of(2n ** BigInt(bits - 2)), step: Exact.ZERO }];
      const isEntry = cutoff !== null || (await isRightOn(many));
      const promise = cutoff ? "" : `, or promise smaller input with ${isEntry ? entryFlags : sumFlags}`;
      return `${name}. With its values scaled, this list goes wrong just where ${isEntry ? "an entry" : "the sum"} passes that. Use a wider type${promise}.`;
    }
  }
  return null;
}

const isNear = (size: Exact, edge: bigint): boolean => size.div(edge).sub(1n).abs().lt("0.001");

/** The limit by which the answer has wrapped round, against the truth or against its answer on one entry less. */
async function wrappedBy({ failure, list, rerun }: Experiments): Promise<Limit | undefined> {
  const { answer } = failure.run;
  if (!answer || lengthOf(list) < 2n ** 15n) return undefined;
  const before = (await rerun(shortened(list, lengthOf(list) - 1n)[0]!))?.run.answer;
  const jumps = [measure(failure.match.settings, list), before ?? answer].flatMap((other) =>
    list.flatMap(({ first }) => (first.sign() === 0 ? [] : other.sub(answer).div(first).abs())),
  );
  // A signed number that passes its limit falls by twice that.
  return LIMITS.find(
    ({ bits }) => bits % 2 === 1 && jumps.some((jump) => isNear(jump, 2n ** BigInt(bits + 1))),
  );
}

/** The failure begins at a length where a position, a sum of two or a product of two reaches a limit. */
export async function lengthOverflow(lab: Experiments): Promise<string | null> {
  const { examiner, failure, list, isRightOn } = lab;
  const n = lengthOf(list);
  const sizes = [n, ...list.map(({ length }) => length)].map((size) => Exact.of(size));
  const explained = async ({ name }: Limit, what: string, safe: bigint): Promise<string | null> => {
    if (safe >= n) return null;
    for (const shorter of [...shortened(list, safe), ...plainLists(examiner.settings, safe)])
      if (examiner.admit(shorter) === shorter && !(await isRightOn(shorter))) return null;
    return `${name}. ${what} no longer fits: on such lists of ${showSize(safe)} entries it is right. Use a wider type, or promise shorter lists with --max-n 1e${String(safe).length - 1}.`;
  };
  // Generated lists favour powers of two, so a slip that misses by a hair can begin near a limit by chance.
  const byHair = failure.judgement.worstFactor?.lt(failure.match.settings.d.mul("1.00001"));
  const roundBelow = (size: bigint): bigint => 10n ** BigInt(String(size - 1n).length - 1);

  for (const limit of LIMITS) {
    const edge = 2n ** BigInt(limit.bits);
    const starts = [
      ["The sum of two positions, as in a midpoint,", edge / 2n],
      ["A position or a count", edge],
      ["The product of two positions", isqrt(edge)],
    ] as const;
    for (const [what, start] of starts) {
      const begins =
        (!byHair && sizes.some((size) => isNear(size, start))) ||
        (isGross(failure) && n >= start && 2n * n < 3n * start);
      // From 2^31 entries on, an unsigned sum of two overflows as a signed position does.
      const either =
        limit.bits === 31 && start === edge
          ? "A position, or an unsigned sum of two as in a midpoint,"
          : what;
      const words = begins && (await explained(limit, either, roundBelow(start)));
      if (words) return words;
    }
  }
  const wrapped = await wrappedBy(lab);
  return wrapped ? explained(wrapped, "A count of entries", roundBelow(2n ** BigInt(wrapped.bits))) : null;
}
