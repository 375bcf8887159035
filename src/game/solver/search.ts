// Decides in doubles whether some reads are enough, and gives a plan or a refutation for the exact rechecks.
//
// The total at the end of best play is concave in the heights. So a plan that wins after one reply to a read also wins
// after all replies on one side of it, and two plans, one from each side, are enough to cover every reply.
import type { Knapsack, Move } from "./knapsack.js";
import { dot, type Outcome, type Plan, type Position, type Refutation } from "./position.js";

/** The heights add up to 1, and a total no further above 0 than this is taken for a tie, which the algorithm wins. */
export const TIE = 1e-11;
const MOST_TRIES = 60;
/** The next share to try lies this far from the shares that are covered, towards the end that is not. */
const STRIDE = 0.15;
/** With so few reads left, the reply that is tried first is the one with the highest floor. */
const LAST_READS = 2;
const FIRST_TURN = 10_000;
const TURN_GROWTH = 1.3;

export class OutOfSteps extends Error {}

/** A set of ranks is known by the sum of their codes. Should two sets share a sum, the recheck would refuse. */
const codes: number[] = [];

function codeOf(rank: number): number {
  codes[rank] ??= Number(BigInt.asUintN(64, 0x9e3779b97f4a7c15n ** BigInt(rank)) >> 18n);
  return codes[rank];
}

/** What is known of one set of ranks, at any heights. */
interface Known {
  readonly plans: Plan[];
  readonly refutations: Refutation[];
}

/** The reply that wins for the adversary, or the plans that between them win after every reply. */
export type Cover =
  | { readonly share: number; readonly next: Refutation }
  | { readonly plans: readonly Plan[]; readonly mix: number };

/**
 * Seeks a share from 0 to 1 at which the algorithm loses. The heights move in a straight line from `start` to `end`.
 * If there is none, `mix` is the weight of the first plan in the blend whose cut is level along that line.
 */
export function cover(
  start: readonly number[],
  end: readonly number[],
  guess: number,
  decide: (heights: number[]) => Outcome,
): Cover {
  let rising: { plan: Plan; from: number; slope: number } | undefined;
  let falling: typeof rising;
  for (let [share, tries] = [guess, 1]; ; tries++) {
    const heights = start.map((height, gap) => height + share * (end[gap]! - height));
    const plan = decide(heights);
    if (!plan.wins) return { share, next: plan };
    const from = dot(plan.cut, start);
    const slope = dot(plan.cut, end) - from;
    if (Math.max(from, from + slope) <= 2 * TIE) return { plans: [plan], mix: 1 };
    // A refutation with no margin fails its recheck, so giving up here can never lead to a wrong figure.
    if (tries === MOST_TRIES) return { share, next: { wins: false, heights, margin: 0, replies: null } };
    if (slope > 0) rising = { plan, from, slope };
    else falling = { plan, from, slope };
    if (rising && falling) {
      const spread = rising.slope - falling.slope;
      share = Math.min(1, Math.max(0, (falling.from - rising.from) / spread));
      if (rising.from + share * rising.slope <= 2 * TIE)
        return { plans: [rising.plan, falling.plan], mix: -falling.slope / spread };
    } else {
      const [covered, far] = [-from / slope, slope > 0 ? 1 : 0];
      share = tries > 3 ? far : Math.min(1, Math.max(0, covered + STRIDE * (far - covered)));
    }
  }
}

/** One search serves positions in which the reads made and the reads left have the same sum. */
export class Search {
  private readonly known = new Map<number, Known>();
  private turn = 0;
  /** The steps that are left in this turn. */
  private steps = 0;

  constructor(private readonly knapsack: Knapsack) {}

  /**
   * Whether so many reads are enough. If a rank is given, they must begin with it, and a refutation holds a reply to
   * that rank alone. Throws OutOfSteps if so many steps do not decide it.
   *
   * Many reads look equally good, and a bad choice among them can cost a hundred times more than a good one. So the
   * search takes ever longer turns, each with another order among equals. What one turn finds is kept for the next.
   */
  solve(position: Position, left: number, steps: number, first?: number): Outcome {
    for (this.turn = 0; ; this.turn++) {
      this.steps = Math.min(steps, FIRST_TURN * TURN_GROWTH ** this.turn);
      steps -= this.steps;
      try {
        if (first === undefined) return this.decide(position, left);
        return this.tryEach(
          position,
          left,
          this.knapsack.moves(position, left, Number.POSITIVE_INFINITY, first),
        );
      } catch (error) {
        if (!(error instanceof OutOfSteps) || steps <= 0) throw error;
      }
    }
  }

  /** Among equals, the first turn prefers small ranks, the second large ones, and the others a scrambled order. */
  private nudge(rank: number): number {
    const { turn } = this;
    return 1e-7 * (turn < 2 ? rank * (1 - 2 * turn) : (codeOf(rank) % (4099 + turn)) / 100);
  }

