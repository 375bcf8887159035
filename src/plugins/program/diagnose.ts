// Words for a program that ended, or stalled, without an answer.
import { basename } from "node:path";
import { CompileError, UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Limits, Program } from "../job.js";

export interface Ending {
  readonly code: number | null;
  readonly signal: string | null;
  readonly stderr: string;
  /** It printed something on stdout. */
  readonly spoke: boolean;
}

const SIGNALS: Record<string, string> = {
  SIGSEGV: "a bad memory access or a stack overflow",
  SIGFPE: "an arithmetic error, such as division by zero",
  SIGABRT: "an abort",
};

export function howItEnded({ code, signal }: Pick<Ending, "code" | "signal">): string {
  if (signal === null) return `exited with code ${code}`;
  return `was ended by ${signal}${SIGNALS[signal] ? ` (${SIGNALS[signal]})` : ""}`;
}

export function diagnoseExit({ command, args }: Program, ending: Ending): Breakdown | UsageError {
  const { code, stderr, spoke } = ending;
  const lastLine = oneLine(stderr.trimEnd().split("\n").at(-1)?.trim() ?? "", 300).replace(/\.$/, "");
  const frames = [...stderr.matchAll(/File "([^"<]+)", line (\d+)/g)];
  const frame = frames.findLast(([, file]) => !/[\\/]lib[\\/]python/i.test(file!)) ?? frames.at(-1);
  const place = frame ? ` (at ${oneLine(basename(frame[1]!))}:${frame[2]})` : "";
  const name = oneLine(args?.at(-1) ?? command);

  if (!spoke && (code === 126 || code === 127 || /can't open file/.test(lastLine))) {
    return new UsageError(
      `Cannot run ${name}: ${lastLine || howItEnded(ending)}. Check the command and its path.`,
    );
  }
  if (!spoke && /^(Syntax|Indentation|Tab)Error/.test(lastLine) && frame && !stderr.includes("Traceback")) {
    return new CompileError(`${name} does not compile: ${lastLine}${place}. Fix it and run again.`);
  }
  if (code === 0) {
    const remedy = spoke
      ? 'Its last line must be "! answer"'
      : 'It must read "n d", print "? i" for each entry that it wants, and end with "! answer": sumduel new mine.py writes an example';
    return new Breakdown("protocol", `The program exited without answering. ${remedy}.`, "");
  }
  const cause = /MemoryError|bad_alloc|out of memory/i.test(stderr.slice(-500)) ? "memory" : "crash";
  const said = lastLine === "" ? "" : `: ${lastLine}`;
  return new Breakdown(cause, `The program ${howItEnded(ending)} before answering${said}.${place}`, "");
}

export function neverFlushed({ timeout }: Limits): Breakdown {
  return new Breakdown(
    "timeout",
    `The program waited ${timeout} s for a reply to a query that it had not sent. This is not a wrong answer: end each line with a newline and flush stdout (fflush(stdout), std::endl, flush=True).`,
    "",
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

export const silent = (limits: Limits, spoke: boolean): Breakdown =>
  ranOut(
    limits,
    spoke ? "It had gone silent" : "It had sent nothing: check that it flushes stdout after each line",
  );
