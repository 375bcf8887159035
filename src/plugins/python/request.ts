import type { Fault } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Game } from "../../game/game.js";
import type { SentError } from "../../messages/errors.js";
import { receivedError } from "../../messages/errors.js";
import type { Note } from "../../messages/notes.js";
import { rulesOf } from "../../problems/rules.js";
import { fromArrayAnswer } from "../array-view.js";
import { misnamedAccuracy } from "../forgiving.js";
import type { FileCoverage, Job } from "../job.js";
import { adversaryKind } from "../kinds/adversary-kinds.js";
import { settingVariables } from "../program/protocol.js";
import type { PythonProgram } from "./python-program.js";

/** The setting that a parameter of each name gets. */
export const NAMED_ARGUMENTS = {
  eps: "epsilon",
  epsilon: "epsilon",
  d: "d",
  n: "n",
  threshold: "threshold",
} as const;

/** What a Python function's side has told us of its play, apart from the queries and the answer. */
export interface Reported {
  readonly notes: Note[];
  drewRandom?: boolean;
  coverage?: readonly FileCoverage[];
}

const MOST_RUNS_SENT = 300;

/**
 * A fixed list to send to Python, as [length, first, step, denominator] for each run. Python then looks
 * values up itself and reports its queries in batches, which are still counted one by one. Null if Python
 * must ask for each value instead. That includes any play that the user will look at, since a killed process
 * loses its last batch.
 */
function listToSend({ adversary, settings, careful, whole }: Job): string[][] | null {
  const { runs } = adversaryKind(adversary);
  if (careful || settings.budget !== undefined || runs === null || runs.length > MOST_RUNS_SENT) return null;
  if (whole && !runs.every(({ first, step }) => first.isWhole() && step.isWhole())) return null;
  return runs.map(({ length, first, step }) =>
    [length, first.num * step.den, step.num * first.den, first.den * step.den].map(String),
  );
}

export function requestFor({ functionName, further }: PythonProgram, job: Job, notes: Note[]): string {
  const { settings } = job;
  const { parameters } = rulesOf(settings);
  const named = Object.entries(NAMED_ARGUMENTS).map(([name, setting]) => [name, settings[setting]] as const);
  const given = further.filter((name) => Object.hasOwn(NAMED_ARGUMENTS, name));
  const misnamed = job.forgiving && misnamedAccuracy(further, given, settings, notes);
  const request = JSON.stringify({
    function: functionName,
    environment: settingVariables(settings, functionName !== null),
    named: Object.fromEntries(
      [...named, ...(misnamed ? [misnamed] : [])].map(([name, value]) => [name, String(value)]),
    ),
    list: functionName === null ? null : listToSend(job),
    positionalNames: parameters,
    positional: parameters.map((name) => String(settings[name])),
  });
  return `${String(Buffer.byteLength(request)).padStart(10, "0")}${request}`;
}

/**
 * Like `respond`, but for the lines that call_function.py prints. Values may be sent as fractions. A line
 * that starts with "=" lists queries that need no reply, and one with "#" says why the function stopped.
 */
export function respondToFunction(game: Game, line: string, _reported: Reported): string | Exact {
  if (line[0] === "?") return `${game.ask(BigInt(line.slice(2)))}\n`;
  if (line[0] === "=") {
    for (const position of line.slice(2).split(" ")) game.ask(BigInt(position));
    return "";
  }
  if (line[0] === "!") {
    const answer = Exact.tryFrom(line.slice(1));
    return answer
      ? fromArrayAnswer(game, answer)
      : game.fail({ cause: "bad-answer", kind: "answer-too-long" });
  }
  // Only the interpreter's own start-up, such as a sitecustomize.py, can print anything else.
  if (!line.startsWith("#{")) return "";
  const said = JSON.parse(line.slice(1)) as { fault: Fault } | { error: SentError };
  throw "fault" in said ? new Breakdown(said.fault, "") : receivedError(said.error);
}
