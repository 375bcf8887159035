// Users' TypeScript and JavaScript, in real child processes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { duel } from "sumduel";
import { describe, expect, it } from "vitest";
import { expectRefusal, folder, start, sumduel, sumduelJson } from "./support/cli.js";
import { eventually, expectGone } from "./support/processes.js";

const SCAN = "(list) => { let sum = 0; for (let i = 1; i <= list.n; i++) sum += list.query(i); return sum; }";

describe("a first draft gets a diagnosis, its line and its queries so far", () => {
  it.each([
    ["for (;;) {}", "timeout", /endless loop.*mine\.ts:3/],
    ["for (;;) list.query(2);", "timeout", /endless loop.*mine\.ts:3/],
    ["for (;;) console.log('x'.repeat(1000));", "timeout", /endless loop/],
    ["for (;;) await null;", "timeout", /endless loop/],
    ["await new Promise(() => {});", "timeout", /never settles/],
    ["await new Promise(() => setInterval(() => {}, 50));", "timeout", /still running/],
    ["for (const all = []; ; ) all.push(new Array(1e5).fill(1));", "memory", /128 MiB/],
    ["for (const all = []; ; ) all.push(new Uint8Array(1e7).fill(1));", "memory", /128 MiB/],
    ["const dive = (): number => dive() + 1; dive();", "crash", /overflowed the stack.*mine\.ts:3/],
    ["process.exit(0);", "crash", /process\.exit\(0\).*mine\.ts:3/],
    ["process.abort();", "crash", /process\.abort/],
    ["process.kill(process.pid, 'SIGKILL');", "crash", /SIGKILL/],
    ["throw new TypeError('oops');", "crash", /threw TypeError: oops.*mine\.ts:3/],
    ["throw null;", "crash", /threw null/],
    ["await new Promise(() => setTimeout(() => { throw new Error('late'); }));", "crash", /late.*mine\.ts:3/],
    ["list.query(0);", "bad-query", /start at 1.*mine\.ts:3/],
    ["list.query(list.n + 1);", "bad-query", /1,000,001/],
    ["list.query(2.5);", "bad-query", /2\.5\. Round/],
    ["list.query(NaN);", "bad-query", /NaN/],
    ["for (;;) try { list.query(0); } catch {}", "bad-query", /start at 1/],
    ["", "bad-answer", /returned nothing/],
    ["return NaN;", "bad-answer", /NaN/],
    ["return 1 / 0;", "bad-answer", /Infinity/],
    ["return '12abc';", "bad-answer", /12abc/],
    ["return [1];", "bad-answer", /\[ 1 \]/],
  ])("%s", async (body, cause, message) => {
    const cwd = folder({
      "mine.ts": `export default async function (list: any) {\n  list.query(1); list.query(2);\n  ${body}\n}`,
    });
    const limit = cause === "timeout" ? "--timeout 1" : "--memory 128 --timeout 60";
    const { code, json, stderr } = await sumduelJson(`duel mine.ts --no-reference ${limit}`, { cwd });
    expect({ code, ...json }).toMatchObject({
      code: 3,
      verdict: "fault",
      cause,
      message: expect.stringMatching(message),
      answer: null,
    });
    expect(json.queries).toHaveLength(2);
    expect(stderr.length).toBeLessThan(20_000);
  });

  it("keeps every one of many queries before a hang", async () => {
    const cwd = folder({
      "mine.js": "export default (list) => { for (let i = 1; i <= 50000; i++) list.query(i); for (;;); }",
    });
    const { json } = await sumduelJson("duel mine.js --timeout 3", { cwd });
    expect([json.cause, json.queries.length]).toEqual(["timeout", 50_000]);
  });

  it("covers the top level and helper files", async () => {
    const cwd = folder({
      "top.js": "\nthrow new Error('early');",
      "mine.ts": "export { default } from './lib/helper.js';",
      "lib/helper.ts": "// here\nconst here: string = import.meta.url;\nexport default () => here.nope();",
    });
    expect((await sumduelJson("duel top.js", { cwd })).json.message).toMatch(/early.*at top\.js:2/);
    expect((await sumduelJson("duel mine.ts", { cwd })).json.message).toMatch(/at lib\/helper\.ts:3/);
  });

  it("names the exports of a file with no default one", async () => {
    const cwd = folder({ "mine.ts": `export const total = ${SCAN};` });
    expectRefusal(await sumduel("duel mine.ts", { cwd }), /no default export.*mine\.ts#total/);
    expectRefusal(await sumduel("duel nowhere#sum", { cwd }), /npm install/);
    expect((await sumduel("duel mine.ts#total --n 50", { cwd })).code).toBe(0);
  });

  it("names the first query that a rerun changed", async () => {
    const cwd = folder({
      "mine.js":
        "import { randomInt } from 'node:crypto'; export default (list) => list.query(1) + list.query(randomInt(2, list.n));",
    });
    expect((await sumduel("duel mine.js --n 1e12", { cwd })).text).toMatch(
      /did not repeat itself\. Run again on L1, at query 2 it asked for position/,
    );
    expect((await sumduelJson("duel mine.js --n 1e12", { cwd })).json).toMatchObject({
      reproduced: false,
      randomized: true,
    });
  });
});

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
    await expect(duel(new Function("a", body))).rejects.toThrow(/Pass --array/);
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

describe("a user's adversary", () => {
  const against = (source, args = "twice.js") => {
    const files = {
      "vs.ts": source,
      "twice.js": "export default (list) => list.query(5) + list.query(9) + list.query(5);",
      "a.py": 'input()\nfor i in (5, 9): print("?", i); input()\nprint("! 1")',
    };
    return sumduelJson(`duel ${args} --vs vs.ts --n 100`, { cwd: folder(files) });
  };

  it.each(["twice.js", "a.py", "endpoints"])("plays %s with only a rule for replying", async (algorithm) => {
    const { json } = await against("export default () => ({ value: (i: bigint) => i * i });", algorithm);
    expect(json).toMatchObject({
      verdict: "forced",
      witness: "envelope",
      bound: null,
      reproduced: true,
      reference: { verdict: "survived" },
    });
  });

  it.each([
    ["the order", "({ value: (i) => 100n - i })", "twice.js", /X\[5\] = 95 and X\[9\] = 91/],
    ["the order, against a program", "({ value: (i) => 100n - i })", "a.py", /X\[5\] = 95 and X\[9\] = 91/],
    ["the sign", "({ value: () => -1 })", "twice.js", /negative/],
    ["the ratio", "({ value: (i) => i * i })", "twice.js --ratio 2", /X\[5\] = 25 and X\[9\] = 81.*--ratio/],
    [
      "its word",
      "({ start: 0, reply: (count) => [count, count + 1] })",
      "twice.js",
      /X\[5\] = 0.*X\[5\] = 2/,
    ],
    ["with a throw", "({ value() { throw new Error('oops'); } })", "stride", /oops.*vs\.ts:1/],
    ["with an exit", "({ value: () => process.exit(1) })", "twice.js", /process\.exit/],
    ["with a loop", "({ value() { for (;;); } })", "twice.js --timeout 1", /one call/],
    ["with no number", "({ value: () => NaN })", "twice.js", /NaN/],
    ["with no pair", "({ start: 0, reply: () => 1 })", "twice.js", /\[value, nextState\]/],
    ["with no shape", "7", "twice.js", /must return/],
  ])("is at fault when it breaks %s", async (_, shape, args, message) => {
    const { code, json } = await against(`export default () => ${shape};`, args);
    expect({ code, ...json }).toMatchObject({
      code: 3,
      cause: "adversary",
      message: expect.stringMatching(message),
    });
  });

  it("has its pair used if it holds up, and set aside if not", async () => {
    const withTop = (top) =>
      `export default ({ n }) => ({ bound: 3, value: () => 1, pair: () => [[{ length: n, first: 1 }], [{ length: n - 1n, first: ${top} }, { length: 1, first: 999 }]] });`;
    expect((await against(withTop(1))).json).toMatchObject({ witness: "proof", bound: "3" });
    expect(await against(withTop(2))).toMatchObject({
      json: { witness: "envelope" },
      stderr: expect.stringMatching(/L2 disagrees/),
    });
  });

  it("is not counted in the algorithm's time, nor its draws as the algorithm's", async () => {
    const slow =
      "export default () => ({ value(i) { Math.random(); for (const end = Date.now() + 700; Date.now() < end; ); return i; } });";
    expect((await against(slow, "twice.js --timeout 1 --no-reference")).json).toMatchObject({
      verdict: "forced",
      randomized: false,
    });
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
