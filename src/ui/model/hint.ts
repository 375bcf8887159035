// What a good algorithm would do next.
import { Exact } from "../../exact/exact.js";
import { greatest, isqrt, least } from "../../exact/integer.js";
import { roughRoot, roundDown } from "../../exact/round.js";
import { showNumber, showPosition } from "../../exact/show.js";
import { bottomOf, byPosition, envelopeOf } from "../../game/envelope.js";
import { commonRange, type Range, within } from "../../game/problem.js";
import type { Settings, Transcript } from "../../game/types.js";

export type Hint = { readonly words: string } & ({ readonly position: bigint } | { readonly answer: Exact });

export function hintFor(settings: Settings, queries: Transcript): Hint {
  const { n, problem } = settings;
  const sorted = byPosition(queries);
  const { low, high } = envelopeOf(settings, sorted);
  const common = low && high && commonRange(settings, low, high);
  if (common) {
    const answer = problem === "region" ? Exact.of(n + 1n).sub(common.from) : shortestIn(common);
    const shown =
      problem === "region" ? `a start at ${showPosition(answer.floor(), n)}` : showNumber(answer, 12);
    return {
      answer,
      words: `You know enough: ${shown} is right for every list that fits. Press a to answer.`,
    };
  }
  const read = (position: bigint, why: string): Hint => ({
    position,
    words: `Read X[${showPosition(position, n)}]: ${why}. Enter reads it.`,
  });
  const between = (nearRank: bigint, farRank: bigint): bigint =>
    n + 1n - least(greatest(isqrt(greatest(nearRank, 1n) * farRank), nearRank + 1n), farRank - 1n);

  if (problem === "region")
    return read(between(low!.floor(), high!.floor() + 1n), "it halves the possible counts on a log scale");
  if (sorted.at(-1)?.index !== n) return read(n, "the largest entry caps all the others");
  if (low === null) return read(1n, "until it is read, it may be negative enough to cancel anything");

  const gaps = sorted.map(({ index, value }, at) => {
    const left = sorted[at - 1] ?? { index: 0n, value: bottomOf(settings) ?? value };
    return { from: left.index, to: index, area: value.sub(left.value).mul(index - left.index - 1n) };
  });
  const { from, to } = gaps.reduce((best, gap) => (gap.area.gt(best.area) ? gap : best));
  return read(between(n + 1n - to, n + 1n - from), "it splits the gap that leaves the most sum in doubt");
}

/** A number near the middle of the range, with as few digits as will do. */
function shortestIn(range: Range): Exact {
  const middle = roughRoot(range.from.mul(range.to)).mul(BigInt(range.from.sign()));
  for (let digits = 2; digits <= 20; digits++) {
    const candidate = roundDown(middle, digits);
    if (within(range, candidate)) return candidate;
  }
  return range.from;
}
