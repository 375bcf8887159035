// How each problem is spoken of. The referee never reads this file.

import type { Exact } from "../../support/exact/exact.js";
import { showAbout, showFactorMarked, showNumber, showPosition } from "../../support/exact/show.js";
import { type Range, within } from "../envelope.js";
import type { Problem, Settings } from "../types.js";
import { estimateOf } from "./rules.js";

export interface ProblemWords {
  /** The noun for an estimate, such as "size". */
  readonly estimate: string;
  /** What an algorithm for this problem does, in words that follow its name. */
  readonly goal: string;
  /** The words in front of an answer that a person is typing. */
  readonly prompt: string;
  task(settings: Settings): string;
  answer(settings: Settings, answer: Exact, digits?: number): string;
  /** How an estimate that is too low fails, where a factor would not describe that well. */
  readonly tooLow: string | null;
  /** What more is proved once every list with one step is covered, or null if nothing is. */
  readonly oneStepProof: string | null;
  /** Names the usual slip, if this wrong answer shows it. `right` is the range of right estimates. */
  slip(settings: Settings, answer: Exact, right: Range): string | null;
}

const sum: ProblemWords = {
  estimate: "answer",
  goal: "estimates the sum",
  prompt: "The sum is about",
  task: ({ d }) =>
    `Estimate the sum of a hidden sorted list, to within ${showFactorMarked("about ", d)} either way.`,
  answer: (_, answer, digits) => showAbout(answer, digits),
  tooLow: null,
  oneStepProof: null,
  slip: () => null,
};

const region: ProblemWords = {
  estimate: "size",
  goal: "finds where the large entries start",
  prompt: "The region starts at position",
  task: ({ d, threshold }) =>
    `Find a region (tail) holding all entries ≥ ${showNumber(threshold)}, at most ${showFactorMarked("about ", d)} as long as needed.`,
  answer: (settings, start, digits) =>
    `start at ${showPosition(start.floor(), settings.n)}, a region of size ${showNumber(estimateOf(settings, start), digits)}`,
  tooLow: "leaves some of them out",
  oneStepProof: "At those lengths, they are all the lists of the paper's Theorem 8.",
  slip: (settings, start, right) =>
    within(right, estimateOf(settings, start.add(1n)))
      ? "A start one place later would have been right: look for an off-by-one."
      : null,
};

const signedSum: ProblemWords = {
  ...sum,
  task: ({ d }) =>
    `Estimate the sum to within ${showFactorMarked("about ", d)} either way. Entries may be negative.`,
};

const WORDS: Record<Problem, ProblemWords> = { sum, "signed-sum": signedSum, region };

export const wordsOf = ({ problem }: { readonly problem: Problem }): ProblemWords => WORDS[problem];
