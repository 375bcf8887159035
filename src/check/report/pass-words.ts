// Sentences on what a pass proves and what the search found. All are safe to print in a terminal.

import { factorWords } from "../../duel/report/duel-words.js";
import { rulesOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import { lengthOf } from "../../game/stretches.js";
import { Exact } from "../../support/exact/exact.js";
import { showFactorMarked, showRounded } from "../../support/exact/show.js";
import { causeOf, faultWords } from "../../support/messages/faults.js";
import { noteWords } from "../../support/messages/notes.js";
import { refusalWords } from "../../support/messages/refusals.js";
import { counted, countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { fewestKnown, isBuiltInNamed } from "../advice.js";
import type { Checked } from "../check.js";
import type { GauntletRow } from "../findings.js";
import { entries, listsTried, rateWords } from "./check-words.js";
import { unwatchedWords } from "./code-words.js";
import { showGiven } from "./figures.js";
import { exactSize, listInBrief, listOrLength } from "./list-lines.js";
import { triedWords } from "./stage-words.js";

export function proofWords({ oneStep, settings, unwatched, randomized, secondCall }: Checked): string | null {
  if (unwatched) return unwatchedWords(unwatched, randomized);
  const longest = oneStep?.covered.at(-1);
  if (!oneStep || !longest) return null;
  const [low, high] = oneStep.values.map(showGiven);
  const { n, runs } = longest;
  const unbroken = oneStep.covered.filter((one, at) => one.n === BigInt(at + 1)).length;
  const others = oneStep.covered.length - unbroken - 1;
  const lengths = [
    unbroken > 0 && (unbroken > 1 ? `at every length up to ${unbroken}` : "at length 1"),
    n > unbroken && `at length ${exactSize(n)}`,
    others > 0 && `at ${counted(others, "length")} in between`,
  ].filter((words) => typeof words === "string");
  const where = [lengths.slice(0, -1).join(", "), lengths.at(-1)].filter(Boolean).join(" and ");
  const more = wordsOf(settings).oneStepProof;
  const assuming = secondCall ? "each run starts afresh and" : "each run";
  const howSo = `One run covers all the lists that give the same replies, so ${counted(runs, "run")} ${runs === 1 ? "was" : "were"} enough for all the lists of ${low} and ${high} at length ${exactSize(n)}.`;
  return `Proved for a special case: it is right on every sorted list that holds only ${low} and ${high}, ${where}. ${howSo} The proof assumes that ${assuming} depends only on its input.${more ? ` ${more}` : ""}`;
}

export function secondCallWords({ secondCall }: Checked): string | null {
  if (!secondCall) return null;
  const { first, second, answer } = secondCall;
  const how = answer ? "is wrong" : "breaks down";
  return `Warning: it keeps something from one call to the next. Called on ${listInBrief(first)} and then on ${listInBrief(second)}, it ${how} the second time, though it is right on that list alone.`;
}

export function closestWords({ closest, epsilons }: Checked): string | null {
  if (!closest?.factor) return null;
  const { settings, factor, list } = closest;
  if (factor.eq(1n)) return "Largest error found: none. Every answer was exact.";
  if (rulesOf(settings).tolerant && factor.le(settings.tolerance.add(1n)))
    return "Largest error found: none, apart from rounding.";
  const at = epsilons.length > 1 ? ` at ε = ${showGiven(settings.epsilon)}` : "";
  return `Largest error found${at}: ${factorWords(settings, factor)} (${showFactorMarked("about ", settings.d)} is allowed), on ${listOrLength(list)}.`;
}

export function hardestWords({ hardest }: Checked): string | null {
  return hardest && `Most queries found: ${withCommas(hardest.queries)}, on ${listOrLength(hardest.list)}.`;
}

/** The duel with the most queries, at the largest n at which the algorithm finished its duels. */
export function costliestRow({ gauntlet, settings }: Checked): GauntletRow | undefined {
  const finished = gauntlet.rows.filter(
    (row) =>
      row.n === String(gauntlet.reached) && settings.d.eq(row.d) && !row.outsidePromise && row.cause === null,
  );
  return finished.sort((a, b) => b.queries - a.queries)[0];
}

export function costWords(checked: Checked): string | null {
  const row = costliestRow(checked);
  if (!row) return null;
  const n = BigInt(row.n);
  const { hardest, settings, algorithm } = checked;
  const queries = Math.max(row.queries, hardest && lengthOf(hardest.list) === n ? hardest.queries : 0);
  const best = fewestKnown({ ...settings, n });
  const cost = BigInt(queries) === n ? "reads every entry" : `makes up to ${countQueries(queries)}`;
  if (isBuiltInNamed(algorithm, best.algorithm))
    return `Cost: at n = ${exactSize(n)} it ${cost}. No other built-in promises fewer on every list.`;
  const times =
    queries > best.queries
      ? `, so this algorithm costs ${showFactorMarked("about ", Exact.of(BigInt(queries), BigInt(best.queries)))} as much`
      : "";
  return `Cost: at n = ${exactSize(n)} it ${cost}. The built-in ${best.algorithm} needs at most ${showRounded(Exact.from(best.queries), "up")} on any list${times}.`;
}

/** The line that reads the whole list, if the costliest run had one. */
export function costLineWords({ hardest }: Checked): string | null {
  const note = hardest?.notes.find(({ kind }) => kind === "reads-whole-list");
  return note ? noteWords(note) : null;
}

/** Where the search had to stop short, and why. */
export function limitWords({ stopped, gauntlet, failure, wholeOnly, slowPast }: Checked): string[] {
  const { outOfReach } = gauntlet;
  const limit = { timeout: "ran out of time", memory: "ran out of memory" }[
    causeOf(stopped?.fault) as string
  ];
  return [
    stopped &&
      `The search stopped at n = ${exactSize(stopped.n)}, where the algorithm ${limit ?? `used up the ${countQueries(stopped.queries)} that a check allows in one run`}.${failure ? "" : " That does not count against it."}`,
    slowPast !== null &&
      `It is slow on long lists, so past n = ${exactSize(slowPast)} it was tried only against the adversaries.`,
    outOfReach &&
      oneLine(
        `Against ${outOfReach.adversary}, the search ended before n = ${exactSize(outOfReach.n)}. ${refusalWords(outOfReach.refusal)}`,
        400,
      ),
    wholeOnly &&
      `It takes whole numbers only, which is not counted against it. On a list with fractions: ${oneLine(faultWords(wholeOnly), 300)}`,
  ].filter((sentence) => typeof sentence === "string");
}

export function rateSearchWords({ rateSearch, failure, allowedRate }: Checked): string | null {
  if (!rateSearch) return null;
  const { rate } = rateSearch.hardest;
  const open = rate.high > allowedRate ? " So it may yet be over the limit there." : "";
  const hardest = failure?.ground === "failure-rate" ? "" : ` On the hardest, ${rateWords(rate)}.${open}`;
  return `It is randomised, so one wrong answer does not refute it, and one right answer proves nothing. Tried ${counted(rateSearch.lists, "fixed list")} with fresh seeds.${hardest}`;
}

/** How many lists were tried, of what lengths and with what values. The ends of the values are rounded outward. */
export function triedInBrief(checked: Checked): string {
  const { longest, values, hasZeros } = checked.span;
  const [low, high] = values ? [showRounded(values[0], "down", 2), showRounded(values[1], "up", 2)] : [];
  const sizes = [
    hasZeros && !(values?.[0].sign() === -1) && "0",
    values && (low === high ? low : `from ${low} to ${high}`),
  ].filter(Boolean);
  const within = `of up to ${entries(longest)}${sizes.length > 0 ? `, with values ${sizes.join(" and ")}` : ""}`;
  return `Tried ${listsTried(checked)} and ${counted(checked.gauntlet.rows.length, "duel")}, ${within}.`;
}

export function triedInFull({ tried, gauntlet, tiny, oneStep }: Checked): string[] {
  const values = tiny.values.map(showGiven).join(", ");
  return [
    gauntlet.rows.length > 0 &&
      `Tried ${counted(gauntlet.rows.length, "duel")} against the adversaries, the main ones shown above.`,
    ...[...tried].map(([stage, count]) => triedWords(stage, count)),
    tiny.length > 0 &&
      `The tiny lists include every sorted one of up to ${entries(BigInt(tiny.length))} from ${values}.`,
    oneStep?.covered[0] &&
      `The proof covers the lists at n = ${oneStep.covered.map(({ n }) => exactSize(n)).join("; ")}.`,
  ].filter((sentence) => typeof sentence === "string");
}
