// A region search reads only a few dozen entries, so the exact algorithms are fast enough to use unchanged.
import { binarySearch } from "../algorithms/binary-search.js";
import { fuRegion } from "../algorithms/fu.js";
import { ladderRegion } from "../algorithms/ladder.js";
import { activateList } from "../game/active-adversary.js";
import { Game } from "../game/game.js";
import { listView, parametersOf } from "../game/run-in-place.js";
import { readSettings } from "../options/settings.js";
import { Exact } from "../support/exact/exact.js";
import { UsageError } from "../support/messages/errors.js";
import { describeValue } from "../support/plain-text.js";
import {
  checkEpsilon,
  checkMethod,
  checkOrder,
  Entries,
  type Entry,
  optionsOf,
  type SortedList,
  toEntry,
} from "./entries.js";

const METHODS = { "fu-region": fuRegion, "ladder-region": ladderRegion, "binary-search": binarySearch };

export interface RegionOptions {
  /** The number of entries. A function needs it; an array has its length. */
  readonly n?: number;
  /** `fu-region`, the default, is the paper's; `ladder-region` has the best worst case; `binary-search` is exact. */
  readonly method?: "fu-region" | "ladder-region" | "binary-search";
}

/**
 * Returns the start of a region that runs to the end of the list, as a position from 1 to n + 1. The region
 * holds every entry of at least `threshold`, and its length is at most 1 + epsilon times the number of such
 * entries. A result of n + 1 means that the region is empty.
 */
export function approximateRegion(
  x: SortedList,
  threshold: number,
  epsilon: number,
  nOrOptions?: number | RegionOptions,
): number {
  const { n, method = "fu-region" } = optionsOf(nOrOptions);
  checkEpsilon(epsilon);
  checkMethod(method, Object.keys(METHODS));
  if (!Number.isFinite(threshold) || threshold <= 0) {
    throw new UsageError({ kind: "bad-argument", name: "threshold", given: describeValue(threshold) });
  }
  const entries = new Entries(x, n);
  if (entries.n === 0) return 1;

  const seen: Entry[] = [];
  const read = (position: bigint): Exact => {
    const given = entries.at(Number(position));
    const entry = toEntry(Number(position), given);
    for (const other of seen) {
      if (other.position < entry.position) checkOrder(other, entry);
      else checkOrder(entry, other);
    }
    seen.push(entry);
    // Rounding a bigint could carry it across the threshold.
    return Exact.from(typeof given === "bigint" ? given : entry.value);
  };
  const settings = readSettings({
    problem: "region",
    n: BigInt(entries.n),
    epsilon,
    threshold: Exact.from(threshold),
  });
  const game = new Game(activateList(read), settings);
  // Read both ends first to catch a descending list, which the search could mistake for an empty region.
  game.ask(settings.n);
  game.ask(1n);
  const start = METHODS[method](listView(game), parametersOf(settings, Math.random));
  return Number(start);
}
