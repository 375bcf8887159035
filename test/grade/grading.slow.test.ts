import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { ADVERSARY_NAMES, ALGORITHM_NAMES } from "../../src/catalog.js";
import { folder, ROOT, start, sumduel, sumduelJson } from "../helpers/cli.js";
import { eventually, expectGone } from "../helpers/processes.js";
import { needs } from "../helpers/tools.js";

const HOMEWORK = join(ROOT, "test", "fixtures", "homework");
const homework = (name) => readFileSync(join(HOMEWORK, name), "utf8");
const reader = (cwd) => (name) => readFileSync(join(cwd, name), "utf8");
const marksOf = (json) =>
  Object.fromEntries(json.map(({ algorithm, verdict, ground }) => [basename(algorithm), ground ?? verdict]));
/** One adversary shares its name with a problem, which a repeat command must give. */
const BUILT_IN = new RegExp(
  `\\b(${[...ALGORITHM_NAMES, ...ADVERSARY_NAMES].join("|")}|sumduel new|built-in)\\b(?<!--problem region)`,
);

it("grades a mixed class, and writes every file", async () => {
  needs("python3", "cc", "go");
  const cwd = folder({ "hw/.DS_Store": "", "hw/README.md": "", "hw/Pat Q/report.pdf": "" });
  for (const name of ["ben doubles.py", "cy.py", "dee_d.py", "fay.cjs", "gus.ts", "kim", "ned.c"])
    cpSync(join(HOMEWORK, name), join(cwd, "hw", name), { recursive: true });
  const { code, json, stderr } = await sumduelJson(
    "check hw --epsilon 0.1,0.5 --max-n 1e4 --max-queries 4*log(n+1)/eps+4 --feedback pages --junit j.xml --gradescope r.json",
    { cwd },
  );
  expect([code, marksOf(json)]).toEqual([
    1,
    {
      ...{ "ben doubles.py": "answer", "cy.py": "cost", "dee_d.py": "fault", "fay.cjs": "passed" },
      ...{ "gus.ts": "passed", kim: "answer", "ned.c": "fault", "Pat Q": "fault" },
    },
  ]);
  expect(stderr).toContain("Passed over, as not submissions: hw/README.md\n");

  const read = reader(cwd);
  const pages = readdirSync(join(cwd, "pages")).map((name) => `pages/${name}`);
  expect(pages).toHaveLength(8);
  for (const file of [...pages, "j.xml", "r.json"]) expect(read(file)).not.toMatch(BUILT_IN);
  for (const page of pages) expect(read(page)).not.toContain("hw/");
  expect(read("pages/dee_d.py.md")).toContain("2 | top = a[len(a)]");
  expect(read("pages/ben doubles.py.md")).toMatch(
    /Your function returned.*It read indices.*never read index/s,
  );
  expect(read("pages/kim.md")).toMatch(/Your program answered.*It read position /s);
  expect(read("pages/ned.c.md")).toMatch(/ned\.c:\d+:\d+: error/);

  const repeat = /echo '(.*)' \| sumduel (.*)/.exec(read("pages/kim.md"));
  const again = await sumduel(repeat[2], { cwd: join(cwd, "hw", "kim"), input: repeat[1] });
  expect(again.code, again.stderr).toBe(1);

  const parse = `import xml.etree.ElementTree as E; s = E.parse("j.xml").find("testsuite"); print(*map(s.get, ["tests", "failures", "errors"]), *[len(s.findall("*/" + t)) for t in ["failure", "error"]])`;
  expect(execFileSync("python3", ["-c", parse], { cwd, encoding: "utf8" })).toBe("8 3 3 3 3\n");
  const { score, tests } = JSON.parse(read("r.json"));
  expect([score, tests.length]).toEqual([2, 8]);
  expect(tests[3]).toMatchObject({ name: "hw/fay.cjs", score: 1, max_score: 1, status: "passed" });
});

