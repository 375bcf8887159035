import { countQueries, plainText } from "../../base/text.js";
import { lengthOf, overlay, type Runs } from "../../core/runs.js";
import { errorWords, measureName, settingsWords } from "../../duel/words.js";
import { showFactor, showNumber, showSize } from "../../exact/show.js";
import type { WorstCase } from "../../lab/check/advice.js";
import type { Checked, Failure } from "../../lab/check/check.js";
import { measure } from "../../problems/rules.js";
import { bullets, paragraphs, wrap } from "../../text/layout.js";
import type { Text } from "../../text/line.js";
import { listTable, spelledOut } from "../list-words.js";
import {
  breakdownWords,
  checkHeadline,
  costWords,
  limitWords,
  outcomeWords,
  rateWords,
  triedWords,
} from "./check-words.js";
import { gauntletTable } from "./gauntlet-table.js";
import { likelyMistake } from "./mistake.js";
import { repeatCommand, vitestCase } from "./reproduce.js";

function listLines(list: Runs): Text[] {
  const short = spelledOut(list);
  return short ? [`  ${short}`] : listTable(list);
}

export function checkReport(checked: Checked): string {
  const { failure, gauntlet, settings, verdict } = checked;
  return paragraphs(
    wrap(checkHeadline(checked)),
    ...(failure ? failureLines(checked, failure) : []),
    gauntlet.rows.length > 0
      ? [
          ...wrap(`The gauntlet: ${settingsWords(settings).replace("n = ", "n up to ")}`),
          ...gauntletTable(gauntlet.rows),
        ]
      : [],
    bullets([
      ...triedWords(checked),
      ...limitWords(checked),
      (verdict === "passed" || failure?.ground === "cost") && costWords(checked),
    ]),
    ...(failure ? reproduceLines(checked, failure) : []),
  );
}

function failureLines(checked: Checked, failure: Failure): Text[][] {
  const { trials } = checked;
  const { ground, list, duel, works, worst } = failure;
  return [
    list ? listLines(list) : [],
    bullets([
      ground === "failure-rate" && `On this list ${rateWords(trials!.hardest.rate)}.`,
      outcomeWords(failure),
      breakdownWords(checked),
      ...(ground === "fault" ? duel.notes : []),
      (ground === "answer" || ground === "failure-rate") &&
        `Likely mistake: ${likelyMistake(duel).replace(/^I/, "i")}`,
      works && `The built-in ${works.algorithm} is right on this list, with ${countQueries(works.queries)}.`,
    ]),
    worst ? worstLines(worst, list ?? []) : [],
  ];
}

function worstLines({ settings, list, answer, queries, factor, better }: WorstCase, shown: Runs): Text[] {
  const truth = measure(settings, list);
  const how = factor
    ? `At its worst it was off by ${showFactor(factor)}`
    : "No factor bounds how wrong it can be";
  const where = `On this list of ${showSize(settings.n)}, whose ${measureName(settings)} is ${showNumber(truth)}, it is ${errorWords(settings, truth, answer)}:`;
  const isShown = lengthOf(shown) === settings.n && [...overlay(shown, list)].every(({ same }) => same);
  const advice =
    better &&
    queries < settings.n &&
    `With no more than the same ${countQueries(queries)}, ${better.algorithm} is within ${showFactor(better.epsilon.add(1n))} on every list of that length (--epsilon ${showNumber(better.epsilon)}).`;
  return [
    ...(isShown ? wrap(`${how}, as on the list above.`) : [...wrap(`${how}. ${where}`), ...listLines(list)]),
    ...(advice ? wrap(advice) : []),
  ];
}

function reproduceLines(checked: Checked, failure: Failure): Text[][] {
  const [command, test] = [repeatCommand(checked, failure), vitestCase(checked, failure)];
  return [
    test
      ? [
          "As a vitest case:",
          ...plainText(test)
            .split("\n")
            .map((line) => `  ${line}`.trimEnd()),
        ]
      : [],
    command
      ? [`Repeat: ${command}`]
      : test
        ? []
        : ["The certificate holds the list and the queries in full."],
  ];
}
