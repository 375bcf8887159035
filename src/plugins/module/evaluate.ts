import { createRequire } from "node:module";
import { resolve } from "node:path";
import { constants, Script } from "node:vm";
import { UsageError } from "../../base/errors.js";
import { oneLine, quote } from "../../base/text.js";
import type { Problem } from "../../core/types.js";
import { readProblem } from "../../options/values.js";
import type { Bundle, Description, UserFunction } from "../job.js";

type Exports = Record<string, unknown>;
type Body = (
  provide: (name: string) => unknown,
  deliver: (exports: Exports) => void,
  require: unknown,
) => Promise<void>;

export interface Evaluated {
  readonly main: UserFunction;
  readonly description: Description;
}

const compiled = new WeakMap<Bundle, Body>();

/** Evaluates a user's module afresh. Whatever its top level throws is thrown on. */
export async function evaluate(bundle: Bundle): Promise<Evaluated> {
  const { id, code, files } = bundle;
  if (!compiled.has(bundle)) {
    const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    compiled.set(
      bundle,
      new Script(code, { filename: id, lineOffset: -1, importModuleDynamically }).runInThisContext(),
    );
  }
  const require = createRequire(files.at(-1) ?? resolve("plugin.js"));
  // By name, since the library lies above this folder.
  const library = "sumduel";
  const sumduel: unknown = code.includes('__provide("sumduel")') ? await import(library) : null;
  let exports: Exports = {};
  await compiled.get(bundle)!(
    (name) => (name === library ? sumduel : require(name)),
    (delivered) => {
      exports = delivered;
    },
    require,
  );
  return pick(bundle, exports);
}

function pick({ source, exportName }: Bundle, exports: Exports): Evaluated {
  // A CommonJS module's exports, `default` among them, arrive inside `default`.
  const find = (name: string): unknown[] => [exports[name], (exports.default as Exports | undefined)?.[name]];
  const main = find(exportName).find((value) => typeof value === "function") as UserFunction | undefined;
  const problem = find("problem").find((value) => value !== undefined);
  if (main) {
    const read = (name: unknown): Problem =>
      readProblem(name as Problem, `The export "problem" of ${source}`);
    const about = Object.entries(find("about").find(Boolean) ?? {}).flatMap(([key, words]) =>
      typeof words === "string" ? [[key, oneLine(words, 600)]] : [],
    );
    const problems = [problem ?? []].flat().map(read);
    return {
      main,
      description: { problems: problems.length > 0 ? problems : null, about: Object.fromEntries(about) },
    };
  }

  const names = Object.keys(exports).filter((name) => typeof exports[name] === "function");
  const missing = exportName === "default" ? "default export" : `export ${quote(exportName)}`;
  const remedy =
    names.length > 0
      ? `Name one of its functions, as in ${source}#${names[0]}. It has: ${oneLine(names.join(", "))}`
      : "Write: export default function (…) { … }";
  throw new UsageError(`${source} has no ${missing} that is a function. ${remedy}`);
}
