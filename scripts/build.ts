// Bundles the source into dist/.
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";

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

/** Node scans all of a file before it runs any, so these quick commands each get a file without the others. */
const QUICK_COMMANDS = ["duel", "sum"];

const otherCommandsLeftOut = (name: string): Plugin => ({
  name: "other-commands-left-out",
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/(commands\/\w+|screens)\.js$/ }, ({ path }) =>
      path === `./commands/${name}.js` ? null : { path, external: true },
    ),
});

const LAUNCHER = `#!/usr/bin/env node
const name = process.argv[2];
require(${JSON.stringify(QUICK_COMMANDS)}.includes(name) ? "./cli-" + name + ".cjs" : "./cli-all.cjs");
`;

const processes: BuildOptions = { ...commonJs, minify: !process.env.SUMDUEL_DEBUG, lineLimit: 200 };

rmSync("dist/chunks", { recursive: true, force: true });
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
  build({
    ...processes,
    entryPoints: {
      "cli-all": "src/cli/main.ts",
      host: "src/host.ts",
      watchdog: "src/plugins/host/watchdog.ts",
      judge: "src/ui/live/judge-thread.ts",
    },
    plugins: [screensApart],
  }),
  ...QUICK_COMMANDS.map((name) =>
    build({
      ...processes,
      entryPoints: { [`cli-${name}`]: "src/cli/main.ts" },
      plugins: [otherCommandsLeftOut(name)],
    }),
  ),
]);
cpSync("src/plugins/python", "dist/python", {
  recursive: true,
  filter: (path) => !/\.ts$|__pycache__/.test(path),
});
writeFileSync("dist/cli.cjs", LAUNCHER);
chmodSync("dist/cli.cjs", 0o755);
