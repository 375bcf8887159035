import { describe, expect, it } from "vitest";
import { expectRefusal, folder, sumduel, sumduelJson } from "../../helpers/cli.js";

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
    ["return [1];", "bad-answer", /answered an array/],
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

  // The two ends of a fixed list are checked before the duel, so a fault that a query must find lies between them.
  const betweenEnds = (value) => `({ value: (i) => (i === 1n || i === 100n ? 25 : ${value}) })`;

  it.each([
    ["the order at its ends", "({ value: (i) => 100n - i })", "twice.js", /X\[1\] = 99 and X\[100\] = 0/],
    ["the order", betweenEnds("100n - i"), "twice.js", /X\[5\] = 95 and X\[9\] = 91/],
    ["the order, against a program", betweenEnds("100n - i"), "a.py", /X\[5\] = 95 and X\[9\] = 91/],
    ["the sign", "({ value: () => -1 })", "twice.js", /negative/],
    ["the ratio", betweenEnds("i * i"), "twice.js --ratio 2", /X\[5\] = 25 and X\[9\] = 81.*--ratio/],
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
