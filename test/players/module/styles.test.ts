// Array code's further arguments, and code of which nothing is known.
import { join } from "node:path";
import { duel } from "sumduel";
import { expect, it } from "vitest";
import { entryFileOf } from "../../../src/grade/entry-file.js";
import { loadEitherStyle } from "../../../src/players/either-style.js";
import { withRunner } from "../../../src/players/runner.js";
import { folder, sumduelJson } from "../../helpers/cli.js";

it.each([
  ["(a, eps) => eps", "sum", "0.5"],
  [
    "function f(a /* (list), */, pick = (x, y) => ')', epsilon = 9) { return epsilon + pick().length; }",
    "sum",
    "1.5",
  ],
  ["async (a, { eps } = { eps: 3 }, threshold) => eps + threshold", "sum", "4"],
  ["(t, n, d) => (n === undefined && d === undefined ? 1 : 0)", "sum", "1"],
  ["a => [(a, eps) => eps].length", "sum", "1"],
  ["(a, x, eps) => x + 2 * eps", "region", "3"],
  ["(a, eps, threshold) => 4 * eps + threshold", "region", "4"],
])("--array gives %s its arguments", async (source, problem, answer) => {
  const run = new Function(`return ${source}`)();
  expect((await duel(run, { array: true, problem, epsilon: 0.5, n: 9 })).answer).toBe(answer);
});

it("--array knows a parameter that the bundler has renamed", async () => {
  const cwd = folder({ "a.js": "export const eps = Math.PI; export default (a, eps) => eps;" });
  expect((await sumduelJson("duel a.js --array", { cwd })).json.answer).toBe("0.1");
});

it.each([
  [(list) => list.query(list.n), false],
  [() => 0, false],
  [(a) => a.reduce((x, y) => x + y), true],
  [(a) => a.length, true],
  [(a) => (Array.isArray(a) ? a[0] : null), true],
])("tells whether %s is array code", async (run, array) => {
  expect((await withRunner({}, (runner) => loadEitherStyle(runner, run))).code.array).toBe(array);
});

it("finds the file at which a folder's code starts", () => {
  const root = folder({
    "one/README.md": "",
    "one/hw.py": "",
    "one/test_hw.py": "",
    "java/src/hw/Helper.java": "class Helper {}",
    "java/src/hw/Sum.java": "class Sum { public static void main(String[] args) {} }",
    "js/index.js": "export default 1",
    "js/other.js": "export default 2",
    "js/node_modules/x/index.js": "export default 3",
    "two/a.c": "int main() {}",
    "two/b.c": "int main() {}",
    "none/notes.txt": "",
  });
  for (const path of ["one/hw.py", "java/src/hw/Sum.java", "js/index.js"])
    expect(entryFileOf(join(root, path.split("/")[0])).file).toBe(join(root, path));
  expect(() => entryFileOf(join(root, "two"))).toThrow(/a\.c, b\.c/);
  expect(() => entryFileOf(join(root, "none"))).toThrow(/no source file/);
});
