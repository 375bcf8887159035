// The sentences of a check's verdict. Control characters in a user's text are made safe for a terminal.

import { answerWords, digitsFor, errorWords, totalName } from "../../duel/report/duel-words.js";
import { estimateOf, rulesOf, totalOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { showAbout } from "../../support/exact/show.js";
import type { FailureRate } from "../../support/failure-rate.js";
import { causeOf, faultWords } from "../../support/messages/faults.js";
import { mistakeName } from "../../support/messages/mistakes.js";
import { TERMINAL } from "../../support/messages/wording.js";
import { counted, countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import type { Checked } from "../check.js";
import type { Failure } from "../findings.js";
import { showGiven, showInterval, showRate, showShare } from "./figures.js";
import { exactSize } from "./list-lines.js";

export const entries = (n: bigint): string => `${exactSize(n)} ${n === 1n ? "entry" : "entries"}`;

export const rateWords = ({ failures, trials, low, high }: FailureRate): string =>
  `${failures} of ${trials} fresh seeds failed: a rate of ${showRate(failures, trials)}, and ${showInterval(low, high)} at 99% confidence`;

export const listsTried = ({ tried }: Checked): string =>
  counted(
    [...tried.values()].reduce((sum, count) => sum + count, 0),
    "list",
  );

/** How far the search got, as a clause. Null unless time cut it short. */
export function timeCutWords(checked: Checked): string | null {
  const { timeCut } = checked;
  if (!timeCut) return null;
  return `time cut the search short ${timeCut.upTo ? `at ${entries(timeCut.upTo)}, ` : ""}after ${listsTried(checked)}`;
}

export function checkHeadline(checked: Checked): string {
  const { algorithm, failure, randomized, epsilons, secondCall } = checked;
  const name = oneLine(algorithm.name);
  const allowed = showShare(checked.settings.failureRate);
  if (failure === null) {
    const found = randomized
      ? `no list was found on which ${name} fails more than ${allowed} of the time`
      : `no list was found on which ${name} is wrong`;
    const values = epsilons.map(showGiven);
    const at =
      values.length > 6
        ? `${values.length} values of ε from ${values[0]} to ${values.at(-1)}`
        : `ε = ${values.join(", ")}`;
    const passed = `PASSED: ${found} at ${at}${secondCall ? ", if it is loaded afresh for each list" : ""}`;
    const cut = timeCutWords(checked);
    return `${passed}${cut ? `, but ${cut}` : ""}. This is evidence, not proof.`;
  }
  const { settings, fault, queries } = failure.duel;
  const list = `a list of ${entries(settings.n)}${epsilons.length > 1 ? ` at ε = ${showGiven(settings.epsilon)}` : ""}`;
  switch (failure.ground) {
    case "answer":
      return `REFUTED: ${name} is wrong on ${list}.`;
    case "failure-rate":
      return `REFUTED: on ${list}, ${name} fails more than the ${allowed} of the time allowed.`;
    case "fault":
      return `FAULT (${causeOf(fault)}): ${name} ${mistakeName(failure.mistake) === "endless-loop" ? "never ends" : "breaks down"} on ${list}.`;
    case "cost":
      return queries.length > failure.allowed!
        ? `REFUTED on cost: ${name} makes ${fault ? "at least " : ""}${countQueries(queries.length)} on ${list}, and --max-queries allows ${withCommas(failure.allowed!)}.`
        : `REFUTED on cost: ${name} runs out of time on ${list}, which fails under --max-queries.`;
  }
}

/** A region can be wrong by less than the tolerance, and its factor must then show the digits that are at fault. */
export const strictly = (settings: Settings): Settings =>
  rulesOf(settings).tolerant ? settings : { ...settings, tolerance: Exact.ZERO };

/** What the algorithm did on the failing list. */
export function outcomeWords({ duel, list, ground }: Failure, voice = TERMINAL): string | null {
  const { settings, answer, fault, queries } = duel;
  if (ground === "cost" || list === null) return ground === "fault" ? faultWords(fault!, voice) : null;
  if (answer === null) return faultWords(fault!, voice);
  const truth = totalOf(settings, list);
  const digits = digitsFor(duel);
  const missed = truth.gt(estimateOf(settings, answer)) && wordsOf(settings).tooLow;
  const error = missed || `is ${errorWords(strictly(settings), truth, answer)}`;
  const seed = ground === "failure-rate" ? `With seed ${settings.seed}, after` : "After";
  return `Its ${totalName(settings)} is ${showAbout(truth, digits)}. ${seed} ${countQueries(queries.length)} the algorithm answered${rulesOf(settings).cutoff(settings) ? ":" : ""} ${answerWords(duel, digits)}. That ${error}.`;
}

/** Mentions a breakdown that was seen besides the wrong answer, since it is often the better clue. */
export const breakdownWords = ({ broke, failure }: Checked): string | null =>
  broke && failure?.ground !== "fault"
    ? `It also breaks down on a list of ${entries(broke.n)}. ${oneLine(faultWords(broke.fault), 200)}`
    : null;
