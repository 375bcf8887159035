// A program in several files, for the languages whose compilers must be given each of them.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { CompileError } from "../../base/errors.js";
import type { Language, Made } from "../languages.js";

/** GNU ld, lld and Go name what they lack. Apple's linker does so only on a later line. */
const LACKS =
  /undefined(?: reference to|(?: symbol)?:) [`'‘]?(?:(?:vtable|typeinfo) for )?(\w+)|linker command failed/;

/**
 * Compiles the file alone. If it then lacks a name that a file beside it holds, tries again with those that
 * have no main of their own. So other people's programs in the same folder stay out of it.
 */
export async function withHelperFiles(
  path: string,
  language: Language,
  compile: (helpers: readonly string[]) => Promise<Made>,
): Promise<Made> {
  try {
    return await compile([]);
  } catch (error) {
    const lacks = error instanceof CompileError && LACKS.exec(error.message);
    if (!lacks || lacks[1] === "main") throw error;
    const helpers = helpersBeside(path, language);
    if (!helpers.some(({ text }) => new RegExp(`\\b${lacks[1] ?? ""}\\b`).test(text))) throw error;
    const files = helpers.map(({ file }) => file);
    return { ...(await compile(files)), files: [resolve(path), ...files] };
  }
}

function helpersBeside(path: string, { extensions, entry }: Language): { file: string; text: string }[] {
  const own = readFileSync(path, "utf8");
  return readdirSync(dirname(path), { withFileTypes: true })
    .filter((one) => one.isFile() && extensions.includes(extname(one.name)) && !/^\.|_test\./.test(one.name))
    .filter(({ name }) => name !== basename(path) && !own.includes(`"${name}"`))
    .map(({ name }) => resolve(dirname(path), name))
    .sort()
    .map((file) => ({ file, text: readFileSync(file, "utf8") }))
    .filter(({ text }) => !entry.test(text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "")));
}
