// The row about the search of `check`: every algorithm of the corpus, at full effort. Its cases are in the test files
// beside this one.
import { spawnSync } from "node:child_process";
import { pathOf, type Row } from "./measure.js";

export const corpus: Row = {
  name: "corpus",
  run() {
    const args = [
      pathOf("../../node_modules/vitest/vitest.mjs"),
      "run",
      "--project",
      "corpus",
      "--reporter=json",
    ];
    const { stdout } = spawnSync(process.execPath, args, {
      cwd: pathOf("../.."),
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    const { numPassedTests, numTotalTests, testResults } = JSON.parse(stdout);
    for (const { status, fullName } of testResults.flatMap(({ assertionResults }) => assertionResults))
      if (status !== "passed") console.error(`Misjudged: ${fullName}`);
    const work = "checks with the right verdict";
    return [
      { work, baseline: "all", unit: "checks", measured: numPassedTests, base: numTotalTests, atLeast: 1 },
    ];
  },
};