it("compiles a C program in several files, and leaves a neighbour's main out", async () => {
  const cwd = folder({ "other.c": "double ask(long long p) { return 0; }\nint main(void) { return 0; }" });
  cpSync(join(HOMEWORK, "ivan"), cwd, { recursive: true });
  const { code, stderr } = await sumduel("duel main.c --n 1000", { cwd });
  expect(code, stderr).toBe(0);
});

it("speaks of indices from 0 to array code, and gives a student no flag that eases the check", async () => {
  const search = (middle, end) =>
    `export const problem = "region";\nexport default (a, b) => { let lo = 0, hi = a.length; while (lo < hi) { const m = ${middle}; if (a[m] >= b) hi = m; else lo = m + 1; } return ${end}; }`;
  const cwd = folder({
    "hw/late.js": search("Math.floor((lo + hi) / 2)", "Math.min(a.length, lo + 1)"),
    "hw/shift.js": search("(lo + hi) >> 1", "lo"),
  });
  await sumduel("check hw --feedback pages --timeout 0.5", { cwd });
  const [late, shift] = ["pages/late.js.md", "pages/shift.js.md"].map(reader(cwd));
  expect(late).toMatch(/1 entry of at least 1\. Your function returned 1,.*It read index 0\./s);
  expect(shift).toMatch(/never ends.*32-bit overflow.*BigInt/s);
  expect(shift).not.toMatch(/promise|raise --/);
  for (const page of [late, shift]) expect(page).not.toMatch(BUILT_IN);
});

it("a neighbour that hangs, dies or floods changes no verdict, however many jobs there are", async () => {
  const cwd = folder({
    "hw/dies.js": 'export default () => process.kill(process.pid, "SIGKILL")',
    "hw/floods.js": 'export default () => { for (;;) console.log("x".repeat(1000)); }',
    "hw/hogs.js": "export default (list) => { list.query(1); for (;;); }",
    "hw/right.cjs": homework("fay.cjs"),
    "hw/wrong.js": "export default (list) => list.n * list.query(list.n)",
  });
  const grade = async (jobs) => {
    const { json } = await sumduelJson(`check hw --timeout 0.5 --max-n 1000 --jobs ${jobs}`, { cwd });
    return json.map(({ algorithm, verdict, list, mistake }) => ({ algorithm, verdict, list, mistake }));
  };
  const inTurn = await grade(1);
  expect(inTurn.map(({ verdict }) => verdict)).toEqual(["fault", "fault", "fault", "passed", "refuted"]);
  expect(await grade(5)).toEqual(inTurn);
});

it("runs a file's only exported function, whatever its name", async () => {
  const cwd = folder({
    "hw/a.js": "export function estimate(a) { return a[a.length].x; }",
    "hw/b.js": "const guess = (list) => list.query(0); module.exports = { guess };",
  });
  const { json } = await sumduelJson("check hw", { cwd });
  expect(json.map(({ counterexample }) => counterexample.cause)).toEqual(["crash", "bad-query"]);
});

it("Ctrl-C during a compilation keeps the results so far, and leaves no compiler", async () => {
  const cwd = folder({
    "hw/a.js": "export default (list) => list.query(0)",
    "hw/b.c": "",
    "slow.sh": "echo $$ $PPID > pids.tmp; mv pids.tmp pids; exec sleep 100",
  });
  const { child, done } = start("check hw --jobs 1 --feedback pages --junit j.xml", {
    cwd,
    env: { CC: "sh slow.sh" },
  });
  await eventually(() => expect(existsSync(join(cwd, "pids"))).toBe(true));
  child.kill("SIGINT");
  const { code, text } = await done;
  expect([code, readdirSync(join(cwd, "pages"))]).toEqual([130, ["a.js.md"]]);
  expect(text).toContain("hw/a.js fault");
  expect(reader(cwd)("j.xml")).toMatch(/skipped="1".*<skipped /s);
  await expectGone(reader(cwd)("pids").trim().split(" "));
});
