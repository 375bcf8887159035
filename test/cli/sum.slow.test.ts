import { appendFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Exact } from "../../src/support/exact/exact.js";
import { npyHeader } from "../bench/npy-header.js";
import { expectRefusal, folder, sumduel, sumduelJson } from "../helpers/cli.js";

const npy = (...values) =>
  Buffer.concat([npyHeader("<f8", `(${values.length},)`), Buffer.from(Float64Array.from(values).buffer)]);

function expectAround({ low, high, estimate }, truth, d) {
  const sum = Exact.from(truth);
  expect([sum.ge(low), sum.le(high), sum.div(d).le(estimate), sum.mul(d).ge(estimate)]).toEqual([
    true,
    true,
    true,
    true,
  ]);
}

describe("sum", () => {
  const squares = Array.from({ length: 500 }, (_, at) => (at + 1) ** 2).join("\n");

  test.each(["bracket", "fu", "coreset", "ladder", "scan"])(
    "by %s brackets the sum of stdin",
    async (method) => {
      const { json, code } = await sumduelJson(`sum - --d 1.2 --method ${method}`, { input: squares });
      expect({ code, ...json }).toMatchObject({ code: 0, n: "500", exact: "41791750", method });
      expectAround(json, 41791750, "1.2");
    },
  );

  test("reports the estimate, the range, the entries read and the exact sum", async () => {
    const { text } = await sumduel("sum examples/latencies.csv --column latency_ms");
    expect(text).toMatch(
      /column "latency_ms", lines 2 to 61.*estimate .*the sum lies from .* entries of 60.*exact 3,056\.6/,
    );
  });

  test("takes a formula, and says what it could not check", async () => {
    const n = 10n ** 12n;
    const { json } = await sumduelJson("sum --formula i*i --n 1e12 --epsilon 0.01");
    expectAround(json, (n * (n + 1n) * (2n * n + 1n)) / 6n, "1.01");
    expect(json).toMatchObject({ exact: null, ifSorted: true, notes: [expect.stringMatching(/if sorted/)] });
    expect(json.queries).toBeLessThan(300);
  });

  test("keeps the sum in range where a formula's fractions are cut short", async () => {
    const { json } = await sumduelJson("sum --formula 1/(n-i+1) --n 4 --method scan");
    expectAround(json, "25/12", "1.000001");
  });

  test.each([
    ["--formula 1/i --n 4", "", "25/12"],
    ["-", "ms\n9\n4\n4\n1\n", 18],
    ["-", '[{"length":3,"first":9,"step":-2},{"length":2,"first":1}]', 23],
    ["-", npy(5, 3, 0), 8],
  ])("reads a descending list from its other end: %s %#", async (args, input, truth) => {
    const { json } = await sumduelJson(`sum ${args}`, { input });
    expectAround(json, truth, "1.1");
    expect(json.notes.join()).toMatch(/descends/);
  });

  test("cuts a file's fractions where their exact sum would grow without end", async () => {
    const input = Array.from({ length: 3000 }, (_, at) => `1/${at + 1}`).join("\n");
    const { json } = await sumduelJson("sum - --epsilon 0.001", { input });
    expectAround(json, "8.58374989", "1.001");
    expect(json.exact).toBeNull();
    expect(json.notes.join()).not.toMatch(/checked for order/);
  });

  test("spends a budget, and says when it fell short of epsilon", async () => {
    const alone = await sumduelJson("sum - --budget 200", { input: squares });
    expect(alone.json).toMatchObject({ queries: 200, epsilon: null });
    expectAround(alone.json, 41791750, "1.01");
    const short = await sumduel("sum - --budget 3 --epsilon 0.01", { input: squares });
    expect(short.text).toMatch(/budget of 3 queries ran out/);
  });

  test("seeks in a .npy file too large to load", async () => {
    const n = 2 ** 30;
    const cwd = folder({ "large.npy": npyHeader("<f8", `(${n},)`) });
    truncateSync(join(cwd, "large.npy"), 128 + 8 * (n - 2));
    appendFileSync(join(cwd, "large.npy"), Buffer.from(Float64Array.of(3, 4).buffer));
    const { json } = await sumduelJson("sum large.npy", { cwd });
    expectAround(json, 7, "1.1");
    expect(json.queries).toBeLessThan(20);
  });

  test("reads a .npy file from stdin", async () => {
    expect((await sumduelJson("sum - --method scan", { input: npy(1, 2, 4) })).json.estimate).toBe("7");
  });

  test.each([
    ["sum", /Name a list/],
    ["sum missing.txt", /Cannot read missing\.txt/],
    ["sum .", /it is a folder/],
    ["sum signed.txt", /signed\.txt, line 2: -1 is negative/],
    ["sum hump.npy --epsilon 0.001", /entry 2: .*out of order in a list that descends.*--sort/],
    ["sum dips.npy --epsilon 0.001", /entry 3: .*out of order/],
    ["sum falls.npy --decimal comma", /--decimal is for text/],
    ["sum signed.txt --n 5", /--n is for --formula/],
    ["sum signed.txt --formula i", /one or the other/],
    ["sum signed.txt --decimal dot", /point, comma/],
    ["sum --formula abs(i-9) --n 20 --method scan", /out of order.*never falls/],
    ["sum --formula 2-i --n 5", /at i = 5: -3 is negative/],
    ["sum --formula i-2", /at i = 1: -1 is negative/],
    ["sum --formula 1/(n-i)", /no value at i = 1,000,000: it divides by zero/],
    ["sum --formula x", /"x" is unknown/],
    ["sum --formula i --sort", /--sort is for a file/],
    ["sum --formula i --method stride", /bracket/],
    ["sum --formula i --method fu --budget 5", /Only bracket/],
    ["sum --formula i --budget 0", /--budget must be/],
    ["sum --formula i --n 1e12 --method scan", /limit of 2,000,000/],
  ])("refuses %s", async (args, message) => {
    const cwd = folder({
      "signed.txt": "ms\n-1\n2\n",
      "hump.npy": npy(5, 7, 3, 0),
      "falls.npy": npy(5, 3, 0),
      "dips.npy": npy(1, 5, 2, 9),
    });
    expectRefusal(await sumduel(args, { cwd }), message);
  });
});

