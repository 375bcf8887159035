// The contest protocol: we send `n d`, the program prints `? i` and reads a value, and ends with `! answer`.

import { UsageError } from "../../base/errors.js";
import { quote } from "../../base/text.js";
import type { Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { showNumber } from "../../exact/show.js";
import type { Game } from "../../game/game.js";
import { rulesOf } from "../../problems/rules.js";

/** Longer than any exact answer, and short enough that a line without end is caught. */
export const LONGEST_LINE = 100_000;

function decimal(value: Exact, what: string): string {
  const text = value.toDecimal();
  if (text !== null) return text;
  throw new UsageError(
    `${what} is ${value}, which has no exact decimal to send to a program. Use one that has, such as ${showNumber(value, 4).replaceAll(",", "")}.`,
  );
}

export function greeting(settings: Settings): string {
  const parameters = rulesOf(settings).parameters.map((name) => decimal(settings[name], `--${name}`));
  return `${[settings.n, decimal(settings.d, "d"), ...parameters].join(" ")}\n`;
}

/** A parameter that is not set is left out, even if our own environment has it. */
export function environment(settings: Settings): NodeJS.ProcessEnv {
  const { problem, n, seed, budget } = settings;
  const exact = (["d", "epsilon", "threshold", "ratio", "min", "max"] as const).map((name) => {
    const value = settings[name];
    return [`SUMDUEL_${name.toUpperCase()}`, value && decimal(value, `--${name}`)];
  });
  return {
    ...process.env,
    ...Object.fromEntries(exact),
    SUMDUEL_PROBLEM: problem,
    SUMDUEL_N: String(n),
    SUMDUEL_SEED: String(seed),
    SUMDUEL_BUDGET: budget?.toString(),
    PYTHONUNBUFFERED: "1",
    PYTHONINTMAXSTRDIGITS: "0",
  };
}

/** Acts on a line from the program. Gives the text to send back, or its answer; throws if the run must end. */
export function respond(game: Game, raw: string): string | Exact {
  const line = raw.trim();
  if (line === "") return "";
  const number = line.length > LONGEST_LINE ? null : Exact.tryFrom(line.slice(1));
  if (line[0] === "?") {
    if (number === null)
      game.fail(
        "bad-query",
        `The program printed ${quote(line)}. After "?" comes one whole position from 1 to n.`,
      );
    return `${decimal(game.ask(game.positionOf(number)), "A value of the list")}\n`;
  }
  if (line[0] === "!") {
    return (
      number ??
      game.fail(
        "bad-answer",
        `The program printed ${quote(line)}. After "!" comes its answer, one finite number.`,
      )
    );
  }
  return game.fail(
    "protocol",
    `The program printed ${quote(line)} on stdout, which is neither "? position" nor "! answer". Print debug text on stderr.`,
  );
}
