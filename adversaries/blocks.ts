// Theorem 6. A deterministic d-approximation of the sum needs more than 3m/4 queries.
//
// L1 is zeros, then blocks R_1 … R_m, where R_i is c^(m−i) copies of c^i: each block weighs c^m.
// L2 multiplies by c every block that was never read. It is still sorted, since c·c^i is the next
// block's value, and it agrees with L1 wherever the algorithm looked.
// After at most 3m/4 queries a quarter of the blocks are untouched, so S2 ≥ S1·(c + 3)/4 > d²·S1,
// and no answer is within d of both.
import {
  type About,
  type BuiltInAdversary,
  replayer,
  type Span,
  showNumber,
  type Transcript,
} from "../src/game/kit.js";

export const problem = ["sum"] as const;
export const about: About = {
  summary: "makes unread stretches heavier",
  source: "Theorem 6",
  theorem:
    "To estimate the sum, any deterministic algorithm needs a number of queries that grows like log n.",
  story:
    "The adversary keeps two lists. L1 is flat blocks R1, R2 and so on, each shorter and higher than the last. L2 raises (multiplies) every block that is never read. Skip too many blocks, and the two sums are far apart.",
};

/** A ratio below c leaves no room to raise a block. L1 is then all zeros, and L2 ends in a 1 until that entry is read. */
function withoutBlocks(n: bigint): ReturnType<BuiltInAdversary> {
  const isEndRead = (transcript: Transcript): boolean => transcript.some(({ index }) => index === n);
  return {
    bound: 1,
    peak: 1n,
    value: () => 0n,
    pair: (transcript) => [
      [{ length: n, first: 0n }],
      [
        { length: n - 1n, first: 0n },
        { length: 1n, first: isEndRead(transcript) ? 0n : 1n },
      ],
    ],
    explain: (transcript, k) =>
      isEndRead(transcript.slice(0, k))
        ? "The last entry is 0, so every entry is."
        : "The ratio leaves no room for blocks. L1 is all zeros, and L2 ends in a 1.",
    picture: () => ({ rows: [], difference: "The last entry went unread, and L2 makes it 1." }),
  };
}

const blocks: BuiltInAdversary = ({ n, d, ratio }) => {
  const c = d.mul(d).mul(4n).floor() + 1n;

  // The top j blocks fill the ranks up to filled[j] = (c^j − 1)/(c − 1). Take as many blocks as fit in n.
  // With --ratio, also keep c^m within the ratio, because L2's positive values can run from c to c^(m+1).
  const powers = [1n, c];
  const filled = [0n];
  while (filled.at(-1)! * c + 1n <= n && !ratio?.lt(powers.at(-1)!)) {
    filled.push(filled.at(-1)! * c + 1n);
    powers.push(powers.at(-1)! * c);
  }
  const m = filled.length - 1;
  const zeros = n - filled[m]!;
  if (m === 0) return withoutBlocks(n);

  /** The i of the block R_i that holds a position, or 0 among the zeros. */
  const blockAt = (position: bigint): number => {
    if (position <= zeros) return 0;
    let [low, high] = [1, m];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (n - position >= filled[m - middle]!) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const valueIn = (i: number): bigint => (i === 0 ? 0n : powers[i]!);

  const indices = Array.from({ length: m }, (_, at) => at + 1);
  const touchedAfter = replayer(0n, (touched, position) => touched | (1n << BigInt(blockAt(position))));
  const has = (touched: bigint, i: number): boolean => ((touched >> BigInt(i)) & 1n) === 1n;

  return {
    bound: Math.floor((3 * m) / 4) + 1,
    peak: powers[m + 1]!,
    value: (position) => valueIn(blockAt(position)),

    pair(transcript: Transcript) {
      const touched = touchedAfter(transcript);
      const list = (raised: (i: number) => boolean) => [
        { length: zeros, first: 0n },
        ...indices.map((i) => ({ length: powers[m - i]!, first: powers[raised(i) ? i + 1 : i]! })),
      ];
      // Case 1: an untouched block is raised. Case 2: a block that was read stays as it is.
      return [list(() => false), list((i) => !has(touched, i))];
    },

    explain(transcript, k) {
      const i = blockAt(transcript[k - 1]!.index);
      const touched = touchedAfter(transcript, k);
      const untouched = indices.filter((block) => !has(touched, block)).length;
      const isNew = i > 0 && !has(touchedAfter(transcript, k - 1), i);
      const where =
        i === 0
          ? "That is one of the leading zeros, so the query touches no block."
          : !isNew
            ? `That is block R${i} again, so L1 and L2 stay as they are.`
            : `The reply is L1's entry. L2 must agree with it, so L2 can no longer raise block R${i}.`;
      // The count of unread blocks is given only when it changes.
      if (!isNew && k > 1) return where;
      const rest =
        untouched === 0
          ? "Every block has been read, so the proof's two lists are now the same."
          : `${untouched} of ${m} ${m === 1 ? "block" : "blocks"} ${untouched === 1 ? "is" : "are"} still unread, and ${showNumber(c)}× heavier in L2.`;
      return `${where} ${rest}${isNew ? " (If you have the paper, see case 2 in its proof.)" : ""}`;
    },

    picture(transcript, k) {
      const touched = touchedAfter(transcript, k);
      const unread = indices.filter((i) => !has(touched, i));
      const read = indices.filter((i) => has(touched, i));
      const span = (i: number, look: Span["look"], label: string): Span => ({
        from: n + 1n - filled[m - i + 1]!,
        to: n - filled[m - i]!,
        look,
        label,
      });
      const factor = showNumber(c);
      const names = unread.length > 6 ? "" : ` (${unread.map((i) => `R${i}`).join(", ")})`;
      const blockSpans = indices.map((i) => span(i, "block", `R${i}`));
      const states = [
        ...unread.map((i) => span(i, "differs", `▲×${factor}`)),
        ...read.map((i) => span(i, "read", "read")),
      ];
      return {
        caption: "L2 is L1 with every unread block raised",
        rows: [
          { label: "block", spans: [{ from: 1n, to: zeros, look: "zeros", label: "zeros" }, ...blockSpans] },
          { label: "in L2", spans: states },
        ],
        difference: `${unread.length} of ${m} ${m === 1 ? "block" : "blocks"} went unread${names}, and L2 makes each ${factor}× heavier.`,
      };
    },
  };
};

export default blocks;
