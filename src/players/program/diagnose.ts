// Works out the fault of a program that ended, or stalled, without an answer.
import { basename } from "node:path";
import { Breakdown, LONGEST_ERROR } from "../../game/breakdown.js";
import { CompileError, UsageError } from "../../support/messages/errors.js";
import type { Fault } from "../../support/messages/faults.js";
import type { CodePlace, Exit } from "../../support/messages/wording.js";
import type { Limits } from "../job.js";
import { LANGUAGES } from "../languages.js";
import { type Crash, pythonPlaces } from "./crashes.js";
import type { Program } from "./program.js";

interface Ending extends Exit {
  readonly stderr: string;
  /** It printed something on stdout. */
  readonly spoke: boolean;
}

interface Stall {
  /** It printed something on stdout before the time ran out. */
  readonly spoke: boolean;
  /** It printed or exited as soon as its input was closed, so it had been waiting to read. */
  readonly woke: boolean;
  /** What it then printed on stdout. */
  readonly said: string;
  /** What it then printed on stderr, which for Python starts with its stack. */
  readonly stack: string;
}

/** Reads a place as crash reports write it, "path:line". Only the file's own name is kept. */
function placeOf(written: string | undefined, { renamed }: Program): CodePlace | undefined {
  const [, path, line] = /^(.+):(\d+)$/.exec(written ?? "") ?? [];
  if (path === undefined) return undefined;
  const file = basename(path);
  return { file: file === renamed?.to ? renamed.from : file, line: Number(line) };
}

/** Finds the crash report in stderr. A shell command's language is unknown, so every language is tried. */
function crashIn(stderr: string, { language }: Program): Crash | undefined {
  // Cut long lines first. The patterns expect ordinary lines, but huge output may have no line breaks.
  const text = stderr
    .split(/\r?\n/)
    .map((line) => line.slice(0, LONGEST_ERROR))
    .join("\n");
  const readers = LANGUAGES.filter(({ name }) => name === (language ?? name));
  return readers.map(({ crash }) => crash(text)).find(Boolean);
}

export function diagnoseExit(program: Program, ending: Ending): Breakdown | UsageError {
  const { code, signal, stderr, spoke } = ending;
  const exit = { code, signal };
  const crash = crashIn(stderr, program);
  // If a signal ended the program, its last line on stderr is only debug text, and not its reason for
  // stopping.
  const last = signal === null ? stderr.trimEnd().split("\n").at(-1)! : "";
  const error = (crash?.why ?? last).trim().slice(0, LONGEST_ERROR);
  const place = placeOf(crash?.place, program);
  const name = program.args?.at(-1) ?? program.command;

  if (program.python?.functionName) {
    const raised = crash !== undefined && code === 1;
    return new Breakdown(
      raised ? { kind: "python-raised", error, place } : { kind: "python-ended", exit, place },
      "",
    );
  }
  // A shell exits with 126 or 127 when it cannot run the command.
  if (!spoke && !program.language && (code === 126 || code === 127 || /can't open file/.test(error)))
    return new UsageError({ kind: "command-not-found", command: name, said: error, exit });
  if (!spoke && /^(Syntax|Indentation|Tab)Error/.test(error) && place && !stderr.includes("Traceback"))
    return new CompileError({ kind: "python-syntax", file: name, said: error, place });
  if (code === 0) return new Breakdown({ kind: "exited-without-answer", asked: spoke }, "");
  return new Breakdown({ kind: "program-crashed", exit, error, place }, "");
}

/**
 * How to flush stdout in the program's language. Undefined if that language never holds a whole line back.
 */
const flushOf = ({ language }: Program): string | undefined =>
  language ? LANGUAGES.find(({ name }) => name === language)?.flush : "fflush(stdout), std::endl, flush=True";

const timedOut = (facts: Fault): Breakdown => new Breakdown(facts, "");

export const neverFlushed = (program: Program, { timeout }: Limits, mayAwaitEnd = false): Breakdown =>
  timedOut({ kind: "never-flushed", seconds: timeout, flush: flushOf(program), mayAwaitEnd });

/** Works out why a program had gone silent when its time ran out. */
export function diagnoseStall(
  program: Program,
  limits: Limits,
  { spoke, woke, said, stack }: Stall,
): Breakdown {
  const facts = {
    seconds: limits.timeout,
    place: placeOf(program.python && pythonPlaces(stack)[0], program),
  };
  if (program.python?.functionName) return timedOut({ kind: "still-running", ...facts });
  const buffers = flushOf(program) !== undefined;
  if (!woke)
    return timedOut(spoke ? { kind: "went-silent", ...facts } : { kind: "sent-nothing", buffers, ...facts });
  // We cannot tell a query that sat in a buffer from one that was made only after the input closed, so name
  // both.
  if (buffers && said.trim().startsWith("?")) return neverFlushed(program, limits, true);
  return timedOut({ kind: "awaits-end-of-input", ...facts });
}

export const stillAsking = ({ timeout }: Limits, repeats: boolean): Breakdown =>
  timedOut({ kind: repeats ? "repeating-queries" : "still-asking", seconds: timeout });
