// Programs in other languages, as real processes.
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectRefusal, folder, sumduel, sumduelJson } from "./support/cli.js";
import { expectGone } from "./support/processes.js";

const python = (body, args = "") => {
  const cwd = folder({ "my prog.py": `import os, sys, time\nfirst = input()\n${body}\n` });
  return sumduelJson(["duel", "my prog.py", "--no-reference", ...args.split(" ").filter(Boolean)], { cwd });
};
const ASK = 'print("? 7"); input()';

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

describe("new", () => {
  it.each(["a.ts", "a.cjs", "a.py"])("%s runs at once, and is never overwritten", async (name) => {
    const cwd = folder();
    expect((await sumduel(["new", name], { cwd })).code).toBe(0);
    expect((await sumduelJson(["duel", name, "--vs", "harmonic"], { cwd })).json.verdict).toBe("survived");
    expectRefusal(await sumduel(["new", name], { cwd }), /never overwrites/);
  });

  it.each(["vs.ts", "vs.js"])("the adversary %s runs at once", async (name) => {
    const cwd = folder();
    await sumduel(["new", name, "--adversary"], { cwd });
    expect((await sumduelJson(["duel", "stride", "--vs", name], { cwd })).json).toMatchObject({
      verdict: "forced",
      reference: { verdict: "survived" },
    });
  });

  it("names the endings that it knows", async () => {
    expectRefusal(await sumduel("new a.rb", { cwd: folder() }), /\.ts .*\.py/);
  });
});
