// Modules that Node or tsx runs, run from another folder than their own.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder, sumduelJson } from "../../helpers/cli.js";
import { needs } from "../../helpers/tools.js";

const inFolder = (files) =>
  folder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`in/${name}`, text])));
const play = async (cwd, name) => (await sumduelJson(`duel in/${name} --n 10`, { cwd })).json;
const COUNTER = "let runs = 6; module.exports = () => ++runs;";

it.each([
  [
    "import.meta.resolve",
    {
      "a.mjs":
        "import fs from 'fs'; const read = (name) => Number(fs.readFileSync(new URL(import.meta.resolve(name)))); export default () => read('./three') + read('four');",
      three: "3",
      "node_modules/four/package.json": '{ "exports": { "import": "./four.txt" } }',
      "node_modules/four/four.txt": "4",
    },
  ],
  [
    "a computed import, from a helper, afresh each run",
    {
      "a.mjs":
        "import { load } from './lib/load.mjs'; export default async () => (await load('count')).next();",
      "lib/load.mjs": "export const load = (name) => import('./' + name + '.ts');",
      "lib/count.ts": "let runs: number = 6; export const next = () => ++runs;",
      "lib/broken.ts": "export (",
    },
  ],
  [
    "a computed import of a package, and of nothing",
    {
      "a.mjs":
        "const load = (name) => import(name); await load('./nothing.js').catch((error) => { if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error; }); export default (await load('count')).default;",
      "node_modules/count/index.js": COUNTER,
    },
  ],
  [
    "a computed require, from a helper, afresh each run",
    {
      "a.cjs": "module.exports = require('./lib/load')('count');",
      "lib/load.js": "module.exports = (name) => require(require.resolve('./' + name));",
      "lib/count.js": COUNTER,
    },
  ],
  [
    "a computed require in TypeScript",
    {
      "a.ts":
        "const name: string = './count'; const here = { __dirname }; export default () => require(name).next() + here.__dirname.slice(-2).indexOf('in');",
      "count.ts": "let runs: number = 6; export const next = () => ++runs;",
    },
  ],
  [
    "import() in CommonJS",
    {
      "a.cjs":
        "module.exports = async () => (await import('./b.mjs')).one + (await import(['.', 'b.mjs'].join('/'))).one + 'import(x)'.indexOf('t');",
      "b.mjs": "export const one = 1;",
    },
  ],
  [
    "a sloppy helper of a strict module",
    {
      "a.mjs":
        "import f from './h.cjs'; export default function () { try { undeclared = 1; } catch { return f(); } }",
      "h.cjs":
        "#!/usr/bin/env node\nmodule.exports = function () { with ({ six: 06 }) total = six + 1; return total; };",
    },
  ],
  [
    "a script with no exports, in a package of ES modules",
    {
      "a.js": "import './set.js'; export default () => globalThis.seven;",
      "set.js": "globalThis.seven = 7;",
      "package.json": '{ "type": "module" }',
    },
  ],
  [
    "import.meta together with a tsconfig",
    {
      "a.ts":
        "new URL(import.meta.url);\nconst seven = (_: any, __: string, found: any) => { found.value = () => 7; };\nclass A { @seven run() { return 0; } }\nexport default () => new A().run();",
      "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
    },
  ],
  [
    "look-alikes in strings, methods and local names",
    {
      "a.mjs":
        "const own = { import(x) { return x; }, require(x) { return x; } }; const local = (require, x) => require(x); export default () => own.import(1) + own.require(1) + local(Number, '1') + 'import.meta'.indexOf('r') + import.meta.url.indexOf('file');",
    },
  ],
])("%s", async (_, files) => {
  expect(await play(inFolder(files), Object.keys(files)[0])).toMatchObject({ answer: "7", reproduced: true });
});

it("gives the line of a fault in a CommonJS helper", async () => {
  const cwd = inFolder({
    "a.mjs": "export { default } from './h.cjs';",
    "h.cjs": "\nmodule.exports = () => null.x;",
  });
  expect((await play(cwd, "a.mjs")).message).toMatch(/at in\/h\.cjs:2/);
});

it("loads a native addon, however it is named", async () => {
  needs("cc");
  const cwd = inFolder({
    "addon.c": `int napi_create_int32(void *, int, void **), napi_set_named_property(void *, void *, const char *, void *);
void *napi_register_module_v1(void *env, void *exports) {
  void *seven;
  napi_create_int32(env, 7, &seven);
  napi_set_named_property(env, exports, "seven", seven);
  return exports;
}`,
    "node_modules/native/index.js":
      "module.exports = require(require('path').join(__dirname, 'addon.node'));",
    "package.mjs": "import native from 'native'; export default () => native.seven;",
    "bare.cjs": "module.exports = () => require('native/addon').seven;",
    "typed.ts": "export default () => require('./node_modules/native/addon').seven;",
  });
  const lazily = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : [];
  execFileSync("cc", ["-shared", "-fPIC", ...lazily, "-o", "node_modules/native/addon.node", "addon.c"], {
    cwd: join(cwd, "in"),
  });
  for (const name of ["package.mjs", "bare.cjs", "typed.ts"])
    expect(await play(cwd, name)).toMatchObject({ answer: "7", reproduced: true });
});
