// What a student is told. Unlike the teacher's report it names no built-in, and compares with none.

import { basename } from "node:path";
import { countQueries, oneLine, withCommas } from "../../base/text.js";
import { byPosition } from "../../core/envelope.js";
import type { Duel } from "../../duel/duel.js";
import { pipedCommand } from "../../duel/repeat.js";
import { digitsFor, errorWords, measureName, rangeWords } from "../../duel/words.js";
import { Exact } from "../../exact/exact.js";
import { showNumber, showSize } from "../../exact/show.js";
import type { Checked, Failure } from "../../lab/check/check.js";
import type { Submission } from "../../lab/grade/submissions.js";
import { claimOf, measure, rightRange, rulesOf, widestGap } from "../../problems/rules.js";
import { entries, percent, rateWords } from "../check/check-words.js";
import { listInBrief } from "../check/list-lines.js";
import { closestWords, hardestWords, proofWords, trialsWords } from "../check/pass-words.js";
import { settingFlags } from "../check/reproduce.js";
import type { Block, Feedback } from "./page.js";
import { causeWords, forStudent, lineAtFault, type Terms, takenFor, termsOf, withOwnPaths } from "./terms.js";

const MOST_RUNS_SHOWN = 12;
const MOST_READS_SHOWN = 12;
const MOST_LINES_SHOWN = 12;

type Maybe = Block | false | null | undefined;
const present = (blocks: readonly Maybe[]): Block[] =>
  blocks.filter((block): block is Block => Boolean(block));
const nameOf = ({ name, kind }: Submission): string => (kind === "command" ? name : basename(name));
const showEpsilon = (epsilon: Exact): string => showNumber(epsilon, 12);

export function feedbackOn(submission: Submission, checked: Checked): Feedback {
  const { failure, algorithm } = checked;
  const terms = termsOf(algorithm);
  const blocks = failure ? failureBlocks(submission, checked, failure, terms) : passBlocks(checked);
  return {
    name: nameOf(submission),
    headline: headlineOf(checked),
    blocks: present([...blocks, takenFor(terms)]),
  };
}

export const unloadedFeedback = (submission: Submission, reason: string): Feedback => ({
  name: nameOf(submission),
  headline: "Not passed: your code could not be run.",
  blocks: [{ verbatim: forStudent(reason, submission).slice(0, 2000) }],
});

function headlineOf({ failure, epsilons, allowedRate, randomized }: Checked): string {
  if (!failure) {
    const wrong = randomized ? `wrong more than ${percent(allowedRate)} of the time` : "wrong";
    return `Passed: no list was found on which your code is ${wrong} at ε = ${epsilons.map(showEpsilon).join(", ")}.`;
  }
  const { ground, duel, allowed, mistake } = failure;
  const { settings, queries, fault } = duel;
  const did = {
    answer: "gives a wrong answer",
    "failure-rate": `is wrong more than the ${percent(allowedRate)} of the time allowed`,
    fault: mistake?.name === "endless-loop" ? "never ends" : "breaks down",
    cost: queries.length > (allowed ?? 0) ? "reads too many entries" : "runs out of time",
  }[ground];
  const count =
    ground === "cost" && queries.length > allowed!
      ? ` It reads ${fault ? "at least " : ""}${withCommas(queries.length)}, and ${withCommas(allowed!)} may be read.`
      : "";
  return `Not passed: your code ${did} on a list of ${entries(settings.n)}, at ε = ${showEpsilon(settings.epsilon)}.${count}`;
}

function passBlocks(checked: Checked): Maybe[] {
  const { elsewhere, stopped, wholeOnly } = checked;
  return [
    proofWords(checked),
    trialsWords(checked),
    closestWords(checked),
    hardestWords(checked),
    stopped &&
      `At n = ${showSize(stopped.n)} it took too much work to be run to the end. That was not held against it.`,
    wholeOnly && "It breaks down on entries that are not whole numbers. That was not held against it.",
    ...(elsewhere
      ? [
          `It fails at ε = ${showEpsilon(elsewhere.duel.settings.epsilon)}, which was not part of this check, on this list:`,
          { verbatim: listInBrief(elsewhere.example, MOST_RUNS_SHOWN) },
        ]
      : []),
  ];
}

