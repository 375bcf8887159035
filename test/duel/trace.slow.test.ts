import { describe, expect, it } from "vitest";
import { setUp } from "../../src/duel/match.js";
import { playDuel } from "../../src/duel/play-duel.js";
import { codeAt } from "../../src/duel/views/code.js";
import { traceDuel } from "../../src/duel/views/trace-duel.js";
import { TRACE_LIMIT } from "../../src/game/trace.js";
import { readOptions } from "../../src/options/options.js";
import { withRunner } from "../../src/players/runner.js";
import { causeOf } from "../../src/support/messages/faults.js";
import { folder, sumduel } from "../helpers/cli.js";
import { needs } from "../helpers/tools.js";

const SEARCH = `export const problem = "region";
export default function (list: { n: number; query(i: number): number }) {
  let low = 1, high = list.n + 1, reads = 0;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    console.log("trying", middle);
    if (list.query(middle) >= 1) high = middle;
    else low = middle + 1;
    reads += 1;
  }
  return low;
}
`;

/** Plays the first of the files, and gives its duel, its trace, and what each step shows. */
function traced(files, given = {}) {
  const path = `${folder(files)}/${Object.keys(files)[0]}`;
  const options = readOptions("duel", { n: 16, reference: false, ...given });
  return withRunner(options, async (runner) => {
    const match = await setUp(runner, path, options);
    const duel = await playDuel(runner, match, options);
    const view = await traceDuel(runner, match.algorithm, duel);
    const at = (k) => codeAt(view, duel.queries, k, duel.fault?.place);
    const values = (k) => Object.fromEntries(at(k).variables.map(({ name, text }) => [name, text]));
    return { duel, view, at, values };
  });
}

describe("a traced function", () => {
  it("shows the line, the variables with what changed, the positions among them, and what it printed", async () => {
    const { at, values } = await traced({ "search.ts": SEARCH }, { d: 2 });
    expect(at(2)).toMatchObject({ line: 7, printed: "trying 13", untraced: null });
    expect(values(2)).toEqual({ middle: "13", low: "10", high: "17", reads: "1" });
    expect(at(2).variables.flatMap(({ name, was }) => (was ? [[name, was]] : []))).toEqual([
      ["middle", "9"],
      ["low", "1"],
      ["reads", "0"],
    ]);
    expect(at(2).pointers).toEqual([
      { at: 13n, label: "middle" },
      { at: 10n, label: "low" },
    ]);
  });

  it("follows a query into another file, and keeps the names that the bundler changed", async () => {
    const { at, values } = await traced({
      "main.js": `import { read } from "./read.js";\nconst step = 4;\nexport default (list) => {\n  const total = step;\n  return total * read(list, 3);\n};`,
      "read.js":
        "const step = 2;\nexport function read(list, total) {\n  return list.query(total * step);\n}",
    });
    expect([at(1).file.endsWith("read.js"), at(1).line, values(1).total]).toEqual([true, 3, "3"]);
    expect(Object.keys(values(1)).sort()).toEqual(["step", "total"]);
  });

  it("traces CommonJS array code, whose positions count from 0", async () => {
    const source =
      "module.exports = function (xs) {\n  var sum = 0;\n  for (var i = 0; i < xs.length; i++) sum += xs[i];\n  return sum;\n};";
    const { at } = await traced({ "scan.cjs": source }, { array: true });
    expect([at(5).line, at(5).pointers]).toEqual([3, [{ at: 5n, label: "i" }]]);
  });

  it("runs no getter, no toString and no trap, and makes no query", async () => {
    const { duel, view, values } = await traced(
      {
        "sly.js": `export default function (xs) {
          const sly = { get top() { return xs[9]; }, toString() { return xs[8]; }, plain: 5 };
          const trap = new Proxy({}, { ownKeys() { xs[7]; return []; } });
          const held = [xs, trap, new Map([[1, 2]]), new Float64Array(2), 3n];
          return xs[0] + xs[1] + sly.plain + held.length;
        }`,
      },
      { array: true },
    );
    expect([duel.queries.length, view.untraced]).toEqual([2, null]);
    expect(values(2)).toEqual({
      "sly.plain": "5",
      held: "[(a proxy), (a proxy), Map(1), [0, 0], 3]",
    });
  });

  it("calls a note's function only in the traced play, where it may neither read nor break the play", async () => {
    const { duel, view, at, values } = await traced({
      "notes.js": `export default function (list, { note }) {
        note(() => { console.log("called"); return { text: "the top", values: { rank: 1 }, picture: { rows: [{ label: "next", marks: [{ at: 16, label: "x" }] }] } }; });
        const top = list.query(16);
        note(() => ({ text: String(list.query(3)) }));
        list.query(1);
        note("done \\u001b[31m");
        return top;
      }`,
    });
    expect([duel.output, duel.queries.length, view.untraced]).toEqual(["", 2, null]);
    expect([at(1).said, values(1).rank, at(1).rows[0].marks[0].at]).toEqual([["the top"], "1", 16n]);
    expect(at(2).said[0]).toMatch(/may not read/);
    expect(at(3).said).toEqual(["done \\x1b[31m"]);
  });

  it("shows the variables at the line of a fault", async () => {
    const { at, values } = await traced({
      "crash.js":
        "export default (list) => {\n  const top = list.query(16), gone = null;\n  return top + gone.size;\n};",
    });
    expect([at(2).line, values(2).gone]).toEqual([3, "null"]);
  });

  it("shows every query of code that then hangs", async () => {
    const source =
      "export default (list) => {\n  for (let i = 1; i <= 3; i++) list.query(i);\n  for (;;);\n};";
    const { duel, at, values } = await traced({ "hang.js": source }, { timeout: 1 });
    expect([causeOf(duel.fault), at(3).line, values(3).i]).toEqual(["timeout", 2, "3"]);
  });

  it("follows the seed, and code that awaits", async () => {
    const source =
      "export default async (list) => {\n  await null;\n  const at = 1 + Math.floor(Math.random() * 1e6);\n  return list.query(at);\n};";
    const { duel, values } = await traced({ "draw.js": source }, { n: 1e6, seed: 5 });
    expect(values(1).at).toBe(String(duel.queries[0].index));
  });

  it.each([
    [
      "minified",
      `export default (list) => { const pad = "${"x".repeat(400)}"; return list.query(1) + pad.length; };`,
    ],
    ["no-line", "export default (list) => Promise.resolve(2).then(list.query);"],
    [
      "other-run",
      `import { appendFileSync, readFileSync } from "node:fs";
       const log = new URL("log", import.meta.url);
       export default (list) => (appendFileSync(log, "x"), list.query(readFileSync(log).length));`,
    ],
  ])("says why it cannot show code: %s", async (kind, source) => {
    const { at } = await traced({ "odd.js": source });
    expect([at(1).untraced.kind, at(1).line]).toEqual([kind, null]);
  });
});

