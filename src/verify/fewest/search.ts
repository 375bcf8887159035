// What every search of the game tree offers, whatever kind of adversary it is for.
import type { Query, Transcript } from "../../game/types.js";

/** No run wins in fewer than `atLeast` queries. `win` is the shortest winning run found, earlier reads first. */
export interface Fewest {
  readonly atLeast: number;
  readonly win: readonly bigint[] | null;
}

/** A next read and its reply. A run through it needs `atLeast` queries in all, and `enough` are known to do. */
export interface Move extends Query {
  readonly atLeast: number;
  readonly enough: number | null;
}

export interface Search {
  /** The fewest queries in all that can win after these reads. It works harder while `goal` is in doubt. */
  after(reads: Transcript, goal?: number): Fewest;
  /** The next reads, by position. Past LISTED entries it gives only those that matter. */
  moves(reads: Transcript): Move[];
  /** The runs that it covers: `all`, all `if-sorted` between the entries that it read, or only `some`. */
  readonly covers: "all" | "if-sorted" | "some";
}

/** Up to this n, every unread position is listed as a move. */
export const LISTED = 1000n;

/** The number of queries, where the two ends meet. */
export const settled = ({ atLeast, enough }: Pick<Move, "atLeast" | "enough">): number | null =>
  atLeast === enough ? enough : null;

export const allPositions = (n: bigint): bigint[] =>
  Array.from({ length: Number(n) }, (_, at) => BigInt(at + 1));

class Spent extends Error {}

/** A limit on a search. It counts steps and not time, so that the result is the same on every machine. */
export class Allowance {
  constructor(public left: number) {}

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new Spent();
  }
}

/** Gives null if the work ran out of its allowance. */
export function unlessSpent<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Spent) return null;
    throw error;
  }
}
