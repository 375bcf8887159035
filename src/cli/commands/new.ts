import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { UsageError } from "../../base/errors.js";
import { checkSavable, saveFile } from "../../base/save-file.js";
import { plainText } from "../../base/text.js";
import { commandLine } from "../../report/duel-words.js";
import { EXIT } from "../exit.js";
import { print } from "../print.js";

/** The starter in examples/starters for each ending. */
const STARTERS: Record<string, string> = {
  ".ts": ".ts",
  ".mts": ".ts",
  ".js": ".js",
  ".mjs": ".js",
  ".cjs": ".js",
  ".py": ".py",
  ".cpp": ".cpp",
  ".cc": ".cpp",
};

export function run(path: string, { adversary = false }: { adversary?: boolean }): number {
  const ending = extname(path).toLowerCase();
  const endings = Object.keys(STARTERS).filter((known) => !adversary || /[jt]s$/.test(known));
  const player = adversary ? "adversary" : "algorithm";
  if (!endings.includes(ending)) {
    throw new UsageError(
      `There is no starter ${player} for ${path}. End the name with one of: ${endings.join(" ")}`,
    );
  }
  const root = dirname(createRequire(import.meta.url).resolve("#package"));
  const starter = readFileSync(join(root, "examples", "starters", `${player}${STARTERS[ending]}`), "utf8");
  const remedy = "Choose another name: new never overwrites.";
  checkSavable(path, { remedy });
  saveFile(path, ending === ".cjs" ? starter.replace("export default", "module.exports =") : starter, {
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
