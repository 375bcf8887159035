import type { Exact } from "../exact/exact.js";
import { lengthOf, type Runs, readerOf } from "../game/runs.js";

/** A fixed list as plain data, so that it can be sent to the process that runs a user's code. */
export type ListData = { readonly kind: "runs"; readonly runs: Runs };

export interface OpenList {
  readonly n: bigint;
  /** The entry at a position from 1 to n. */
  read(position: bigint): Exact;
}

export function openList({ runs }: ListData): OpenList {
  return { n: lengthOf(runs), read: readerOf(runs) };
}
