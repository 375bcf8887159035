import { counted } from "../../base/text.js";
import type { Run, Runs } from "../../core/runs.js";
import { digitsToTellApart, showBare, showSize } from "../../exact/show.js";
import { hanging } from "../../text/layout.js";
import type { Text } from "../../text/line.js";
import { runWords, spelledOut } from "../list-words.js";

const MOST_RUNS = 4;
const LONGEST_SPELLED = 70;

/**
 * Writes a list for use in a sentence: `[0, 1, 1]`, or `[0 (999 times), 1]`. Past `most` runs, it skips some.
 */
export function listInBrief(list: Runs, most = MOST_RUNS): string {
  const spelled = spelledOut(list);
  if (spelled && spelled.length <= LONGEST_SPELLED) return spelled;
  const skipped = list.length > most ? list.length - most + 1 : 0;
  const shown = list.toSpliced(1, skipped);
  const digits = digitsToTellApart(shown.map(({ first }) => first));
  const words = (run: Run): string => {
    if (run.step.sign() !== 0) return `${runWords(run, digits)} (${showSize(run.length)} entries)`;
    const exact = String(run.first);
    const value = exact.length <= 20 && !/0{6}/.test(exact) ? exact : showBare(run.first, digits);
    return run.length === 1n ? value : `${value} (${showSize(run.length)} times)`;
  };
  const gap = skipped > 0 ? [`… ${counted(skipped, "more run")} …`] : [];
  return `[${shown
    .map(words)
    .toSpliced(1, 0, ...gap)
    .join(", ")}]`;
}

/** Shows the list that a report is about, on indented lines of its own. */
export const listLines = (list: Runs): Text[] => hanging("  ", listInBrief(list, 2 * MOST_RUNS));