describe("duel on a fixed list", () => {
  const files = {
    "costs.csv": "name;cost\na;7,5\nb;-2\nc;1\n",
    "list.npy": npy(1, 2, 4),
    "all.js": "export default (list) => list.query(1) + list.query(2) + list.query(3);",
  };

  test.each([
    ["scan --list costs.csv --column cost --sort", "6.5"],
    ["all.js --list list.npy", "7"],
    ["all.js --formula i*i --n 3", "14"],
    ["scan --formula i-3 --n 3", "-3"],
  ])("%s is repeated by the command that it prints", async (args, answer) => {
    const cwd = folder(files);
    const { json } = await sumduelJson(`duel ${args}`, { cwd });
    expect(json).toMatchObject({ verdict: "survived", adversary: "list", answer });
    const repeat = /Repeat: sumduel (.*)/.exec((await sumduel(`duel ${args}`, { cwd })).stdout)[1];
    expect((await sumduelJson(repeat.replaceAll("'", ""), { cwd })).json).toEqual(json);
  });

  test("reads entries or runs from stdin", async () => {
    expect((await sumduel("duel fu-printed --list -", { input: "[0,1,1]\n" })).code).toBe(1);
    const input = '[{"length":"1e20","first":"2","step":"2"}]';
    const { json } = await sumduelJson("duel bracket --list -", { input });
    expect(json).toMatchObject({ n: String(10n ** 20n), verdict: "survived" });
  });

  test.each([
    ["fu --list costs.csv --sort", /costs\.csv, line 3: .*negative/],
    ["fu --list list.npy --max 3", /list\.npy, entry 3: .*above --max/],
    ["fu --list - --min 2", /stdin, line 2: .*below --min/],
    ["fu --list - --ratio 2", /stdin, line 4: .*--ratio/],
    ["endpoints --formula i+max(0,9-abs(i-777))*5 --n 2e5", /at i = 778: .*out of order/],
    ["fu --formula n-i", /out of order/],
    ["all.js --formula 1/abs(i-2) --n 3", /no value at i = 2/],
    ["fu --column 2", /--column is for a file given to --list/],
    ["fu --formula i --vs blocks", /not both/],
  ])("refuses %s", async (args, message) => {
    expectRefusal(await sumduel(`duel ${args}`, { cwd: folder(files), input: "ms\n1\n2\n9\n" }), message);
  });
});
