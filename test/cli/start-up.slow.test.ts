// The code cache makes a start quicker, and must never be needed.
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { QUICK_COMMANDS } from "../../src/cli/code-cache.js";
import { folder, ROOT } from "../helpers/cli.js";

/** Runs the command, and gives its output and whether V8 refused the cache. */
function start(root, ...words) {
  const code = `const { script } = require("./dist/cli.cjs"); console.error(String(script.cachedDataRejected));`;
  const { stdout, stderr } = spawnSync(process.execPath, ["-", ...words], {
    input: code,
    cwd: root,
    encoding: "utf8",
  });
  return { stdout, refused: stderr.split("\n")[0] };
}

test.each(QUICK_COMMANDS)("%s starts from the build's cache", (name) => {
  expect(start(ROOT, name, "--help")).toEqual({
    stdout: expect.stringContaining(`Usage: sumduel ${name}`),
    refused: "false",
  });
});

test.each([
  ["is cut short", (path) => truncateSync(path, 1000), "true"],
  ["is for another Node", rmSync, "undefined"],
])("a duel is the same where the cache %s", (_, spoil, refused) => {
  const copy = folder({});
  for (const part of ["dist", "package.json"])
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  for (const file of readdirSync(join(copy, "dist")))
    if (file.endsWith(".cache")) spoil(join(copy, "dist", file));
  expect(start(copy, "duel", "fu")).toEqual({
    stdout: expect.stringContaining("SURVIVED"),
    refused,
  });
  expect(start(copy, "duel", "fu").stdout).toBe(start(ROOT, "duel", "fu").stdout);
});
