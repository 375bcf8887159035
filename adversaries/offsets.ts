// Theorem 10 for randomised algorithms: at any failure rate δ < ½, a signed sum takes all n queries.
//
// For i = 2..n, draw X[i] uniformly from M(i − 1)..M·i − 1. Draw the sum s from {0, 1}, and set
// X[1] = s − Σ X[i]. No answer serves both sums. With X[1] unread, the replies tell nothing of s. With k other
// entries unread, they show s less a total of k uniform offsets, and the best guess is right with chance
// (1 + p)/2, where p ≤ 1/M is the chance of that total's likeliest value. So M > 1/(1 − 2δ) is enough.
import {
  type About,
  type BuiltInAdversary,
  Exact,
  OutOfReach,
  randomBelow,
  type StretchLike,
  showEntry,
  showNumber,
} from "../src/game/kit.js";
import { firstUnread } from "./first-unread.js";

export const problem = ["signed-sum"] as const;
export const defaultN = 1000n;
export const about: About = {
  summary: "like negative, with random noise",
  source: "randomised",
  theorem: "Once an entry may be negative, even an algorithm that flips coins must read all n entries.",
  story:
    "Each entry is a known value plus a small random offset. One negative entry cancels all the others, to leave a sum of 0 or 1. While any entry is unread, its offset is unknown, and the two sums look about equally likely.",
};

/** The largest n for which a list is drawn. Each entry is stored as its own run, so memory grows with n. */
const LONGEST = 1_000_000n;
/**
 * `success` gives up past this many unread entries, because the cost of `likeliest` grows as their square.
 */
const MOST_UNREAD = 200n;

function choose(from: bigint, count: bigint): bigint {
  let ways = 1n;
  for (let taken = 1n; taken <= count; taken++) ways = (ways * (from - count + taken)) / taken;
  return ways;
}

/** The chance that k offsets from 0..M − 1 add up to their middle total, by inclusion and exclusion. */
function likeliest(k: bigint, M: bigint): Exact {
  const total = (k * (M - 1n)) / 2n;
  let ways = 0n;
  for (let over = 0n; over * M <= total; over++)
    ways += (-1n) ** over * choose(k, over) * choose(total - over * M + k - 1n, k - 1n);
  return Exact.of(ways, M ** k);
}

const offsets: BuiltInAdversary = ({ n, failureRate }) => {
  const edge = Exact.ONE.sub(failureRate.mul(2n));
  const M = edge.sign() > 0 ? Exact.ONE.div(edge).floor() + 1n : 2n;

  return {
    // From δ = ½ on, a guess is good enough for these draws.
    bound: edge.sign() > 0 ? n : 0n,
    peak: M * n,

    draw(random) {
      if (n > LONGEST) {
        throw new OutOfReach({ kind: "draws-every-entry", adversary: "offsets", most: String(LONGEST) });
      }
      const offset = (): bigint =>
        M < 1024n ? BigInt(Math.floor(random() * Number(M))) : randomBelow(M, random);
      const stretches: StretchLike[] = [];
      let first = random() < 0.5 ? 0n : 1n;
      for (let position = 2n; position <= n; position++) {
        const entry = M * (position - 1n) + offset();
        stretches.push({ length: 1n, first: entry });
        first -= entry;
      }
      return [{ length: 1n, first }, ...stretches];
    },

    success(queries) {
      const unread = n - BigInt(queries);
      if (unread <= 0n) return 1n;
      if (queries === 0) return Exact.of(1n, 2n);
      return unread > MOST_UNREAD ? null : likeliest(unread, M).add(1n).div(2n);
    },

    explain(transcript, k) {
      const { index, value } = transcript[k - 1]!;
      const unread = n - BigInt(k);
      const reply =
        index === 1n
          ? "This entry cancels all the rest, offsets included, and then adds 0 or 1."
          : `This entry is its known value, ${showNumber(M * (index - 1n))}, plus a random offset, here ${showNumber(value.sub(M * (index - 1n)))}.`;
      return unread === 0n
        ? `${reply} Every entry has been read, so the sum is known.`
        : `${reply} While any entry is unread, the sum could be 0 or 1, and the best guess is right at most ${showNumber(M + 1n)} times in ${showNumber(2n * M)}.`;
    },

    picture(transcript, k) {
      const hidden = firstUnread(transcript, k);
      return {
        caption: "one unread entry hides whether the sum is 0 or 1",
        rows: [
          hidden <= n
            ? { label: "unread", marks: [{ at: hidden, label: `▲ ${showEntry(hidden, n)}` }] }
            : { label: "unread", text: "none: the sum is known" },
          { label: "the list", text: `X[i] = ${showNumber(M)}(i − 1) + an offset; X[1] cancels them` },
        ],
      };
    },
  };
};

export default offsets;
