// A check's report. Without --verbose it fits one screen.

import { errorWords, factorWords, noteLines, settingsWords } from "../../duel/report/duel-words.js";
import { totalOf } from "../../game/problems/rules.js";
import { lengthOf, overlay } from "../../game/stretches.js";
import { showFactor, showNumber, spell } from "../../support/exact/show.js";
import { mistakeWords } from "../../support/messages/mistakes.js";
import { countQueries, oneLine, plainText } from "../../support/plain-text.js";
import { bullets, paragraphs, WIDTH, wrap } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import type { Checked } from "../check.js";
import type { Failure, WorstCase } from "../findings.js";
import { breakdownWords, checkHeadline, entries, outcomeWords, rateWords, strictly } from "./check-words.js";
import { clockSeedWords, failingLinesWords, unreachedWords } from "./code-words.js";
import { gauntletTable } from "./gauntlet-table.js";
import { FOR_AUTHOR, hintWords, unreadThereWords } from "./hint.js";
import { fitsInFull, listInBrief, listLines, listOrLength } from "./list-lines.js";
import * as pass from "./pass-words.js";
import { repeatCommand, vitestCase } from "./reproduce.js";

/** A longer command would not fit on the screen under the longest report. */
const LONGEST_COMMAND = 7 * WIDTH;

export function checkReport(checked: Checked): string {
  const { failure, options } = checked;
  return paragraphs(
    wrap(checkHeadline(checked)),
    ...(failure ? failureLines(checked, failure) : passLines(checked)),
    ...(options.verbose ? verboseLines(checked) : []),
    failure ? repeatLines(checked, failure) : [],
  );
}

function passLines(checked: Checked): Text[][] {
  const warning = pass.secondCallWords(checked);
  return [
    elsewhereLines(checked),
    warning ? wrap(warning) : [],
    bullets([
      pass.proofWords(checked),
      pass.rateSearchWords(checked),
      unreachedWords(checked),
      pass.closestWords(checked),
      pass.hardestWords(checked),
      pass.costWords(checked),
      pass.costLineWords(checked),
      ...pass.limitWords(checked),
      `${pass.triedInBrief(checked)}${checked.options.verbose ? "" : " --verbose says which."}`,
    ]),
  ];
}

function elsewhereLines({ elsewhere, epsilons }: Checked): Text[] {
  if (!elsewhere) return [];
  const { ground, list, duel, mistake } = elsewhere;
  const { epsilon, n } = duel.settings;
  const how = { fault: "breaks down", "failure-rate": "is wrong too often" }[ground as string] ?? "is wrong";
  const where = list ? listOrLength(list, 3) : `a list of ${entries(n)}`;
  const cause = mistake?.kind === "misnamed-parameter" ? ` Cause: ${mistakeWords(mistake)}` : "";
  return wrap(
    `But it ${how} at ε = ${showNumber(epsilon)}, on ${where}.${cause} To make that count, check it with --epsilon ${[...epsilons, epsilon].map(spell).join(",")}.`,
  );
}

function failureLines(checked: Checked, failure: Failure): Text[][] {
  const { rateSearch, options } = checked;
  const { ground, list, duel, works, worst, mistake, clearest, lines, pastPower } = failure;
  const lost = ground === "answer" || ground === "failure-rate";
  // Where the cause is known, advice on the worst case and on better built-ins would only bury it.
  const advises = options.verbose || !mistake;
  return [
    list ? listLines(list) : [],
    bullets([
      ground === "failure-rate" && `On this list ${rateWords(rateSearch!.hardest.rate)}.`,
      outcomeWords(failure),
      mistake && `Cause: ${mistakeWords(mistake)}`,
      lines && failingLinesWords(lines),
      pastPower !== null &&
        `It fails from just past 2^${pastPower} entries: on such lists of 2^${pastPower} it is right.`,
      lost && !mistake && failure.hintHolds && (options.verbose || !lines) && hintWords(duel, FOR_AUTHOR),
      lost && clockSeedWords(checked),
      advises && breakdownWords(checked),
      ...(ground === "fault" ? noteLines(duel) : []),
      ...(ground === "cost"
        ? [...pass.limitWords(checked), pass.costWords(checked), pass.costLineWords(checked)]
        : []),
      advises &&
        works &&
        `A built-in algorithm, ${works.algorithm}, is right on this list, with ${countQueries(works.queries)}.`,
      clearestWords(failure),
      ...(advises && worst && (options.verbose || !clearest) ? worstWords(worst, failure) : []),
    ]),
  ];
}

