// The contest protocol: we send `n d`, the program prints `? i` and reads a value, and ends with `! answer`.

import type { Game } from "../../game/game.js";
import { rulesOf } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { showBare } from "../../support/exact/show.js";
import { UsageError } from "../../support/messages/errors.js";

/** Longer than any exact answer, and short enough that a line without end is caught. */
export const LONGEST_LINE = 100_000;

/** `option` names the setting that the value comes from, and is null for an entry of the list. */
function decimal(value: Exact, option: string | null): string {
  const text = value.toDecimal();
  if (text !== null) return text;
  throw new UsageError({ kind: "no-exact-decimal", option, value: String(value), near: showBare(value, 4) });
}

export function greeting(settings: Settings): string {
  const parameters = rulesOf(settings).parameters.map((name) => decimal(settings[name], name));
  return `${[settings.n, decimal(settings.d, "d"), ...parameters].join(" ")}\n`;
}

const SETTINGS = [
  "problem",
  "n",
  "seed",
  "budget",
  "d",
  "epsilon",
  "threshold",
  "ratio",
  "min",
  "max",
  "failureRate",
] as const;
const variableOf = (setting: string): string => `SUMDUEL_${setting.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
/** With these, a program may print colour codes around its numbers. */
const COLOUR = ["FORCE_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "COLORTERM", "PYTHON_COLORS", "PY_COLORS"];

/** The environment for every program and compiler. Inherited SUMDUEL_ settings are removed from it. */
export function baseEnvironment(): NodeJS.ProcessEnv {
  const dropped = [...COLOUR, ...SETTINGS.map(variableOf)];
  return {
    PYTHONHASHSEED: "0",
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !dropped.includes(name))),
    NO_COLOR: "1",
    PYTHONUNBUFFERED: "1",
    PYTHONINTMAXSTRDIGITS: "0",
    PYTHONIOENCODING: "utf-8",
  };
}

/** The environment variables for the settings that have a value. A value such as 4/3 needs `fractions`. */
export function settingVariables(settings: Settings, fractions = false): Record<string, string> {
  return Object.fromEntries(
    SETTINGS.flatMap((name) => {
      const value = settings[name];
      if (value === undefined) return [];
      // A rate need not be exact, and its default, 1/3, has no decimal.
      if (name === "failureRate") return [[variableOf(name), String(Exact.from(settings[name].toNumber()))]];
      const text = typeof value === "object" && !fractions ? decimal(value, name) : String(value);
      return [[variableOf(name), text]];
    }),
  );
}

/** Nearly every line has this form, and reading it needs no general parser. */
const PLAIN_QUERY = /^\? \d{1,30}$/;

const replyTo = (game: Game, position: bigint): string => `${decimal(game.ask(position), null)}\n`;

/**
 * Acts on a line from the program. Gives the text to send back, or its answer; throws if the run must end.
 */
export function respond(game: Game, raw: string): string | Exact {
  if (PLAIN_QUERY.test(raw)) return replyTo(game, BigInt(raw.slice(2)));
  const line = raw.trim();
  if (line === "") return "";
  const number = line.length > LONGEST_LINE ? null : Exact.tryFrom(line.slice(1));
  if (line[0] === "?") {
    if (number === null) game.fail({ kind: "bad-query-line", line: line.slice(0, 100) });
    return replyTo(game, game.positionOf(number));
  }
  if (line[0] === "!") {
    return number ?? game.fail({ kind: "bad-answer-line", line: line.slice(0, 100) });
  }
  return game.fail({ kind: "stray-line", line: line.slice(0, 100) });
}
