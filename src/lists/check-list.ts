// Whether a fixed list keeps a duel's promise, with the place in its file where it does not.
import { UsageError } from "../base/errors.js";
import type { Settings } from "../core/types.js";
import { breachAmong, breachInList } from "../game/breach.js";
import { type ListData, openList, placeOf } from "./list-data.js";

/** Of a formula or a .npy file only the two ends are read, which show a negative or a descending list. */
export function checkList(settings: Settings, list: ListData): void {
  const { n, read } = openList(list);
  const ends = [1n, n].map((index) => ({ index, value: read(index) }));
  const breach = list.kind === "runs" ? breachInList(settings, list.runs) : breachAmong(settings, ends);
  if (breach === null) return;
  const disordered = breach.includes("out of order");
  // In a sorted list, the entry that breaks a promise most is at one end.
  const place = placeOf(list, disordered || breachAmong(settings, ends.slice(0, 1)) === null ? n : 1n);
  const remedy = disordered ? sortRemedy(list) : "Fix the list, or change the flag.";
  throw new UsageError(
    `${place ? `${place}: the` : "The"} list does not fit this duel: ${breach}. ${remedy}`,
  );
}

export function sortRemedy({ kind }: ListData): string {
  if (kind === "formula")
    return "Give a formula that never falls as i grows. To reverse one, write (n+1-i) for i.";
  return kind === "npy" ? "Save it sorted, least first, or pass --sort." : "Sort it, least first.";
}
