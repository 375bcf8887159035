import { counted } from "../base/text.js";
import { entryOf, lastOf, lengthOf, overlay, type Run, type Runs } from "../core/runs.js";
import { digitsToTellApart, showBare, showNumber, showPosition } from "../exact/show.js";

const MOST_ROWS = 12;

export function runWords(run: Run, digits?: number): string {
  const [first, last] = [showNumber(run.first, digits), showNumber(lastOf(run), digits)];
  if (run.step.sign() === 0) return first;
  return run.length === 2n
    ? `${first}, ${last}`
    : `${first}, ${showNumber(entryOf(run, 1n), digits)} … ${last}`;
}

export const spanWords = (from: bigint, to: bigint, n: bigint): string =>
  from === to ? showPosition(from, n) : `${showPosition(from, n)} to ${showPosition(to, n)}`;

/** `[0, 1, 1]` for a short list; null for a longer one. */
export function spelledOut(list: Runs): string | null {
  if (lengthOf(list) > 16n) return null;
  const entries = list.flatMap((run) =>
    Array.from({ length: Number(run.length) }, (_, at) => entryOf(run, BigInt(at))),
  );
  return `[${entries.map((entry) => (String(entry).length > 20 ? showBare(entry) : entry)).join(", ")}]`;
}

/** One list, or two side by side with a mark where they differ, as rows of cells. Long ones are cut. */
export function listRows(lists: readonly Runs[]): string[][] {
  const [one, other = one] = lists as [Runs, Runs?];
  const n = lengthOf(one);
  const stretches = [...overlay(one, other)];
  const shown = new Set<number>();
  // Choose the stretches to show, in order of priority: the first and last, then those where the lists
  // differ, then the rest. Each pass starts at the top of the list, which holds most of the sum.
  for (const wanted of [
    (at: number) => at === 0 || at === stretches.length - 1,
    (at: number) => !stretches[at]!.same,
    () => true,
  ]) {
    for (let at = stretches.length - 1; at >= 0 && shown.size < MOST_ROWS; at--)
      if (wanted(at)) shown.add(at);
  }
  const rows = [["", "positions", ...(lists.length > 1 ? ["L1", "L2"] : ["value"])]];
  let previous = -1;
  for (const at of [...shown].sort((a, b) => a - b)) {
    const skipped = stretches.slice(previous + 1, at);
    if (skipped.length > 0)
      rows.push([skipped.every(({ same }) => same) ? "" : "≠", `… ${counted(skipped.length, "more run")} …`]);
    const { from, to, runs, same } = stretches[at]!;
    const digits = digitsToTellApart(runs.map(({ first }) => first));
    rows.push([
      same ? "" : "≠",
      spanWords(from, to, n),
      ...runs.slice(0, lists.length).map((run) => runWords(run, digits)),
    ]);
    previous = at;
  }
  return rows;
}