describe("the names, lines and values of a trace", () => {
  it("are the user's own where the bundler has renamed a variable", async () => {
    const { values } = await traced({
      "main.js": `import { read } from "./read.js";
        const x = 1, größe = 7;
        export default (list) => {
          const inner = (x) => {
            const x2 = x + 40;
            return list.query(x) + x2 + größe;
          };
          return inner(5) + x + read(list);
        };`,
      "read.js": "const größe = 2;\nexport const read = (list) => list.query(größe);",
    });
    expect(values(1)).toEqual({ x: "5", x2: "45", größe: "7" });
    expect(values(2)).toEqual({ größe: "2", x: "1" });
  });

  it.each(["loop.js", "loop.cjs"])("give no value to a declaration that has not run, in %s", async (name) => {
    const { values } = await traced({
      [name]: `${name === "loop.js" ? "export default" : "module.exports ="} function (list) {
        let total = 0
        for (let i = 1; i <= 3; i++) {
          const before = /[(]/.test("") ? 0 : 2 * i, { value } = { value: list.query(i) }
          let after = value + 1
          total += after + before
        }
        return total
      }`,
    });
    expect(values(2)).toEqual({ i: "2", before: "4", total: "3" });
  });

  it("count lines as an editor does", async () => {
    const { at } = await traced({
      "a.js": 'const s = "a\u2028b\u2029c";\nexport default (list) =>\n  list.query(s.length);',
    });
    expect([at(1).line, at(1).lines[2]]).toEqual([3, "  list.query(s.length);"]);
  });

  it("include the fields of this, and draw those that hold positions", async () => {
    const { at, values } = await traced({
      "a.js": `class Scan {
          constructor(list) { this.list = list; this.at = 0; }
          next() { return this.list.query(++this.at); }
        }
        export default (list) => { const scan = new Scan(list); return scan.next() + scan.next(); };`,
    });
    expect(values(2)).toEqual({ "this.at": "2", "scan.at": "2" });
    expect(at(2).pointers[0]).toEqual({ at: 2n, label: "this.at" });
  });

  it("have enough digits to show a change", async () => {
    const { at } = await traced({
      "a.js": `export default (list) => {
        let near = 0.5, big = 10n ** 20n, huge = 3n ** 99n;
        list.query(1);
        near += 1e-13; big--; huge--;
        return list.query(2);
      };`,
    });
    expect(at(2).variables.map(({ text, was }) => [text, was])).toEqual([
      ["0.5000000000001", "0.5"],
      ["9".repeat(20), `1${"0".repeat(20)}`],
      ["1.71793e47", "1 more"],
    ]);
  });

  it("do not end on a throw that the code caught", async () => {
    const { at } = await traced({
      "a.js": "export default (list) => {\n  list.query(1);\n  try { null.x; } catch {}\n  return 1;\n};",
    });
    expect(at(2).line).toBe(null);
  });

  it.each([
    ["return count", "other-answer", null],
    ["console.log(count); return 1", "other-output", 5],
  ])("say that the second run differed: %s", async (ending, kind, line) => {
    const { at } = await traced(
      {
        "a.js": `import { appendFileSync, readFileSync } from "node:fs";
        const log = new URL("log", import.meta.url);
        export default (list) => {
          appendFileSync(log, "x"); const count = readFileSync(log).length;
          list.query(1); ${ending};
        };`,
      },
      { formula: "1" },
    );
    expect([at(1).untraced.kind, at(1).line]).toEqual([kind, line]);
  });

  it("are right in Python too, in any encoding", async () => {
    needs("python3");
    const source = `# -*- coding: latin-1 -*-
from collections import namedtuple
class Slotted:
    __slots__ = ("lo", "unset")
class Solver:
    def __init__(self, a):
        self.a, self.größe = a, len(a)
    def top(self):
        slots, pair = Slotted(), namedtuple("Pair", "x y")(1, 2)
        slots.lo = (self.größe - 1) / 2
        return self.a[self.größe - 1]
def estimate(a):
    return Solver(a).top()
`;
    const { at, values } = await traced({ "a.py": Buffer.from(source, "latin1") }, { n: 1e12 });
    expect(values(1)).toEqual({
      "self.größe": "1000000000000",
      "slots.lo": "499999999999.5",
      "pair.x": "1",
      "pair.y": "2",
    });
    expect(at(1).lines[at(1).line - 1].trim()).toBe("return self.a[self.größe - 1]");
  });
});

