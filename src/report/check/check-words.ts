// The sentences of a check's report. All are safe for a terminal.

import { counted, countQueries, oneLine, withCommas } from "../../base/text.js";
import { answerWords, digitsFor, errorWords, measureName } from "../../duel/words.js";
import { Exact } from "../../exact/exact.js";
import { showFactor, showNumber, showSize } from "../../exact/show.js";
import type { Checked, Failure } from "../../lab/check/check.js";
import type { GauntletRow } from "../../lab/check/gauntlet.js";
import type { FailureRate } from "../../lab/failure-rate.js";
import { claimOf, measure, rulesOf } from "../../problems/rules.js";

const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`;
const entries = (n: bigint): string => `${showSize(n)} ${n === 1n ? "entry" : "entries"}`;

export const rateWords = ({ failures, trials, rate, low, high }: FailureRate): string =>
  `${failures} of ${trials} fresh seeds failed: a rate of ${percent(rate)}, and between ${percent(low)} and ${percent(high)} at 99% confidence`;

export function checkHeadline({ algorithm, failure, allowedRate, randomized }: Checked): string {
  const name = oneLine(algorithm.name);
  if (failure === null) {
    const found = randomized
      ? `no list was found on which ${name} fails more than ${percent(allowedRate)} of the time`
      : `no list was found on which ${name} is wrong`;
    return `PASSED: ${found}. This is evidence, not proof.`;
  }
  const { settings, fault, queries } = failure.duel;
  const list = `a list of ${entries(settings.n)}`;
  switch (failure.ground) {
    case "answer":
      return `REFUTED: ${name} is wrong on ${list}.`;
    case "failure-rate":
      return `REFUTED: on ${list}, ${name} fails more than the ${percent(allowedRate)} of the time allowed.`;
    case "fault":
      return `FAULT (${fault?.cause}): ${name} breaks down on ${list}.`;
    case "cost":
      return queries.length > failure.allowed!
        ? `REFUTED on cost: ${name} makes ${fault ? "at least " : ""}${countQueries(queries.length)} on ${list}, and --max-queries allows ${withCommas(failure.allowed!)}.`
        : `REFUTED on cost: ${name} runs out of time on ${list}, which fails under --max-queries.`;
  }
}

/** What the algorithm did on the failing list. */
export function outcomeWords({ duel, list, ground }: Failure): string | null {
  const { settings, answer, fault, queries } = duel;
  if (ground === "cost" || list === null) return ground === "fault" ? oneLine(fault!.message, 1000) : null;
  if (answer === null) return oneLine(fault!.message, 1000);
  const truth = measure(settings, list);
  const digits = digitsFor(duel);
  const missed = truth.gt(claimOf(settings, answer)) && rulesOf(settings).words.tooLow;
  const error = missed || `is ${errorWords(settings, truth, answer)}`;
  const seed = ground === "failure-rate" ? `With seed ${settings.seed}, after` : "After";
  return `Its ${measureName(settings)} is ${showNumber(truth, digits)}. ${seed} ${countQueries(queries.length)} the algorithm answered ${answerWords(duel, digits)}, which ${error}.`;
}

/** The costliest duel at the largest n that it finished. */
export function costliestRow({ gauntlet }: Checked): GauntletRow | undefined {
  const finished = gauntlet.rows.filter(
    (row) => row.n === String(gauntlet.reached) && !row.outsidePromise && row.cause === null,
  );
  return finished.sort((a, b) => b.queries - a.queries)[0];
}

export function costWords(checked: Checked): string | null {
  const row = costliestRow(checked);
  if (!row) return null;
  const n = BigInt(row.n);
  const best = rulesOf(checked.settings).bestNeed({ ...checked.settings, n });
  const cost = BigInt(row.queries) === n ? "reads every entry" : `makes up to ${countQueries(row.queries)}`;
  const times =
    row.queries > best.queries
      ? `, so it costs ${showFactor(Exact.of(BigInt(row.queries), BigInt(best.queries)))} as much`
      : "";
  return `Cost: at n = ${showSize(n)} it ${cost}. ${best.algorithm} needs at most ${showNumber(best.queries)} on any list${times}.`;
}

/** A breakdown that lies behind a refutation, and is often the better clue. */
export const breakdownWords = ({ broke, failure }: Checked): string | null =>
  broke && failure?.ground !== "fault"
    ? `It also breaks down on a list of ${entries(broke.n)}. ${oneLine(broke.fault.message, 1000)}`
    : null;

export function limitWords({ stopped, gauntlet, failure, fractions }: Checked): string[] {
  const limit = { timeout: "ran out of time", memory: "ran out of memory" }[stopped?.fault.cause as string];
  return [
    stopped &&
      `The climb stopped at n = ${showSize(stopped.n)}, where it ${limit ?? `ran into the query limit of a check, ${withCommas(stopped.queries)}`}.${failure?.ground === "cost" ? "" : " That is no refutation."}`,
    gauntlet.outOfReach && oneLine(gauntlet.outOfReach, 400),
    fractions.fault &&
      `It takes whole numbers only, which is not counted against it. On a list with fractions: ${oneLine(fractions.fault.message, 1000)}`,
  ].filter((sentence) => typeof sentence === "string");
}

export function triedWords({ gauntlet, tiny, wide, fractions, trials, failure }: Checked): string[] {
  const values = tiny.values.map((value) => showNumber(value)).join(", ");
  const steps =
    tiny.stepLength > tiny.length ? `, and every list of up to ${tiny.stepLength} with one step` : "";
  return [
    gauntlet.rows.length > 0 &&
      `Tried ${counted(gauntlet.rows.length, "duel")} against the adversaries, the main ones shown above.`,
    tiny.length > 0 &&
      `Tried ${counted(tiny.count, "tiny list")}: every sorted one of up to ${tiny.length} entries from ${values}${steps}.`,
    wide.count > 0 &&
      `Tried ${counted(wide.count, "generated list")} of up to ${entries(wide.longest)}${fractions.count > 0 ? `, and ${fractions.count} with fractions` : ""}.`,
    trials &&
      `It is randomised, so one wrong answer does not refute it. Tried ${counted(trials.lists, "fixed list")} with fresh seeds.${failure?.ground === "failure-rate" ? "" : ` On the hardest, ${rateWords(trials.hardest.rate)}.`}`,
  ].filter((sentence) => typeof sentence === "string");
}
