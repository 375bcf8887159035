// The best known bounds at one point of a sweep.

import type { Task } from "../../players/tasks.js";
import type { Exact } from "../../support/exact/exact.js";
import { type Figure, fewestNeeded } from "../bounds/known.js";
import { promisedLowerBound } from "../bounds/promised.js";

/** Every deterministic algorithm needs `lower` queries on some list, and `upper` are enough for any. */
export interface Known {
  readonly lower: Figure;
  readonly upper: Figure;
}

export interface KnownPoint extends Known {
  /** The value on the sweep's axis. */
  readonly value: Exact;
}

/** At a small ε the figures take long to count, so a screen has the host count them. */
export const knownTask: Task<null, Known> = {
  name: "sweep-known",
  run: (_, settings) => ({
    lower: promisedLowerBound(settings, "deterministic"),
    upper: fewestNeeded(settings).deterministic,
  }),
};
