import { ADVERSARIES, type AlgorithmName, algorithmEntry } from "../../catalog.js";
import { activateBuiltIn } from "../../game/active-adversary.js";
import { Game } from "../../game/game.js";
import { runBuiltIn } from "../../game/run-in-place.js";
import { Exact } from "../../support/exact/exact.js";
import { greatest, least } from "../../support/exact/integer.js";
import { showNumber } from "../../support/exact/show.js";
import { bracketAt, Demonstration, runOnCounting, settingsFor } from "./demonstration.js";
import type { TableExhibit } from "./exhibit.js";
import type { AlgorithmLesson, Page } from "./lesson.js";

const LIST = [1, 1, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 8, 9, 9];
const TURN = { n: "40", epsilon: "0.25" };

export const lemma4: AlgorithmLesson = {
  theorem: "4",
  name: "Lemma 4",
  title: "a region in about log log n queries",
  algorithm: "fu-region",
  turn: { vs: "region", ...TURN },
  pages() {
    const small = new Demonstration("fu-region", LIST, { epsilon: "0.25", threshold: 5 });
    return [...idea(small), ...steps(small), ...reasons(), ...print(), yourTurn()];
  },
};

function idea(small: Demonstration): Page[] {
  const first = BigInt(LIST.indexOf(5) + 1);
  const spans = [
    { from: 1n, to: first - 1n, look: "zeros", label: "< b" },
    { from: first, to: small.whole.n, look: "known", label: "≥ b" },
  ] as const;
  const list = { kind: "bracket", ...small.whole, row: { label: "b = 5", spans } } as const;
  return [
    {
      heading: "What the lemma says",
      exhibits: [list],
      text: [
        "A hidden list X[1..n] is sorted, smallest first. You may ask for the entry at any position. Each such question is a query.",
        "An entry reaches a threshold b if it is at least b. You must name a region: a tail of the list that holds every entry that reaches b. It may be too long by a factor 1 + δ. Above, 11 entries reach b = 5. With δ = 0.25, the last 11, 12 or 13 entries are a right answer.",
        "Lemma 4 of Bin Fu's paper on sums of sorted lists: for a fixed δ, about log log n queries are enough. Binary search takes log n. The paper calls its algorithm Approximate-Region, and builds its sum on it.",
      ],
    },
    {
      heading: "The idea: close in on a factor, not on a position",
      exhibits: [{ ...list, end: small.whole.n }],
      text: [
        "Count from the top: the last entry has rank 1. Call the number of entries that reach b the count. The list is sorted, so reading rank r tells you whether the count is at least r.",
        "Say the count is from 1 to 100. Binary search reads rank 50, which may leave 1 to 49: still 49× apart. But only the factor matters. Rank 10, the square root, leaves 1 to 9 or 10 to 100: at most 10× apart.",
        "So first square up, through ranks 2, 4, 16, 256, …, until one is below b. That traps the count in a bracket, from lo to hi. Then narrow by square roots, until hi is within a factor 1 + δ of lo.",
      ],
    },
    {
      heading: "The algorithm",
      exhibits: [small.listing],
      text: [
        "Lines 1 to 3 settle the easy cases, lines 4 to 6 square up, and lines 7 to 11 narrow. The sign := sets a variable, and floor rounds down. A rank above n counts as below b, and costs no query. Nor does reading an entry a second time. Next, we run it on our list.",
      ],
    },
  ];
}

