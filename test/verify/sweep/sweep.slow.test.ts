import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, it, vi } from "vitest";
import { readOptions } from "../../../src/options/options.js";
import { withRunner } from "../../../src/players/runner.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { spell } from "../../../src/support/exact/show.js";
import { chartOf } from "../../../src/verify/sweep/chart.js";
import { sweepReport } from "../../../src/verify/sweep/report.js";
import { runSweep } from "../../../src/verify/sweep/sweep.js";
import { expectRefusal, folder, start, sumduel, sumduelJson } from "../../helpers/cli.js";
import { needs } from "../../helpers/tools.js";

const sweep = (algorithms, options) =>
  withRunner({}, (runner) => runSweep(runner, algorithms, readOptions("sweep", options ?? {})));
const column = (rows, algorithm, field) =>
  rows.filter((row) => row.algorithm === algorithm).map((row) => row[field]);

describe("a series", () => {
  it.each([
    ["n", "1e3..1e9", "1000 10000 1e5 1e6 1e7 1e8 1e9"],
    ["n", "2^16,2^256,2^4096", "65536 2^256 2^4096"],
    ["n", "2^64..2^1024", "2^64 2^128 2^256 2^512 2^1024"],
    ["n", "1363..1366", "1363 1364 1365 1366"],
    ["n", "100..200", "100 120 140 160 180 200"],
    ["n", "1,000,000", "1e6"],
    ["n", "1,000..10,000", "1000 2000 5000 10000"],
    ["n", "5,5,1..3", "5 1 2 3"],
    ["epsilon", "0.5..0.01", "0.5 0.2 0.1 0.05 0.02 0.01"],
    ["epsilon", "10%,1/3", "0.1 1/3"],
    ["ratio", "2..1e6", "2 10 100 1000 10000 1e5 1e6"],
  ])("--%s %s", (name, text, expected) => {
    expect(
      readOptions("sweep", { [name]: text })
        .series[name].map(spell)
        .join(" "),
    ).toBe(expected);
  });

  it("reads 16,100 as two values, and says so", () => {
    const { series, notes } = readOptions("sweep", { n: "16,100" });
    expect(series.n.map(spell)).toEqual(["16", "100"]);
    expect(notes).toEqual([expect.stringContaining("read as 2 values")]);
  });

  it("runs from one end of any range to the other, in a few steps", () => {
    const size = fc.oneof(
      fc.bigInt(1n, 300n),
      fc.bigInt(1n, 1n << 4096n),
      fc.nat(4096).map((bits) => 1n << BigInt(bits)),
      fc.nat(1200).map((digits) => 10n ** BigInt(digits)),
    );
    fc.assert(
      fc.property(size, size, (from, to) => {
        const values = readOptions("sweep", { n: `${from}..${to}` }).series.n;
        expect([values[0], values.at(-1)]).toEqual([from, to]);
        expect(values.every((value, at) => at === 0 || value > values[at - 1] === to > from)).toBe(true);
        expect(values.length).toBeLessThanOrEqual(20);
      }),
    );
  });
});

