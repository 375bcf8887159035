// What runner.py is sent for one run, and what it says back on behalf of a function.
import { OutOfReach, UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import type { Cause } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Game } from "../../game/game.js";
import { rulesOf } from "../../problems/rules.js";
import { fromArrayAnswer } from "../array-view.js";
import { misnamedAccuracy } from "../forgiving.js";
import type { PythonProgram } from "../job.js";
import { settingVariables } from "../program/protocol.js";
import type { Job } from "../run-job.js";

/** The setting that a parameter of each name gets. */
export const NAMED_ARGUMENTS = {
  eps: "epsilon",
  epsilon: "epsilon",
  d: "d",
  n: "n",
  threshold: "threshold",
} as const;

const MOST_RUNS_SENT = 300;

/**
 * A fixed list, as [length, first, step, denominator] for each run; null where each query must be a round
 * trip. With it the function's side looks values up and reports its queries in batches, which the referee
 * still counts one by one. A kill loses the last batch, so a run that the user will look at goes without.
 */
function listToSend({ adversary, settings, careful, whole }: Job): string[][] | null {
  if (careful || settings.budget !== undefined || adversary.kind !== "list") return null;
  const { list } = adversary;
  if (list.kind !== "runs" || list.packed || list.runs.length > MOST_RUNS_SENT) return null;
  if (whole && !list.runs.every(({ first, step }) => first.isWhole() && step.isWhole())) return null;
  return list.runs.map(({ length, first, step }) =>
    [length, first.num * step.den, step.num * first.den, first.den * step.den].map(String),
  );
}

export function requestFor({ functionName, further }: PythonProgram, job: Job, notes: string[]): string {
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
 * As `respond`, for the lines of call_function.py. A value may go as a fraction, "=" lists queries that need
 * no reply, and "#" says why it stopped.
 */
export function respondToFunction(game: Game, line: string): string | Exact {
  if (line[0] === "?") return `${game.ask(BigInt(line.slice(2)))}\n`;
  if (line[0] === "=") {
    for (const position of line.slice(2).split(" ")) game.ask(BigInt(position));
    return "";
  }
  if (line[0] === "!") {
    const answer = Exact.tryFrom(line.slice(1));
    return answer
      ? fromArrayAnswer(game, answer)
      : game.fail("bad-answer", "The answer is too long to read.");
  }
  // Only the interpreter's own start-up, such as a sitecustomize.py, can print anything else.
  if (!line.startsWith("#{")) return "";
  const said = JSON.parse(line.slice(1)) as { cause: string; message: string; place: string | null };
  const message = oneLine(said.message, 600);
  if (said.cause === "usage") throw new UsageError(message);
  if (said.cause === "out-of-reach") throw new OutOfReach(message);
  throw new Breakdown(
    said.cause as Cause,
    said.place ? `${message} (at ${oneLine(said.place)})` : message,
    "",
  );
}
