// What a good algorithm would do next.

import { byPosition, type Envelope, type Range, within } from "../core/envelope.js";
import type { Settings, Transcript } from "../core/types.js";
import type { Exact } from "../exact/exact.js";
import { greatest, isqrt, least } from "../exact/integer.js";
import { roughRoot, roundDown } from "../exact/round.js";
import { showPosition } from "../exact/show.js";
import type { Measure } from "../problems/problem.js";
import { commonRange, envelopeOf, rulesOf, widestGap } from "../problems/rules.js";

export type Hint = { readonly words: string } & ({ readonly position: bigint } | { readonly answer: Exact });

const read = (n: bigint, position: bigint, why: string): Hint => ({
  position,
  words: `Read X[${showPosition(position, n)}]: ${why}. Enter reads it.`,
});

const between = (n: bigint, nearRank: bigint, farRank: bigint): bigint =>
  n + 1n - least(greatest(isqrt(greatest(nearRank, 1n) * farRank), nearRank + 1n), farRank - 1n);

const METHODS: Record<Measure, { claimIn(range: Range): Exact; next: typeof nextForSum }> = {
  sum: { claimIn: shortestIn, next: nextForSum },
  count: {
    claimIn: ({ from }) => from,
    next: ({ n }, _, { low, high }) =>
      read(n, between(n, low!.floor(), high!.floor() + 1n), "it halves the possible counts on a log scale"),
  },
};

export function hintFor(settings: Settings, queries: Transcript): Hint {
  const rules = rulesOf(settings);
  const sorted = byPosition(queries);
  const { low, high } = envelopeOf(settings, sorted);
  const common = low && high && commonRange(settings, low, high);
  if (!common) return METHODS[rules.measures].next(settings, sorted, { low, high });
  const answer = rules.answerOf(settings, METHODS[rules.measures].claimIn(common));
  const shown = rules.words.answer(settings, answer, 12);
  return {
    answer,
    words: `You know enough. This is right for every list that fits: ${shown}. Press a, then Enter.`,
  };
}

function nextForSum(settings: Settings, sorted: Transcript, { low }: Envelope): Hint {
  const { n } = settings;
  if (BigInt(sorted.length) === n - 1n) {
    const skipped = sorted.findIndex(({ index }, at) => index !== BigInt(at + 1));
    return read(n, skipped < 0 ? n : BigInt(skipped + 1), "it is the only unread entry");
  }
  if (sorted.at(-1)?.index !== n) return read(n, n, "the largest entry caps all the others");
  if (low === null) return read(n, 1n, "until it is read, it may be negative enough to cancel anything");
  const { left, right } = widestGap(settings, sorted);
  const [from, to] = [left.index, right.index];
  return read(
    n,
    between(n, n + 1n - to, n + 1n - from),
    "it splits the gap that leaves the most sum in doubt",
  );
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
