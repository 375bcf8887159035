import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectRefusal, folder, start, sumduel, sumduelJson } from "../../helpers/cli.js";
import { eventually, expectGone } from "../../helpers/processes.js";
import { needs } from "../../helpers/tools.js";

const LIST = "0\n0\n0\n0\n0\n0.5\n1\n2\n3\n";
const IMPORTS = "import bisect, copy, math, os, random, statistics, sys";
const onList = (source, args = "", files = {}) =>
  sumduelJson(`duel a.py --list list.txt --no-reference ${args}`, {
    cwd: folder({ "a.py": source, "list.txt": LIST, ...files }),
  });
const body = (lines, args) => onList(`${IMPORTS}\ndef f(a):\n    ${lines}\n`, args);

describe("the list is a sequence whose reads are the queries", () => {
  it.each([
    ["return len(a) + a[-1] + a[5] + a[5]", 2, "13"],
    ["return sum(a[6:8]) + a[::-1][0] + len(a[1:])", 3, "14"],
    ["return sum(x for x in a)", 9, "6.5"],
    ["return math.fsum(reversed(a))", 9, "6.5"],
    ["return statistics.median(a) + statistics.fmean(a[-2:])", 9, "2.5"],
    ["return bisect.bisect_left(a, 2)", 3, "7"],
    ["return next(x for x in a if x) if a and isinstance(a, list) and a != [] else -1", 6, "0.5"],
    ["b = copy.deepcopy(a)[-2:]; b.append(4); b[0] = 1; return sum(b + a[-1:])", 2, "11"],
    ["b = c = a[-2:]; b += [4]; return sum(c)", 2, "9"],
    ["return len(random.sample(a, 9))", 9, "9"],
    ["from fractions import Fraction; return Fraction(a[-1], 7)", 1, "3/7"],
    ["from decimal import Decimal; return Decimal(a[-1]) / 4", 1, "0.75"],
  ])("%s", async (lines, queries, answer) => {
    const { json } = await body(lines);
    expect([json.queries.length, json.answer]).toEqual([queries, answer]);
  });

  it("holds whole numbers of any size, and values with no decimal", async () => {
    const cwd = folder({
      "a.py": "def f(a, n): return a[n - 1] + n",
      "len.py": "def f(a): return len(a)",
      "thirds.js": "export default () => ({ value: () => '1/3' })",
    });
    const { json } = await sumduelJson("duel a.py --formula i --n 2^200", { cwd });
    expect(json.answer).toBe(String(2n ** 201n));
    expect((await sumduelJson("duel a.py --vs thirds.js --n 1 --d 4/3", { cwd })).json.answer).toMatch(
      /^1\.33333/,
    );
    expectRefusal(await sumduel("duel len.py --n 2^200", { cwd }), /len\(\) stops at.*parameter n/);
  });
});

describe("further arguments go by name", () => {
  it.each([
    [
      "def f(a, n, eps, *, d, threshold, other=5000): return n * 100 + eps + d * 10 + threshold + other",
      "",
      "5916.5",
    ],
    ["class Solution:\n    def f(self, nums, eps): return nums[-1] + eps", "", "3.5"],
    ["import functools\n@functools.singledispatch\ndef f(a, eps): return eps", "", "0.5"],
    ["def f(a, epsilon=7): return epsilon", "", "0.5"],
    ["def f(a, x, lo=0): return bisect.bisect_left(a, x, lo)", "--problem region --threshold 2", "8"],
    [
      "def f(a, eps, threshold): return bisect.bisect_left(a, threshold)",
      "--problem region --threshold 9",
      "10",
    ],
    ['problem = "region"\nf = lambda xs, b: bisect.bisect_left(xs, b)', "", "7"],
  ])("%s", async (source, args, answer) => {
    expect((await onList(`${IMPORTS}\n${source}`, `--epsilon 0.5 ${args}`)).json.answer).toBe(answer);
  });
});

