// A task is work that calls an adversary's methods. A user's adversary runs in the host, so tasks are sent
// there.

import type { ActiveAdversary } from "../game/active-adversary.js";
import type { ActiveDistribution } from "../game/distribution.js";
import type { Picture } from "../game/picture.js";
import { totalOf } from "../game/problems/rules.js";
import type { Pair } from "../game/referee.js";
import type { Settings, Transcript } from "../game/types.js";
import type { Exact } from "../support/exact/exact.js";

/** Input and result are plain data and exact numbers. src/host.ts finds a task by its name. */
export interface Task<Input, Result> {
  readonly name: string;
  run(adversary: ActiveAdversary, settings: Settings, input: Input): Result;
}

export const pairTask: Task<Transcript, Pair | null> = {
  name: "pair",
  run: (adversary, _, transcript) => adversary.pair(transcript),
};

export type Draw = Pick<ActiveDistribution, "bound" | "list">;

/** The list that the seed draws; null for an adversary that is no distribution. */
export const drawTask: Task<null, Draw | null> = {
  name: "draw",
  run: ({ distribution }) => distribution && { bound: distribution.bound, list: distribution.list },
};

export interface DrawSummary {
  readonly bound: bigint | null;
  /** The sum, or count, of the list. */
  readonly truth: Exact;
}

/** As `drawTask`, without the list, which may be long to send. */
export const drawSummaryTask: Task<null, DrawSummary | null> = {
  name: "draw-summary",
  run: ({ distribution }, settings) =>
    distribution && { bound: distribution.bound, truth: totalOf(settings, distribution.list) },
};

/** The steps `from` to `to` of a duel. Step k comes after k queries. */
export interface StepRange {
  readonly transcript: Transcript;
  readonly from: number;
  readonly to: number;
}

export const explainTask: Task<StepRange, (string | null)[]> = {
  name: "explain",
  run: (adversary, _, { transcript, from, to }) =>
    Array.from({ length: to - from + 1 }, (_, at) => adversary.explain(transcript, from + at)),
};

export const pictureTask: Task<StepRange, (Picture | null)[]> = {
  name: "picture",
  run: (adversary, _, { transcript, from, to }) =>
    Array.from({ length: to - from + 1 }, (_, at) => adversary.picture(transcript, from + at)),
};
