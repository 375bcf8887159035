import { rangeWords } from "../../duel/report/range-words.js";
import { Exact } from "../../support/exact/exact.js";
import { showNumber, showPercent } from "../../support/exact/show.js";
import { barsAt, bracketAt, Demonstration, runOnCounting } from "./demonstration.js";
import type { TableExhibit } from "./exhibit.js";
import type { AlgorithmLesson, Page } from "./lesson.js";

const LIST = [0, 1, 1, 33, 36, 45, 48, 63, 72, 80, 90, 120, 150, 168];
const TURN = { formula: "i*i", n: "12", epsilon: "0.8" };

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const twoDecimals = (value: Exact): string => value.toNumber().toFixed(2);

export const theorem5: AlgorithmLesson = {
  theorem: "5",
  name: "Theorem 5",
  title: "a sum from a few regions",
  algorithm: "fu",
  turn: TURN,
  pages() {
    const small = new Demonstration("fu", LIST, { epsilon: "0.8" });
    return [...idea(small), ...steps(small), ...whyRight(small), ...whyFast(), ...print(), yourTurn()];
  },
};

function idea(small: Demonstration): Page[] {
  return [
    {
      heading: "What the theorem says",
      text: [
        "A hidden list X[1..n] is sorted, smallest first, and no entry is negative. You may ask for the entry at any position. Each such question is a query.",
        "You want the list's sum, to within a factor 1 + ε: any answer from sum / (1 + ε) to sum × (1 + ε) is right. Sampling at random will not do, since one huge entry at the end can be most of the sum.",
        "Theorem 5 of Bin Fu's paper on this problem: for a fixed ε, about log n × log log n queries are enough, on every list. A smaller ε costs more: at ε = 0.1, a trillion entries take a few thousand. The paper calls its algorithm Approximate-Sum.",
        "Our small example takes a generous ε = 0.8, to keep the numbers round.",
      ],
    },
    {
      heading: "The idea: cover the list with a few rectangles",
      exhibits: [{ ...barsAt(small.last), ...small.whole }],
      text: [
        "Draw each entry as a column, and the sum is the area. In a sorted list, entries of about the same size stand together. So cut the list into regions of nearly equal entries, from the top down, and count each region as one rectangle. Drop the tiny entries at the front.",
        `This list sums to ${total(LIST)}. Its three rectangles come to ${small.answer}.`,
      ],
    },
    {
      heading: "The tool: Lemma 4 finds how wide a rectangle is",
      text: [
        "An entry reaches a threshold b if it is at least b. Given b, Lemma 4 finds a region: a tail of the list that holds every entry that reaches b, and is at most 1 + δ times too long. We may choose δ: a smaller one is more exact, and costs more.",
        "It reads by rank, where the last entry has rank 1. After ranks 1 and 2 and the first entry, it squares up through ranks 4, 16, 256, … until one is below b. Now the number that reach b lies in a bracket, lo to hi. It narrows that by square roots until hi ≤ (1 + δ) × lo, and takes the last hi entries. All this costs about log log n queries.",
        "The sum peels off one such region after another. We call them region 1, region 2 and so on. The paper writes R_i for them, but it also writes R_i for the adversary's blocks in Theorem 6, which are another thing.",
      ],
    },
    {
      heading: "The algorithm",
      exhibits: [small.listing],
      text: [
        "The entries not yet counted are X[1..end], and s is the area so far. Each round of the loop makes one rectangle: line 6 gives its height, b, and lines 7 to 9, which are Lemma 4, give its width, size. The sign := sets a variable. Next, we run it on our list.",
      ],
    },
  ];
}

