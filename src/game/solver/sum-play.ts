// Best play for a sum whose least possible value is not negative. Every figure here has passed its exact recheck.
import { Exact } from "../../support/exact/exact.js";
import { remembered } from "../../support/remembered.js";
import type { SumGame } from "./position.js";
import { hasTop, type Loss, Question, type Read, TOP, type Win } from "./question.js";
import type { ProvedPlan } from "./recheck-plan.js";
import { roundValues } from "./round-values.js";

export interface Solution {
  /** This many more reads are enough, and one fewer are not. */
  readonly queries: number;
  /** How to go on. Null while rank 1 is unread, since that is the read to make. */
  readonly plan: ProvedPlan | null;
}

export interface SumReply {
  readonly value: Exact;
  /** After this reply the algorithm needs at least so many more reads. */
  readonly queries: number;
  /** No reply leaves it more. */
  readonly isBest: boolean;
}

const solutions = remembered<Solution | null>(2000);
const replies = remembered<SumReply | null>(20_000);

const keyOf = ({ n, D }: SumGame, reads: readonly Read[]): string =>
  `${n} ${D.num}/${D.den} ${reads.map(({ rank, value }) => `${rank}=${value.num}/${value.den}`)}`;

const forTop = (reads: readonly Read[]): number => (hasTop(reads) ? 0 : 1);

/** Allows one more read at a time, until they are enough. `win` is null if the steps run out first. */
function climb(
  question: Question,
  reads: readonly Read[],
  first?: number,
): { losses: Loss[]; win: Win | null; left: number } {
  const losses: Loss[] = [];
  for (let left = first ? 1 : 0; ; left++) {
    const found = question.ask(reads, left, first);
    if (found === null || found.wins) return { losses, win: found, left };
    losses.push(found);
  }
}

/** `reads` rise by rank. Null where the position is past the solver's reach. */
export function solveSum(game: SumGame, reads: readonly Read[]): Solution | null {
  if (reads.length === 0) {
    const rest = solveSum(game, [{ rank: 1, value: TOP }]);
    return rest && { queries: rest.queries + 1, plan: null };
  }
  // With rank 1 alone read, all positive values make the same position, and it is the costliest to solve.
  if (reads.length === 1 && hasTop(reads) && reads[0]!.value.sign() > 0) reads = [{ rank: 1, value: TOP }];
  return solutions(keyOf(game, reads), () => {
    const question = new Question(game);
    const { losses, win, left } = climb(question, reads);
    const plans = win && question.provedPlans(win, reads, left);
    if (plans === null || (left > 0 && !question.isProved(losses.at(-1)!))) return null;
    return { queries: left + forTop(reads), plan: hasTop(reads) ? plans[0]! : null };
  });
}

/** The reply to an unread rank that leaves the most reads to make, as round a number as will do. */
export function replyInSum(
  game: SumGame,
  reads: readonly Read[],
  rank: number,
  onlyWhole: boolean,
): SumReply | null {
  if (reads.length === 0 && rank === 1) {
    const whole = solveSum(game, []);
    return whole && { value: TOP, queries: whole.queries - 1, isBest: true };
  }
  return replies(`${keyOf(game, reads)} ${rank} ${onlyWhole}`, () => {
    const question = new Question(game);
    const { losses, win, left } = climb(question, reads, rank === 1 ? undefined : rank);
    const isTight = win !== null && question.provedPlans(win, reads, left) !== null;

    const [above, below] = [
      reads.findLast((read) => read.rank < rank),
      reads.find((read) => read.rank > rank),
    ];
    const [high, low] = [above?.value, below?.value ?? Exact.ZERO];
    // Each loss shows that one more read is needed than the loss before it. With none, any reply will do.
    for (let proved = losses.length; proved >= 0; proved--) {
      const target = question.valueAt(rank, reads, losses[proved - 1]);
      for (const value of valuesNear(target, low, high)) {
        if (onlyWhole && !value.isWhole()) continue;
        const after = [...reads, { rank, value }].sort((a, b) => a.rank - b.rank);
        const loss = proved > 0 ? question.ask(after, proved - 1) : null;
        if (proved > 0 && loss === null) break;
        if (proved === 0 || (loss?.wins === false && question.isProved(loss)))
          return { value, queries: proved + forTop(after), isBest: isTight && proved === losses.length };
      }
    }
    return null;
  });
}

/** Rounding by a small part of the room on either side leaves most of the margin for later replies. */
function* valuesNear(target: Exact, low: Exact, high: Exact | undefined): Generator<Exact> {
  const [under, over] = [target.sub(low), high?.sub(target) ?? target.sub(low)];
  const slack = under.min(over).div(10n).max(under.add(over).div(10_000n));
  let last: Exact | undefined;
  for (const round of slack.sign() > 0 ? roundValues(target, slack) : [low]) {
    const value = round.max(low).min(high ?? round.max(low));
    if (!last?.eq(value)) yield value;
    last = value;
  }
}
