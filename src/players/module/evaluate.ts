import { createRequire } from "node:module";
import { resolve } from "node:path";
import { constants, Script } from "node:vm";
import type { Problem } from "../../game/types.js";
import { readProblem } from "../../options/values.js";
import { CompileError, UsageError } from "../../support/messages/errors.js";
import { oneLine } from "../../support/plain-text.js";
import { watched } from "../host/leftovers.js";
import type { Bundle, Description, UserFunction } from "../job.js";
import { FileCache, Files, notFound } from "./files.js";

type Exports = Record<string, unknown>;
type Body = (
  provide: (name: string) => unknown,
  deliver: (exports: Exports) => void,
  files: Files,
  require: unknown,
) => Promise<void>;

export interface Evaluated {
  readonly main: UserFunction;
  readonly description: Description;
}

interface Compiled {
  readonly body: Body;
  readonly usesLibrary: boolean;
  readonly require: NodeJS.Require;
  readonly cache: FileCache;
  /** The bundles for its `import()` calls whose paths are known only at run time. */
  readonly imports: Map<string, Bundle>;
}

/**
 * Compiled bundles, keyed by id because each request brings a new copy. The cache is limited in size, since
 * live reload keeps making new bundles.
 */
const compiled = new Map<string, Compiled>();
const MOST_COMPILED = 64;
// The library is imported by its package name, because this folder must not depend on the layers above it.
const LIBRARY = "sumduel";

let compilations = 0;

/** Makes V8 compile every bundle again when it is next evaluated. */
export function compileAgain(): void {
  compiled.clear();
  compilations++;
}

/** The CommonJS files that a bundle has run so far: each one's path, and its source as V8 has it. */
export const commonJsSources = (bundle: Bundle): ReadonlyMap<string, string> => compile(bundle).cache.sources;

function compile({ id, code, files }: Bundle): Compiled {
  if (!compiled.has(id)) {
    if (compiled.size >= MOST_COMPILED) compiled.delete(compiled.keys().next().value!);
    const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    // V8 reuses the code that it has compiled for the same text, so each compilation ends in a comment of its own.
    const ending = `\n// ${compilations}`;
    compiled.set(id, {
      body: new Script(code + ending, {
        filename: id,
        lineOffset: -1,
        importModuleDynamically,
      }).runInThisContext(),
      usesLibrary: code.includes(`__provide("${LIBRARY}")`),
      require: createRequire(files.at(-1) ?? resolve("plugin.js")),
      cache: new FileCache(ending),
      imports: new Map(),
    });
  }
  return compiled.get(id)!;
}

/** Evaluates a user's module afresh. Whatever its top level throws is thrown on. */
export async function evaluate(bundle: Bundle): Promise<Evaluated> {
  const { cache, imports } = compile(bundle);
  const files: Files = new Files(cache, async (specifier, folder) => {
    const key = `${folder} ${specifier}`;
    if (!imports.has(key)) imports.set(key, await bundleLate(specifier, folder));
    return exportsOf(imports.get(key)!, files);
  });
  return pick(bundle, await exportsOf(bundle, files).catch(rethrowAsUsersError));
}

async function exportsOf(bundle: Bundle, files: Files): Promise<Exports> {
  const { body, usesLibrary, require } = compile(bundle);
  const sumduel: unknown = usesLibrary ? await import(LIBRARY) : null;
  let exports: Exports = {};
  const deliver = (delivered: Exports): void => {
    exports = delivered;
  };
  await body((name) => (name === LIBRARY ? sumduel : watched(require(name))), deliver, files, require);
  return exports;
}

async function bundleLate(specifier: string, folder: string): Promise<Bundle> {
  const { bundle } = await import("./bundle.js");
  return bundle(specifier, specifier, "default", folder).catch((error: Error) => {
    throw error instanceof CompileError ? new SyntaxError(error.message) : notFound(specifier);
  });
}

/**
 * If the module's top level throws a UsageError, that is the user's crash. It must not pass for a refusal of
 * ours.
 */
function rethrowAsUsersError(error: unknown): never {
  if (!(error instanceof UsageError)) throw error;
  throw Object.assign(new Error(error.message), { name: error.name, stack: error.stack });
}

function pick({ source, exportName }: Bundle, exports: Exports): Evaluated {
  // A CommonJS module's exports, `default` among them, arrive inside `default`.
  const find = (name: string): unknown[] => [exports[name], (exports.default as Exports | undefined)?.[name]];
  const main = find(exportName).find((value) => typeof value === "function") as UserFunction | undefined;
  const problem = find("problem").find((value) => value !== undefined);
  if (main) {
    const read = (name: unknown): Problem => readProblem(name as Problem, { as: "export", file: source });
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
  throw new UsageError({ kind: "no-such-export", file: source, name: exportName, functions: names });
}
