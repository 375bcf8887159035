// What a good algorithm would do next.

import { type Range, within } from "../game/envelope.js";
import type { Total } from "../game/problems/problem.js";
import { rulesOf } from "../game/problems/rules.js";
import { unsettledOf } from "../game/problems/unsettled.js";
import { wordsOf } from "../game/problems/words.js";
import type { Settings, Transcript } from "../game/types.js";
import { type Exact, roughRoot, roundDown } from "../support/exact/exact.js";
import { greatest, isqrt, least } from "../support/exact/integer.js";
import { showEntry } from "../support/exact/show.js";

export type Hint = { readonly words: string } & ({ readonly position: bigint } | { readonly answer: Exact });

const read = (n: bigint, position: bigint, why: string): Hint => ({
  position,
  words: `Read ${showEntry(position, n)}: ${why}. Enter reads it.`,
});

/** The position whose rank is the geometric mean of two ranks, and strictly between them. */
const between = (n: bigint, nearRank: bigint, farRank: bigint): bigint =>
  n + 1n - least(greatest(isqrt(greatest(nearRank, 1n) * farRank), nearRank + 1n), farRank - 1n);

/** What a hint does for each total: the estimate that it offers, and the read that it advises within a gap. */
const METHODS: Record<Total, { estimateIn(range: Range): Exact; whySplit: string }> = {
  sum: { estimateIn: shortestIn, whySplit: "it splits the gap that leaves the most sum in doubt" },
  count: {
    estimateIn: ({ from }) => from,
    whySplit: "ratios are what matter, so this splits the possible counts evenly, as 3 splits 1 to 9",
  },
};

const WHY_READ_END = {
  last: "the largest entry caps all the others",
  first: "until it is read, it may be negative enough to cancel anything",
};

const WHY_BEST = "whatever the reply, best play then needs one query fewer, or better";

/** `best` is the solver's read, where it has one. */
export function hintFor(settings: Settings, queries: Transcript, best: bigint | null = null): Hint {
  const { n } = settings;
  const rules = rulesOf(settings);
  const method = METHODS[rules.total];
  const unsettled = unsettledOf(settings, queries);
  if (unsettled.kind === "none") {
    const answer = rules.answerOf(settings, method.estimateIn(unsettled.right));
    const shown = wordsOf(settings).answer(settings, answer, 12);
    return {
      answer,
      words: `You know enough. This is right for every list that fits: ${shown}. Press a, then Enter.`,
    };
  }
  const isLastUnread = BigInt(queries.length) === n - 1n;
  const [position, why] =
    unsettled.kind === "unread-end"
      ? [unsettled.position, WHY_READ_END[unsettled.end]]
      : [between(n, n + 1n - unsettled.right.index, n + 1n - unsettled.left.index), method.whySplit];
  if (best !== null && best !== position) return read(n, best, WHY_BEST);
  return read(n, position, isLastUnread ? "it is the only unread entry" : why);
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
