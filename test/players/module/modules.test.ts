// Users' TypeScript and JavaScript, in real child processes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { duel } from "sumduel";
import { describe, expect, it } from "vitest";
import { folder, start, sumduelJson } from "../../helpers/cli.js";
import { eventually, expectGone } from "../../helpers/processes.js";

const SCAN = "(list) => { let sum = 0; for (let i = 1; i <= list.n; i++) sum += list.query(i); return sum; }";

describe("ordinary things just work", () => {
  it.each([
    ["CommonJS", "a.cjs", { "a.cjs": `require("fs"); sloppy = 1; module.exports = ${SCAN};` }],
    [
      "compiled CommonJS",
      "a.js",
      { "a.js": `Object.defineProperty(exports, "__esModule", { value: true }); exports.default = ${SCAN};` },
    ],
    [
      "top-level await",
      "a.mts",
      { "a.mts": `export default await Promise.resolve(${SCAN});`, "package.json": '{ "type": "commonjs" }' },
    ],
    [
      "a path with spaces, CRLF and a BOM",
      "my dir/a #1.ts",
      { "my dir/a #1.ts": `\ufeff// é\r\nexport default ${SCAN};\r\n` },
    ],
    [
      "a data file beside it",
      "in/a.mjs",
      {
        "in/a.mjs": `import { readFileSync } from "fs"; readFileSync(new URL("data", import.meta.url)); export default ${SCAN};`,
        "in/data": "",
      },
    ],
    [
      "sumduel, not installed",
      "a.ts",
      {
        "a.ts": `import { algorithms, Exact, type List } from "sumduel"; export default (list: List, all) => Exact.from(algorithms.bracket(list, all));`,
      },
    ],
    [
      "a timer left running",
      "a.js",
      { "a.js": `setInterval(() => { for (;;); }, 60000); export default ${SCAN};` },
    ],
    [
      "a late rejection",
      "a.js",
      { "a.js": `export default (list) => { Promise.reject(new Error("late")); return (${SCAN})(list); }` },
    ],
    [
      "a flood of output",
      "a.js",
      { "a.js": `for (let i = 0; i < 1e5; i++) console.log("\\x1b[2Jnoise", i); export default ${SCAN};` },
    ],
    [
      "a region algorithm",
      "a.js",
      {
        "a.js":
          "export const problem = 'region'; export default ({ n, query }, { threshold }) => { let i = 1; while (query(i) < threshold) i++; return BigInt(i); }",
      },
    ],
  ])("%s", async (_, name, files) => {
    const { code, json, stderr } = await sumduelJson(["duel", name, "--n", "50"], { cwd: folder(files) });
    expect([code, json.verdict]).toEqual([0, "survived"]);
    expect(stderr).not.toContain("\u001b");
  });

  it("starts each run afresh, with Math.random following the seed", async () => {
    const cwd = folder({
      "count.js": "export const state = { runs: 0 };",
      "a.js":
        "import { state } from './count.js'; const shift = Math.random(); export default (list) => { console.log('hello'); globalThis.runs = (globalThis.runs ?? 0) + 1; return list.query(++state.runs + globalThis.runs + Math.floor(shift * 1000)); }",
    });
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => sumduelJson(`duel a.js --seed ${seed}`, { cwd })),
    );
    expect(first.json).toMatchObject({ reproduced: true, randomized: true });
    expect(first.stderr).toContain("hello");
    expect(again.stdout).toBe(first.stdout);
    expect(other.json.queries).not.toEqual(first.json.queries);
  });

  it("cancels a timer that lost a race, and keeps the host", async () => {
    const cwd = folder({
      "a.js":
        "export default (list) => Promise.race([list.query(1) * 0 + process.pid, new Promise((_, no) => setTimeout(no, 60000))]);",
    });
    expect((await sumduelJson("duel a.js", { cwd })).json).toMatchObject({
      verdict: "forced",
      reproduced: true,
    });
  });

  it("gives Math.random back after running functions in place", async () => {
    const native = Math.random;
    const draw = async () => {
      await new Promise((resolve) => setImmediate(resolve));
      return Math.random();
    };
    const answers = (await Promise.all([1, 2, 1].map((seed) => duel(draw, { seed })))).map(
      ({ answer }) => answer,
    );
    expect([answers[0] === answers[2], answers[0] === answers[1], Math.random === native]).toEqual([
      true,
      false,
      true,
    ]);
  });
});

