// What an adversary is, for users and built-ins alike.

import type { RunLike, Runs } from "../core/runs.js";
import type { Settings, Transcript } from "../core/types.js";
import type { Exact } from "../exact/exact.js";
import type { Picture } from "./picture.js";

export type Value = number | bigint | Exact;

/** `drawn` is the list that a distribution drew. The other shapes have none. */
interface Narration {
  /** Query k in words, counting from 1. */
  explain?(transcript: Transcript, k: number, drawn?: Runs): string;
  /** Its state after the first k queries. */
  picture?(transcript: Transcript, k: number, drawn?: Runs): Picture;
}

export interface Proof extends Narration {
  /** The number of queries below which every deterministic algorithm is forced. */
  readonly bound?: number | bigint;
  /** The proof's two lists, as runs. Both must agree with the transcript. */
  pair?(transcript: Transcript): readonly [readonly RunLike[], readonly RunLike[]];
}

export interface FixedAdversary extends Proof {
  value(position: bigint): Value;
}

/** It must be pure: rewind, undo and the search for `fewest` all go back to earlier states. */
export interface AdaptiveAdversary<State = unknown> extends Proof {
  readonly start: State;
  reply(state: State, position: bigint): readonly [value: Value, next: State];
}

/** It draws a whole list before the first query, so it bounds randomised algorithms too. */
export interface Distribution extends Narration {
  /** With fewer queries, any algorithm is wrong on more than `failureRate` of the draws. */
  readonly bound?: number | bigint;
  /** `random` is uniform in [0, 1). */
  draw(random: () => number): readonly RunLike[];
  /** The best chance of a right answer that any algorithm has in so many queries; null where not known. */
  success?(queries: number): Value | null;
}

/** The default export of an adversary's file. */
export type Adversary<State = unknown> = (
  settings: Settings,
) => FixedAdversary | AdaptiveAdversary<State> | Distribution;

/** What an adversary's file may export as `about`, for the screens and reports. */
export interface About {
  /** A few words for a menu. */
  readonly summary?: string;
  /** Where its proof comes from, such as "Theorem 6". */
  readonly source?: string;
  /** What it proves, in a sentence. */
  readonly theorem?: string;
  /** How it plays, for someone who has not read the proof. */
  readonly story?: string;
}

/**
 * `peak` is the greatest value in its replies or its pair. With `--max`, the peak is rescaled to that limit.
 */
export type BuiltInAdversary<State = unknown> = (settings: Settings) => ReturnType<Adversary<State>> & {
  readonly peak: bigint;
  /** A sentence on why it falls back to a simpler bound at these settings, if it does. */
  readonly fallback?: string;
};
