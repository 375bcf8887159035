// A region search reads a few dozen entries, so the exact built-ins serve as they are.
import { binarySearch } from "../algorithms/binary-search.js";
import { fuRegion } from "../algorithms/fu-region.js";
import { ladderRegion } from "../algorithms/ladder-region.js";
import { UsageError } from "../base/errors.js";
import { Exact } from "../exact/exact.js";
import { activateList } from "../game/active-adversary.js";
import { describeValue } from "../game/breakdown.js";
import { Game } from "../game/game.js";
import { listView, parametersOf } from "../game/views.js";
import { readSettings } from "../options/settings.js";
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
 * A position from 1 to n + 1 at which a region starts that holds every entry of at least `threshold`,
 * and at most 1 + epsilon times as many entries as that. n + 1 is the empty region.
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
    throw new UsageError(`threshold must be a finite number above 0, not ${describeValue(threshold)}.`);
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
  // The two ends give away a descending list, which a search could take for an empty region.
  game.ask(settings.n);
  game.ask(1n);
  const start = METHODS[method](listView(game), parametersOf(settings, Math.random));
  return Number(start);
}