describe("--array", () => {
  it.each([
    "let s = 0; for (let i = 0; i < a.length; i++) s += a[i]; return s;",
    "return a.reduce((x, y) => x + y);",
    "return a[0];",
  ])("is asked for, where it was forgotten: %s", async (body) => {
    await expect(duel(new Function("a", body))).rejects.toThrow(/Pass array: true/);
  });

  it.each([
    ["indexing", "let sum = 0; for (let i = 0; i < a.length; i++) sum += a[i]; return sum;", 9],
    ["iteration", "let sum = 0; for (const x of a) sum += x; return sum;", 9],
    ["for-in", "let sum = 0; for (const i in a) sum += a[i]; return sum;", 9],
    ["reduce", "return Array.isArray(a) && a.reduce((x, y) => x + y);", 9],
    ["at and slice", "return a.at(-1) + a.slice(6, 8).reduce((x, y) => x + y) + (a[9] ?? 0);", 3],
  ])("%s", async (_, body, count) => {
    const { queries, answer } = await duel(new Function("a", body), {
      array: true,
      list: [0, 0, 0, 0, 0, 0, 1, 2, 3],
    });
    expect([queries.length, answer]).toEqual([count, "6"]);
  });

  it.each(["a[0] = 1", "a.sort()", "a.push(1)", "a.length = 0", "delete a[0]"])(
    "refuses %s",
    async (body) => {
      expect(await duel(new Function("a", body), { array: true, n: 5 })).toMatchObject({
        verdict: "fault",
        message: expect.stringMatching(/read-only/),
      });
    },
  );

  it("tries a package's own binary search as it is", async () => {
    const cwd = folder({
      "node_modules/bisect/package.json": '{ "name": "bisect", "main": "main.js" }',
      "node_modules/bisect/main.js":
        "exports.left = (a, x) => { let lo = 0, hi = a.length; while (lo < hi) { const m = Math.floor((lo + hi) / 2); if (a[m] < x) lo = m + 1; else hi = m; } return lo; };",
    });
    const { json } = await sumduelJson("duel bisect#left --array --problem region --threshold 7 --n 1e12", {
      cwd,
    });
    expect([json.verdict, json.worstFactor, json.queries.length]).toEqual(["survived", "1", 40]);
  });
});

it.each(["SIGINT", "SIGKILL"])("leaves no process behind after %s", async (signal) => {
  const cwd = folder({
    "spin.js":
      "import { spawn } from 'child_process'; import fs from 'fs'; export default () => { fs.writeFileSync('pids', [process.pid, spawn('sleep', ['600']).pid] + '.'); for (;;); }",
    "spin.py":
      "import os, subprocess\nwith open('pids', 'w') as f: f.write('%d,%d,%d.' % (os.getppid(), os.getpid(), subprocess.Popen(['sleep', '600']).pid))\nwhile True: pass",
  });
  for (const [name, count] of [
    ["spin.js", 2],
    ["spin.py", 3],
  ]) {
    const { child, done } = start(`duel ${name} --timeout 600`, { cwd });
    const pids = await eventually(() => {
      const written = /(.*)\./.exec(readFileSync(join(cwd, "pids"), "utf8"))[1].split(",");
      expect(written).toHaveLength(count);
      return written;
    });
    child.kill(signal);
    await done;
    await expectGone(pids);
  }
});

it.each([
  ["a.js", 'export default () => { throw new Error("no"); };'],
  ["a.cjs", 'module.exports = () => { throw new Error("no"); };'],
  ["a.ts", "export default ) => 1;"],
])("counts the line of a mistake in %s as an editor does", async (name, mistake) => {
  const cwd = folder({ [name]: `const s = "a\u2028b\u2029c";\n${mistake}\n` });
  const { stdout, stderr } = await start(["duel", name], { cwd }).done;
  expect(stdout + stderr).toContain(`${name}:2`);
});
