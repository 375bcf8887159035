// What the built-in adversaries hand the screens to draw. It is no part of the public type.
import type { AdaptiveAdversary, FixedAdversary } from "./adversary.js";
import type { Settings, Transcript } from "./types.js";

export type Picture =
  /** Bit i of `touched` is set once R_i has been read; bit 0 stands for the zeros. */
  | { readonly kind: "blocks"; readonly c: bigint; readonly m: number; readonly touched: bigint }
  /** The sizes of I_j and I_j^R. */
  | { readonly kind: "region"; readonly outer: bigint; readonly inner: bigint }
  /** The entry that L2 would raise; null once all are read. */
  | { readonly kind: "negative"; readonly swap: bigint | null }
  /** The ranks 1..length hold the harmonic values, and any before them zeros. */
  | { readonly kind: "harmonic"; readonly length: bigint }
  /** Classes `from` to `to` of 0..classes − 1 are still possible; they start at these counts. */
  | {
      readonly kind: "halving";
      readonly classes: number;
      readonly from: number;
      readonly to: number;
      readonly starts: readonly [bigint, bigint];
    };

interface Drawn {
  /** The state after the first k queries. */
  picture(transcript: Transcript, k: number): Picture;
  /** No value in its replies or its pair is greater. `--max` is mapped to this. */
  readonly peak: bigint;
}

export type BuiltInAdversary<State = unknown> = (
  settings: Settings,
) => (FixedAdversary | AdaptiveAdversary<State>) & Drawn;
