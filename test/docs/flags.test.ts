import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGE, withFlags } from "../../scripts/flag-reference.js";

const page = readFileSync(PAGE, "utf8");

test("the reference of flags follows the table of options", () => {
  expect(page, "Run npx tsx scripts/make-flags.ts").toBe(withFlags(page));
});
