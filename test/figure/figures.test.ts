import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stepsShown } from "../../src/figure/page-steps.js";
import { expectRefusal, folder, sumduel, sumduelJson } from "../helpers/cli.js";

const wordsOf = (markup) => markup.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");

test("a duel and its certificate give the same figure, with the lists as numbers", async () => {
  const cwd = folder();
  const duel = await sumduel("duel binary-search --n 16 --d 2 --budget 2 --svg a.svg --save a.json", { cwd });
  const saved = await sumduel("watch a.json --svg b.svg --html b.html", { cwd });
  expect([duel.code, saved.code]).toEqual([1, 1]);
  const [one, other, page] = ["a.svg", "b.svg", "b.html"].map((name) =>
    readFileSync(join(cwd, name), "utf8"),
  );
  expect(other).toBe(one);
  expect(wordsOf(one)).toMatch(/13 0 0 0 14 · 0 1 ≠ 15 · 0 1 ≠ 16 · 1 1 list L1 count 1 list L2 count 3/);
  expect(wordsOf(one)).toMatch(
    /fu-region tells them apart by reading X\[15\].* gets both right: .* 1 on L1, .* 3 on L2/,
  );
  expect(page.match(/<section/g)).toHaveLength(4);
  expect(page).not.toMatch(/https?:|src=|href=|thinned/);
});

test("a figure replaces no file unasked, and is refused before the duel is run", async () => {
  const cwd = folder({
    "taken.html": "mine",
    "trap.cjs": 'require("fs").writeFileSync("ran", ""); module.exports = () => 1',
  });
  const [taken, twice] = await Promise.all([
    sumduel("duel ./trap.cjs --svg free.svg --html taken.html", { cwd }),
    sumduel("duel ./trap.cjs --svg same --html ./same", { cwd }),
  ]);
  expectRefusal(taken, /taken.html already exists/);
  expectRefusal(twice, /name the same file/);
  expect(["ran", "free.svg", "same"].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});

test("a long duel is thinned to rising steps that keep both its ends", () => {
  for (const count of [0, 1, 60, 61, 99, 1_000_000]) {
    const steps = stepsShown(count);
    expect([steps[0], steps.at(-1), steps.length]).toEqual([0, count, Math.min(count, 60) + 1]);
    expect(steps.every((k, at) => at === 0 || k > steps[at - 1])).toBe(true);
  }
});

test("a thinned page keeps the queries that change a list", () => {
  const changes = [21, 513, 904, 982, 998, 999];
  const steps = stepsShown(1000, (k) => String(changes.filter((each) => each <= k).length));
  expect([steps.length, steps]).toEqual([61, expect.arrayContaining(changes)]);
  // Where every query changes a list, the steps are spread over the whole duel.
  const spread = stepsShown(1000, String);
  expect(Math.max(...spread.slice(1).map((k, at) => k - spread[at]))).toBeLessThan(35);
});

test("--budget bound-1 is one under the bound, and is refused where there is none", async () => {
  const [{ json }, list] = await Promise.all([
    sumduelJson("duel bracket --budget bound-1"),
    sumduel("duel bracket --formula i --budget bound-1"),
  ]);
  expect(json).toMatchObject({ verdict: "forced", bound: "7", budget: 6 });
  expectRefusal(list, /claims no bound .* Give the budget as a number/);
});

test("a fault's page and slide give the cause before any chart", async () => {
  const cwd = folder({ "crash.js": 'export default () => { throw new Error("boom"); };' });
  await sumduel("duel ./crash.js --html a.html --svg a.svg", { cwd });
  const [page, slide] = ["a.html", "a.svg"].map((name) => readFileSync(join(cwd, name), "utf8"));
  const [, opening, verdict] = page.split("<section");
  expect(opening.split("<svg")[0]).toContain("boom");
  expect(verdict).toContain("boom");
  expect(verdict).not.toContain("<svg");
  expect(slide.split("<path")[0]).toContain("boom");
});

test("a difference of one entry is pointed out with its two values, and a wide one is not", async () => {
  const cwd = folder();
  await Promise.all([
    sumduel("duel scan --vs negative --n 500 --budget 499 --svg thin.svg", { cwd }),
    sumduel("duel stride --svg wide.svg", { cwd }),
  ]);
  const [thin, wide] = ["thin.svg", "wide.svg"].map((name) => wordsOf(readFileSync(join(cwd, name), "utf8")));
  expect(thin).toContain("Only X[500] differs 998 in L1, 999 in L2");
  expect(wide).not.toMatch(/differs|differ here/);
});