function steps(small: Demonstration): Page[] {
  const bracket = ["b", "δ", "lo", "hi", "mid"];
  const narrowing = small.after(5, 10);
  return [
    {
      heading: "Queries 1 to 3: the easy cases",
      exhibits: [bracketAt(small.after(3)), small.listingAt(small.after(3), [1, 3], ["b", "δ"])],
      text: [
        "The algorithm sees only the read row. Ranks 1 and 2 both hold a 9, and reach b = 5. Rank 18, the first entry, holds a 1, and does not. So none of the three lines returns, and the count is from 2 to 17.",
        "The top row shows what is known: below b, undecided (?), and at least b. The boundary lies somewhere in the undecided part.",
      ],
    },
    {
      heading: "Query 4: square up",
      exhibits: [
        bracketAt(small.after(4)),
        { ...small.listingAt(small.after(4), [4, 6], ["b", "δ", "m"], small.after(3, 5)), current: 6 },
      ],
      text: [
        "The variable m is always a rank that is known to reach b. It starts at 2, so the algorithm tries rank 2 × 2 = 4, which is position 15.",
        "That entry is 8, and reaches b. So at least 4 entries do, and line 6 makes m = 4.",
      ],
    },
    {
      heading: "Query 5: square up again, and overshoot",
      exhibits: [bracketAt(small.after(5)), small.listingAt(small.after(5), [4, 7], ["b", "δ", "m"])],
      text: [
        "Rank 4 × 4 = 16 holds a 2, which is below b. So the loop ends, with the count trapped: rank 4 reaches b, and rank 16 does not.",
        "Line 7 writes that down as the bracket lo = 4, hi = 15. Its ends are nearly 4× apart, and they must come within 1.25×.",
      ],
    },
    {
      heading: "Query 6: narrow by a square root",
      exhibits: [bracketAt(small.after(6)), small.listingAt(small.after(6), [8, 11], bracket, narrowing)],
      text: [
        "Between ranks 4 and 16, line 9 picks the square root of 4 × 16, which is 8. It is 2× above the one and 2× below the other, so either reply turns a factor of 4 into a factor of 2.",
        "Rank 8 holds a 6, and reaches b. So lo rises to 8.",
      ],
    },
    {
      heading: "Query 7: narrow again",
      exhibits: [
        bracketAt(small.after(7)),
        small.listingAt(small.after(7), [8, 11], bracket, small.after(6)),
      ],
      text: [
        "15 is more than 1.25 × 8 = 10, so the loop goes on. The square root of 8 × 16 is 11.3, which rounds down to rank 11. That holds a 5, and reaches b. So lo rises to 11.",
        "The max in line 9 matters only if the root rounds down to lo itself, which would teach nothing new.",
      ],
    },
    {
      heading: "Query 8: this time hi falls",
      exhibits: [
        bracketAt(small.after(8)),
        { ...small.listingAt(small.after(8), [8, 11], bracket, small.after(7)), current: 11 },
      ],
      text: [
        "15 is still more than 1.25 × 11 = 13.75. The square root of 11 × 16 is 13.3, so it reads rank 13. That holds a 4, which is below b.",
        "So at most 12 entries reach b, and hi falls to 12.",
      ],
    },
    {
      heading: "Close enough: the answer",
      exhibits: [bracketAt(small.last), small.listingAt(small.last, [8, 12], ["b", "δ", "lo", "hi"])],
      text: [
        "Now 12 is at most 1.25 × 11 = 13.75, so the loop ends. The answer is the last 12 entries, from position 7 on.",
        "It never learns whether the count is 11 or 12, and need not: the answer is right for both. In fact X[7] is 4, so the region has one entry to spare.",
      ],
    },
  ];
}

function reasons(): Page[] {
  const [n, count] = [10n ** 12n, 1_000_000n];
  const accuracy = { epsilon: "0.1", threshold: Number(n - count + 1n) };
  const huge = runOnCounting("fu-region", n, accuracy);
  const exact = runOnCounting("binary-search", n, accuracy);
  let [lo, hi] = [0n, n];
  const rows = huge.reads.map(({ index, value }, at) => {
    const rank = n + 1n - index;
    if (value.ge(accuracy.threshold)) lo = greatest(lo, rank);
    else hi = least(hi, rank - 1n);
    return [at + 1, rank, lo, hi].map((each) => showNumber(each)).concat(showNumber(Exact.of(hi, lo), 3));
  });
  const headings = ["query", "rank read", "at least", "at most", "factor"];
  return [
    {
      heading: "Why it is right",
      text: [
        "One fact holds from line 7 to the end: lo ≤ count ≤ hi.",
        "It is true at first, since rank m reached b, while ranks m × m and n did not. And each query keeps it true, since the list is sorted. If rank mid reaches b, so does every entry to its right, and the count is at least mid. If not, no entry to its left does, and the count is at most mid − 1.",
        "Every round raises lo or lowers hi, so the loop must end. Then:",
        "The region misses nothing, because hi ≥ count.",
        "It is not too long, because hi ≤ (1 + δ) × lo ≤ (1 + δ) × count.",
        "Those are the two things that a right answer needs.",
      ],
    },
    {
      heading: "Why it is fast",
      text: [
        "Squaring a number doubles its digits, and n has about log n digits. So m × m passes n after about log log n squarings, if it has not stopped sooner. (Digits and logarithms are binary here.)",
        "The bracket then spans a factor of at most m. Each narrowing takes about the square root of that factor, which undoes one squaring: 65,536, 256, 16, 4, 2. So it is down to 2 in another log log n queries.",
        "From there, the factor goes 2, 1.41, 1.19, 1.09, so the part above 1 roughly halves each time. That part is below δ after about log(1/δ) more.",
        "In all: about 2 log log n + log(1/δ) queries. This is the lemma. And a short region costs less, since the squaring stops at the count, not at n. That helps the sum, which looks for many regions.",
      ],
    },
    {
      heading: "The same search on a trillion entries",
      exhibits: [{ kind: "table", headings, rows: rows.slice(3), align: "rrrrr" }],
      text: [
        `Here δ = 0.1, and the count is ${showNumber(count)}. Each row shows what is known of it after that query. Queries 4 to 8 square up. Then each takes the square root of the factor. It answers ${showNumber(hi)} after ${huge.reads.length} queries. Binary search takes ${exact.reads.length}.`,
      ],
    },
    {
      heading: "Squaring n costs about two more queries",
      exhibits: [growth()],
      text: [
        "Each row squares n, with δ = 0.1. These are duels against an adversary, which makes up its replies to keep the count in doubt. Binary search doubles its queries. Lemma 4 adds one to square up, and one to narrow.",
        "No algorithm that flips no coins can do with much less than log log n. That is Theorem 8, which has a lesson of its own.",
      ],
    },
  ];
}

