// No student is dropped, or blamed for another.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { CLI, folder, sumduel } from "../helpers/cli.js";
import { needs } from "../helpers/tools.js";

const SUM = "(a) => a.reduce((x, y) => x + y, 0)";

async function grade(files, target = "hw") {
  const cwd = folder(files);
  const { text, stdout } = await sumduel(`check ${target} --max-n 4 --csv m.csv --feedback pages`, { cwd });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const rows = Papa.parse(read("m.csv"), { header: true, skipEmptyLines: true }).data;
  const verdictOfRepeat = ({ command }) => {
    const script = `sumduel() { "$NODE" "$CLI" "$@" --json; }; ${command}; true`;
    const env = { ...process.env, TMPDIR: folder(), CLI, NODE: process.execPath };
    return JSON.parse(execFileSync("sh", ["-c", script], { cwd, env, encoding: "utf8" })).verdict;
  };
  return { text, stdout, read, rows, verdictOfRepeat };
}

it("a neighbour's file hides no module, and lends no solution", async () => {
  needs("python3");
  const files = {
    "hw/ann.py": "import statistics\ndef estimate(a, eps): return len(a) * statistics.mean(list(a))",
    "hw/bo.py": "import ann\ndef estimate(a, eps): return ann.estimate(a, eps)",
    "hw/statistics.py": "def estimate(a, eps): return 1",
  };
  const { rows } = await grade(files);
  expect(rows.map(({ verdict }) => verdict)).toEqual(["passed", "fault", "refuted"]);
  expect(rows[1].warnings).toContain("checked without ann.py");
  expect(rows[2].command).toMatch(/^echo .* sumduel duel hw\/statistics\.py /);
  const named = await grade(files, "hw/ann.py hw/statistics.py");
  expect(named.rows[0].warnings).toContain("it uses statistics.py");
});

it("a project above changes no verdict, and the command repeats the failure all the same", async () => {
  const { rows, verdictOfRepeat } = await grade({
    "package.json": '{"type":"module"}',
    "given/one.json": "1",
    "hw/ann.js": `module.exports = ${SUM}`,
    "hw/bo/main.js": 'module.exports = (a) => require("add")(a)',
    "hw/bo/node_modules/add/index.js": `module.exports = ${SUM}`,
    "hw/cy.js": 'const one = require("../given/one.json"); module.exports = (a) => a[0] * a.length + one',
  });
  expect(rows.map(({ verdict }) => verdict)).toEqual(["passed", "passed", "refuted"]);
  expect(verdictOfRepeat(rows[2])).toBe("wrong");
});

it("a warning reaches the table, the CSV and the feedback, and no source file goes unnamed", async () => {
  const { stdout, rows, read } = await grade({
    "hw/ann.js": "const seen = []; export default (a) => a.reduce((x, y, i) => x + (seen[i] ??= y), 0)",
    "hw/bo/main.js": `export default ${SUM}`,
    "hw/bo/cy.js": "export const guess = () => 1",
    "hw/test_dee.js": "",
  });
  for (const [at, page, warning] of [
    [0, "ann.js.md", "from one call to the next"],
    [1, "bo.md", "were not run: cy.js"],
  ])
    for (const place of [stdout.replace(/\s+/g, " "), rows[at].warnings, read(`pages/${page}`)])
      expect(place).toContain(warning);
  expect(stdout).toContain("Not checked: hw/test_dee.js");
});

it("feedback rounds right answers inward", async () => {
  const { read } = await grade({ "hw/a.js": "export default (a) => a.reduce((x, y) => x + y, 0) * 2" });
  const [sum, from, to] = /Its sum is (\S+), so a right answer is (\S+) to (\S+)\. /
    .exec(read("pages/a.js.md"))
    .slice(1)
    .map(Number);
  expect([from * 1.1 >= sum, to <= sum * 1.1]).toEqual([true, true]);
});
