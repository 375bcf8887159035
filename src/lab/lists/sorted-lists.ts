import { type Runs, toRuns } from "../../core/runs.js";
import type { Exact } from "../../exact/exact.js";

function* sortedEntries(values: readonly Exact[], length: number): Generator<Exact[]> {
  if (length === 0) yield [];
  else
    for (const [at, last] of values.entries())
      for (const rest of sortedEntries(values.slice(0, at + 1), length - 1)) yield [...rest, last];
}

/** Every sorted list of this length that can be made of these rising values. */
export const sortedLists = (values: readonly Exact[], length: number): Runs[] =>
  [...sortedEntries(values, length)].map((entries) =>
    toRuns(entries.map((first) => ({ length: 1n, first }))),
  );