describe("the rows", () => {
  it("hold each algorithm beside the bound", async () => {
    const { code, json } = await sumduelJson("sweep coreset bracket --vs harmonic --n 1e3,1e6,1e12");
    expect(code).toBe(0);
    expect(column(json.rows, "coreset", "queries")).toEqual([30, 66, 139]);
    expect(column(json.rows, "bracket", "bound")).toEqual(["28", "64", "136"]);
    expect(json.rows[0]).toMatchObject({ adversary: "harmonic", n: "1000", d: "11/10", verdict: "survived" });
    expect(Exact.from(json.rows[0].worstFactor).le("1.1")).toBe(true);
  });

  it("rise with the ratio until log n takes over", async () => {
    const { rows } = await sweep(["ladder"], { vs: "blocks", n: "1e6", ratio: "2..1e9" });
    expect(column(rows, "ladder", "bound").map(Number)).toEqual([1, 1, 2, 4, 4, 6, 7, 7, 7, 7]);
    const queries = column(rows, "ladder", "queries");
    expect(queries).toEqual(queries.toSorted((a, b) => a - b));
    expect(queries.at(-1)).toBe(queries.at(-3));
  });

  it("pair each algorithm with the adversaries that fit it", async () => {
    const { json } = await sumduelJson("sweep coreset ladder-region --vs blocks,halving --vs region --n 100");
    expect(json.rows.map(({ algorithm, adversary }) => `${algorithm} ${adversary}`)).toEqual([
      "coreset blocks",
      "coreset halving",
      "coreset region",
      "ladder-region halving",
      "ladder-region region",
    ]);
    expect(json.notes).toEqual([expect.stringContaining("does not meet blocks")]);
  });

  it("take a file, an array function and a program beside a built-in", async () => {
    const cwd = folder({ "all.js": "export default (xs) => xs.reduce((a, b) => a + b, 0);" });
    needs("python3");
    const exec = `python3 -c 'input(); print("! 1")'`;
    const { json } = await sumduelJson(
      ["sweep", "all.js", "scan", "--array", "--exec", exec, "--n", "10,20"],
      { cwd },
    );
    expect(column(json.rows, "all.js", "queries")).toEqual([10, 20]);
    expect(column(json.rows, "all.js", "verdict")).toEqual(["survived", "survived"]);
    expect(column(json.rows, exec, "cause")).toEqual([null, null]);
  });

  it("follow a formula to each n", async () => {
    const { rows } = await sweep(["bracket"], { formula: "i", n: "10,1e7" });
    expect(rows.map(({ n, verdict, bound }) => [n, verdict, bound])).toEqual([
      ["10", "survived", null],
      ["10000000", "survived", null],
    ]);
    expect(rows[1].queries).toBeLessThanOrEqual(15);
  });

  it("go on past a point that a player cannot take", async () => {
    const cwd = folder({ "last.js": "export default (list) => list.query(list.n);" });
    const { json } = await sumduelJson("sweep last.js --vs region --n 1,2,2^64", { cwd });
    expect(json.rows.map(({ n }) => n)).toEqual(["2"]);
    expect(json.skipped.map(({ reason }) => reason)).toEqual([
      expect.stringContaining("at least 2"),
      expect.stringContaining("list.exact"),
    ]);
  });
});

describe("the exit code", () => {
  const cwd = () =>
    folder({
      "slow.js": "export default (list) => { while (list.n > 1); return list.query(1); };",
      "crash.js": "export default () => { throw new Error('oh'); };",
    });
  it.each([
    ["stride --n 1e3,1e4", 1, /Refuted at 2 of 2 points/],
    ["fu --vs negative --n 100,200", 0, /not lists that this algorithm is meant for/],
    ["crash.js --n 5,6", 3, /n = 5 and 1 more: The algorithm threw Error: oh/],
    ["slow.js --n 1,2,3 --timeout 1", 0, /timeout.*Not played: slow\.js vs blocks, n = 3/],
    ["slow.js --n 2,3 --timeout 0.2", 3, /still running/],
  ])("of sweep %s is %i", async (args, expected, pattern) => {
    const { code, text } = await sumduel(`sweep ${args}`, { cwd: cwd() });
    expect(text).toMatch(pattern);
    expect(code).toBe(expected);
  });
});

describe("the plot", () => {
  const bend = ({ points }) => {
    const [first, last] = [points[0], points.at(-1)];
    return Math.max(...points.map(({ x, y }) => Math.abs(y - first.y - x * (last.y - first.y))));
  };
  it.each([
    ["log n", "coreset", { vs: "harmonic", n: "1e3..1e15" }],
    ["log log n", "ladder-region", { vs: "halving", n: "2^16,2^64,2^256,2^4096" }],
    ["a power of log n", "coreset", { vs: "harmonic", d: 2, n: "2^16,2^256,2^4096" }],
    ["a power of n", "scan", { vs: "negative" }],
  ])("makes growth like %s straight, and says so", async (growth, algorithm, options) => {
    const chart = chartOf(await sweep([algorithm], options));
    expect(chart.reading).toBe(`A straight line is growth like ${growth}.`);
    expect(Math.max(bend(chart.curves[0]), bend(chart.bounds[0]))).toBeLessThan(0.02);
  });

  it("marks each refuted point, beside the bound", async () => {
    const report = sweepReport(await sweep(["coreset", "stride"], { vs: "harmonic", n: "1e3..1e9" }));
    const plot = report.slice(0, report.indexOf("└"));
    expect([plot.match(/×/g).length, plot.match(/●/g).length]).toEqual([7, 7]);
    expect(report).toMatch(/── lower bound of harmonic/);
  });

  it.each([50, 80, 120])("keeps within %i columns at any size", async (width) => {
    for (const options of [
      { n: 1 },
      { n: "1..3", budget: 0 },
      { n: "2^200,2^200+1", d: 2 },
      { n: "10,2^4096", d: 1000, vs: "negative" },
      { epsilon: "1e9..0.05", vs: "harmonic,halving" },
    ]) {
      const report = sweepReport(await sweep(["coreset", "stride", "endpoints", "ladder"], options), width);
      expect(report).not.toMatch(/NaN|undefined|Infinity/);
      expect(report.split("\n").filter(({ length }) => length > width)).toEqual([]);
    }
  });
});

