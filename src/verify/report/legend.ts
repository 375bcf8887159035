// What the columns of the table from `verify` mean.
import type { VerifyFacts } from "../results.js";
import { CURVE_IN_BRIEF, CURVE_LEGEND } from "./curve.js";

/** What the number under test is called. */
export const figureName = (claim: string | null): string => (claim === null ? "lower bound" : "claim");

export const shortLegend = ({ claim, results }: VerifyFacts): string =>
  [
    results.some(({ held }) => held) &&
      `Each duel allowed one query fewer than the ${figureName(claim)}, so all should be lost. "Fewest to win" is the fewest queries with which any algorithm can win. It can be above the ${figureName(claim)}.`,
    results.some(({ distribution }) => distribution) && CURVE_IN_BRIEF,
    "Add --legend for what each column means.",
  ]
    .filter(Boolean)
    .join(" ");

export const columnWords = ({ claim, results }: VerifyFacts): string[] => [
  ...(results.some(({ ratio }) => ratio)
    ? [
        "ratio: the most that the largest entry may be, divided by the least positive one. Blank means no limit.",
      ]
    : []),
  ...(results.some(({ distribution }) => !distribution)
    ? [
        `duels lost: the built-in algorithms and many other strategies each play with one query fewer than the ${figureName(claim)}. A duel is lost if no answer is right for every list that fits its replies. This is evidence.`,
        "fewest to win: the fewest queries with which any deterministic algorithm survives this adversary. This is proof for that n and d. Where the search falls short, it gives the ends that it knows.",
        "best built-in: the fewest queries with which a correct built-in survives, and its name. So this adversary cannot force more queries than that.",
      ]
    : []),
  ...(results.some(({ distribution }) => distribution) ? CURVE_LEGEND : []),
  'result: "proof" if the bound is shown for every algorithm, and "evidence" if only for those tried.',
  'the bound: "counted" if counting lists proves it for the problem, whatever this adversary does. "exactly" if it is proved, and a built-in never needs more.',
  ...(results.some(({ known }) => known)
    ? ["best known: the highest lower bound that any built-in adversary proves at that setting."]
    : []),
];
