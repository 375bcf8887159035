// What a student is told. Unlike the teacher's report it names no built-in, and compares with none.

import { basename } from "node:path";
import type { Checked } from "../../check/check.js";
import type { Failure } from "../../check/findings.js";
import { entries, rateWords, timeCutWords } from "../../check/report/check-words.js";
import { type HintStyle, hintWords } from "../../check/report/hint.js";
import { listInBrief } from "../../check/report/list-lines.js";
import { closestWords, hardestWords, proofWords, rateSearchWords } from "../../check/report/pass-words.js";
import { failureOptions } from "../../check/report/reproduce.js";
import type { Duel } from "../../duel/duel.js";
import { pipedCommand } from "../../duel/repeat.js";
import { digitsFor, errorWords, totalName } from "../../duel/report/duel-words.js";
import { rangeWords } from "../../duel/report/range-words.js";
import { estimateOf, rightRange, rulesOf, totalOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import { flagsOf } from "../../options/options.js";
import { Exact } from "../../support/exact/exact.js";
import { showAbout, showPercent } from "../../support/exact/show.js";
import { faultWords } from "../../support/messages/faults.js";
import { mistakeName, mistakeWords } from "../../support/messages/mistakes.js";
import { noteWords } from "../../support/messages/notes.js";
import { type Refusal, refusalWords } from "../../support/messages/refusals.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import type { Submission } from "../submissions.js";
import type { Block, Feedback } from "./page.js";
import { howItWasRun, lineAtFault, ownPath, type Student, studentOf, studentVoice } from "./student.js";

const MOST_STRETCHES_SHOWN = 12;
const MOST_READS_SHOWN = 12;
const MOST_LINES_SHOWN = 12;

type Maybe = Block | false | null | undefined;
const present = (blocks: readonly Maybe[]): Block[] =>
  blocks.filter((block): block is Block => Boolean(block));
const nameOf = ({ name, kind }: Submission): string => (kind === "command" ? name : basename(name));
const showEpsilon = (epsilon: Exact): string => showAbout(epsilon, 12);

export function feedbackOn(submission: Submission, checked: Checked): Feedback {
  const { failure, algorithm } = checked;
  const student = studentOf(submission, algorithm);
  const blocks = failure ? failureBlocks(submission, checked, failure, student) : passBlocks(checked);
  return {
    name: nameOf(submission),
    headline: headlineOf(checked),
    blocks: present([...blocks, howItWasRun(student)]),
  };
}

export const unloadedFeedback = (submission: Submission, refusal: Refusal): Feedback => ({
  name: nameOf(submission),
  headline: "Not passed: your code could not be run.",
  blocks: [{ verbatim: refusalWords(refusal, studentVoice(submission)) }],
});

function headlineOf(checked: Checked): string {
  const { failure, epsilons, allowedRate, randomized } = checked;
  if (!failure) {
    const wrong = randomized ? `wrong more than ${showPercent(allowedRate)} of the time` : "wrong";
    const cut = timeCutWords(checked);
    return `Passed: no list was found on which your code is ${wrong} at ε = ${epsilons.map(showEpsilon).join(", ")}${cut ? `, but ${cut}` : ""}.`;
  }
  const { ground, duel, allowed, mistake } = failure;
  const { settings, queries, fault } = duel;
  const did = {
    answer: "gives a wrong answer",
    "failure-rate": `is wrong more than the ${showPercent(allowedRate)} of the time allowed`,
    fault: mistakeName(mistake) === "endless-loop" ? "never ends" : "breaks down",
    cost: queries.length > (allowed ?? 0) ? "reads too many entries" : "runs out of time",
  }[ground];
  const count =
    ground === "cost" && queries.length > allowed!
      ? ` It reads ${fault ? "at least " : ""}${withCommas(queries.length)}, and ${withCommas(allowed!)} may be read.`
      : "";
  return `Not passed: your code ${did} on a list of ${entries(settings.n)}, at ε = ${showEpsilon(settings.epsilon)}.${count}`;
}

function passBlocks(checked: Checked): Maybe[] {
  const { elsewhere, wholeOnly } = checked;
  return [
    proofWords(checked),
    rateSearchWords(checked),
    closestWords(checked),
    hardestWords(checked),
    wholeOnly && "It breaks down on entries that are not whole numbers. That was not held against it.",
    ...(elsewhere
      ? [
          `At ε = ${showEpsilon(elsewhere.duel.settings.epsilon)} it fails on this list:`,
          { verbatim: listInBrief(elsewhere.example, MOST_STRETCHES_SHOWN) },
        ]
      : []),
  ];
}

function failureBlocks(
  submission: Submission,
  checked: Checked,
  failure: Failure,
  student: Student,
): Maybe[] {
  const { ground, duel, example, mistake } = failure;
  const { algorithm, rateSearch } = checked;
  const lost = ground === "answer" || ground === "failure-rate";
  const fault = ground !== "cost" && duel.fault;
  const { voice } = student;
  const said = [
    ...(fault ? [faultWords(fault, voice)] : []),
    ...duel.notes.map((note) => noteWords(note, voice)),
  ];
  const line = fault && lineAtFault(fault, algorithm);
  const args = algorithm.args?.map((arg) => (arg === algorithm.name ? ownPath(submission, arg) : arg));
  // The command plays a fixed list and leaves out the paper's algorithm, so that it names no built-in.
  const flags = ["--list", "-", ...flagsOf(failureOptions(checked, failure, example)), "--no-reference"];
  const command = args && pipedCommand(example, [...args, ...flags]);
  return [
    "The list:",
    { verbatim: listInBrief(example, MOST_STRETCHES_SHOWN) },
    lost && answerWords(failure, student),
    ground === "failure-rate" &&
      `That was with seed ${duel.settings.seed}. On this list ${rateWords(rateSearch!.hardest.rate)}.`,
    lost && readWords(duel, student),
    ...(said.length > 0 ? ["What happened:", { verbatim: said.join("\n") }] : []),
    ...(line ? ["That line of your code:", { verbatim: line }] : []),
    mistake
      ? `Cause: ${mistakeWords(mistake, voice)}`
      : lost && failure.hintHolds && hintWords(duel, hintStyle(student)),
    ...(duel.output.trim() ? ["What your code printed:", { verbatim: firstLines(duel.output) }] : []),
    ...(command ? ["To see it again, with sumduel installed:", { verbatim: command }] : []),
  ];
}

function firstLines(output: string): string {
  const lines = output.trimEnd().split(/\r?\n/);
  const shown = lines.slice(0, MOST_LINES_SHOWN).map((line) => oneLine(line));
  return [...shown, ...(lines.length > shown.length ? ["…"] : [])].join("\n");
}

function answerWords({ duel, example }: Failure, { isFunction, fromZero }: Student): string | null {
  const { settings, answer } = duel;
  if (answer === null) return null;
  const rules = rulesOf(settings);
  const [truth, estimate, digits] = [
    totalOf(settings, example),
    estimateOf(settings, answer),
    digitsFor(duel),
  ];
  const gave = `Your ${isFunction ? "function returned" : "program answered"}`;
  const error =
    (truth.gt(estimate) && wordsOf(settings).tooLow) || `is ${errorWords(settings, truth, answer)}`;
  const cutoff = rules.cutoff(settings);
  if (cutoff === null) {
    const right = rangeWords(rightRange(settings, truth), digits);
    return `Its ${totalName(settings)} is ${showAbout(truth, digits)}, so a right answer is ${right}. ${gave} ${showAbout(answer, digits)}. That ${error}.`;
  }
  const start = withCommas(answer.floor() - (fromZero ? 1n : 0n));
  return `It has ${entries(truth.floor())} of at least ${showAbout(cutoff, 17)}. ${gave} ${start}, and from there to the end ${estimate.eq(Exact.ONE) ? "is" : "are"} ${entries(estimate.floor())}. That ${error}.`;
}

/** Positions as the student's code counts them. */
const shown = (position: bigint, { fromZero }: Student): string =>
  String(fromZero ? position - 1n : position);
const place = ({ fromZero }: Student, many: boolean): string =>
  fromZero ? (many ? "indices" : "index") : many ? "positions" : "position";

function readWords({ queries }: Duel, student: Student): string {
  if (queries.length === 0) return "It read no entry.";
  if (queries.length > MOST_READS_SHOWN) return `It made ${countQueries(queries.length)}.`;
  return `It read ${place(student, queries.length > 1)} ${queries.map(({ index }) => shown(index, student)).join(", ")}.`;
}

const hintStyle = (student: Student): HintStyle => ({
  it: "It",
  span: (from, to) =>
    `${place(student, to > from)} ${shown(from, student)}${to > from ? ` to ${shown(to, student)}` : ""}`,
  givesAway: false,
});