function steps(small: Demonstration): Page[] {
  const [start, first, second] = [small.after(1, 6), small.after(4, 10), small.after(7, 10)];
  const added = ["b", "size", "s", "end"];
  return [
    {
      heading: "Query 1: the largest entry sets the scale",
      exhibits: [bracketAt(start), small.listingAt(start, [2, 6], ["δ", "cutoff", "end", "s", "b"])],
      text: [
        "The algorithm sees only the read row. ε = 0.8 gives δ = 0.5, and X[14] = 168 gives a cut-off of 2. We shall see why these two formulas are the right ones.",
        "The first threshold is b = 168 / 1.5 = 112. So the entries that reach it are all from 112 to 168: equal, to within 1.5×.",
      ],
    },
    {
      heading: "Queries 2 to 4: how many entries reach 112?",
      exhibits: [bracketAt(small.after(4)), small.listingAt(small.after(4), [7, 9], ["δ", "end", "s", "b"])],
      text: [
        "Lemma 4 takes over. Rank 2 is 150, and reaches b. The first entry is 0, and does not. Squaring up, rank 4 is 90, which is below b.",
        "So 2 or 3 entries reach b: one is undecided (?). Since 3 is within 1.5× of 2, there is no need to narrow: the size is 3.",
      ],
    },
    {
      heading: "Region 1 becomes a rectangle",
      exhibits: [barsAt(first), small.listingAt(first, [10, 11], added, start)],
      text: [
        "Each of the 3 entries counts as b = 112, even the one never read. That adds 336 to s. Then end moves left, to position 11, and the same is done with what remains.",
      ],
    },
    {
      heading: "Queries 5 to 7: a new threshold, and a new search",
      exhibits: [
        bracketAt(small.after(7)),
        small.listingAt(small.after(7), [6, 9], ["end", "b", "lo", "hi"], start),
      ],
      text: [
        "The top is now X[11] = 90, known already, so b = 90 / 1.5 = 60. Ranks now count from there. Ranks 2 and 4 reach b, rank 11 is the 0, and rank 16 is off the list. So 4 to 10 entries reach b: too wide a bracket.",
        "To narrow it, read rank 6, about the square root of 4 × 11. It is 45, below b. That leaves 4 or 5, which is close enough: the size is 5.",
      ],
    },
    {
      heading: "Region 2 becomes a rectangle",
      exhibits: [barsAt(second), small.listingAt(second, [10, 11], added, small.after(7))],
      text: [
        "That adds 5 × 60 = 300. The unread X[7] is really 48, so it is counted too high, while 63, 72, 80 and 90 are counted too low. We shall see that neither error can be large.",
      ],
    },
    {
      heading: "Queries 8 and 9: region 3, and then the cut-off",
      exhibits: [barsAt(small.last), small.listingAt(small.last, [12, 12], ["cutoff", "s", "end"], second)],
      text: [
        "X[6] = 45 gives b = 30. Rank 2 reaches it and rank 4 does not, so region 3 adds 3 × 30. The next top, X[3] = 1, is below the cut-off of 2. So the loop at line 5 ends, and the first three entries are dropped.",
        `The answer is ${small.answer}. The sum, ${total(LIST)}, is ${showNumber(Exact.from(total(LIST)).div(small.answer), 3)}× that, and 1.8× is allowed.`,
      ],
    },
  ];
}

function whyRight(small: Demonstration): Page[] {
  const rows = barsAt(small.last).bars.map(({ from, to, height, label }) => {
    const entries = LIST.slice(Number(from) - 1, Number(to));
    const area = height.mul(entries.length);
    const factor = showNumber(Exact.from(total(entries)).div(area), 3);
    return [
      label,
      entries.join(" "),
      String(total(entries)),
      `${entries.length} × ${height} = ${area}`,
      `${factor}×`,
    ];
  });
  return [
    {
      heading: "Why it is right: each rectangle is within 1 + δ",
      exhibits: [
        { kind: "table", headings: ["", "entries", "true sum", "rectangle", "off by"], rows, align: "llrrr" },
      ],
      text: [
        "A rectangle is never far too small. No entry of its region is above the top one, which is (1 + δ) × b. So the region's true sum is at most (1 + δ) × size × b.",
        "Nor is it far too large. Lemma 4 promises that at least size / (1 + δ) of the entries reach b, and the rest are not negative. So the true sum is at least size × b / (1 + δ).",
        "Regions do not overlap. So s is within a factor 1 + δ of the true sum of all the entries that were not dropped.",
      ],
    },
    {
      heading: "Why it is right: the dropped entries hardly matter",
      text: [
        "Fewer than n entries are dropped, and each is below the cut-off, δ × X[n] / (3n). Together they are less than δ/3 of X[n] alone, and so less than δ/3 of the sum. That is why the cut-off has an n in it. The 3 is just a choice.",
        "So at worst, the cut-off keeps 1 − δ/3 of the sum, and the rectangles then divide that by 1 + δ:",
        "s ≥ sum × (1 − δ/3) / (1 + δ).",
        "Set this equal to sum / (1 + ε), solve for δ, and you get line 2. With δ = 0.5, it is sum × (5/6) / 1.5 = sum / 1.8.",
        "On the other side, dropping entries can only lower s. So s is at most (1 + δ) × sum, and δ is less than ε. The answer is right both ways.",
      ],
    },
  ];
}

