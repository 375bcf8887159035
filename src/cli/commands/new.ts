import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { commandLine } from "../../duel/repeat.js";
import { DEFAULT_PROBLEM } from "../../game/problems/rules.js";
import type { Options } from "../../options/options.js";
import { languageOf, languagesOf, MAIN_EXTENSIONS } from "../../players/languages.js";
import { checkSavable, saveFile } from "../../support/files/save-file.js";
import { UsageError } from "../../support/messages/errors.js";
import { plainText } from "../../support/plain-text.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  operands: "<file>",
  summary: `write a starter: ${MAIN_EXTENSIONS}`,
  example: "sumduel new mine.ts",
};

export function run({ adversary, problem = DEFAULT_PROBLEM }: Options, [path = ""]: string[]): number {
  const player = adversary ? "adversary" : "algorithm";
  const language = languageOf(path, player);
  if (language === undefined) {
    const endings = languagesOf(player).flatMap(({ extensions }) => extensions);
    throw new UsageError({ kind: "no-starter-for-file", role: player, file: path, extensions: endings });
  }
  const root = dirname(createRequire(import.meta.url).resolve("#package"));
  const name = problem === DEFAULT_PROBLEM ? player : adversary ? `${problem}-adversary` : problem;
  const source = join(root, "examples", "starters", `${name}${language.extensions[0]}`);
  if (!existsSync(source)) throw new UsageError({ kind: "no-starter-for-problem", role: player, problem });
  const starter = readFileSync(source, "utf8");

  checkSavable(path, { canForce: false });
  saveFile(path, /\.cjs$/i.test(path) ? asCommonJs(starter) : starter, { canForce: false });

  const file = /^[./\\]|^\w:/.test(path) ? path : `./${path}`;
  // In a language where the algorithm is a function, the file declares its problem, so no flag is needed.
  const flags = problem === DEFAULT_PROBLEM || language.hasFunctions ? [] : ["--problem", problem];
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

function asCommonJs(starter: string): string {
  const names = [...starter.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  const body = starter.replace("export default", "module.exports =").replace(/^export const/gm, "const");
  return body + names.map((name) => `module.exports.${name} = ${name};\n`).join("");
}
