// Words for a program that ended, or stalled, without an answer.
import { basename } from "node:path";
import { CompileError, UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import { Breakdown } from "../../game/breakdown.js";
import { type Limits, type Program, timeoutFault } from "../job.js";
import { LANGUAGES } from "../languages.js";
import { type Crash, pythonPlaces } from "./crashes.js";
import type { Exit } from "./start-process.js";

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

const SIGNALS: Record<string, string> = {
  SIGSEGV: "a bad memory access or a stack overflow",
  SIGFPE: "an arithmetic error, such as division by zero",
  SIGABRT: "an abort",
};

export function howItEnded({ code, signal }: Exit): string {
  if (signal === null) return `exited with code ${code}`;
  return `was ended by ${signal}${SIGNALS[signal] ? ` (${SIGNALS[signal]})` : ""}`;
}

const at = (place: string | undefined): string => (place ? ` (at ${oneLine(basename(place))})` : "");

/** A command for the shell may be in any language. */
function crashIn(stderr: string, { language }: Program): Crash | undefined {
  // The patterns are for lines of ordinary length, and a flood can be one long line.
  const text = stderr
    .split(/\r?\n/)
    .map((line) => line.slice(0, 500))
    .join("\n");
  const readers = LANGUAGES.filter(({ name }) => name === (language ?? name));
  return readers.map(({ crash }) => crash(text)).find(Boolean);
}

export function diagnoseExit(program: Program, ending: Ending): Breakdown | UsageError {
  const { code, signal, stderr, spoke } = ending;
  const crash = crashIn(stderr, program);
  // A program that a signal ended did not choose its last line, which is then only debug text.
  const last = signal === null ? stderr.trimEnd().split("\n").at(-1)! : "";
  const why = oneLine((crash?.why ?? last).trim(), 300).replace(/\.$/, "");
  const { renamed } = program;
  const [file, line] = crash?.place?.split(":") ?? [];
  const place = at(renamed && file === renamed.to ? `${renamed.from}:${line}` : crash?.place);
  const name = oneLine(program.args?.at(-1) ?? program.command);
  const cause = /MemoryError|bad_alloc|out of memory|memory allocation of/i.test(why) ? "memory" : "crash";

  if (program.python?.functionName) {
    const words = crash && code === 1 ? `raised ${why}` : `${howItEnded(ending)} before it had returned`;
    return new Breakdown(cause, `The algorithm ${words}.${place}`, "");
  }
  if (!spoke && !program.language && (code === 126 || code === 127 || /can't open file/.test(why))) {
    return new UsageError(
      `Cannot run ${name}: ${why || howItEnded(ending)}. Check the command and its path.`,
    );
  }
  if (!spoke && /^(Syntax|Indentation|Tab)Error/.test(why) && place && !stderr.includes("Traceback")) {
    return new CompileError(`${name} does not compile: ${why}${place}. Fix it and run again.`);
  }
  if (code === 0) {
    const remedy = spoke
      ? 'Its last line must be "! answer"'
      : 'It must read "n d", print "? i" for each entry that it wants, and end with "! answer": sumduel new mine.py writes an example';
    return new Breakdown("protocol", `The program exited without answering. ${remedy}.`, "");
  }
  return new Breakdown(
    cause,
    `The program ${howItEnded(ending)} before answering${why && `: ${why}`}.${place}`,
    "",
  );
}

/** How the program's language flushes; undefined if it never needs to. */
const flushOf = ({ language }: Program): string | undefined =>
  language ? LANGUAGES.find(({ name }) => name === language)?.flush : "fflush(stdout), std::endl, flush=True";

export function neverFlushed(program: Program, { timeout }: Limits, more = ""): Breakdown {
  const flush = flushOf(program);
  return new Breakdown(
    "timeout",
    `The program waited ${timeout} s for a reply to a query that it had not sent. This is not a wrong answer: end each line with a newline${flush ? ` and flush stdout (${flush})` : ""}.${more}`,
    "",
  );
}

/** Why a program had gone silent when its time ran out. */
export function diagnoseStall(
  program: Program,
  limits: Limits,
  { spoke, woke, said, stack }: Stall,
): Breakdown {
  const place = at(program.python && pythonPlaces(stack)[0]);
  const timeout = (message: string): Breakdown => new Breakdown("timeout", message + place, "");
  if (program.python?.functionName) return timeout(timeoutFault(limits).message);
  const buffers = flushOf(program) !== undefined;
  if (!woke) {
    const advice = buffers ? ": check that it flushes stdout after each line" : "";
    return timeout(ranOut(limits, spoke ? "It had gone silent" : `It had sent nothing${advice}`).message);
  }
  // From outside, a query that was held back looks the same as one that was made only now.
  if (buffers && said.trim().startsWith("?"))
    return neverFlushed(
      program,
      limits,
      " If it does flush, it waits for the end of its input: read one line at a time.",
    );
  return timeout(
    `The program waits for the end of its input, or for more than it was sent: after ${limits.timeout} s it went on only when its input was closed. It gets one line at the start and one after each query, so read one line at a time.`,
  );
}

function ranOut({ timeout }: Limits, seen: string, remedy = "Look for an endless loop"): Breakdown {
  const message = `The program was still running after ${timeout} s. ${seen}. ${remedy}, or raise --timeout.`;
  return new Breakdown("timeout", message, "");
}

export const stillAsking = (limits: Limits, repeats: boolean): Breakdown =>
  repeats
    ? ranOut(limits, "It was still asking, for positions that it had already read")
    : ranOut(limits, "It was still asking, for new positions", "Try a smaller --n");
