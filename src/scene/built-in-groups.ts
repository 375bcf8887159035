// `list` and the screens show the paper's own players first, and the other built-ins under a second heading.
import {
  type AlgorithmEntry,
  type AlgorithmName,
  isAdversaryName,
  isAlgorithmName,
  isFromPaper,
} from "../catalog.js";

export const GROUP_HEADINGS = { paper: "From the paper", beyond: "Beyond the paper", own: "Your own" };
export type Group = keyof typeof GROUP_HEADINGS;

/** The JSON spells it "randomized", but every report says "randomised". */
export const standingWord = (standing: AlgorithmEntry["standing"]): string =>
  standing === "randomized" ? "randomised" : standing;

const PAPER_ALGORITHMS: readonly AlgorithmName[] = ["fu", "fu-region", "fu-printed", "fu-region-printed"];

/** A name that is no built-in's is the user's own. */
export function groupOf(name: string): Group {
  if (isAlgorithmName(name)) return PAPER_ALGORITHMS.includes(name) ? "paper" : "beyond";
  if (isAdversaryName(name)) return isFromPaper(name) ? "paper" : "beyond";
  return "own";
}

/** The groups that hold any of these items, in order. */
export function inGroups<Item extends { readonly name: string }>(
  items: readonly Item[],
): { heading: string; items: Item[] }[] {
  return Object.entries(GROUP_HEADINGS)
    .map(([group, heading]) => ({ heading, items: items.filter(({ name }) => groupOf(name) === group) }))
    .filter((group) => group.items.length > 0);
}