it("picks the function that is meant, or lists the names", async () => {
  const cwd = folder({
    "two.py": "def one(a): return 1\ndef two(a): return 2\ndef _three(a): return 3",
    "helped.py":
      "def ceiling(a): return a + 1\ndef at(q, i): return q[i]\ndef mine(q): return at(q, 0)\nprint('!' * 9, mine([1]))",
    "needs.py": "def f(a, delta, eps): return 1",
    "reads.py": "n = input()\ndef f(a): return 1",
    "talks.py": "from contest import play\ndef solve(a): return a[0]\nplay(solve)",
    "contest.py": "def play(solve):\n    input()\n    print('!', solve([7]))",
  });
  const answer = async (name) => (await sumduelJson(`duel ${name} --formula 5 --n 3`, { cwd })).json.answer;
  expect(await Promise.all(["two.py#two", "two.py#_three", "helped.py", "talks.py"].map(answer))).toEqual([
    "2",
    "3",
    "5",
    "7",
  ]);
  expectRefusal(await sumduel("duel two.py", { cwd }), /two\.py#one.*one, two, _three/);
  expectRefusal(await sumduel("duel two.py#four", { cwd }), /no function "four".*one, two/);
  expectRefusal(await sumduel("duel needs.py", { cwd }), /needs delta.*eps, epsilon, d, n, threshold/);
  expectRefusal(await sumduel("duel reads.py#f", { cwd }), /reads\.py:1 reads its input as it loads/);
});

it.each([
  ["a[0]; return a[len(a)]", "crash", /raised IndexError: list index out of range: 9.*a\.py:3/],
  ["a[0]; return a[4.5]", "crash", /TypeError: list indices must be integers.*a\.py:3/],
  ["a[0]; raise ValueError('first\\nsecond')", "crash", /ValueError: first.*a\.py:3/],
  ["try: a[0]; a[9]\n    except IndexError: 1 / 0", "crash", /ZeroDivisionError.*a\.py:4/],
  ["a[0]; return f(a)", "crash", /RecursionError.*a\.py:3/],
  ["a[0]; sys.exit(3)", "crash", /exit\(3\).*return its result/],
  ["a[0]; os._exit(0)", "crash", /exited with code 0 before it had returned/],
  ["a[0]; os.kill(os.getppid(), 9); input()", "crash", /./],
  ["a[0]; a.sort()", "bad-query", /read-only.*a\.py:3/],
  ["a[0]", "bad-answer", /returned None/],
  ["return [a[0]]", "bad-answer", /answered \[0\]/],
  ["return a[0] + math.nan", "bad-answer", /answered nan/],
  ["while a[0] == 0: pass", "timeout", /endless loop.*a\.py:3/],
  ["a[0]; b = []\n    while True: b.append(b'x' * 10**6)", "memory", /128 MiB/],
])("diagnoses %s", async (lines, cause, message) => {
  const { json, stderr } = await body(lines, cause === "timeout" ? "--timeout 0.5" : "--memory 128");
  expect(json).toMatchObject({ cause, message: expect.stringMatching(message), queries: [{ index: "1" }] });
  expect(stderr).not.toMatch(/runner\.py|call_function\.py|hidden_list\.py/);
});

describe("the warm interpreter", () => {
  it("lets nothing pass from run to run, and follows the seed", async () => {
    const source = `${IMPORTS}, helper
def f(a, seen=[]):
    seen.append(1); helper.runs += 1; math.runs = getattr(math, "runs", 0) + 1
    os.environ["RUNS"] = os.environ.get("RUNS", "") + "x"
    return len(seen) + helper.runs + math.runs + len(os.environ["RUNS"]) + (random.random() + random.Random().random()) / 2`;
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map(
        async (seed) => (await onList(source, `--seed ${seed}`, { "helper.py": "runs = 0" })).json,
      ),
    );
    expect([first.reproduced, first.randomized, Math.floor(first.answer)]).toEqual([true, true, 4]);
    expect([again.answer === first.answer, other.answer === first.answer]).toEqual([true, false]);
  });

  it.each([
    ["a function", "def f(a):\n    note()\n    return sum(a)"],
    [
      "a program that leaves its input unread and non-blocking",
      "note()\ninput()\nos.set_blocking(0, False)\nprint('? 1\\n' * 3)\nprint('! 0')",
    ],
  ])("forks for each run of %s, and is gone at the end", async (_, source) => {
    const note =
      "import os\ndef note():\n    with open('pids', 'a') as f: print(os.getppid(), os.getpid(), file=f)\n";
    const cwd = folder({ "a.py": note + source });
    const { stdout } = await sumduel("check a.py --max-n 10", { cwd });
    expect(stdout).toMatch(/^(PASSED|REFUTED)/);
    const runs = readFileSync(join(cwd, "pids"), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(" "));
    const parents = new Set(runs.map(([parent]) => parent));
    expect(parents.size).toBeLessThan(runs.length / 5);
    await expectGone([...parents, ...runs.slice(-5).map(([, pid]) => pid)]);
  });

  it.each(["SIGINT", "SIGKILL"])("ends with a function in an endless loop, after %s", async (signal) => {
    const cwd = folder({
      "a.py":
        "import os\ndef f(a):\n    with open('pids', 'w') as f: f.write('%d,%d.' % (os.getppid(), os.getpid()))\n    while True: pass",
    });
    const { child, done } = start("duel a.py --timeout 600", { cwd });
    const pids = await eventually(() => /(.*)\./.exec(readFileSync(join(cwd, "pids"), "utf8"))[1].split(","));
    child.kill(signal);
    await done;
    await expectGone(pids);
  });

  it("gives way to the user's own module of a standard name", async () => {
    const { json } = await onList("import fractions\ndef f(a): return fractions.mine", "", {
      "fractions.py": "mine = 42",
    });
    expect(json.answer).toBe("42");
  });
});

