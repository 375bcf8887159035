// Makes one script of a user's file and all that it imports. Evaluating that script again gives a fresh
// module, helpers included, and the file needs no package.json and no installed sumduel.
import { createRequire, isBuiltin } from "node:module";
import { join, resolve } from "node:path";
import type { BuildFailure, Plugin } from "esbuild";
import { CompileError, UsageError } from "../../support/messages/errors.js";
import type { Bundle } from "../job.js";
import { loadOwnFile, resolveOwnFile } from "./own-file.js";
import { editorLines, sourceText } from "./source-place.js";

// Importing it as an ES module would first scan its source for exports, which slows every start.
const esbuild: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");

const ENTRY = "<sumduel>";
let made = 0;

/** Node's modules, native addons and sumduel itself are handed in when the script is evaluated. */
const provided: Plugin = {
  name: "provided",
  setup(build) {
    const provide = ({ path }: { path: string }) => ({
      contents: `module.exports = __provide(${JSON.stringify(path)});`,
    });
    build.onResolve({ filter: /^[^./]/ }, ({ path }) =>
      path === "sumduel" || isBuiltin(path) ? { path, namespace: "provided" } : null,
    );
    build.onLoad({ filter: /./, namespace: "provided" }, provide);
    build.onLoad({ filter: /\.node$/, namespace: "file" }, provide);
  },
};

const ownFiles: Plugin = {
  name: "own-files",
  setup(build) {
    // The filter lets through a path that ends in .js, or that has no ending.
    build.onResolve({ filter: /^(\.|\/|\w:)(.*\.js|.*[\\/][^.]*)$/ }, (args) => resolveOwnFile(build, args));
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path }) => loadOwnFile(build, path));
  },
};

/** `specifier` is an absolute path, or a package installed in `folder`. */
export async function bundle(
  specifier: string,
  source: string,
  exportName: string,
  folder = process.cwd(),
): Promise<Bundle> {
  const cwd = process.cwd();
  try {
    const { outputFiles, metafile } = await esbuild.build({
      stdin: {
        contents: `import * as exported from ${JSON.stringify(specifier)}; __deliver(exported);`,
        resolveDir: folder,
        sourcefile: ENTRY,
      },
      absWorkingDir: cwd,
      outfile: join(cwd, "plugin.js"),
      write: false,
      bundle: true,
      format: "esm",
      platform: "node",
      target: "node20",
      resolveExtensions: [".tsx", ".ts", ".jsx", ".js", ".json", ".node"],
      sourcemap: "external",
      sourcesContent: false,
      metafile: true,
      logLevel: "silent",
      plugins: [provided, ownFiles],
    });
    const start = Object.keys(metafile.inputs).find((path) => path.endsWith(ENTRY))!;
    const inputs = Object.entries(metafile.inputs).filter(
      ([path]) => path !== start && !path.startsWith("provided:"),
    );
    const entry = metafile.inputs[metafile.inputs[start]?.imports[0]?.path ?? ""];
    // CommonJS may rely on non-strict mode. A .js file of that kind is compiled separately (see own-file.ts),
    // so only a TypeScript one needs the whole script to be non-strict.
    const mode = entry?.format === "cjs" && /ts$/.test(specifier) ? "" : '"use strict";';
    const [sourceMap, code] = [".map", ".js"].map(
      (end) => outputFiles.find(({ path }) => path.endsWith(end))!.text,
    );
    return {
      id: `sumduel-plugin-${process.pid}-${++made}`,
      source,
      exportName,
      code: `(async function (__provide, __deliver, __files, require) {${mode}\n${code}\n})`,
      sourceMap: sourceMap!,
      files: inputs.map(([path]) => resolve(cwd, path)),
    };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    const { location, text } = first;
    if (location?.file.endsWith(ENTRY) && text.startsWith("Could not resolve")) {
      throw new UsageError({ kind: "no-such-package", name: source });
    }
    // We may have rewritten the text that esbuild saw, so the line is read from the file itself.
    const own = location ? sourceText(resolve(cwd, location.file)) : "";
    const place = location
      ? { file: location.file, line: editorLines(own)(location.line), column: location.column + 1 }
      : undefined;
    const line = place && own.split("\n")[place.line - 1]?.trim().slice(0, 160);
    throw new CompileError({
      kind: "does-not-compile",
      file: source,
      said: text,
      place,
      source: line || undefined,
    });
  }
}
