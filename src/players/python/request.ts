import { relative } from "node:path";
import { Breakdown } from "../../game/breakdown.js";
import type { Game } from "../../game/game.js";
import { rulesOf } from "../../game/problems/rules.js";
import type { Stretches } from "../../game/stretches.js";
import { type Frame, plainVariable, TRACE_LIMIT } from "../../game/trace.js";
import { Exact } from "../../support/exact/exact.js";
import { receivedError, type SentError } from "../../support/messages/errors.js";
import type { Fault } from "../../support/messages/faults.js";
import type { Note } from "../../support/messages/notes.js";
import type { CodePlace } from "../../support/messages/wording.js";
import { misnamedAccuracy } from "../forgiving.js";
import type { FileCoverage, Job } from "../job.js";
import { adversaryKind } from "../kinds/adversary-kinds.js";
import { fromArrayAnswer } from "../module/array-view.js";
import type { ListForm, PythonProgram } from "../program/program.js";
import { settingVariables } from "../program/protocol.js";

/** The setting that a parameter of each name gets. */
export const NAMED_ARGUMENTS = {
  eps: "epsilon",
  epsilon: "epsilon",
  d: "d",
  n: "n",
  threshold: "threshold",
} as const;

/** What a Python function's side has told us of its run, apart from the queries and the answer. */
export interface Reported {
  readonly notes: Note[];
  drewRandom?: boolean;
  drewInCall?: boolean;
  coverage?: readonly FileCoverage[];
}

/** A frame as show_frame.py sends it. An integer or a fraction is in `exact`, and any other value in `text`. */
interface SentFrame {
  readonly place: CodePlace;
  readonly variables: readonly { name: string; exact?: string; text?: string }[];
}

/** What a line that starts with "#" may hold. A fault or an error ends the run. */
interface Told {
  readonly fault?: Fault;
  readonly error?: SentError;
  readonly frame?: SentFrame;
  readonly drewRandom?: true;
  readonly drewInCall?: true;
  readonly coverage?: FileCoverage[];
  readonly note?: Note;
  /** The line that reads the whole list. Null takes that back, since the reading stopped early. */
  readonly readsAll?: CodePlace | null;
}

const MOST_STRETCHES_SENT = 300;
/** The coverage of more statements than this might not fit on one line of the protocol. */
const MOST_STATEMENTS = 10_000;

/** Gives [length, first, step, denominator] for each stretch. */
const sentStretches = (stretches: Stretches): string[][] =>
  stretches.map(({ length, first, step }) =>
    [length, first.num * step.den, step.num * first.den, first.den * step.den].map(String),
  );

const fromWorkingDirectory = (path: string): string => relative(process.cwd(), path);

/**
 * A fixed list to send to Python. Python then looks values up itself and reports its queries in batches,
 * which are still counted one by one. Null if Python must ask for each value instead. That includes any run
 * that the user will look at, since a killed process loses its last batch.
 */
function listToSend({ adversary, settings, careful, trace }: Job, form: ListForm): string[][] | null {
  const { stretches } = adversaryKind(adversary);
  if (form === "unwatched-array") return sentStretches(stretches!);
  if (
    careful ||
    trace ||
    settings.budget !== undefined ||
    stretches === null ||
    stretches.length > MOST_STRETCHES_SENT
  )
    return null;
  return sentStretches(stretches);
}

function filesToCover({ files }: PythonProgram): object[] | null {
  if (files.flatMap(({ statements }) => statements).length > MOST_STATEMENTS) return null;
  return files.map((file) => ({ ...file, file: fromWorkingDirectory(file.path) }));
}

export function requestFor(program: PythonProgram, job: Job, notes: Note[]): string {
  const { functionName, further, form } = program;
  const { settings } = job;
  const { parameters } = rulesOf(settings);
  const named = Object.entries(NAMED_ARGUMENTS).map(([name, setting]) => [name, settings[setting]] as const);
  const given = further.filter((name) => Object.hasOwn(NAMED_ARGUMENTS, name));
  const misnamed = job.forgiving && misnamedAccuracy(further, given, settings, notes);
  const request = JSON.stringify({
    function: functionName,
    form,
    redraw: job.redraw ?? null,
    environment: settingVariables(settings, functionName !== null),
    named: Object.fromEntries(
      [...named, ...(misnamed ? [misnamed] : [])].map(([name, value]) => [name, String(value)]),
    ),
    list: functionName === null ? null : listToSend(job, form),
    calledBefore: job.calledBefore ? sentStretches(job.calledBefore) : null,
    tracedQueries: job.trace ? TRACE_LIMIT + 1 : 0,
    coverage: job.coverage ? filesToCover(program) : null,
    positionalNames: parameters,
    positional: parameters.map((name) => String(settings[name])),
  });
  return `${String(Buffer.byteLength(request)).padStart(10, "0")}${request}`;
}

/**
 * Like `respond`, but for the lines that referee.py prints. Values may be sent as fractions. A line
 * that starts with "=" lists queries that need no reply, and one with "#" holds a `Told`.
 */
export function respondToFunction(game: Game, line: string, reported: Reported): string | Exact {
  if (line[0] === "?") return `${game.ask(BigInt(line.slice(2)))}\n`;
  if (line[0] === "=") {
    for (const position of line.slice(2).split(" ")) game.ask(BigInt(position));
    return "";
  }
  if (line[0] === "!") {
    const answer = Exact.tryFrom(line.slice(1));
    return answer ? fromArrayAnswer(game, answer) : game.fail({ kind: "answer-too-long" });
  }
  // Only the interpreter's own start-up, such as a sitecustomize.py, can print anything else.
  if (!line.startsWith("#{")) return "";
  const { fault, error, frame, drewRandom, drewInCall, coverage, note, readsAll } = JSON.parse(
    line.slice(1),
  ) as Told;
  if (fault) throw new Breakdown(fault, "");
  if (error) throw receivedError(error);
  if (frame) game.trace?.at(receivedFrame(frame));
  if (drewRandom) reported.drewRandom = true;
  if (drewInCall) reported.drewInCall = true;
  if (coverage) reported.coverage = coverage;
  if (note) reported.notes.push(note);
  if (readsAll !== undefined) noteReadingAll(reported.notes, readsAll);
  return "";
}

function noteReadingAll(notes: Note[], place: CodePlace | null): void {
  const earlier = notes.findIndex(({ kind }) => kind === "reads-whole-list");
  if (earlier >= 0) notes.splice(earlier, 1);
  if (place) notes.push({ kind: "reads-whole-list", place });
}

const receivedFrame = ({ place, variables }: SentFrame): Frame => ({
  place: { file: fromWorkingDirectory(place.file), line: place.line },
  variables: variables.map(({ name, exact, text }) =>
    plainVariable(name, exact === undefined ? text : (Exact.tryFrom(exact) ?? exact)),
  ),
});
