// What a check may claim of code that keeps state, flips coins or reads a clock, and the lines that it points to.

import fc from "fast-check";
import { check } from "sumduel";
import { describe, expect, it, onTestFinished } from "vitest";
import { folder, sumduelJson } from "../helpers/cli.js";
import { withFullEffort } from "../helpers/effort.js";
import { needsNumpy } from "../helpers/tools.js";

/** These read every entry, and multiply the sum by `times`. Line 1 is `first`. */
const inJavaScript = (first, times) => `${first}
export default (list) => {
  let total = 0;
  for (let at = 1; at <= list.n; at++) total += list.query(at);
  return total * (${times});
};
`;
const inPython = (first, times) => `${first}
def estimate(a):
    total = sum(a[i] for i in range(len(a)))
    return total * (${times})
`;
const checked = async (name, source, flags = "--max-n 12") =>
  (await sumduelJson(`check ${name} ${flags}`, { cwd: folder({ [name]: source }) })).json;

describe("state that outlives a run hides no failure", () => {
  it.each(["process.env", "globalThis", "Math", "Math.max", "Array.prototype", "Buffer", "process.argv"])(
    "on %s",
    async (owner) => {
      const first = `const isFirst = !${owner}.warm; ${owner}.warm = "1";`;
      expect(await checked("a.js", inJavaScript(first, "isFirst && list.n === 9 ? 3 : 1"))).toMatchObject({
        verdict: "refuted",
        counterexample: { n: "9" },
      });
    },
  );

  it("in process.exitCode", async () => {
    const first = "const isFirst = process.exitCode !== 5; process.exitCode = 5;";
    const { verdict } = await checked("a.js", inJavaScript(first, "isFirst && list.n === 9 ? 3 : 1"));
    expect(verdict).toBe("refuted");
  });

  it("in Python's environment", async () => {
    const first = 'import os; is_first = "WARM" not in os.environ; os.environ["WARM"] = "1"';
    const { verdict } = await checked("a.py", inPython(first, "3 if is_first and len(a) == 3 else 1"));
    expect(verdict).toBe("refuted");
  });
});

describe("no proof is claimed for code that reads the clock", () => {
  it.each([
    ["a.js", inJavaScript("", "Date.now() < 5 ? 3 : 1")],
    ["a.py", inPython("import time", "3 if time.time() < 5 else 1")],
    [
      "a.c",
      `#include <stdio.h>
#include <time.h>
int main() {
  long long n; double d, value, total = 0;
  scanf("%lld %lf", &n, &d);
  for (long long at = 1; at <= n; at++) { printf("? %lld\\n", at); fflush(stdout); scanf("%lf", &value); total += value; }
  printf("! %.17g\\n", time(0) < 5 ? 3 * total : total);
}`,
    ],
  ])("%s", async (name, source) => {
    const { verdict, steps, report } = await checked(name, source, "--max-n 3");
    expect([verdict, steps, report.includes("Proved")]).toEqual(["passed", [], false]);
  });
});

describe("a coin on one short list is measured there", () => {
  it.each([
    ["random", "import random", "random.random()"],
    ["NumPy", "import numpy as np", "np.random.default_rng().random()"],
  ])("from %s", async (source, first, coin) => {
    if (source === "NumPy") needsNumpy();
    const code = inPython(first, `3 if len(a) == 3 and total == 1 and ${coin} < 0.6 else 1`);
    expect(await checked("a.py", code, "--max-n 3")).toMatchObject({
      ground: "failure-rate",
      randomized: true,
      steps: [],
    });
  });
});

describe("points to the code", () => {
  const branches = {
    "a.ts": (limit) => `export default (list: { n: number; query(at: number): number }): number => {
  let total = 0;
  if (list.n > ${limit}) {
    return list.n * list.query(1);
  }
  for (let at = 1; at <= list.n; at++) total += list.query(at);
  return total;
};`,
    "a.py": (limit) => `def estimate(a):
    n = len(a)
    if n > ${limit}:
        return n * a[0]
    return sum(a[i] for i in range(n))
`,
  };

  it.each(Object.keys(branches))("that only the failing lists run, in %s", async (file) => {
    withFullEffort();
    expect(await checked(file, branches[file](8))).toMatchObject({
      lines: [{ file, line: 4 }],
      unreached: [],
    });
  });

  it.each(Object.keys(branches))("that no list reached, in %s", async (file) => {
    expect(await checked(file, branches[file](8), "--max-n 3")).toMatchObject({
      verdict: "passed",
      lines: [],
      unreached: [{ file, line: 4 }],
      secondCall: null,
    });
  });
});

it.each([
  ["a.js", inJavaScript("let calls = 0;", "++calls")],
  ["a.py", inPython("calls = []", "calls.append(1) or len(calls)")],
])("warns that a second call of %s is wrong, and passes it", async (name, source) => {
  const { verdict, secondCall } = await checked(name, source, "--max-n 3");
  expect([verdict, Object.keys(secondCall)]).toEqual(["passed", ["first", "second"]]);
});

it("says that a NumPy estimator returns the mean", async () => {
  needsNumpy();
  const code = "import numpy as np\ndef estimate(a):\n    return np.mean([a[i] for i in range(len(a))])\n";
  expect((await checked("a.py", code)).mistake).toBe("mean");
});

it("tries the same lists whatever a user has told fast-check", async () => {
  const wrong = (list) => list.n * list.query(Math.ceil(list.n / 2));
  const before = await check(wrong, { maxN: 100 });
  const settings = fc.readConfigureGlobal();
  onTestFinished(() => fc.configureGlobal(settings));
  fc.configureGlobal({ seed: 7, numRuns: 1, baseSize: "xsmall", unbiased: true, interruptAfterTimeLimit: 1 });
  expect((await check(wrong, { maxN: 100 })).report).toBe(before.report);
});
