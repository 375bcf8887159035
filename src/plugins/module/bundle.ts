// Makes one script of a user's file and all that it imports. Evaluating that script again gives a fresh
// module, helpers included, and the file needs no package.json and no installed sumduel.
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildFailure, Loader, Plugin } from "esbuild";
import { CompileError, UsageError } from "../../base/errors.js";
import type { Bundle } from "../job.js";

// Importing it as an ES module would first scan its source for exports, which slows every start.
const esbuild: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");

const ENTRY = "<sumduel>";
let made = 0;

/** Node's modules, native addons and sumduel itself are handed in when the script is evaluated. */
const provided: Plugin = {
  name: "provided",
  setup(build) {
    build.onResolve({ filter: /^[^./]|\.node$/ }, ({ path, resolveDir }) => {
      if (path === "sumduel" || isBuiltin(path)) return { path, namespace: "provided" };
      return path.endsWith(".node") ? { path: resolve(resolveDir, path), namespace: "provided" } : null;
    });
    build.onLoad({ filter: /./, namespace: "provided" }, ({ path }) => ({
      contents: `module.exports = __provide(${JSON.stringify(path)});`,
    }));
  },
};

/** Keeps each file's idea of where it lies, so that it finds its data files. */
const ownPaths: Plugin = {
  name: "own-paths",
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]s$/, namespace: "file" }, async ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!/import\.meta|__dirname|__filename/.test(source)) return null;
      const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path), main: false };
      const define = {
        "import.meta": JSON.stringify(meta),
        __filename: JSON.stringify(path),
        __dirname: JSON.stringify(meta.dirname),
      };
      const loader: Loader = extname(path).endsWith("ts") ? "ts" : "js";
      // A file that does not compile is left for the build itself to report.
      return esbuild.transform(source, { loader, define, sourcefile: path, sourcemap: "inline" }).then(
        ({ code }) => ({ contents: code, loader: "js" }),
        () => null,
      );
    });
  },
};

/** `specifier` is an absolute path, or a package installed in the current folder. */
export async function bundle(specifier: string, source: string, exportName: string): Promise<Bundle> {
  const cwd = process.cwd();
  try {
    const { outputFiles, metafile } = await esbuild.build({
      stdin: {
        contents: `import * as exported from ${JSON.stringify(specifier)}; __deliver(exported);`,
        resolveDir: cwd,
        sourcefile: ENTRY,
      },
      absWorkingDir: cwd,
      outfile: join(cwd, "plugin.js"),
      write: false,
      bundle: true,
      format: "esm",
      platform: "node",
      target: "node20",
      sourcemap: "external",
      sourcesContent: false,
      metafile: true,
      logLevel: "silent",
      plugins: [provided, ownPaths],
    });
    const inputs = Object.entries(metafile.inputs).filter(
      ([path]) => path !== ENTRY && !path.startsWith("provided:"),
    );
    const entry = metafile.inputs[metafile.inputs[ENTRY]?.imports[0]?.path ?? ""];
    const mode = entry?.format === "esm" ? '"use strict";' : "";
    const [sourceMap, code] = [".map", ".js"].map(
      (end) => outputFiles.find(({ path }) => path.endsWith(end))!.text,
    );
    return {
      id: `sumduel-plugin-${++made}`,
      source,
      exportName,
      code: `(async function (__provide, __deliver, require) {${mode}\n${code}\n})`,
      sourceMap: sourceMap!,
      files: inputs.map(([path]) => resolve(cwd, path)),
    };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    const { location, text } = first;
    if (location?.file === ENTRY && text.startsWith("Could not resolve")) {
      throw new UsageError(
        `${source} is neither a file nor a package installed in this folder. Check the name, or npm install it.`,
      );
    }
    const where = location ? `${location.file}:${location.line}:${location.column + 1}: ` : "";
    const line = location?.lineText.trim().slice(0, 160);
    throw new CompileError(
      `${source} does not compile. Fix it and run again.\n  ${where}${text}${line ? `\n    ${line}` : ""}`,
      location ? resolve(cwd, location.file) : undefined,
    );
  }
}
