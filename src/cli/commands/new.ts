import { commandLine } from "../../duel/repeat.js";
import { DEFAULT_PROBLEM } from "../../game/problems/rules.js";
import type { Options } from "../../options/options.js";
import { languageOf, MAIN_EXTENSIONS } from "../../players/languages.js";
import { writeStarter } from "../../players/starters.js";
import { plainText } from "../../support/plain-text.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  operands: "<file>",
  summary: `write a starter: ${MAIN_EXTENSIONS}`,
  example: "sumduel new mine.ts",
};

export function run({ adversary, problem = DEFAULT_PROBLEM, empty }: Options, [path = ""]: string[]): number {
  writeStarter(path, adversary ? "adversary" : "algorithm", { problem, empty });
  const file = /^[./\\]|^\w:/.test(path) ? path : `./${path}`;
  // In a language where the algorithm is a function, the file declares its problem, so no flag is needed.
  const flags = problem === DEFAULT_PROBLEM || languageOf(path)!.hasFunctions ? [] : ["--problem", problem];
  const next = adversary
    ? [
        ["duel", "stride", "--vs", file],
        ["verify", file],
      ]
    : [
        ["duel", file, ...flags],
        ["check", file, ...flags],
      ];
  print(`Wrote ${plainText(path)}. Try:\n${next.map((words) => `  ${commandLine(words)}\n`).join("")}`);
  return EXIT.ok;
}
