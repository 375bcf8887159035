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
    expect(values(2)).toEqual({ middle: "13", low: "10", high: "17", reads: "1", problem: '"region"' });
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
      sly: "{top: ?, toString: (a function), plain: 5}",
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
