import { expect, test } from "vitest";
import { watching } from "./support/drive.js";

test("the pickers open with the paper's players at the top, and the pointer passes over headings", async () => {
  const user = await watching("binary-search");
  expect(user.press("a").text()).toMatch(
    /From the paper fu .* fu-region-printed .* Beyond the paper coreset .*» binary-search/,
  );
  expect(user.press("escape", "v", "down", "down").text()).toMatch(/Beyond the paper » harmonic/);
});
