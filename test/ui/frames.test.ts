// Exact frames, kept as text under frames/. After a change of design: npx vitest run test/ui -u
import { describe, expect, test } from "vitest";
import { drive, expectFrame, playing, watching } from "./support/drive.js";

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
    await expectFrame(user.press(...THIRD_QUERY).frame(), `step-${vs}`);
    await expectFrame(user.press("G").frame(), `forced-${vs}`);
  });
});

describe("the board", () => {
  test.each([
    ["region", "binary-search", { n: 16, d: 2, budget: 2 }],
    ["blocks", "bracket", { n: 40, budget: "bound-1" }],
    ["negative", "scan", { n: 40, budget: "bound-1" }],
  ])("%s", async (vs, algorithm, options) => {
    const user = await watching(algorithm, { vs, ...options });
    await expectFrame(user.press("g", "right", "right").frame(), `board-${vs}`);
    await expectFrame(user.press("G").frame(), `board-${vs}-forced`);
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
    await expectFrame(user.press("G").frame(), verdict);
  });
});

test("the screens around the opening duel", async () => {
  const user = drive({ screen: "watch" });
  await user.settled();
  await expectFrame(user.frame(), "opening");
  await expectFrame(user.press("g", "right").frame(160, 45), "step-wide");
  await expectFrame(user.press("m").frame(), "more");
  await expectFrame(user.press("l").frame(), "queries");
  await expectFrame(user.press("escape", "?").frame(), "help");
  await expectFrame(user.press("escape", "G").frame(160, 45), "forced-wide");
  await expectFrame(user.press("r").frame(), "verdict-in-full");
  await expectFrame(user.press("escape", "down").frame(), "runs");
  await expectFrame(user.press("enter").frame(), "entries");
  await expectFrame(user.press("escape", "escape").frame(), "home");
  expect(user.text(160, 45)).toMatch(/What each adversary proves.*log log n queries.*Terms/);
  await expectFrame(user.press("b").frame(), "prompt");
  await expectFrame(user.frame(40, 10), "too-small");
});

test("play", async () => {
  const user = await playing({ vs: "region" });
  await user.enter("n-999").sees("1 query");
  await expectFrame(user.frame(), "play");
  await user.press("a").enter("n/2").sees("FORCED");
  await expectFrame(user.frame(), "play-verdict");
});

test("a position near the end of a vast list is written from n", async () => {
  const user = await watching("coreset", { n: "2^4096", epsilon: 1, budget: 3, reference: false });
  expect(user.press(...THIRD_QUERY).text()).toMatch(/n = 2\^4096 .*Query 3: X\[n − 20\]/);
});