function failureBlocks(submission: Submission, checked: Checked, failure: Failure, terms: Terms): Maybe[] {
  const { ground, duel, example, mistake } = failure;
  const { algorithm, trials } = checked;
  const lost = ground === "answer" || ground === "failure-rate";
  const fault = ground !== "cost" && duel.fault;
  const said = [...(fault ? [fault.message] : []), ...duel.notes].map((text) => forStudent(text, submission));
  const line = fault && lineAtFault(fault.message, algorithm);
  const words = algorithm.words?.map((word) => withOwnPaths(word, submission));
  // Always on a fixed list, and without the paper's algorithm, so that neither player is named.
  const flags = ["--list", "-", ...settingFlags(checked, failure, example), "--no-reference"];
  const command = words && pipedCommand(example, [...words, ...flags]);
  return [
    "The list:",
    { verbatim: listInBrief(example, MOST_RUNS_SHOWN) },
    lost && answerWords(failure, terms),
    ground === "failure-rate" &&
      `That was with seed ${duel.settings.seed}. On this list ${rateWords(trials!.hardest.rate)}.`,
    lost && readWords(duel, terms),
    ...(said.length > 0
      ? ["What happened:", { verbatim: said.map((text) => oneLine(text, 1000)).join("\n") }]
      : []),
    ...(line ? ["That line of your code:", { verbatim: line }] : []),
    mistake ? `Cause: ${forStudent(causeWords(mistake, terms), submission)}` : lost && hintWords(duel, terms),
    ...(duel.output.trim()
      ? ["What your code printed:", { verbatim: firstLines(withOwnPaths(duel.output, submission)) }]
      : []),
    ...(command ? ["To see it again, with sumduel installed:", { verbatim: command }] : []),
  ];
}

function firstLines(output: string): string {
  const lines = output.trimEnd().split(/\r?\n/);
  const shown = lines.slice(0, MOST_LINES_SHOWN).map((line) => oneLine(line));
  return [...shown, ...(lines.length > shown.length ? ["…"] : [])].join("\n");
}

function answerWords({ duel, example }: Failure, { isFunction, fromZero }: Terms): string | null {
  const { settings, answer } = duel;
  if (answer === null) return null;
  const rules = rulesOf(settings);
  const [truth, claim, digits] = [measure(settings, example), claimOf(settings, answer), digitsFor(duel)];
  const gave = `Your ${isFunction ? "function returned" : "program answered"}`;
  const error = (truth.gt(claim) && rules.words.tooLow) || `is ${errorWords(settings, truth, answer)}`;
  const cutoff = rules.cutoff(settings);
  if (cutoff === null) {
    const right = rangeWords(rightRange(settings, truth), digits);
    return `Its ${measureName(settings)} is ${showNumber(truth, digits)}, so a right answer is ${right}. ${gave} ${showNumber(answer, digits)}. That ${error}.`;
  }
  const start = withCommas(answer.floor() - (fromZero ? 1n : 0n));
  return `It has ${entries(truth.floor())} of at least ${showNumber(cutoff, 17)}. ${gave} ${start}, and from there to the end ${claim.eq(Exact.ONE) ? "is" : "are"} ${entries(claim.floor())}. That ${error}.`;
}

/** Positions as the student's code counts them. */
const shown = (position: bigint, { fromZero }: Terms): string => String(fromZero ? position - 1n : position);
const place = ({ fromZero }: Terms, many: boolean): string =>
  fromZero ? (many ? "indices" : "index") : many ? "positions" : "position";

function readWords({ queries }: Duel, terms: Terms): string {
  if (queries.length === 0) return "It read no entry.";
  if (queries.length > MOST_READS_SHOWN) return `It made ${countQueries(queries.length)}.`;
  return `It read ${place(terms, queries.length > 1)} ${queries.map(({ index }) => shown(index, terms)).join(", ")}.`;
}

/** What the run left in doubt. It says what is missing, and not how to get it. */
function hintWords({ settings, verdict, low, high, queries }: Duel, terms: Terms): string {
  const { n } = settings;
  const at = (position: bigint): string => `${place(terms, false)} ${shown(position, terms)}`;
  if (verdict === "wrong")
    return "Those entries were enough to answer, so look at how the answer is worked out from them.";
  if (high === null)
    return `It never read the last entry, at ${at(n)}, which alone can outweigh all the rest.`;
  if (low === null)
    return `It never read the first entry, at ${at(1n)}, which alone can outweigh all the rest.`;
  const { left, right } = widestGap(settings, byPosition(queries));
  const [from, to] = [left.index + 1n, right.index - 1n];
  const unread = to > from ? `${place(terms, true)} ${shown(from, terms)} to ${shown(to, terms)}` : at(from);
  return `It never read ${unread}, so it cannot tell this list from another that needs a different answer.`;
}
