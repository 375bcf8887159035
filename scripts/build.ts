// Bundles the source into dist/.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { cacheOf, QUICK_COMMANDS } from "../src/cli/code-cache.js";

/** Small packages that every start needs. They go into the processes' files, with their licences. */
const INLINED = ["commander", "get-east-asian-width", "pure-rand", "tinyqueue"];
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as { dependencies: object };

const licenceOf = (folder: string): string =>
  readFileSync(`${folder}/${readdirSync(folder).find((file) => /^license$/i.test(file))}`, "utf8");

const common: BuildOptions = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
};

const commonJs: BuildOptions = {
  ...common,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  packages: "bundle",
  external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
  footer: {
    js: INLINED.map((name) => `/* ${name}\n${licenceOf(`node_modules/${name}`)}*/`).join("\n"),
  },
  // It is only ever given to createRequire, which takes a path too.
  define: { "import.meta.url": "__filename" },
  banner: { js: '"use strict";' },
};

/** Ink is an ES module with top-level await, so the screens are left to the ES module build. */
const screensApart: Plugin = {
  name: "screens-apart",
  setup: (builder) =>
    builder.onResolve({ filter: /\/ui\/open\.js$/ }, () => ({ path: "./screens.js", external: true })),
};

const otherCommandsLeftOut = (name: string): Plugin => ({
  name: "other-commands-left-out",
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/(commands\/\w+|screens)\.js$/ }, ({ path }) =>
      path === `./commands/${name}.js` ? null : { path, external: true },
    ),
});

/** commander loads node:child_process for subcommands that are programs of their own, and we have none. */
const commanderSpawnsNothing: Plugin = {
  name: "commander-spawns-nothing",
  setup(builder) {
    builder.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules[\\/]commander[\\/]/.test(importer) ? { path, namespace: "empty" } : null,
    );
    builder.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** Node reads and scans a file of ASCII alone faster, and esbuild leaves regular expressions unescaped. */
const escapeToAscii = (code: string): string =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

async function buildProcesses(entryPoints: Record<string, string>, plugin: Plugin): Promise<void> {
  const { outputFiles } = await build({
    ...commonJs,
    entryPoints,
    plugins: [plugin, commanderSpawnsNothing],
    minify: !process.env.SUMDUEL_DEBUG,
    lineLimit: 200,
    write: false,
  });
  for (const { path, text } of outputFiles) writeFileSync(path, escapeToAscii(text));
}

/** V8 compiles a function when it is first called, so the cache is taken after a typical call. */
const TYPICAL_CALLS = [
  ["duel", "examples/coreset.ts", "--n", "1000"],
  ["sum", "examples/latencies.csv", "--column", "latency_ms"],
  ["bounds"],
];

/** A failure here costs only speed, so it does not fail an install. */
function saveCodeCache(call: readonly string[]): void {
  const cache = JSON.stringify(cacheOf(`dist/cli-${call[0]}.cjs`));
  const code = `const { script } = require("./dist/cli.cjs");
    process.on("exit", () => require("node:fs").writeFileSync(${cache}, script.createCachedData()));`;
  spawnSync(process.execPath, ["-", ...call], { input: code });
}

rmSync("dist/chunks", { recursive: true, force: true });
mkdirSync("dist", { recursive: true });
// V8 would take an old cache for any new bundle of the same length.
for (const file of readdirSync("dist")) if (file.endsWith(".cache")) rmSync(`dist/${file}`);
await Promise.all([
  // The library, and the screens.
  build({
    ...common,
    entryPoints: { index: "src/index.ts", testing: "src/testing.ts", screens: "src/ui/open.ts" },
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
  }),
  // The library for `require`. Jest has no import(), so a lazy import of a package becomes a lazy require.
  build({
    ...commonJs,
    entryPoints: { index: "src/index.ts", testing: "src/testing.ts" },
    supported: { "dynamic-import": false },
  }),
  // The processes. One CommonJS file starts in half the time of many ES modules, and a lazy import in it
  // still runs, and requires its packages, only when it is reached.
  buildProcesses(
    {
      "cli-all": "src/cli/main.ts",
      host: "src/host.ts",
      watchdog: "src/players/host/watchdog.ts",
      judge: "src/ui/live/judge-thread.ts",
    },
    screensApart,
  ),
  build({ ...commonJs, entryPoints: { cli: "src/cli/launcher.ts" }, footer: {} }),
  ...QUICK_COMMANDS.map((name) =>
    buildProcesses({ [`cli-${name}`]: "src/cli/main.ts" }, otherCommandsLeftOut(name)),
  ),
]);
cpSync("src/players/python", "dist/python", {
  recursive: true,
  filter: (path) => !/\.ts$|__pycache__/.test(path),
});
rmSync("dist/java", { recursive: true, force: true });
cpSync("src/players/java/runner", "dist/java", { recursive: true });
chmodSync("dist/cli.cjs", 0o755);
for (const call of TYPICAL_CALLS) saveCodeCache(call);