  private decide(position: Position, left: number): Outcome {
    const { ranks, heights } = position;
    const known = this.knownOf(ranks);
    this.spend(4 + ((known.plans.length + known.refutations.length) >> 3));
    let [nearest, least]: [Plan | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
    for (const plan of known.plans) {
      const total = dot(plan.cut, heights);
      if (total < least) {
        nearest = plan;
        least = total;
      }
    }
    if (least <= TIE) return nearest!;
    for (const refutation of known.refutations)
      if (this.marginAt(refutation, position) > TIE) return refutation;
    const floor = this.knapsack.floor(position, left);
    if (floor > TIE) return { wins: false, heights, margin: floor, replies: null };
    const outcome =
      this.knapsack.fixedPlan(position, left, TIE) ?? this.tryMoves(position, left, nearest?.reads[0]);
    if (outcome.wins) known.plans.push(outcome);
    else known.refutations.push(outcome);
    return outcome;
  }

  private tryMoves(position: Position, left: number, favourite: number | undefined): Outcome {
    if (left === 0) return { wins: false, heights: position.heights, margin: 0, replies: null };
    const moves = this.knapsack.moves(position, left, TIE);
    this.spend(moves.length);
    const place = ({ rank, floor }: Move): number =>
      rank === favourite ? Number.NEGATIVE_INFINITY : floor + this.nudge(rank);
    return this.tryEach(
      position,
      left,
      moves.sort((a, b) => place(a) - place(b)),
    );
  }

  private tryEach(position: Position, left: number, moves: readonly Move[]): Outcome {
    const { ranks, heights } = position;
    const shares: number[] = new Array(ranks.at(-1)).fill(0.5);
    const after: { rank: number; next: Refutation }[] = [];
    let margin = Number.POSITIVE_INFINITY;
    for (const { rank, gap, share, floor } of moves) {
      if (floor > TIE) {
        shares[rank] = share;
        margin = Math.min(margin, floor);
        continue;
      }
      const read = ranks.toSpliced(gap + 1, 0, rank);
      const split = (upper: number): number[] =>
        heights.toSpliced(gap, 1, heights[gap]! * upper, heights[gap]! * (1 - upper));
      // Replies in keeping with the fixed list do not depend on the order of the reads, so positions recur.
      const guess =
        left > LAST_READS ? this.knapsack.tables.shareAt(ranks[gap]!, rank, ranks[gap + 1]!) : share;
      const found =
        this.knownReply(read, gap, split) ??
        cover(split(0), split(1), guess, (fallen) => this.decide({ ranks: read, heights: fallen }, left - 1));
      if ("plans" in found) return joined(found.plans, found.mix, gap, rank);
      shares[rank] = found.share;
      after.push({ rank, next: found.next });
      margin = Math.min(margin, this.marginAt(found.next, { ranks: read, heights: split(found.share) }));
    }
    return { wins: false, heights, margin, replies: { shares, after } };
  }

  /** A reply that leads to a position which was refuted after the same reads in another order. */
  private knownReply(
    ranks: readonly number[],
    gap: number,
    split: (share: number) => number[],
  ): Cover | undefined {
    const { refutations } = this.knownOf(ranks);
    this.spend(refutations.length >> 1);
    for (const next of refutations) {
      const share = next.heights[gap]! / (next.heights[gap]! + next.heights[gap + 1]!);
      if (this.marginAt(next, { ranks, heights: split(share) }) > TIE) return { share, next };
    }
  }

  /** What is left of a refutation's margin at other heights, if the adversary keeps to the same shares. */
  private marginAt(refutation: Refutation, { ranks, heights }: Position): number {
    const { D } = this.knapsack.tables;
    let { margin } = refutation;
    for (let gap = 0; gap < heights.length; gap++) {
      const change = heights[gap]! - refutation.heights[gap]!;
      const last = ranks[gap + 1]! - 1;
      margin += change * (last - D * (change > 0 ? last : ranks[gap]!));
    }
    return margin;
  }

  private knownOf(ranks: readonly number[]): Known {
    let key = 0;
    for (const rank of ranks) key += codeOf(rank);
    let known = this.known.get(key);
    if (known === undefined) {
      known = { plans: [], refutations: [] };
      this.known.set(key, known);
    }
    return known;
  }

  private spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new OutOfSteps();
  }
}

/** The plan that reads a rank in this gap, and then follows one of these plans. */
function joined(next: readonly Plan[], mix: number, gap: number, rank: number): Plan {
  const other = next.at(-1)!.cut;
  const cut = next[0]!.cut.map((weight, at) => mix * weight + (1 - mix) * other[at]!);
  cut.splice(gap, 2, Math.max(cut[gap]!, cut[gap + 1]!));
  return { wins: true, cut, reads: [rank], next };
}
