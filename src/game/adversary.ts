// What an adversary is, for users and built-ins alike.

import type { Exact } from "../support/exact/exact.js";
import type { Picture } from "./picture.js";
import type { Stretches, StretchLike } from "./stretches.js";
import type { Settings, Transcript } from "./types.js";

export type Value = number | bigint | Exact;

/** `drawn` is the list that a distribution drew. The other shapes have none. */
interface Narration {
  /** Query k in words, counting from 1. */
  explain?(transcript: Transcript, k: number, drawn?: Stretches): string;
  /** Its state after the first k queries. */
  picture?(transcript: Transcript, k: number, drawn?: Stretches): Picture;
}

export interface Proof extends Narration {
  /** The number of queries below which every deterministic algorithm is forced. */
  readonly bound?: number | bigint;
  /** The proof's two lists, as stretches. Both must agree with the transcript. */
  pair?(transcript: Transcript): readonly [readonly StretchLike[], readonly StretchLike[]];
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
  draw(random: () => number): readonly StretchLike[];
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
  /** How many more queries it is proved to force after these replies of its own. It spares `verify` a search. */
  stillForces?(transcript: Transcript): number;
};

const SPACING = 256;

/**
 * Gives a function from a transcript and k to the state after its first k queries.
 * It keeps one state in 256, so that rewinding a long duel is quick and costs little memory.
 */
export function replayer<State>(
  start: State,
  advance: (state: State, position: bigint, value: Exact) => State,
): (transcript: Transcript, k?: number) => State {
  const kept = new WeakMap<Transcript, State[]>();
  return (transcript, k = transcript.length) => {
    const states = kept.get(transcript) ?? [start];
    kept.set(transcript, states);
    const nearest = Math.min(Math.floor(k / SPACING), states.length - 1);
    let state = states[nearest] as State;
    for (let done = nearest * SPACING; done < k; ) {
      const { index, value } = transcript[done++]!;
      state = advance(state, index, value);
      if (done === states.length * SPACING) states.push(state);
    }
    return state;
  };
}
