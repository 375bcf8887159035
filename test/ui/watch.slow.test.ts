import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ADVERSARY_NAMES } from "../../src/catalog.js";
import { certify } from "../../src/duel/certify.js";
import { ROOT, sumduelJson } from "../helpers/cli.js";
import { watching } from "./support/drive.js";

describe("c opens the scoreboard", () => {
  test("and Enter opens the check's counterexample as a duel", async () => {
    const user = await watching("fu-printed", { n: 9, budget: "bound-1" });
    await user.press("c").sees("REFUTED");
    await user.press("enter").sees("0 of");
    expect(user.press("G").text()).toMatch(/WRONG: fu-printed .*position 1 2 .*the list/);
    expect(user.session.lastDuel.verdict).toBe("wrong");
    expect(user.press("c").text()).toMatch(/report ─+.* REFUTED/);
    expect(user.press("escape", "escape", "escape").text()).toContain(
      "fu-printed vs blocks (Theorem 6) · n = 9",
    );
  });
});

test("a long duel, judged in another thread, shows as a short one does", async () => {
  const options = { vs: "negative", n: 6000, budget: "bound-1" };
  const user = await watching("scan", options);
  expect(certify(user.session.lastDuel)).toEqual(
    (await sumduelJson("duel scan --vs negative --n 6000 --budget 5999")).json,
  );
  expect(user.press("G").text()).toMatch(/FORCED.*L1 sum 0 .*L2 sum 1 /);
  expect(user.press("left").text()).toMatch(/Query 5,999: X\[5999\] = 11,996/);
});

test.each(ADVERSARY_NAMES)("%s draws the same when it is loaded as a user's", async (name) => {
  const options = { n: 100, d: 2, reference: false };
  const [ours, theirs] = [
    await watching("stride", { ...options, vs: name }),
    await watching("stride", { ...options, vs: join(ROOT, "adversaries", `${name}.ts`) }),
  ].map((user) => user.press("g", "right", "right"));
  // All but the title bar and the picture's own title, which hold the name, and the bound, which is only a claim in a user's file.
  const body = (user) =>
    user
      .frame()
      .split("\n")
      .slice(1)
      .filter((row) => !row.includes(name) && !row.startsWith(" queries"));
  await expect.poll(() => body(theirs), { timeout: 20_000 }).toEqual(body(ours));
});
