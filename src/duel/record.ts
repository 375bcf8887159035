// A duel runs to its end and yields this. Text, JSON and screens are views of it.

import type { Exact } from "../exact/exact.js";
import type { Judgement } from "../game/referee.js";
import type { Runs } from "../game/runs.js";
import type { Settings, Transcript, Verdict } from "../game/types.js";
import type { Witness } from "../game/witness.js";

/** The real algorithm, against a fresh copy of the same opponent. */
export interface Reference {
  readonly algorithm: string;
  readonly count: number;
  /** Empty when the duel was read from a certificate, which keeps only the count. */
  readonly queries: Transcript;
  /** Null when it was stopped at its limit. */
  readonly verdict: Verdict | null;
}

export interface Duel extends Judgement, Witness {
  readonly settings: Settings;
  /** The players' names as the user gave them. Not yet safe for a terminal. */
  readonly algorithm: string;
  readonly adversary: string;
  readonly bound: bigint | null;
  /** Null where there is no witness to run it on. */
  readonly reproduced: boolean | null;
  readonly randomized: boolean;
  /** The first way in which a rerun differed, as a sentence. */
  readonly difference: string | null;
  readonly outsidePromise: boolean;
  /** The sum, or count, of the fixed list that was played, where it is known. */
  readonly truth: Exact | null;
  readonly reference: Reference | null;
  /** What the user's code printed. Not yet safe for a terminal. */
  readonly output: string;
  readonly notes: readonly string[];
  /** The arguments of the `sumduel duel` that repeats it; null where no command can. */
  readonly words: readonly string[] | null;
  /** The list that the command must be given on stdin. */
  readonly piped?: Runs;
}
