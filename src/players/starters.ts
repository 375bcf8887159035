// The starters are the files in examples/starters. Each holds its empty form too, by one rule: a solution runs from a
// comment `<solution>` to the comments `<empty>`, which give the lines that stand in its place.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { DEFAULT_PROBLEM } from "../game/problems/rules.js";
import type { Options } from "../options/options.js";
import { checkSavable, saveFile } from "../support/files/save-file.js";
import { UsageError } from "../support/messages/errors.js";
import type { Role } from "../support/messages/faults.js";
import { languageOf, languagesOf } from "./languages.js";

const SOLUTION = /^[ \t]*(?:\/\/|#) <solution>\r?\n([\s\S]*?)((?:^[ \t]*(?:\/\/|#) <empty> .*\r?\n)+)/gm;
const EMPTY_MARK = /(?:\/\/|#) <empty> /g;

/** Writes a starter in the language of the file's ending. It never replaces a file. */
export function writeStarter(
  path: string,
  role: Role,
  { problem = DEFAULT_PROBLEM, empty }: Pick<Options, "problem" | "empty">,
): void {
  const language = languageOf(path, role);
  if (language === undefined) {
    const extensions = languagesOf(role).flatMap((each) => each.extensions);
    throw new UsageError({ kind: "no-starter-for-file", role, file: path, extensions });
  }
  const root = dirname(createRequire(import.meta.url).resolve("#package"));
  const name = problem === DEFAULT_PROBLEM ? role : role === "adversary" ? `${problem}-adversary` : problem;
  const source = join(root, "examples", "starters", `${name}${language.extensions[0]}`);
  if (!existsSync(source)) throw new UsageError({ kind: "no-starter-for-problem", role, problem });
  const starter = readFileSync(source, "utf8").replace(SOLUTION, (_, solution: string, standIn: string) =>
    empty ? standIn.replace(EMPTY_MARK, "") : solution,
  );
  checkSavable(path, { canForce: false });
  saveFile(path, /\.cjs$/i.test(path) ? asCommonJs(starter) : starter, { canForce: false });
}

/** Whether a name is that of a source file which is not there, in a folder which is. */
export const couldBeStarter = (path: string, role: Role): boolean =>
  languageOf(path, role) !== undefined && !existsSync(path) && existsSync(dirname(path));

function asCommonJs(starter: string): string {
  const names = [...starter.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  const body = starter.replace("export default", "module.exports =").replace(/^export const/gm, "const");
  return body + names.map((name) => `module.exports.${name} = ${name};\n`).join("");
}
