// Checks that a fixed list keeps the duel's promises (such as --min), and says where it breaks one.

import type { Settings } from "../core/types.js";
import { breachAmong, breachInList } from "../game/breach.js";
import { UsageError } from "../messages/errors.js";
import { type ListData, openList, placeOf, sourceOf } from "./list-data.js";

/** For a formula or a .npy file only the two ends are read, which reveals a negative or descending list. */
export function checkList(settings: Settings, list: ListData): void {
  const { n, read } = openList(list);
  if (n !== settings.n)
    throw new UsageError({ kind: "n-differs-from-list", length: String(n), n: String(settings.n) });
  const ends = [1n, n].map((index) => ({ index, value: read(index) }));
  const breach = list.kind === "runs" ? breachInList(settings, list.runs) : breachAmong(settings, ends);
  if (breach === null) return;
  // In a sorted list, the entry that breaks a promise most is at one end.
  const isAtTop = breach.kind === "out-of-order" || breachAmong(settings, ends.slice(0, 1)) === null;
  throw new UsageError({
    kind: "list-breaks-promise",
    place: placeOf(list, isAtTop ? n : 1n),
    breach,
    source: sourceOf(list),
  });
}
