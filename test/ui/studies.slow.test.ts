import { expect, test } from "vitest";
import { watching } from "./support/drive.js";

test("verify and sweep, from home", async () => {
  const user = await watching("bracket", { vs: "region" });
  await user.press("escape", "V").sees(/HOLDS: .*region \(Theorem 8\)/);
  await user.press("escape", "S").sees(/Queries against n, vs region .*bracket .*fu/);
  expect(user.press("G").text()).toContain("1e15");
});
