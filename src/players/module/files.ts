// What a bundled file gets at run time in place of its own `import.meta`, `require` and computed `import()`.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { watched } from "../host/leftovers.js";
import { COMMONJS_PARAMETERS } from "./own-file.js";

type Table = ReadonlyMap<string, () => unknown>;
interface CommonJsModule {
  exports: unknown;
}

interface OwnFile {
  readonly meta: object;
  readonly require: NodeJS.Require;
  import(specifier: unknown): Promise<unknown>;
}

/** What is worth keeping from one evaluation of a bundle to the next. None of it holds a module's state. */
export class FileCache {
  readonly bodies = new Map<string, ReturnType<typeof compileFunction>>();
  readonly sources = new Map<string, string>();
  readonly resolved = new Map<string, string>();
  /** What the last evaluation added to Node's own cache of modules. */
  readonly required = new Set<string>();

  /** `ending` is a comment to add to each file that is compiled. */
  constructor(readonly ending: string) {}
}

const NO_TABLE: Table = new Map();

/** One is made for each evaluation. */
export class Files {
  private readonly files = new Map<string, OwnFile>();
  private readonly imported = new Map<string, Promise<unknown>>();
  private readonly typeScript = new Map<string, CommonJsModule>();

  /** `importAfresh` bundles and evaluates what a specifier names from a folder. */
  constructor(
    private readonly cache: FileCache,
    private readonly importAfresh: (specifier: string, folder: string) => Promise<unknown>,
  ) {
    for (const path of cache.required) delete createRequire(path).cache[path];
    cache.required.clear();
  }

  of(path: string): OwnFile {
    if (!this.files.has(path)) {
      const url = pathToFileURL(path).href;
      const resolve = (specifier: string): string => this.resolve(String(specifier), url);
      const native = createRequire(path);
      this.files.set(path, {
        meta: { url, filename: path, dirname: dirname(path), main: false, resolve },
        require: Object.assign((name: string) => this.require(native, name), native),
        import: (specifier) => this.import(String(specifier), url),
      });
    }
    return this.files.get(path)!;
  }

  runCommonJs(
    path: string,
    source: string,
    module: CommonJsModule,
    requires = NO_TABLE,
    imports = NO_TABLE,
  ): void {
    const { bodies, sources, ending } = this.cache;
    if (!bodies.has(path)) {
      bodies.set(path, compileFunction(source + ending, COMMONJS_PARAMETERS, { filename: path }));
      // TypeScript has been translated by now, so its lines are no longer the user's.
      if (!this.typeScript.has(path)) sources.set(path, source);
    }
    const own = this.of(path);
    const from = (table: Table, otherwise: (name: string) => unknown) => (name: string) =>
      (table.get(name) ?? (() => otherwise(name)))();
    const require = Object.assign(from(requires, own.require), own.require);
    Object.assign(module, { id: path, filename: path, path: dirname(path), parent: {}, require });
    const { exports } = module;
    bodies.get(path)!.call(exports, exports, require, module, path, dirname(path), from(imports, own.import));
  }

  private require(native: NodeJS.Require, name: string): unknown {
    if (isBuiltin(name)) return watched(native(name));
    const path = typeScriptFile(native, name);
    if (path !== undefined) return this.requireTypeScript(path);
    const before = new Set(Object.keys(native.cache));
    try {
      return native(name);
    } finally {
      // Most native addons cannot be loaded twice.
      for (const added of Object.keys(native.cache))
        if (!before.has(added) && !added.endsWith(".node")) this.cache.required.add(added);
    }
  }

  private requireTypeScript(path: string): unknown {
    if (!this.typeScript.has(path)) {
      const module = { exports: {} };
      this.typeScript.set(path, module);
      const { transformSync }: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");
      const options = { loader: "ts", format: "cjs", target: "node20", sourcefile: path } as const;
      const source = this.cache.bodies.has(path)
        ? ""
        : transformSync(readFileSync(path, "utf8"), options).code;
      this.runCommonJs(path, source, module);
    }
    return this.typeScript.get(path)!.exports;
  }

  /** Node's own loader would keep the module, and its state, for every later run. */
  private async import(specifier: string, from: string): Promise<unknown> {
    if (isBuiltin(specifier) || specifier.startsWith("data:")) return import(specifier);
    const isFile = /^(\.{0,2}\/|file:)/.test(specifier);
    const target = isFile && !isAbsolute(specifier) ? fileURLToPath(new URL(specifier, from)) : specifier;
    if (!this.imported.has(target))
      this.imported.set(target, this.importAfresh(target, dirname(fileURLToPath(from))));
    return this.imported.get(target);
  }

  private resolve(specifier: string, from: string): string {
    if (/^(\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, from).href;
    if (isBuiltin(specifier)) return `node:${specifier}`;
    const key = `${from} ${specifier}`;
    if (!this.cache.resolved.has(key)) this.cache.resolved.set(key, resolvePackage(specifier, from));
    return this.cache.resolved.get(key)!;
  }
}

function typeScriptFile(native: NodeJS.Require, name: string): string | undefined {
  for (const candidate of [name, `${name}.ts`, String(name).replace(/js$/, "ts")]) {
    try {
      const path = native.resolve(candidate);
      return /\.[cm]?ts$/.test(path) ? path : undefined;
    } catch {
      // Try the next candidate. If none exists, Node's own require reports the missing module.
    }
  }
  return undefined;
}

/** Node resolves an import only relative to the calling module, so ask a new process in the file's folder. */
function resolvePackage(specifier: string, from: string): string {
  const ask = `process.stdout.write(import.meta.resolve(${JSON.stringify(specifier)}))`;
  try {
    const cwd = dirname(fileURLToPath(from));
    return execFileSync(process.execPath, ["--input-type=module", "-e", ask], {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
    });
  } catch {
    throw notFound(specifier);
  }
}

export const notFound = (specifier: string): Error =>
  Object.assign(new Error(`Cannot find module '${specifier}'`), { code: "ERR_MODULE_NOT_FOUND" });