function queriesAgainstAdversary(name: AlgorithmName, n: bigint, epsilon: string): string {
  const settings = settingsFor(name, n, { epsilon });
  const game = new Game(activateBuiltIn(ADVERSARIES.region.default, settings), settings);
  return showNumber(runBuiltIn(algorithmEntry(name).run, game).queries.length);
}

function growth(): TableExhibit {
  const rows = [6, 12, 24, 48, 96].map((power) => {
    const n = 10n ** BigInt(power);
    return [
      `10^${power}`,
      queriesAgainstAdversary("fu-region", n, "0.1"),
      queriesAgainstAdversary("binary-search", n, "0.1"),
    ];
  });
  return { kind: "table", headings: ["n", "Lemma 4", "binary search"], rows, align: "lrr" };
}

function print(): Page[] {
  const printed = new Demonstration("fu-region-printed", [0, 1, 1], { epsilon: "0.1" });
  const repaired = new Demonstration("fu-region", [0, 1, 1], { epsilon: "0.1" });
  return [
    {
      heading: "The paper prints another version, which is wrong",
      exhibits: [printed.listingAt(printed.last, [7, 12], ["b", "δ", "m", "r"])],
      text: [
        "What you have seen is a repair. The printed version has the same lines 1 to 6, but narrows with real numbers. Its r is our lo, and m now means the factor from lo to hi. But r and m × r must be rounded down to be ranks, and the proof forgets that.",
        "Take the list [0, 1, 1], with b = 1 and δ = 0.1. The count is 2, so at most 2.2 entries may be returned. The loop ends with m = 1.09 and r = 2.83, so m × r = 3.08. Now 3.08 is within 1.1× of 2.83, but they round down to 3 and 2, which are 1.5× apart. Line 12 returns 3 entries, though it has read the 0.",
      ],
    },
    {
      heading: "The repair, on the same list",
      exhibits: [
        bracketAt(repaired.last),
        repaired.listingAt(repaired.last, [7, 12], ["b", "δ", "lo", "hi"]),
      ],
      text: [
        "The repair keeps lo and hi whole, so line 8 tests the very size that line 12 returns. And hi stops one short of a rank that is below b.",
        "On [0, 1, 1], line 7 gives lo = 2 and hi = 2. There is nothing to narrow, and it returns the two 1s. The lemma itself stands.",
      ],
    },
  ];
}

const yourTurn = (): Page => ({
  heading: "Your turn",
  play: true,
  text: [
    "The whole algorithm, in one breath: square a rank until it is below b; narrow that bracket by square roots until its ends are within a factor 1 + δ; return the longer end.",
    `Now be the algorithm, on 40 entries that are 0s and then 1s, with b = 1 and δ = 0.25. Rank r is position 41 − r. Answer with the position where your region starts. An adversary chooses the replies, but Lemma 4's algorithm still wins, in ${queriesAgainstAdversary("fu-region", BigInt(TURN.n), TURN.epsilon)} queries. Can you do with fewer?`,
    "In duels, δ is set by --epsilon, and 1 + δ is called d. The repaired algorithm is named fu-region, and the printed one fu-region-printed. To step through either on any list, use sumduel watch.",
  ],
});
