import { describe, expect, test } from "vitest";
import { certify } from "../../src/duel/certify.js";
import { sumduelJson } from "../support/cli.js";
import { watching } from "./support/drive.js";

describe("c checks the algorithm", () => {
  test("and opens its counterexample as a duel", async () => {
    const user = await watching("fu-printed", { n: 9, budget: "bound-1" });
    await user.press("c").sees("Check: refuted");
    expect(user.press("G").text()).toMatch(/WRONG: fu-printed .*position 1 2 .*the list/);
    expect(user.session.lastDuel.verdict).toBe("wrong");
    expect(user.press("c").text()).toMatch(/Check ─+.* REFUTED/);
    expect(user.press("escape", "escape").text()).toContain("fu-printed vs blocks · n = 9");
  });
});

test("a long duel, judged in another thread, shows as a short one does", async () => {
  const options = { vs: "negative", n: 6000, budget: "bound-1" };
  const user = await watching("scan", options);
  expect(certify(user.session.lastDuel)).toEqual(
    (await sumduelJson("duel scan --vs negative --n 6000 --budget 5999")).json,
  );
  expect(user.press("G").text()).toMatch(/FORCED.*L1 sum 0 .*L2 sum 1 /);
  expect(user.press("left").text()).toMatch(/Query 5,999: X\[5,999\] = 11,996/);
});
