import { algorithms, check } from "sumduel";
import { describe, expect, it } from "vitest";
import { folder, sumduel } from "../helpers/cli.js";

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
