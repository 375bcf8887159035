import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGE, withFlags } from "../../scripts/flag-reference.js";
import { createProgram } from "../../src/cli/program.js";

const page = readFileSync(PAGE, "utf8");

test("the reference of flags follows the table of options", () => {
  expect(page, "Run npx tsx scripts/make-flags.ts").toBe(withFlags(page));
});

test("the page names every command, and gives each of its flags as that command's", async () => {
  const entries = page.split("\n- ");
  for (const command of (await createProgram()).commands) {
    expect(page).toContain(`\`${command.name()}`);
    for (const { long } of command.options) {
      const entry = entries.find((text) => new RegExp(`^\`${long}[ \`]`).test(text));
      expect(entry, long).toMatch(new RegExp(`[( ]${command.name()}[\\\\,)]`));
    }
  }
});
