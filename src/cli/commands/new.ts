import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { UsageError } from "../../base/errors.js";
import { checkSavable, saveFile } from "../../base/save-file.js";
import { plainText } from "../../base/text.js";
import { commandLine } from "../../duel/repeat.js";
import type { Options } from "../../options/options.js";
import { languageOf, languagesOf, MAIN_EXTENSIONS } from "../../plugins/languages.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  operands: "<file>",
  summary: `write a starter: ${MAIN_EXTENSIONS}`,
  example: "sumduel new mine.ts",
};

export function run({ adversary }: Options, [path = ""]: string[]): number {
  const player = adversary ? "adversary" : "algorithm";
  const language = languageOf(path, player);
  if (language === undefined) {
    const endings = languagesOf(player).flatMap(({ extensions }) => extensions);
    throw new UsageError(
      `There is no starter ${player} for ${path}. End the name with one of: ${endings.join(" ")}`,
    );
  }
  const root = dirname(createRequire(import.meta.url).resolve("#package"));
  const starter = readFileSync(
    join(root, "examples", "starters", `${player}${language.extensions[0]}`),
    "utf8",
  );
  const remedy = "Choose another name: new never overwrites.";
  checkSavable(path, { remedy });
  saveFile(path, /\.cjs$/i.test(path) ? starter.replace("export default", "module.exports =") : starter, {
    remedy,
  });

  const file = /^[./\\]|^\w:/.test(path) ? path : `./${path}`;
  const next = adversary
    ? [
        ["duel", "stride", "--vs", file],
        ["verify", file],
      ]
    : [
        ["duel", file],
        ["check", file],
      ];
  print(`Wrote ${plainText(path)}. Try:\n${next.map((words) => `  ${commandLine(words)}\n`).join("")}`);
  return EXIT.ok;
}