it("--explain lists every query of a long duel once, for a user's adversary too", async () => {
  const cwd = folder({
    "vs.js": "export default () => ({ value: (i) => i, explain: (_, k) => 'Reason ' + k + '.' });",
  });
  const { stdout } = await sumduel("duel scan --vs ./vs.js --n 2500 --explain", { cwd });
  const listed = [...stdout.matchAll(/X\[(\d+)\] = [\d,]+\. Reason (\d+)\./g)].map(([, at, k]) => [+at, +k]);
  expect(listed).toEqual(Array.from({ length: 2500 }, (_, at) => [at + 1, at + 1]));
  expect(stdout).toMatch(/\nRepeat: .*\n$/);
});

it("traces a long duel only up to the limit", async () => {
  const options = readOptions("duel", { n: 3 * TRACE_LIMIT, vs: "negative", reference: false });
  await withRunner(options, async (runner) => {
    const match = await setUp(runner, "scan", options);
    const view = await traceDuel(runner, match.algorithm, await playDuel(runner, match, options));
    expect([view.steps.length, view.untraced]).toEqual([
      TRACE_LIMIT,
      { kind: "too-long", traced: TRACE_LIMIT },
    ]);
  });
});

it("puts what a program printed beside the query that followed", async () => {
  const source =
    'read n d\nfor i in 1 2 3; do echo "before $i" >&2; echo "? $i"; read x; done\necho last >&2\necho "! 1"\n';
  const cwd = folder({ "ask.sh": source });
  const { text, stderr } = await sumduel(["duel", "--exec", "sh ask.sh", "--n", "16", "--explain"], { cwd });
  expect(text).toMatch(/before 1 reply X\[1\].*before 2 reply X\[2\].*before 3 reply X\[3\].*last/);
  expect(stderr).toBe("");
});

it("--explain gives the file, the line and the values, and the certificate holds none of them", async () => {
  const cwd = folder({ "search.ts": SEARCH });
  const { text } = await sumduel("duel search.ts --n 16 --d 2 --explain", { cwd });
  expect(text).toMatch(
    /query 2 code search\.ts:7 .* middle = 13 \(was 9\), low = 10 .* trying 13 reply X\[13\] = 0/,
  );
  expect((await sumduel("duel search.ts --n 16 --d 2 --explain --json", { cwd })).stdout).not.toContain(
    "middle",
  );
});
