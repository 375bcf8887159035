import { algorithms, check, duel, UsageError } from "sumduel";
import { describe, expect, it } from "vitest";
import { expectRefusal, folder, sumduel } from "./support/cli.js";

const flat = (text) => text.replace(/\s+/g, " ");

describe("is not fooled by", () => {
  const { coreset, scan } = algorithms;
  const search = (isIn) => (list) => {
    let [low, high] = [1, list.n + 1];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (isIn(list.query(middle))) high = middle;
      else low = middle + 1;
    }
    return low;
  };

  it.each([
    [
      "an answer cut to a whole number",
      (list, all) => (list.n < 5 ? scan(list, all).floor() : coreset(list, all)),
      {},
    ],
    ["a search that ignores the threshold", search((value) => value > 0), { problem: "region" }],
    [
      "the same, at a threshold that is not whole",
      search((value) => value > 0),
      { problem: "region", threshold: 1.9 },
    ],
    [
      "a lucky first seed",
      (list, all) => (Math.random() < 0.7 && list.n === 3 ? 0 : coreset(list, all)),
      { maxN: 10 },
    ],
  ])("%s", async (_, algorithm, options) => {
    expect((await check(algorithm, { maxN: 100, ...options })).verdict).toBe("refuted");
  });

  it("a breakdown that only some seeds bring", async () => {
    expect(
      (await check((list, all) => (all.random() < 0.02 ? Number.NaN : coreset(list, all)), { maxN: 100 }))
        .verdict,
    ).toBe("fault");
  });

  it("a promise that never settles on long lists", async () => {
    const cwd = folder({
      "a.js":
        'import { algorithms } from "sumduel"; export default (list, all) => list.n > 1000 ? new Promise(() => {}) : algorithms.coreset(list, all);',
    });
    expect(await sumduel("check a.js", { cwd })).toMatchObject({
      code: 3,
      text: expect.stringMatching(/never settles/),
    });
  });

  it("code that takes only whole numbers, which passes with a note", async () => {
    const whole = (list, all) => BigInt(String(list.exact.query(1))) * 0n || coreset(list, all);
    const { verdict, report } = await check(whole, { maxN: 3 });
    expect([verdict, flat(report)]).toEqual(["passed", expect.stringMatching(/whole numbers only/)]);
  });
});

it("shrinks a crash too", async () => {
  const overreaches = (list, parameters) =>
    list.n > 777 ? list.query(list.n + 1) : algorithms.coreset(list, parameters);
  expect(await check(overreaches)).toMatchObject({
    verdict: "fault",
    counterexample: { n: "778", cause: "bad-query", message: expect.stringMatching(/check\.test\.ts:\d+/) },
  });
});

it("gives up on code that breaks down on its first lists", async () => {
  let runs = 0;
  const { verdict, report } = await check((list) => list.query(++runs * 0));
  expect([verdict, runs < 20, report.includes("no refutation")]).toEqual(["fault", true, false]);
});

it("takes a UsageError that an algorithm throws for its breakdown", async () => {
  const refuses = () => {
    throw new UsageError("not for me");
  };
  expect(await duel(refuses)).toMatchObject({ verdict: "fault", cause: "crash" });
  expect(await check(refuses)).toMatchObject({
    verdict: "fault",
    message: expect.stringMatching(/not for me/),
  });
});

it("shows enough digits of a near miss in a duel", async () => {
  const cwd = folder({ "a.js": "export default (list) => list.query(1) / 1.1000003", "list.txt": "5" });
  const { text } = await sumduel("duel a.js --list list.txt", { cwd });
  expect(text).toMatch(/1\.1000003× too low/);
  expect(text).not.toMatch(/1\.1× too low|off by 1\.1×/);
});

it.each([
  ["check", /Name an algorithm/],
  ["check nope", /no algorithm/],
  ["check fu coreset --threshold 2", /--threshold/],
  ["check fu fu --epsilon 0", /--epsilon/],
  ["check fu --max-n 0", /--max-n/],
  ["check fu --failure-rate 1", /--failure-rate/],
  ["check fu --max-queries manyx", /--max-queries/],
  ["check fu scan --save a.json", /one certificate/],
])("refuses %s", async (args, pattern) => {
  expectRefusal(await sumduel(args, { cwd: folder() }), pattern);
});
