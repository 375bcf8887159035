// For fixed d and failure rate below ½, a randomised sum takes Ω(log n / log log n) queries.
//
// Cut the ranks into m cells of rising length l_i, and put h_i = ⌈W/l_i⌉. Cell i holds Σ_(j>i) h_j, plus h_i
// if it is raised, so the list is sorted whichever are raised, and each raised cell adds W to the sum.
// Draw a count T from counts so far apart that no answer serves two, and raise T cells chosen uniformly.
// A query shows only whether one cell is raised, and the unread cells are all alike, so adapting does not
// help: the algorithm must guess T from a sample of the cells. cells-odds.ts gives its best chance exactly.
import {
  type About,
  type BuiltInAdversary,
  Exact,
  replayer,
  type Settings,
  type Span,
  type StretchLike,
  showNumber,
  type Transcript,
} from "../src/game/kit.js";
import { type Cell, type Layout, layoutOf, MOST_CELLS } from "./cells-layout.js";
import { bestSuccess, leastPassing, totalWeight } from "./cells-odds.js";

export const problem = ["sum"] as const;
export const about: About = {
  summary: "makes random stretches heavier",
  source: "randomised",
  theorem:
    "To estimate the sum, even an algorithm that flips coins needs a number of queries that grows like log n / log log n.",
  story:
    "The list is cut into cells, numbered from the end. A random few are raised (made larger), and every raise adds the same amount to the sum. One query tests only one cell, so counting the raised cells takes many queries.",
};

const peakOf = ({ cells: [first] }: Layout): bigint => first!.floor + first!.rise;

/**
 * With --ratio, the cells are spread over fewer ranks until the largest entry is at most `ratio` times the
 * least positive one. The rest of the list is zeros.
 */
function layoutWithin({ n, d, failureRate, ratio }: Settings): Layout {
  for (let length = ratio?.mul(4n).min(n).floor() ?? n; ; ) {
    const layout = layoutOf(length, d, failureRate);
    const spread = Exact.of(peakOf(layout), layout.cells.at(-1)!.rise);
    if (!ratio || spread.le(ratio)) return layout;
    length = ratio.div(spread).min("0.99").mul(length).max(1n).floor();
  }
}

/** Trials set the adversary up again for each seed, and the layout does not depend on the seed. */
let latest: { key: string; layout: Layout } | undefined;

const cells: BuiltInAdversary = (settings) => {
  const { n, d, failureRate, ratio } = settings;
  const key = [n, d, failureRate, ratio].join();
  if (latest?.key !== key) latest = { key, layout: layoutWithin(settings) };
  const { layout } = latest;
  const { cells: all, counts, bound } = layout;
  const m = all.length;
  const zeros = n - all[m - 1]!.above - all[m - 1]!.length;

  /**
   * The index of the cell that holds a position, where cell 0 holds rank 1. Returns m for the leading zeros.
   */
  const cellAt = (position: bigint): number =>
    leastPassing(m, (at) => all[at]!.above + all[at]!.length > n - position);

  const readAfter = replayer<ReadonlySet<number>>(new Set(), (read, position) => {
    const at = cellAt(position);
    return at === m || read.has(at) ? read : new Set(read).add(at);
  });

  /** For each cell read in the first k queries, whether it is raised. */
  function polled(transcript: Transcript, k: number, drawn: readonly StretchLike[]): Map<number, boolean> {
    const ends: bigint[] = [];
    for (const { length } of drawn) ends.push((ends.at(-1) ?? 0n) + BigInt(length as bigint));
    const seen = new Map<number, boolean>();
    for (const at of readAfter(transcript, k)) {
      const index = n - all[at]!.above;
      const { first } = drawn[leastPassing(ends.length, (stretch) => ends[stretch]! >= index)]!;
      seen.set(at, Exact.from(first).gt(all[at]!.floor));
    }
    return seen;
  }
  const tally = (seen: Map<number, boolean>): string =>
    `${showNumber(seen.size)} of ${showNumber(m)} cells read, ${showNumber([...seen.values()].filter(Boolean).length)} of them raised`;
  const possible = counts.map(({ T }) => showNumber(T));
  const choices =
    possible.length > 6
      ? `one of ${possible.length} from ${possible[0]} to ${possible.at(-1)}`
      : [possible.slice(0, -1).join(", "), possible.at(-1)].filter(Boolean).join(" or ");

  return {
    bound,
    peak: peakOf(layout),
    fallback: layout.capped
      ? `Here cells falls back to at most ${showNumber(MOST_CELLS)} cells, where more might force more.`
      : undefined,
    success: (queries) => bestSuccess(m, counts, queries),

    draw(random) {
      let ticket = Math.floor(random() * totalWeight(counts));
      let left = counts.find(({ weight }) => {
        ticket -= weight;
        return ticket < 0;
      })!.T;
      // Raising each cell with chance (raises left)/(cells left) makes every set of T cells equally likely.
      const stretches = all.map(({ length, floor, rise }, at) => {
        const raised = random() * (m - at) < left;
        if (raised) left--;
        return { length, first: raised ? floor + rise : floor };
      });
      return [{ length: zeros, first: 0n }, ...stretches.reverse()];
    },

    explain(transcript, k, drawn = []) {
      const at = cellAt(transcript[k - 1]!.index);
      if (at === m)
        return "This is one of the zeros that fill the front of the list, so it says nothing about the cells.";
      const [before, after] = [polled(transcript, k - 1, drawn), polled(transcript, k, drawn)];
      const cell = `cell ${showNumber(at + 1)}`;
      const reply = before.has(at)
        ? `This entry is in ${cell}, which was read already, so it says nothing new about which cells are raised.`
        : `This entry shows that ${cell} is ${after.get(at) ? "" : "not "}raised.`;
      const goal =
        k === 1
          ? ` The number of raised cells in all is ${choices}; each case needs a different answer.`
          : "";
      return `${reply} So far: ${tally(after)}.${goal}`;
    },

    picture(transcript, k, drawn = []) {
      const seen = polled(transcript, k, drawn);
      const span = ({ above, length }: Cell, at: number): Span => ({
        from: n + 1n - above - length,
        to: n - above,
        look: seen.has(at) ? (seen.get(at) ? "known" : "zeros") : "open",
      });
      return {
        caption: "more raised cells make a larger sum",
        rows: [
          { label: "cells", spans: all.map(span) },
          { label: "", text: "█ read and raised   _ read, not raised   ░ not read" },
          { label: "so far", text: tally(seen) },
          { label: "raised", text: `the number in all is ${choices}` },
        ],
      };
    },
  };
};

export default cells;
