// What runner.py is sent for one run, and what it says back on behalf of a function.
import { OutOfReach, UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import type { Cause, Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Game } from "../../game/game.js";
import { rulesOf } from "../../problems/rules.js";
import { fromArrayAnswer } from "../array-view.js";
import type { PythonProgram } from "../job.js";
import { settingVariables } from "../program/protocol.js";

/** The setting that a parameter of each name gets. */
export const NAMED_ARGUMENTS = {
  eps: "epsilon",
  epsilon: "epsilon",
  d: "d",
  n: "n",
  threshold: "threshold",
} as const;

export function requestFor({ functionName }: PythonProgram, settings: Settings): string {
  const { parameters } = rulesOf(settings);
  const request = JSON.stringify({
    function: functionName,
    environment: settingVariables(settings, functionName !== null),
    named: Object.fromEntries(
      Object.entries(NAMED_ARGUMENTS).map(([name, setting]) => [name, String(settings[setting])]),
    ),
    positionalNames: parameters,
    positional: parameters.map((name) => String(settings[name])),
  });
  return `${String(Buffer.byteLength(request)).padStart(10, "0")}${request}`;
}

/** As `respond`, for the lines of call_function.py. A value may go as a fraction, and "#" says why it stopped. */
export function respondToFunction(game: Game, line: string): string | Exact {
  if (line[0] === "?") return `${game.ask(BigInt(line.slice(2)))}\n`;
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
