// Bundling joins many files into one script. These rewrites let each file keep its own path, its own base
// folder for imports at run time, and non-strict mode. They leave line numbers unchanged.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname } from "node:path";
import { compileFunction } from "node:vm";
import type { Loader, OnLoadResult, OnResolveArgs, OnResolveResult, PluginBuild } from "esbuild";

/** The parameters of a CommonJS module's function; the last takes the place of `import`. */
export const COMMONJS_PARAMETERS = ["exports", "require", "module", "__filename", "__dirname", "__import"];

const NOT_LITERAL = /(?=\s*\((?!\s*(?:"[^"\n]*"|'[^'\n]*'|`[^`$]*`)\s*[,)]))/.source;
const IMPORT_CALL = /(?<![\w$.])import(?=\s*\()/g;
const OWN = new RegExp(
  `(?<![\\w$])(?<!(?<!\\.)\\.)(?:import\\.meta\\b|import${NOT_LITERAL}|(?<!function\\s+)require(?:${NOT_LITERAL}|(?=\\.resolve\\b)))`,
  "g",
);
const PATHS = ["__dirname", "__filename"];
const LITERAL_CALL = /(?<![\w$.])(require|import)\s*\(\s*(["'])([^"'\n]+)\2\s*\)/g;

const ASKED_BY_US = Symbol("asked by us");

const sourceOf = (path: string): string => readFileSync(path, "utf8").replace(/^\ufeff?#!/, "//");

/**
 * A .js file that is written as CommonJS is run as CommonJS, whatever a package.json above it says. esbuild looks for
 * that only where it has found the file itself, so the path is handed to it.
 */
export async function resolveOwnFile(
  build: PluginBuild,
  { path: name, importer, resolveDir, kind, pluginData }: OnResolveArgs,
): Promise<OnResolveResult | null> {
  if (pluginData === ASKED_BY_US || importer.includes("node_modules")) return null;
  const { path } = await build.resolve(name, { importer, resolveDir, kind, pluginData: ASKED_BY_US });
  return path.endsWith(".js") && isCommonJs(sourceOf(path)) ? { path } : null;
}

export async function loadOwnFile(build: PluginBuild, path: string): Promise<OnLoadResult | null> {
  const source = sourceOf(path);
  const loader = extname(path).replace(/^\.[cm]?/, "") as Loader;
  if (/\.c?js$/.test(path) && isCommonJs(source)) return { contents: await asCommonJs(build, path, source) };

  const file = `__files.of(${JSON.stringify(path)})`;
  const { code, free } = await replaceInCode(
    build,
    source,
    loader,
    OWN,
    (found) => `${file}.${found.replace("import.", "")}`,
  );
  const paths = free.map((name) => `const ${name} = ${file}.meta.${name.slice(2)};`).join("");
  return code === source && paths === "" ? null : { contents: paths + code, loader };
}

/** Uses Node's own test: source that compiles as the body of a function is CommonJS, not an ES module. */
function isCommonJs(source: string): boolean {
  try {
    return Boolean(compileFunction(source, COMMONJS_PARAMETERS));
  } catch {
    return false;
  }
}

/**
 * Embeds a CommonJS file as a string to be compiled separately, since the bundle would make it strict. The
 * modules that it names with string literals are still bundled, and are passed to it in two tables: one for
 * `require` and one for `import`.
 */
async function asCommonJs(build: PluginBuild, path: string, source: string): Promise<string> {
  const tables = { require: [] as string[], import: [] as string[] };
  const calls = [...source.replace(/^\s*(\/\/|\/?\*).*/gm, "").matchAll(LITERAL_CALL)];
  await Promise.all(
    calls.map(async ([, call, , name]) => {
      const kind = call === "import" ? "dynamic-import" : "require-call";
      const found = isBuiltin(name!)
        ? null
        : await build.resolve(name!, { kind, importer: path, resolveDir: dirname(path) });
      if (!found || !/^sumduel$|\.([cm]?[jt]sx?|json)$/.test(found.path)) return;
      const literal = JSON.stringify(name);
      tables[call as "require" | "import"].push(`[${literal}, () => ${call}(${literal})]`);
    }),
  );
  const { code } = await replaceInCode(build, source, "js", IMPORT_CALL, () => "__import");
  const bundled = Object.values(tables).map((rows) => `new Map([${rows.sort().join(", ")}])`);
  // An installed package of ES modules may hold a file with no import or export, which has no `module`.
  const module = 'typeof module === "object" ? module : { exports: {} }';
  return `__files.runCommonJs(${JSON.stringify(path)}, ${JSON.stringify(code)}, ${module}, ${bundled.join(", ")});`;
}

/**
 * Replaces the matches that are code, and not part of a string, a comment, a type or a local name. To find
 * them, each match is swapped for a unique name (a probe) and esbuild's `define` is asked to rename it, which
 * it does only in code. `free` lists the PATHS that the file uses and does not declare.
 */
async function replaceInCode(
  { esbuild }: PluginBuild,
  source: string,
  loader: Loader,
  pattern: RegExp,
  replacement: (found: string) => string,
): Promise<{ code: string; free: string[] }> {
  const named = pattern === OWN ? PATHS.filter((name) => source.includes(name)) : [];
  // A method called `require` does not parse with a probe after it, and then `require` is left alone.
  for (const probesRequire of [true, false]) {
    const define = Object.fromEntries(named.map((name) => [name, `__seen${name}`]));
    const probed = source.replace(pattern, (found, at: number) => {
      if (found === "require" && !probesRequire) return found;
      const probe = `${found === "require" ? "require." : ""}__probe${at}`;
      define[probe] = `__seen${at}`;
      return probe;
    });
    if (Object.keys(define).length === 0) break;
    for (const experimentalDecorators of [true, false]) {
      const tsconfigRaw = { compilerOptions: { experimentalDecorators } };
      const result = await esbuild.transform(probed, { loader, define, tsconfigRaw }).catch(() => null);
      if (result === null) continue;
      const seen = new Set(result.code.match(/\b__seen\w+/g));
      return {
        code: source.replace(pattern, (found, at: number) =>
          seen.has(`__seen${at}`) ? replacement(found) : found,
        ),
        free: named.filter((name) => seen.has(`__seen${name}`)),
      };
    }
  }
  // A file that does not compile is left for the build itself to report.
  return { code: source, free: [] };
}
