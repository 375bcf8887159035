// The pictures on each screen, kept as text under frames/. After a change of design: npx vitest run test/ui -u
import { describe, expect, test } from "vitest";
import { drive, expectPicture, playing, watching } from "./support/drive.js";

const THIRD_QUERY = ["g", "right", "right", "right"];

describe("each adversary's picture, and its two lists", () => {
  test.each([
    ["blocks", "bracket", { budget: 6 }],
    ["region", "fu-region", { budget: 4 }],
    ["negative", "stride", {}],
    ["harmonic", "bracket", { budget: 12 }],
    ["halving", "ladder-region", { budget: 5, n: "2^4096" }],
  ])("%s", async (vs, algorithm, options) => {
    const user = await watching(algorithm, { vs, ...options });
    await expectPicture(user.press(...THIRD_QUERY).frame(), `step-${vs}`);
    expect(user.text()).toMatch(/Query 3: X\[.*queries 3 so far/);
    await expectPicture(user.press("G").frame(), `forced-${vs}`);
    expect(user.text()).toContain("FORCED");
  });
});

describe("the board", () => {
  test.each([
    ["region", "binary-search", { n: 16, d: 2, budget: 2 }],
    ["blocks", "bracket", { n: 40, budget: "bound-1" }],
    ["negative", "scan", { n: 40, budget: "bound-1" }],
  ])("%s", async (vs, algorithm, options) => {
    const user = await watching(algorithm, { vs, ...options });
    await expectPicture(user.press("g", "right", "right").frame(), `board-${vs}`);
    await expectPicture(user.press("G").frame(), `board-${vs}-forced`);
  });
});

describe("the other verdicts", () => {
  test.each([
    ["wrong", "fu-printed", { list: [0, 1, 1] }],
    ["survived", "coreset", { vs: "harmonic" }],
    ["fault", "scan", { list: [2, 2, 2, 2, 2], min: 2, max: 2, budget: 3 }],
  ])("%s", async (verdict, algorithm, options) => {
    const user = await watching(algorithm, options);
    expect(user.session.lastDuel.verdict).toBe(verdict);
    // Only a tall screen draws the lists of a fault.
    await expectPicture(user.press("G").frame(80, verdict === "fault" ? 38 : 24), verdict);
    expect(user.text()).toContain(verdict.toUpperCase());
  });
});

test("the opening duel", async () => {
  const user = drive({ screen: "watch" });
  await user.settled();
  await expectPicture(user.frame(), "opening");
});

test("the screens around a duel", async () => {
  const user = await watching("bracket", { n: 31, budget: "bound-1" });
  await expectPicture(user.press("g", "right").frame(160, 45), "step-wide");
  await expectPicture(user.press("m").frame(), "more");
  const rows = (...keys) => user.press(...keys).text();
  expect(rows("l")).toMatch(/» 1 31 125 31× apart 2 27 25 ≈5.222× apart Query 1: X\[31\] = 125/);
  expect(rows("escape", "?")).toMatch(/Space .*←→ .*G .*Esc /);
  await expectPicture(user.press("escape", "G").frame(160, 45), "forced-wide");
  expect(rows("r")).toMatch(/FORCED.*bracket vs blocks/);
  expect(rows("G")).toMatch(/Repeat: sumduel duel bracket/);
  expect(rows("escape", "down")).toMatch(/» ≠ 1 to 25 5 25 26 to 30 25 25 ● 1 read 31 125 125 ● query 1/);
  expect(rows("enter")).toMatch(/» ≠ 1 5 25 ≠ 2 5 25 /);
  expect(rows("escape", "escape")).toMatch(
    /Algorithm bracket .*Adversary blocks .*Length n 31 .*Budget lower bound − 1 .*Learn.*Watch.*Play.*Check.*Verify.*Sweep/,
  );
  expect(user.text(160, 45)).toMatch(/What each adversary proves.*grows.*like.*log log n.*Terms/);
  expect(rows("b")).toMatch(/budget.*»/i);
  expect(user.text(40, 10)).toMatch(/72×22.*40×10/);
});

test("play", async () => {
  const user = await playing({ vs: "region" });
  await user.enter("n-999").sees("1 query");
  await expectPicture(user.frame(), "play");
  await user.press("a").enter("n/2").sees("FORCED");
  await expectPicture(user.frame(), "play-verdict");
});

test("a position near the end of a vast list is written from n", async () => {
  const user = await watching("coreset", { n: "2^4096", epsilon: 1, budget: 3, reference: false });
  expect(user.press(...THIRD_QUERY).text()).toMatch(/n = 2\^4096 .*Query 3: X\[n − 20\]/);
});
