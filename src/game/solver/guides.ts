// Which games the solver takes on, and the fixed lists that guide it in each. Both depend on the game alone.

import { remembered } from "../../support/remembered.js";
import { GapTables } from "./gap-tables.js";
import { hardestList } from "./hardest-list.js";
import { Knapsack } from "./knapsack.js";
import type { Position, SumGame } from "./position.js";
import { RefutationChecker } from "./recheck-refutation.js";
import { TIE } from "./search.js";

/** The tables of a game grow as n³. */
export const LONGEST_LIST = 256;
/** Up to this n, a late position is solved even if the whole game is too large. */
const LONGEST_ENDGAME = 64;
/** With more ways than this to choose the reads that are left, the search seldom ends within its steps. */
const MOST_CHOICES = 3e9;
/** Each read that is left makes a search this much harder than its choices alone suggest. */
const COST_OF_DEPTH = 1.6;
/** Doubles cannot tell the weights of gaps apart outside this range of D − 1. */
const [LEAST_EXCESS, GREATEST_EXCESS] = [1e-9, 1e9];

export interface Guide {
  readonly knapsack: Knapsack;
  readonly checker: RefutationChecker;
}

/** The lower bound of `harmonic`, near enough. */
const roughQueries = (n: number, D: number): number =>
  Math.ceil(Math.log1p((n * (D - 1)) / D) / Math.log(D) - 1e-9);

function isFewChoices(unread: number, left: number): boolean {
  const fewer = Math.min(left, unread - left);
  let choices = fewer > 0 ? COST_OF_DEPTH ** left : 1;
  for (let taken = 0; taken < fewer; taken++) choices *= (unread - taken) / (taken + 1);
  return choices <= MOST_CHOICES;
}

/** Whether the whole game is worth a search. It answers at once. */
export const isSmall = ({ n, D }: SumGame): boolean =>
  n <= LONGEST_LIST &&
  D.sub(1n).ge(LEAST_EXCESS) &&
  D.le(GREATEST_EXCESS) &&
  isFewChoices(n - 1, roughQueries(n, D.toNumber()) - 1);

export function isWorthSearching(game: SumGame, position: Position): boolean {
  if (isSmall(game)) return true;
  const { n, D } = game;
  if (
    n > LONGEST_ENDGAME ||
    position.heights.length === 1 ||
    D.sub(1n).lt(LEAST_EXCESS) ||
    D.gt(GREATEST_EXCESS)
  )
    return false;
  const { knapsack } = guideOf(game, n);
  const unread = n - position.heights.length;
  let left = 0;
  while (left < unread && knapsack.floor(position, left) > TIE) left++;
  return isFewChoices(unread, left);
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
    const mostReads = n <= LONGEST_ENDGAME ? n : tooFew + 4;
    const guide = (shape: Float64Array): Guide => ({
      knapsack: new Knapsack(new GapTables(n, D, shape, mostReads)),
      checker: new RefutationChecker(game, shape),
    });
    return { tooFew, hard: guide(hard.values), tight: guide(tight.values) };
  });
  return reads <= tooFew ? hard : tight;
}