function whyFast(): Page[] {
  const powers = [3n, 6n, 9n, 12n];
  const runs = powers.map((power) => runOnCounting("fu", 10n ** power, { epsilon: "0.1" }));
  const huge = runs.at(-1)!;
  const sum = Exact.of(huge.n * (huge.n + 1n), 2n);
  const rows = runs.map(({ bars, reads }, at) => [
    `10^${powers[at]}`,
    showNumber(bars.length),
    showNumber(reads.length),
    (reads.length / bars.length).toFixed(1),
  ]);
  return [
    {
      heading: "Why it is fast: there are few regions",
      text: [
        "A region takes every entry that reaches b. So the next top is below b: each top is more than 1 + δ times the next. Ours were 168, 90 and 45. At that rate, about 1/δ regions are enough to halve the top.",
        "The loop ends at the cut-off, which is 3n/δ times below the first top. That is about log n halvings. So there are at most about (1/ε) × log n regions. With no cut-off, a list like 1, 2, 4, 8, … would have n.",
        "The loop also ends when only zeros are left. If the largest entry is R times the least positive one, that takes only log R halvings.",
        "Each region costs one search by Lemma 4. So the queries grow at most like this product, which is the theorem:",
        "(1/ε) × min(log n, 1 + log R) × (log(1/ε) + log log n).",
      ],
    },
    {
      heading: "The same sum on a trillion entries",
      exhibits: [{ kind: "bars", ...huge }],
      text: [
        `Here X[i] = i and ε = 0.1. Region 1 is at the right, and most of the ${huge.bars.length} regions are too thin to see. Each ● is a read, and ◆ the last. It takes ${showNumber(huge.reads.length)} queries. The true sum is ${showNumber(sum, 4)}, so the answer is ${showPercent(1 - huge.answer.div(sum).toNumber())} too low.`,
      ],
    },
    {
      heading: "A thousand times the entries, about 100 more regions",
      exhibits: [
        { kind: "table", headings: ["n", "regions", "queries", "queries a region"], rows, align: "lrrr" },
      ],
      text: [
        "These are runs on X[i] = i, with ε = 0.1. The regions grow like log n, and the cost of each creeps up like log log n.",
        "Could an algorithm do with far fewer? Theorem 6, the next lesson, shows that about log n queries are needed. So for a fixed ε, only the factor log log n can be saved. The built-in algorithm coreset does save it.",
      ],
    },
  ];
}

function print(): Page[] {
  const printed = new Demonstration("fu-printed", [0, 1, 1], { epsilon: "0.1" });
  const repaired = new Demonstration("fu", [0, 1, 1], { epsilon: "0.1" });
  return [
    {
      heading: "The paper prints another version, which is wrong",
      exhibits: [barsAt(printed.last), printed.listingAt(printed.last, [9, 10], ["δ", "b", "s"])],
      text: [
        `What you have seen is a repair. Take the list [0, 1, 1] and ε = 0.1, so that no answer above 2.2 is right. The printed Lemma 4 forgets a rounding, and returns 3 entries where only 2 reach b. So the 0 is counted as ${twoDecimals(barsAt(printed.last).bars[0]!.height)}, and the answer is ${twoDecimals(printed.answer)}.`,
      ],
    },
    {
      heading: "The repair, on the same list",
      exhibits: [barsAt(repaired.last), repaired.listingAt(repaired.last, [12, 12], ["δ", "b", "s"])],
      text: [
        `The repaired search works in whole numbers, and returns just the two 1s. The 0 is below the cut-off. The answer is ${twoDecimals(repaired.answer)}, which is right: the least allowed is 2 / 1.1 = 1.82.`,
      ],
    },
    {
      heading: "Two more slips in the printed version",
      exhibits: [slips()],
      text: [
        "The first row is the fault that you have just seen. The other two make the answer too low. The line numbers are those of the algorithm as this lesson wrote it.",
        "In line 5, the printed version compares b with the cut-off, and not X[end]. So it can drop entries as large as 1 + δ times the cut-off.",
        "In line 2, it takes δ = 3ε/4. That is a little too large: the rectangles and the cut-off together can then lose more than 1 + ε.",
        "With all three repaired, the theorem stands.",
      ],
    },
  ];
}

function slips(): TableExhibit {
  const cases = [
    { name: "0, 1, 1", list: [0, 1, 1], epsilon: "0.1" },
    { name: "1, 7", list: [1, 7], epsilon: "0.8" },
    { name: "14 ones, 601", list: [...new Array<number>(14).fill(1), 601], epsilon: "0.1" },
  ];
  const rows = cases.map(({ name, list, epsilon }) => {
    const printed = new Demonstration("fu-printed", list, { epsilon });
    const repaired = new Demonstration("fu", list, { epsilon });
    const [sum, d] = [Exact.from(total(list)), Exact.ONE.add(epsilon)];
    const right = rangeWords({ from: sum.div(d), to: sum.mul(d) }, 5);
    return [
      name,
      epsilon,
      right,
      twoDecimals(printed.answer),
      String(printed.last.note.line),
      twoDecimals(repaired.answer),
    ];
  });
  return {
    kind: "table",
    headings: ["list", "ε", "right answers", "printed", "line", "repaired"],
    rows,
    align: "lrrrrr",
  };
}

function yourTurn(): Page {
  const squares = Array.from({ length: Number(TURN.n) }, (_, at) => (at + 1) ** 2);
  const { queries } = new Demonstration("fu", squares, { epsilon: TURN.epsilon });
  return {
    heading: "Your turn",
    play: true,
    text: [
      "The whole algorithm, in one breath: divide the largest entry left by 1 + δ; find by Lemma 4 how many entries reach that; add that rectangle; and repeat, until what is left is too small to matter.",
      `Now be the algorithm, on ${TURN.n} new entries, with ε = 0.8 and so δ = 0.5. Start with the last entry. Theorem 5's algorithm takes ${queries.length} queries here, since it saves little on so short a list. Of the lists that fit your reads, the screen shows those with the least and the greatest sum, and your answer must be right for both. Can you do with fewer?`,
      "In duels, 1 + ε is called d. The repaired algorithm is named fu, and the printed one fu-printed. To step through either on any list, use sumduel watch.",
    ],
  };
}
