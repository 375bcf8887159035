import { expect, test } from "vitest";
import { watching } from "./support/drive.js";

test("the pickers show the paper's players and the current one, and the rest behind more", async () => {
  const user = await watching("binary-search");
  expect(user.press("a").text()).toMatch(
    /From the paper fu .* fu-region-printed .* Beyond the paper » binary-search .* more…/,
  );
  expect(user.text()).not.toContain("coreset");
  expect(user.press("down", "enter").text()).toMatch(/Beyond the paper » coreset .* two-pass/);
  expect(user.press("escape", "v", "down", "down").text()).toMatch(/Beyond the paper » more…/);
  await user.press("enter", "enter").sees("vs harmonic");
});
