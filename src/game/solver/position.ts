// The game of `sum` once rank 1 is read. The ranks read cut the list into gaps. A gap from rank a to rank b, whose
// values fall by h, adds h·(b − 1 − D·a) to the total U − D·L. The algorithm wins if the total ends at 0 or below.
import type { Exact } from "../../support/exact/exact.js";

export interface SumGame {
  readonly n: number;
  /** How far apart two sums can be while one answer still serves both. */
  readonly D: Exact;
}

export interface Position<Height = number> {
  /** The ranks read, rising from 1, and then n + 1. */
  readonly ranks: readonly number[];
  /** How far the values fall across each gap. Only a gap with no unread rank may have a negative height. */
  readonly heights: readonly Height[];
}

/** A way for the algorithm to go on. It reads some ranks, and then follows the next plan whose cut is least. */
export interface Plan {
  readonly wins: true;
  /** Its cut: a weight for each gap. Whatever the replies, the total ends at no more than Σ weight × height. */
  readonly cut: readonly number[];
  readonly reads: readonly number[];
  /** At most two. */
  readonly next: readonly Plan[];
}

/** A way for the adversary to keep the total above 0. */
export interface Refutation {
  readonly wins: false;
  /** The heights that it was found for. It also serves heights close to these. */
  readonly heights: readonly number[];
  /** The total ends at no less than this. */
  readonly margin: number;
  /** With none, the adversary keeps to the shape of its fixed list in every gap. */
  readonly replies: Replies | null;
}

export interface Replies {
  /** For each rank, the share of its gap's height that the reply puts between it and the gap's first rank. */
  readonly shares: readonly number[];
  /** How the adversary goes on after some of the ranks. After the others it keeps to the shape of its fixed list. */
  readonly after: readonly { readonly rank: number; readonly next: Refutation }[];
}

export type Outcome = Plan | Refutation;

/** The gap that holds an unread rank. */
export const gapOf = (ranks: readonly number[], rank: number): number =>
  ranks.findIndex((read) => read > rank) - 1;

export const withRank = (ranks: readonly number[], rank: number): number[] =>
  ranks.toSpliced(gapOf(ranks, rank) + 1, 0, rank);

export function dot(weights: readonly number[], heights: readonly number[]): number {
  let total = 0;
  for (let gap = 0; gap < heights.length; gap++) total += weights[gap]! * heights[gap]!;
  return total;
}
