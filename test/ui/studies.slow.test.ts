import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toAscii } from "../../src/support/text/ascii.js";
import { folder } from "../helpers/cli.js";
import { playing, watching } from "./support/drive.js";

const verifying = async (options) => (await watching("fu", options)).press("escape", "V");

describe("the game tree", () => {
  test("takes a move and takes it back, and plays out the best run", async () => {
    const user = await playing({ vs: "blocks", n: 31 });
    await user.press("t").sees(/Every algorithm needs 5 queries against blocks PROVED/);
    await user.press("enter").sees(/1 query/);
    expect(user.text()).toContain("●");
    await user.press("u").sees(/0 queries/);
    await user.press("p").sees(/the best run/i);
  });

  test("shows at which query an algorithm left best play", async () => {
    const user = await watching("scan", { vs: "blocks", n: 31 });
    await user.press("t").sees(/left best play at query 2/);
  });

  test.each([
    [{ vs: "negative", n: 8 }, /needs 8 queries/],
    [{ vs: "perfect", n: 10, d: 2 }, /needs \d queries/],
    [{ vs: "polygon", n: "1e6" }, /needs 64 queries/],
    [{ vs: "region", n: "1e6" }, /at most 6 queries NOT PROVED .* fewest 2–7/],
  ])("opens against %o", async (options, wanted) => {
    const user = await playing(options);
    await user.press("t").sees(wanted);
  });
});

describe("the Verify screen", () => {
  test("tests the setting on the home screen, and lets the first runs survive at a higher budget", async () => {
    const user = await verifying({ vs: "blocks", n: 100 });
    await user.sees(/PROVED: every algorithm needs \d queries against blocks/);
    expect(user.text()).toMatch(/n = 100 .* all \d+ lose/);
    user.press(...Array(6).fill("right"));
    expect(user.text()).toMatch(/ [1-9]\d* of \d+ win/);
  });

  test("opens the run that breaks a false claim", async () => {
    const user = await verifying({ vs: "blocks", n: 100 });
    await user.sees(/PROVED/);
    await user
      .press("c")
      .enter("log2(n)")
      .sees(/BROKEN: the claim of 7 queries is false .* wins in 6/);
    await user.press("enter").sees(/ of 6/);
  });

  test("opens a row of the other settings", async () => {
    const user = await verifying({ vs: "negative", n: 8 });
    await user.press("o").sees(/negative at other settings .* 16 .* proof/);
    await user.press("enter").sees(/PROVED: every algorithm needs 16 queries/);
  });

  test("plots the chance of success against a distribution", async () => {
    const user = await verifying({ vs: "cells", n: 100, d: 2 });
    await user.sees(/best in theory/);
    await user.sees(/PROVED: every algorithm, even a random one, .* The best one tried/);
  });

  test("tests an adversary's file again when it is saved", async () => {
    const source = (bound) =>
      `export default () => ({ bound: ${bound}, start: null, reply: (s, i) => [i * i, s] });`;
    const vs = join(folder({ "mine.js": source(2) }), "mine.js");
    const user = await verifying({ vs, n: 30 });
    await user.sees(/PROVED: every algorithm needs 2 queries/);
    writeFileSync(vs, source(29));
    await user.sees(/tested again BROKEN: the claim of 29/);
  });
});

test("the Paper screen gives each verdict, and opens what shows it", async () => {
  const user = (await watching("fu", {})).press("escape", "P");
  await user.sees(/HOLDS: 4 statements as stated, 2 as amended.* Theorem 10 HOLDS/);
  expect(toAscii(user.frame(80, 24).replace("? keys", ""))).not.toMatch(/\?|\d\.2\^/);
  await user.press("down", "down", "enter").sees(/Every algorithm needs \d queries against blocks/);
});
