// Programs in other languages, as real processes.
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectRefusal, folder, sumduel, sumduelJson } from "../../helpers/cli.js";
import { expectGone } from "../../helpers/processes.js";

const python = (body, args = "") => {
  const cwd = folder({ "my prog.py": `import os, sys, time\nfirst = input()\n${body}\n` });
  return sumduelJson(["duel", "my prog.py", "--no-reference", ...args.split(" ").filter(Boolean)], { cwd });
};
const ASK = 'print("? 7"); input()';

describe("a diagnosis, with the queries so far", () => {
  it.each([
    ["while True: pass", "timeout", /gone silent/],
    [`while True: ${ASK}`, "timeout", /still asking/],
    ['while True: print("? 7")', "timeout", /still asking/],
    ['sys.stdout.write("? 8"); input()', "timeout", /not a wrong answer/],
    ['print("total so far: 3")', "protocol", /printed "…" on stdout.*stderr/],
    ['while True: sys.stdout.write("x" * 9999)', "protocol", /printed "…" on stdout/],
    ["", "protocol", /without answering/],
    ["1 / 0", "crash", /ZeroDivisionError.*my prog\.py:4/],
    ["os.kill(os.getpid(), 11)", "crash", /SIGSEGV/],
    ["a = []\nwhile True: a.append(b'x' * 10**6)", "memory", /128 MiB/],
    ['print("? 0")', "bad-query", /start at 1/],
    ['print("? 2.5")', "bad-query", /2\.5/],
    ['print("? 12abc")', "bad-query", /one whole position/],
    ['print("! 12abc")', "bad-answer", /finite number/],
    ['print("! nan")', "bad-answer", /finite number/],
    ['print("!")', "bad-answer", /finite number/],
  ])("%s", async (body, cause, message) => {
    const { code, json } = await python(
      `${ASK}\n${body}`,
      cause === "timeout" ? "--timeout 2" : "--memory 128 --timeout 60",
    );
    expect({ code, ...json }).toMatchObject({
      code: 3,
      cause,
      message: expect.stringMatching(message),
      queries: [{ index: "7" }],
    });
  });

  it("says that a compiled program never flushes", async () => {
    const cwd = folder({
      "a.cpp":
        '#include <cstdio>\nint main() { double x; scanf("%lf %lf", &x, &x); printf("? 1\\n"); scanf("%lf", &x); printf("! 1\\n"); }',
    });
    const { json } = await sumduelJson("duel a.cpp --timeout 2", { cwd });
    expect(json).toMatchObject({
      verdict: "fault",
      cause: "timeout",
      message: expect.stringMatching(/not a wrong answer.*flush/),
    });
  });

  it("refuses what cannot be run or sent", async () => {
    const cwd = folder({
      "bad.py": "x = 1\ndef (",
      "bad.cpp": "int main( {",
      "a.py": `input()\n${ASK}`,
      "thirds.js": "export default () => ({ value: () => '1/3' })",
    });
    expectRefusal(await sumduel("duel bad.py", { cwd }), /does not compile.*bad\.py:2/);
    expectRefusal(await sumduel("duel bad.cpp#estimate", { cwd }), /JavaScript or Python.*sumduel new/);
    expectRefusal(await sumduel("duel bad.cpp", { cwd }), /does not compile/);
    expectRefusal(await sumduel("duel --exec no-such-program-here", { cwd }), /Cannot run no-such/);
    expectRefusal(await sumduel("duel a.py --d 4/3", { cwd }), /4\/3.*no exact decimal/);
    expectRefusal(await sumduel("duel a.py --vs thirds.js", { cwd }), /1\/3.*no exact decimal/);
  });
});

describe("ordinary things just work", () => {
  it("CRLF, spaces, blank lines, other spellings, a flood on stderr and no last newline", async () => {
    const body =
      'for line in ["?5\\r\\n", "\\n  ? 1e+06  \\n", "? 12.0\\n"]: sys.stdout.write(line); input()\nsys.stderr.write("noise\\n" * 10**6)\nsys.stdout.write("! 2.5e3")';
    const { json, stderr } = await python(body);
    expect([json.queries.map(({ index }) => index), json.answer, json.reproduced]).toEqual([
      ["5", "1000000", "12"],
      "2500",
      true,
    ]);
    expect([stderr.includes("noise"), stderr.length < 30_000]).toEqual([true, true]);
  });

  it.each([
    ["sys.exit(9)", /exited with code 9/],
    ["time.sleep(600)", /kept running/],
    ['print("more text")', /^$/],
  ])("judges the answer, whatever follows it: %s", async (after, note) => {
    const { code, json, stderr } = await python(`print("? 1"); print("!", input())\n${after}`, "--n 1");
    expect([code, json.verdict]).toEqual([0, "survived"]);
    expect(stderr).toMatch(note);
  });

  it("sends exact parameters, at any size", async () => {
    const body =
      'print(first[-9:], *(os.environ.get("SUMDUEL_" + k) for k in ["SEED", "BUDGET", "PROBLEM", "RATIO"]), file=sys.stderr)\nprint("!", int(first.split()[0]) + 1)';
    const { json, stderr } = await python(
      body,
      "--n 2^4096 --problem region --threshold 2.5 --seed 4 --budget 9",
    );
    expect(stderr).toContain("6 1.1 2.5 4 9 region None");
    expect(json.answer).toBe(String(2n ** 4096n + 1n));
  });

  it("counts a program as randomised when the seed changes its play, or when told", async () => {
    const seeded = 'print("?", 1 + int(os.environ["SUMDUEL_SEED"])); print("!", input())';
    const plain = `${ASK}\nprint("! 1")`;
    const runs = await Promise.all([python(seeded), python(plain), python(plain, "--randomized")]);
    expect(runs.map(({ json }) => [json.randomized, json.reproduced])).toEqual([
      [true, true],
      [false, true],
      [true, true],
    ]);
  });

  it("runs an executable or a command, and ends what it started", async () => {
    const cwd = folder({
      tool: '#!/bin/sh\nsleep 600 &\necho $! >> pids\nread n d\necho "? $n"\nread x\necho "! $x"\n',
    });
    chmodSync(join(cwd, "tool"), 0o755);
    for (const named of [["./tool"], ["--exec", "sh tool"]]) {
      expect((await sumduel(["duel", ...named, "--n", "1"], { cwd })).code).toBe(0);
    }
    await expectGone(readFileSync(join(cwd, "pids"), "utf8").trim().split("\n"));
  });
});
