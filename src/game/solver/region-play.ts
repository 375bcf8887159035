// Best play for a count. The counts that are still possible fall into K classes, which start at the fewest, s, and
// then at ⌊d·s⌋ + 1 and so on. One answer serves a whole class, and none serves two starts. A read can tell at most
// half of the starts from the rest, and reading at the middle start does, so exactly ⌈log₂ K⌉ more reads are needed.
import type { Exact } from "../../support/exact/exact.js";
import { rungsFrom } from "../rank-ladder.js";

export interface Counts {
  readonly fewest: bigint;
  readonly most: bigint;
}

/** The reads needed, and the rank to read first. There must be more than one class. */
export function solveCounts({ fewest, most }: Counts, d: Exact): { queries: number; rank: bigint } {
  const [starts, halfAsFast] = [rungsFrom(fewest, most, d), rungsFrom(fewest, most, d)];
  let [classes, rank] = [0, halfAsFast.next().value!];
  for (const _ of starts) if (++classes % 2 === 0) rank = halfAsFast.next().value!;
  return { queries: 32 - Math.clz32(classes - 1), rank };
}

/** Whether more classes are left if this rank is in the region than if it is not. */
export function isBetterInside({ fewest, most }: Counts, rank: bigint, d: Exact): boolean {
  if (rank <= fewest || rank > most) return rank <= fewest;
  // The two sides are counted in step, so that a read near one end costs little.
  const outside = rungsFrom(fewest, rank - 1n, d);
  for (const _ of rungsFrom(rank, most, d)) if (outside.next().done) return true;
  return false;
}