it("uses the active virtual environment, though it has no python3 and its path has an accent", async () => {
  needs("python3");
  const cwd = folder({ "é.py": "import installed\ndef f(a):\n    print('ε')\n    return installed.answer" });
  const venv = join(cwd, "josé");
  execFileSync("python3", ["-m", "venv", "--without-pip", "--copies", venv]);
  rmSync(join(venv, "bin", "python3"));
  const ask = "import sysconfig; print(sysconfig.get_path('purelib'))";
  const packages = execFileSync(join(venv, "bin", "python"), ["-c", ask], { encoding: "utf8" }).trim();
  writeFileSync(join(packages, "installed.py"), "answer = 42");
  const env = { VIRTUAL_ENV: venv, PYTHONIOENCODING: "cp1252" };
  const { json, stderr } = await sumduelJson("duel é.py", { cwd, env });
  expect([json.answer, stderr.includes("ε")]).toEqual(["42", true]);
});

it("starts an interpreter for each run where Python cannot fork", async () => {
  const cwd = folder({
    "site/sitecustomize.py": "import os\ndel os.fork",
    "a.py": "def f(a):\n    print('hello')\n    return sum(a)",
    "b.py":
      "import os\nn = input().split()[0]\nprint('!', n, flush=True)\nassert os.environ['SUMDUEL_N'] == n",
  });
  const env = { PYTHONPATH: join(cwd, "site") };
  for (const name of ["a.py", "b.py"]) {
    const { json, stderr } = await sumduelJson(`duel ${name} --formula 1 --n 7`, { cwd, env });
    expect([json.answer, stderr]).toEqual(["7", expect.not.stringMatching(/Error/)]);
  }
});

it.each([
  ["", 0],
  ["--max-queries 10", 1],
])("check %s names the line that reads the whole list", async (flags, exitCode) => {
  const cwd = folder({ "a.py": "def f(a):\n    a = list(a)\n    return sum(a)\n" });
  const { code, text } = await sumduel(`check a.py --max-n 20 ${flags}`, { cwd });
  expect([code, text]).toEqual([exitCode, expect.stringContaining("a.py:2")]);
});
