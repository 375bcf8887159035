// One question about a position of `sum`: the search finds each answer, and the rechecks decide whether it stands.
//
// Rank 1 must be read at some time, and reading it sooner only tells the algorithm more. So where it is unread, the
// algorithm may be taken to read it next, and the adversary to choose how far it stands above the rest.
import { Exact } from "../../support/exact/exact.js";
import { guideOf } from "./guides.js";
import { gapOf, type Outcome, type Plan, type Position, type Refutation, type SumGame } from "./position.js";
import { levelBlend, type ProvedPlan, planProver, totalOf } from "./recheck-plan.js";
import { cover, OutOfSteps, Search } from "./search.js";

/** X[n], where all else that was read is 0. It leaves room for whole replies below it. */
export const TOP: Exact = Exact.of(10n ** 9n);
/** The share of all the heights that rank 1 may take. At 1 it would be infinite. */
const GREATEST_TOP_SHARE = 1 - 2 ** -30;

export interface Read {
  readonly rank: number;
  readonly value: Exact;
}

/** The reads that are left are too few, if the list has these values. They include one for rank 1. */
export interface Loss {
  readonly wins: false;
  readonly reads: readonly Read[];
  readonly left: number;
  readonly refutation: Refutation;
}

/** They are enough. Where rank 1 is still to be read, its reply decides between the plans. */
export interface Win {
  readonly wins: true;
  readonly plans: readonly Plan[];
}

/** `reads` rise by rank, from rank 1. */
const positionOf = (n: number, reads: readonly Read[]): Position<Exact> => ({
  ranks: [...reads.map(({ rank }) => rank), n + 1],
  heights: reads.map(({ value }, at) => value.sub(reads[at + 1]?.value ?? 0n)),
});

const sizeOf = (heights: readonly Exact[]): Exact =>
  heights.reduce((sum, height) => sum.add(height.abs()), Exact.ZERO);

function inDoubles({ ranks, heights }: Position<Exact>): Position {
  const size = sizeOf(heights);
  return { ranks, heights: heights.map((height) => (size.sign() === 0 ? 0 : height.div(size).toNumber())) };
}

/** The reads, with a value for rank 1 that stands this far above the next. */
const withTop = (reads: readonly Read[], height: Exact): Read[] => [
  { rank: 1, value: height.add(reads[0]?.value ?? 0n) },
  ...reads,
];

export const hasTop = (reads: readonly Read[]): boolean => reads[0]?.rank === 1;

/** Each question starts afresh, so that no answer depends on what was asked before. */
export class Question {
  private readonly searches = new Map<number, Search>();

  constructor(private readonly game: SumGame) {}

  /**
   * Whether `left` more reads are enough, besides one for rank 1 if it is unread. If a rank is given, they must begin
   * with it. Null if the steps run out.
   */
  ask(reads: readonly Read[], left: number, first?: number): Win | Loss | null {
    const known = hasTop(reads) ? reads : withTop(reads, reads.every(isZero) ? TOP : Exact.ZERO);
    const exact = positionOf(this.game.n, known);
    const { ranks, heights } = inDoubles(exact);
    const { knapsack, steps } = guideOf(this.game, known.length + left);
    if (left >= knapsack.tables.width) return null;
    const search = this.searches.get(known.length + left) ?? new Search(knapsack);
    this.searches.set(known.length + left, search);
    const decide = (heights: readonly number[]): Outcome =>
      search.solve({ ranks, heights }, left, steps, first);
    try {
      if (hasTop(reads) || reads.every(isZero)) {
        const outcome = decide(heights);
        return outcome.wins
          ? { wins: true, plans: [outcome] }
          : { wins: false, reads: known, left, refutation: outcome };
      }
      const topAlone = heights.map((_, gap) => (gap === 0 ? 1 : 0));
      const found = cover(heights, topAlone, this.likelyTopShare(reads), decide);
      if ("plans" in found) return { wins: true, plans: found.plans };
      // A share near 1 makes X[n] huge, so smaller ones are tried first.
      for (let rest = 0.01; 1 - rest < found.share && rest > 1 - GREATEST_TOP_SHARE; rest /= 10) {
        const next = decide(heights.map((height, gap) => (gap === 0 ? 1 - rest : height * rest)));
        if (!next.wins)
          return { wins: false, reads: this.withTopShare(reads, 1 - rest), left, refutation: next };
      }
      return { wins: false, reads: this.withTopShare(reads, found.share), left, refutation: found.next };
    } catch (error) {
      if (error instanceof OutOfSteps) return null;
      throw error;
    }
  }

  isProved({ reads, left, refutation }: Loss): boolean {
    return guideOf(this.game, reads.length + left).checker.proves(
      refutation,
      positionOf(this.game.n, reads),
      left,
    );
  }

  /** The win's plans, if they are proved to settle the sum in `left` reads, besides one for rank 1. */
  provedPlans({ plans }: Win, reads: readonly Read[], left: number): ProvedPlan[] | null {
    const { ranks, heights } = positionOf(this.game.n, hasTop(reads) ? reads : withTop(reads, Exact.ZERO));
    const prove = planProver(this.game);
    const proved = plans.map((plan) => prove(plan, ranks));
    if (!proved.every((plan) => plan !== null) || proved.some(({ queries }) => queries > left)) return null;
    const cut = levelBlend(proved, (weights) => weights[0]!);
    return totalOf(cut, heights).sign() <= 0 && (hasTop(reads) || cut.weights[0]! <= 0n) ? proved : null;
  }

  /** The value that a loss gives to a rank. With no loss, it is a value in keeping with the hardest fixed list. */
  valueAt(rank: number, given: readonly Read[], loss?: Loss): Exact {
    const reads = loss?.reads ?? (hasTop(given) ? given : this.withLikelyTop(given));
    if (rank === 1) return reads[0]!.value;
    const { ranks, heights } = positionOf(this.game.n, reads);
    const gap = gapOf(ranks, rank);
    const share = loss?.refutation.replies?.shares[rank] ?? this.shareAt(ranks[gap]!, rank, ranks[gap + 1]!);
    return reads[gap]!.value.sub(heights[gap]!.mul(share));
  }

  private shareAt(a: number, rank: number, b: number): number {
    return guideOf(this.game, this.game.n).knapsack.tables.shareAt(a, rank, b);
  }

  /** It is kept short of 1, so that the entries already read are not dwarfed for no reason. */
  private likelyTopShare(reads: readonly Read[]): number {
    return Math.min(0.999, this.shareAt(1, reads[0]!.rank, this.game.n + 1));
  }

  private withLikelyTop(reads: readonly Read[]): Read[] {
    return reads.every(isZero) ? withTop(reads, TOP) : this.withTopShare(reads, this.likelyTopShare(reads));
  }

  private withTopShare(reads: readonly Read[], share: number): Read[] {
    const kept = Math.min(share, GREATEST_TOP_SHARE);
    return withTop(reads, sizeOf(positionOf(this.game.n, reads).heights).mul(kept / (1 - kept)));
  }
}

const isZero = ({ value }: Read): boolean => value.sign() === 0;
