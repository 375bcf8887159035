import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { TestRunner } from "vitest";

const isInstalled = (tool) =>
  (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, tool), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });

/** Skips the running test, by name, if a tool is missing. With SUMDUEL_REQUIRE_TOOLS=1 it fails instead. */
export function needs(...tools) {
  const missing = tools.filter((tool) => !isInstalled(tool)).join(", ");
  if (missing !== "") lacks(missing);
}

let hasNumpy: boolean | undefined;

/** As `needs`, for NumPy in the `python3` that comes first on the PATH. */
export function needsNumpy(): void {
  hasNumpy ??= spawnSync("python3", ["-c", "import numpy"]).status === 0;
  if (!hasNumpy) lacks("NumPy for python3");
}

function lacks(missing: string): void {
  if (process.env.SUMDUEL_REQUIRE_TOOLS) throw new Error(`This test needs ${missing}. Install it.`);
  const test = TestRunner.getCurrentTest();
  process.stderr.write(`Skipped, for want of ${missing}: ${test.name}\n`);
  test.context.skip(`needs ${missing}`);
}

const TOOLS = [
  [/\.py\b|python3/, "python3"],
  [/\.(cpp|cc|cxx)\b/, "c++"],
  [/\.c\b/, "cc"],
  [/\.java\b/, "javac"],
  [/\.rs\b/, "rustc"],
  [/\.go\b/, "go"],
];

/** As `needs`, for the languages of the files that a command names. */
export const needsToolsFor = (command) =>
  needs(...TOOLS.flatMap(([named, tool]) => (named.test(command) ? tool : [])));
