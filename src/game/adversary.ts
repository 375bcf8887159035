// What an adversary is, for users and built-ins alike.
import type { Exact } from "../exact/exact.js";
import type { RunLike } from "./runs.js";
import type { Settings, Transcript } from "./types.js";

export type Value = number | bigint | Exact;

export interface Proof {
  /** The number of queries below which every deterministic algorithm is forced. */
  readonly bound?: number | bigint;
  /** The proof's two lists, as runs. Both must agree with the transcript. */
  pair?(transcript: Transcript): readonly [readonly RunLike[], readonly RunLike[]];
  /** Query k in words, counting from 1. */
  explain?(transcript: Transcript, k: number): string;
}

export interface FixedAdversary extends Proof {
  value(position: bigint): Value;
}

/** It must be pure: rewind, undo and the search for `fewest` all go back to earlier states. */
export interface AdaptiveAdversary<State = unknown> extends Proof {
  readonly start: State;
  reply(state: State, position: bigint): readonly [value: Value, next: State];
}

/** The default export of an adversary's file. */
export type Adversary<State = unknown> = (settings: Settings) => FixedAdversary | AdaptiveAdversary<State>;
