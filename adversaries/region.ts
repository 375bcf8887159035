// Theorem 8. Finding a d-approximate region takes log log n − log log (d + 1) queries.
//
// The list is zeros, then ones (a "one" is the threshold). Two intervals end at n: I^R is known to hold
// ones, and I begins at the last position known to hold a zero. Between them all is undecided.
// Invariant: after j queries, |I| / |I^R| ≥ n^(1/2^j).
// L1 has |I^R| ones and L2 has |I| − 1, so one answer serves both only once that ratio is down to d + 1.
// The number of ones is also the list's sum, so this adversary gives a bound for `sum` too, with d² in place
// of d.
import {
  type About,
  type BuiltInAdversary,
  Exact,
  OutOfReach,
  type PictureRow,
  reach,
  replayer,
  type Settings,
  type StretchLike,
  showNumber,
} from "../src/game/kit.js";

export const problem = ["region", "sum"] as const;
export const about: About = {
  summary: "hides where the zeros end",
  source: "Theorem 8",
  theorem:
    "To find where the large entries start, any deterministic algorithm needs a number of queries that grows like log log n.",
  story:
    "The list is zeros, then ones. At first, only X[1] = 0 and X[n] = 1 are decided. L1 has the fewest ones still possible, and L2 the most. Each reply keeps about the square root of their ratio, so it shrinks slowly.",
};

export interface Intervals {
  /** |I| */
  readonly outer: bigint;
  /** |I^R| */
  readonly inner: bigint;
}

/** Which case of the proof applies to a query at p, where `rank` is |[p, n]|. */
function caseOf({ outer, inner }: Intervals, rank: bigint): 1 | 2 | 3 | 4 {
  if (rank >= outer) return 1;
  if (rank <= inner) return 2;
  return rank * rank >= outer * inner ? 3 : 4;
}

export const withOnes = ({ n, threshold }: Settings, count: bigint): StretchLike[] => [
  { length: n - count, first: 0n },
  { length: count, first: threshold },
];

/** The picture row for a list of zeros and ones, whose count of ones is from `fewest` to `most`. */
export const undecidedRow = (n: bigint, fewest: bigint, most: bigint): PictureRow => ({
  label: "decided",
  spans: [
    { from: 1n, to: n - most, look: "zeros", label: "zeros" },
    { from: n + 1n - fewest, to: n, look: "known", label: "ones" },
    { from: n + 1n - most, to: n - fewest, look: "open", label: "undecided" },
  ],
});

const countWords = ({ fewest, most }: { fewest: bigint; most: bigint }): string =>
  fewest === most
    ? most === 1n
      ? "a single one"
      : `exactly ${showNumber(most)} ones`
    : `${showNumber(fewest)} to ${showNumber(most)} ones (${showNumber(Exact.of(most, fewest), 3)}× apart)`;

const region: BuiltInAdversary<Intervals> = (settings) => {
  const { n, threshold: one } = settings;
  if (n < 2n) throw new OutOfReach({ kind: "needs-zero-and-one" });
  const rankOf = (position: bigint): bigint => n - position + 1n;

  // Stage 0: X[1] is a zero and X[n] a one.
  const start: Intervals = { outer: n, inner: 1n };

  const reply = (state: Intervals, position: bigint): [Exact, Intervals] => {
    const rank = rankOf(position);
    switch (caseOf(state, rank)) {
      case 1: // Already a zero: the ratio stays.
        return [Exact.ZERO, state];
      case 2: // Already a one: the ratio stays.
        return [one, state];
      case 3: // I shrinks to [p, n], and rank / |I^R| is at least the root of the old ratio.
        return [Exact.ZERO, { outer: rank, inner: state.inner }];
      case 4: // I^R grows to [p, n], and |I| / rank is more than the root of the old ratio.
        return [one, { outer: state.outer, inner: rank }];
    }
  };
  const stateAfter = replayer(start, (state, position) => reply(state, position)[1]);

  // The least q with (d + 1)^(2^q) ≥ n.
  let bound = 0;
  for (let power = reach(settings).add(1n); power.lt(n); power = power.mul(power)) bound++;

  return {
    bound,
    peak: one.ceil(),
    start,
    reply,

    // The final stage: L1 makes all that is undecided zeros, and L2 makes it ones.
    pair(transcript) {
      const { outer, inner } = stateAfter(transcript);
      return [withOnes(settings, inner), withOnes(settings, outer - 1n)];
    },

    explain(transcript, k) {
      const { index } = transcript[k - 1]!;
      const before = stateAfter(transcript, k - 1);
      const [rank, high] = [rankOf(index), showNumber(one)];
      const which = caseOf(before, rank);
      const source = `(If you have the paper, see case ${which} in its proof.)`;
      if (which <= 2)
        return `Both lists already have ${which === 1 ? 0 : high} there, so the query costs the adversary nothing. ${source}`;
      const ifZero = { reply: "0", fewest: before.inner, most: rank - 1n };
      const ifOne = { reply: high, fewest: rank, most: before.outer - 1n };
      const [kept, other] = which === 3 ? [ifZero, ifOne] : [ifOne, ifZero];
      const isWider = kept.most * other.fewest > other.most * kept.fewest;
      const why = isWider
        ? `The adversary says ${kept.reply}, which keeps L1 and L2 further apart.`
        : `The two are nearly alike, and the proof's rule says ${kept.reply}.`;
      return `Replying ${kept.reply} leaves ${countWords(kept)}. Replying ${other.reply} would leave ${countWords(other)}. ${why} ${source}`;
    },

    picture(transcript, k) {
      const { outer, inner } = stateAfter(transcript, k);
      const most = outer - 1n;
      // The reply changes at rank √(outer·inner). Newton's method finds its floor from a power of two above it.
      let root = 1n << BigInt(2 * (outer * inner).toString(16).length);
      while (root * root > outer * inner) root = (root + (outer * inner) / root) / 2n;
      const lastZero = n + 1n - (root * root < outer * inner ? root + 1n : root);
      return {
        caption: "what it has decided, and what it would reply next",
        rows: [
          undecidedRow(n, inner, most),
          {
            label: "a read",
            spans: [
              { from: 1n, to: lastZero, look: "block", label: "gets 0" },
              { from: lastZero + 1n, to: n, look: "block", label: `gets ${showNumber(one)}` },
            ],
          },
        ],
        difference: "No query fell in the stretch where L1 has zeros and L2 has ones.",
      };
    },
  };
};

export default region;
