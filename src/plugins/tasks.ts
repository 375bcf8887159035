// Work that needs an adversary at hand. A user's adversary lives in the host, so the work goes to it.
import type { Opponent } from "../game/opponent.js";
import type { Settings, Transcript } from "../game/types.js";
import type { Pair } from "../game/witness.js";

/** Input and result are plain data and exact numbers. List each task in src/host.ts. */
export interface Task<Input, Result> {
  readonly name: string;
  run(opponent: Opponent, settings: Settings, input: Input): Result;
}

export const pairTask: Task<Transcript, Pair | null> = {
  name: "pair",
  run: (opponent, _, transcript) => opponent.pair(transcript),
};

/** The words for the queries `from` to `to`, counting from 1. */
export const explainTask: Task<{ transcript: Transcript; from: number; to: number }, (string | null)[]> = {
  name: "explain",
  run: (opponent, _, { transcript, from, to }) =>
    Array.from({ length: to - from + 1 }, (_, at) => opponent.explain(transcript, from + at)),
};