describe("--csv and --svg", () => {
  it("keep a user's text as text", async () => {
    const name = '=<b>&"\x1b,.js';
    const cwd = folder({ [name]: "export default (list) => list.query(list.n);" });
    const { stdout } = await sumduel(
      ["sweep", name, "coreset", "--n", "10,100", "--csv", "a.csv", "--svg", "a.svg"],
      { cwd },
    );
    const [csv, svg] = ["a.csv", "a.svg"].map((file) => readFileSync(join(cwd, file), "utf8"));
    const { data } = Papa.parse(csv, { header: true, skipEmptyLines: true });
    expect(data).toHaveLength(4);
    expect(data[0]).toMatchObject({
      algorithm: `'${name.replace("\x1b", "\\x1b")}`,
      n: "10",
      d: "1.1",
      queries: "1",
      verdict: "forced",
    });
    expect(svg).toMatch(/^<svg xmlns="http:\/\/www\.w3\.org\/2000\/svg"/);
    expect(svg).toContain(">=&#60;b&#62;&#38;&#34;\\x1b,.js</text>");
    expect(svg).toContain(">lower bound of blocks</text>");
    expect(csv + svg + stdout).not.toContain("\x1b");
  });

  it("refuse a file that exists before any work, unless forced", async () => {
    const cwd = folder({ "a.csv": "mine", "ran.js": "require('fs').writeFileSync('ran', '');" });
    expectRefusal(await sumduel("sweep ran.js --csv a.csv", { cwd }), /already exists.*--force/);
    expect(existsSync(join(cwd, "ran"))).toBe(false);
    await sumduel("sweep coreset --n 10 --csv a.csv --force", { cwd });
    expect(readFileSync(join(cwd, "a.csv"), "utf8")).toMatch(/^algorithm,adversary,/);
  });
});

it("keeps the rows so far on Ctrl-C, and leaves no process behind", async () => {
  const cwd = folder({
    "hang.js": `import { writeFileSync } from "node:fs";
      export default (list) => { if (list.n > 2) { writeFileSync("pid", String(process.pid)); for (;;); } return list.query(list.n); };`,
  });
  const { child, done } = start("sweep hang.js --n 1..4 --timeout 100 --csv a.csv --svg a.svg", { cwd });
  const read = (file) => readFileSync(join(cwd, file), "utf8");
  await vi.waitFor(() => expect(read("pid")).not.toBe(""), { timeout: 60_000 });
  child.kill("SIGINT");
  const { code, text } = await done;
  expect(code).toBe(130);
  expect(text).toMatch(/Interrupted: these are the 2 rows/);
  expect(read("a.csv").trim().split("\n")).toHaveLength(3);
  expect(read("a.svg")).toContain("</svg>");
  await vi.waitFor(() => expect(() => process.kill(Number(read("pid")), 0)).toThrow(), { timeout: 10_000 });
});

it.each([
  ["sweep", /Name an algorithm/],
  ["sweep coreset --n 1e3..1e6 --epsilon 0.1,0.2", /varies one setting/],
  ["sweep coreset --n 1e3..", /not a range/],
  ["sweep coreset --n 1...9", /not a range/],
  ["sweep coreset --n 10,,20", /not a list/],
  ["sweep coreset --n 0..10", /from 1 to 2\^4096/],
  ["sweep coreset --epsilon 0,1", /--epsilon must be/],
  ["sweep fu-region --vs blocks", /Use --vs region or halving/],
  ["sweep coreset --vs region --n 1", /at least 2/],
  ["sweep sampled-bracket --vs halving --trials 10", /halving is adaptive/],
  ["sweep coreset --trials 0", /--trials must be/],
  ["sweep coreset --failure-rate 5%", /Add --trials/],
  ["sweep coreset --array", /--array is for/],
  ["sweep coreset --csv a --svg ./a", /same file/],
  ["sweep coreset --y-scale round", /linear, log/],
])("refuses %s", async (args, pattern) => expectRefusal(await sumduel(args, { cwd: folder() }), pattern));

it("takes a promise that never settles for a fault, and not for a limit", async () => {
  const cwd = folder({
    "a.js":
      'import { algorithms } from "sumduel"; export default (list, all) => list.n > 1000 ? new Promise(() => {}) : algorithms.coreset(list, all);',
  });
  const { code, json } = await sumduelJson("sweep a.js --n 1e3,1e6", { cwd });
  expect([code, json.rows.map(({ limited }) => limited)]).toEqual([3, [false, false]]);
});