/** Where the hint does not hold, what was left unread on a worse list stands in for it. */
function unreadThere({ mistake, hintHolds, unsettledOnClearest }: Failure, n: bigint): string {
  const words = !mistake && !hintHolds && unreadThereWords(unsettledOnClearest, n);
  return words ? ` ${words}` : "";
}

function clearestWords(failure: Failure): string | null {
  const { clearest, duel, mistake } = failure;
  // A mean is n times too low, so a larger miss would only be a longer list.
  if (!clearest || mistake?.kind === "returns-mean") return null;
  const { list, answer } = clearest;
  const settings = { ...duel.settings, n: lengthOf(list) };
  const inFull = listInBrief(list, list.length);
  const where =
    fitsInFull(list, list.length) && inFull.length <= 2 * WIDTH
      ? `the list ${inFull}`
      : `a list of ${entries(settings.n)} (--json has the list)`;
  return `A larger error: ${oneLine(duel.algorithm)} is ${errorWords(settings, totalOf(settings, list), answer)}, on ${where}.${unreadThere(failure, settings.n)}`;
}

function worstWords(
  { settings, list, queries, factor, better }: WorstCase,
  failure: Failure,
): (string | false | null)[] {
  const shown = failure.list ?? [];
  const unread = failure.clearest ? "" : unreadThere(failure, settings.n);
  const isShown = lengthOf(shown) === settings.n && [...overlay(shown, list)].every(({ same }) => same);
  const how = factor ? `by ${factorWords(strictly(settings), factor)}` : "by more than any factor";
  return [
    !isShown && `The largest error found is ${how}, on ${listOrLength(list, 3)}.${unread}`,
    better &&
      queries < settings.n &&
      `With only ${countQueries(queries)}, an algorithm can still be within ${showFactor(better.epsilon.add(1n))} on every list of ${entries(settings.n)}. The built-in ${better.algorithm} does so, when given --epsilon ${showNumber(better.epsilon)}.`,
  ];
}

function verboseLines(checked: Checked): Text[][] {
  const { failure, gauntlet, settings } = checked;
  const rows = gauntlet.rows.filter(({ d }) => settings.d.eq(d));
  const title = `Duels against the adversaries: ${settingsWords(settings, { nIsLimit: true })}`;
  const test = failure && vitestCase(checked, failure);
  const indented = (code: string): string[] =>
    plainText(code)
      .split("\n")
      .map((line) => `  ${line}`.trimEnd());
  return [
    rows.length > 0 ? [...wrap(title), ...gauntletTable(rows, settings)] : [],
    bullets([...pass.triedInFull(checked), failure && pass.rateSearchWords(checked)]),
    test ? ["As a vitest case:", ...indented(test)] : [],
  ];
}

function repeatLines(checked: Checked, failure: Failure): Text[] {
  const command = repeatCommand(checked, failure);
  if (command === null)
    return wrap(
      `The certificate holds the list and the queries in full${checked.algorithm.args ? ": --save FILE writes it" : ""}.`,
    );
  return checked.options.verbose || command.length <= LONGEST_COMMAND
    ? [`Repeat: ${command}`]
    : wrap(
        "The command that repeats it spells out the list, and would fill the screen: --verbose prints it.",
      );
}
