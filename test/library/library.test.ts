import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as sumduel from "sumduel";
import * as testing from "sumduel/testing";
import { expect, it } from "vitest";
import { ROOT } from "../helpers/cli.js";

const { adversaries, algorithms, approximateSum, check, duel, sumRange, UsageError, verify } = sumduel;

it("exports only names that the user docs show", () => {
  const read = (path) => readFileSync(join(ROOT, path), "utf8");
  const docs = read("docs/library.md") + read("docs/adversaries.md");
  const names = read("src/index.ts").match(/\w+(?=,| \} from)/g);
  expect(names.length).toBeGreaterThan(40);
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(docs))).toEqual([]);
});

it("exports these and no more", () => {
  expect([Object.keys(sumduel).sort(), Object.keys(testing).sort()]).toEqual([
    "Exact OutOfReach UsageError adversaries algorithms approximateRegion approximateSum audit bounds check duel envelope lastWhere log2Of randomBelow rankLadder reach replayer showEntry showNumber showPosition sumRange sumRangeAsync verify".split(
      " ",
    ),
    ["sortedArrays", "sortedRuns"],
  ]);
});

it("knows its own built-ins when they come back as functions", async () => {
  expect(await duel(algorithms["fu-region"])).toMatchObject({
    algorithm: "fu-region",
    problem: "region",
    verdict: "survived",
  });
  expect(await duel("scan", { vs: adversaries.negative, n: 4 })).toMatchObject({
    problem: "signed-sum",
    verdict: "survived",
  });
});

it.each([
  ["duel", () => duel("fu", { eps: 0.5 })],
  ["check", () => check("fu", { max_queries: 1 })],
  ["verify", () => verify("blocks", { bound: 3 })],
  ["approximateSum", async () => approximateSum([1], 0.1, { methods: "fu" })],
  ["sumRange", async () => sumRange([1], { epsilon: 0.1, queries: 1 })],
  ["sortedRuns", async () => testing.sortedRuns({ n: 5 })],
])("%s refuses an option that it does not know", async (_, call) => {
  const error = await call().catch((thrown) => thrown);
  expect([error instanceof UsageError, error.message]).toEqual([
    true,
    expect.stringMatching(/has no option/),
  ]);
});
