// Which games the solver takes on, and the fixed lists that guide it in each. Both depend on the game alone.

import { remembered } from "../../support/remembered.js";
import { GapTables } from "./gap-tables.js";
import { hardestList } from "./hardest-list.js";
import { Knapsack } from "./knapsack.js";
import type { SumGame } from "./position.js";
import { RefutationChecker } from "./recheck-refutation.js";

/** The tables of a game grow as n³. */
const LONGEST_LIST = 256;
/** Up to this n every position is tried. A longer list is tried only if it takes at most FEW_QUERIES. */
const LONGEST_BOARD = 40;
const FEW_QUERIES = 8;
/** A full search takes a few seconds. A brief one settles the positions that are far from a tie. */
const [FULL_STEPS, BRIEF_STEPS] = [6_000_000, 250_000];
/** With more reads after the first than this, or more ways to choose them, even a full search seldom ends. */
const [MOST_LEFT, MOST_CHOICES] = [9, 1e8];
/** Doubles cannot tell the weights of gaps apart outside this range of D − 1. */
const [LEAST_EXCESS, GREATEST_EXCESS] = [1e-9, 1e9];

export interface Guide {
  readonly knapsack: Knapsack;
  readonly checker: RefutationChecker;
  /** The limit on one search. */
  readonly steps: number;
}

/** The lower bound of `harmonic`, near enough. */
const roughQueries = (n: number, D: number): number =>
  Math.ceil(Math.log1p((n * (D - 1)) / D) / Math.log(D) - 1e-9);

/** It answers at once, so that a large setting costs nothing. */
export function isWorthSearching({ n, D }: SumGame): boolean {
  if (n > LONGEST_LIST || D.sub(1n).lt(LEAST_EXCESS) || D.gt(GREATEST_EXCESS)) return false;
  return n <= LONGEST_BOARD || roughQueries(n, D.toNumber()) <= FEW_QUERIES;
}

/** `left` is about how many reads the game takes after rank 1. */
function stepsFor(n: number, left: number): number {
  let choices = 1;
  for (let taken = 0; taken < left; taken++) choices *= (n - 1 - taken) / (taken + 1);
  return left <= MOST_LEFT && choices <= MOST_CHOICES ? FULL_STEPS : BRIEF_STEPS;
}

const guidesOf = remembered<{ tooFew: number; hard: Guide; tight: Guide }>(4);

/**
 * The guide for a run of so many reads in all. If some fixed list is too hard for that many, it is such a list.
 * Otherwise it is the hardest list for the fewest reads that no fixed list defeats.
 */
export function guideOf(game: SumGame, reads: number): Guide {
  const { n } = game;
  const { tooFew, hard, tight } = guidesOf(`${n} ${game.D.toFraction()}`, () => {
    const D = game.D.toNumber();
    let tooFew = Math.min(n, roughQueries(n, D)) - 1;
    let [hard, tight] = [hardestList(n, D, tooFew), hardestList(n, D, tooFew + 1)];
    while (tight.isTooHard && tooFew < n) [hard, tight] = [tight, hardestList(n, D, ++tooFew + 1)];
    // A position may need more reads than the whole game, but hardly ever this many.
    const mostReads = n <= LONGEST_BOARD ? n : tooFew + 4;
    const guide = (shape: Float64Array): Guide => ({
      knapsack: new Knapsack(new GapTables(n, D, shape, mostReads)),
      checker: new RefutationChecker(game, shape),
      steps: stepsFor(n, tooFew),
    });
    return { tooFew, hard: guide(hard.values), tight: guide(tight.values) };
  });
  return reads <= tooFew ? hard : tight;
}
