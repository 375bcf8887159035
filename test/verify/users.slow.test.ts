import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { verify } from "../../src/library/calls.js";
import { folder, ROOT, sumduel, sumduelJson } from "../helpers/cli.js";

const inFolder = (source) => ({ cwd: folder({ "mine.js": source }) });

describe("a user's adversary", () => {
  it("passes as the starter is written", async () => {
    const { code, json } = await sumduelJson(["verify", join(ROOT, "examples/starters/adversary.ts")]);
    expect({ code, holds: json.holds }).toEqual({ code: 0, holds: true });
    expect(json.results.filter(({ n }) => n === "100").map(({ fewest }) => fewest)).not.toContain(null);
  });

  it("fails when a built-in's bound is raised by one", async () => {
    const source = `import { adversaries } from "sumduel";
      export default (settings) => { const real = adversaries.harmonic(settings); return { ...real, bound: real.bound + 1 }; };`;
    const { code, json } = await sumduelJson("verify mine.js --n 100,1e6 --d 2", inFolder(source));
    expect({ code, holds: json.holds }).toEqual({ code: 1, holds: false });
    expect(json.results.map(({ counterexample }) => counterexample.queries.length)).toEqual([4, 10]);
  });

  it("fails when it keeps the smaller half", async () => {
    const source = `export const problem = "region";
      export default ({ n }) => ({ bound: 3, start: [0n, n + 1n], reply: ([zero, one], i) =>
        i <= zero ? [0, [zero, one]] : i >= one ? [1, [zero, one]] : i - zero < one - i ? [1, [zero, i]] : [0, [i, one]] });`;
    const { code, text } = await sumduel("verify mine.js --n 100", inFolder(source));
    expect(code).toBe(1);
    expect(text).toMatch(/^BROKEN: the lower bound of 3 is false for mine\.js/);
  });

  it("is measured, and not passed, when it states no bound", async () => {
    const options = inFolder("export default () => ({ value: (i) => i });");
    const { code, json } = await sumduelJson("verify mine.js --n 16 --d 2", options);
    expect({ code, holds: json.holds, status: json.status }).toEqual({
      code: 0,
      holds: null,
      status: "no-claim",
    });
    expect(json.results[0]).toMatchObject({ bound: null, held: null, fewest: 2 });
    expect((await sumduel("verify mine.js --n 16", options)).text).toMatch(/^NO CLAIM: .* Give --claim Q/);
  });

  it.each([
    ["is out of order", "({ n }) => ({ bound: 5, value: (i) => n - i })", /out of order/],
    [
      "is out of order at one place",
      "() => ({ bound: 1, value: (i) => (i === 71n ? 0n : i) })",
      /X\[71\] = 0 .*out of order/,
    ],
    ["is negative", "() => ({ bound: 1, value: (i) => i - 3n })", /only --problem signed-sum/],
    [
      "throws",
      "() => ({ bound: 1,\n value(i) { if (i === 71n) throw new Error('oh'); return i; } })",
      /threw Error: oh.*mine\.js:2/,
    ],
    ["throws as it starts", "() => { throw new Error('oh'); }", /threw Error: oh/],
    ["has no shape", "() => 7", /must return \{ value/],
    [
      "ignores its earlier replies",
      "() => ({ bound: 1, start: 0, reply: (k) => [k, k + 1] })",
      /out of order|went back/,
    ],
    ["draws random numbers", "() => ({ bound: 1, value: (i) => Number(i) + Math.random() })", /not pure/],
    [
      "remembers outside its state",
      "() => { let cut; return { bound: 1, start: 0, reply: (s, i) => [i >= (cut ??= i) ? 1 : 0, s] }; }",
      /not pure/,
    ],
    [
      "changes its state in place",
      "() => ({ bound: 1, start: {}, reply: (s, i) => [i >= (s.cut ??= i) ? 1 : 0, s] })",
      /not pure/,
    ],
    ["ends the process", "() => ({ bound: 1, value: () => process.exit(0) })", /process\.exit/],
  ])("is a fault when it %s", async (_, adversary, pattern) => {
    const { code, text, stderr } = await sumduel(
      "verify mine.js --n 100",
      inFolder(`export default ${adversary};`),
    );
    expect({ code, stderr }).toEqual({ code: 3, stderr: "" });
    expect(text).toMatch(/^FAULT \(adversary\)/);
    expect(text).toMatch(pattern);
  });

  it("is a fault when it breaks the order only after one rare sequence", async () => {
    const adversary = () => ({
      bound: 1,
      start: "",
      reply: (path, i) => [path === "17 " && i === 5n ? 99n : i, path.length < 3 ? `${path}${i} ` : "later"],
    });
    const { status, results } = await verify(adversary, { n: 30, d: "1.1" });
    expect(status).toBe("fault");
    expect(results[0].fault.positions).toEqual(["17", "5"]);
  });

  it("is a fault when it ignores the ratio that it is asked to keep", async () => {
    const { status, results } = await verify(() => ({ bound: 1, value: (i) => i }), { n: 50, ratio: 10 });
    expect(status).toBe("fault");
    expect(results[0].fault.message).toMatch(/--ratio 10/);
  });

  const withPair = (pair) => `export default ({ n }) => ({ bound: 2, value: (i) => i, pair: ${pair} });`;
  it.each([
    [
      "disagrees with a reply",
      "() => [[{ length: n, first: 1, step: 1 }], [{ length: n, first: 900 }]]",
      /L2 disagrees/,
    ],
    ["is too short", "() => [[{ length: 2, first: 1 }], [{ length: 2, first: 1 }]]", /has 2 entries/],
    ["throws", "() => { throw new Error('oh'); }", /gave no pair/],
  ])("has a bad pair when that %s", async (_, pair, pattern) => {
    const { code, text } = await sumduel("verify mine.js --n 100 --d 1.1", inFolder(withPair(pair)));
    expect(code).toBe(3);
    expect(text).toMatch(/^FAULT \(pair\): no algorithm survived/);
    expect(text).toMatch(pattern);
  });

  it("holds, with a remark, when its pair is sound but too close", async () => {
    const twins = "() => [[{ length: n, first: 1, step: 1 }], [{ length: n, first: 1, step: 1 }]]";
    const { code, text } = await sumduel("verify mine.js --n 100 --d 1.1", inFolder(withPair(twins)));
    expect(code).toBe(0);
    expect(text).toMatch(/one answer fitted both lists/);
  });

  it("keeps its words from the terminal", async () => {
    const { stdout } = await sumduel(
      "verify mine.js",
      inFolder("export default () => { throw new Error('\\x1b[2J'); };"),
    );
    expect(stdout).toContain("\\x1b[2J");
    expect(stdout).not.toContain("\x1b");
  });
});
