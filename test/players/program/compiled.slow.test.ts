// Every language of the table, with its real compiler.
import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../../src/players/languages.js";
import { runTool } from "../../../src/players/program/run-tool.js";
import { expectRefusal, folder, start, sumduel, sumduelJson } from "../../helpers/cli.js";
import { eventually, expectGone } from "../../helpers/processes.js";

const duel = (name, source, args = "", env = {}) =>
  sumduelJson(["duel", name, ...args.split(" ").filter(Boolean)], { cwd: folder({ [name]: source }), env });

describe.each(["sum", "region"])("the %s starter survives, run as new says", (problem) => {
  it.each(LANGUAGES.flatMap(({ extensions }) => extensions))("%s", async (extension) => {
    const cwd = folder();
    const { stdout } = await sumduel(["new", `my-first${extension}`, "--problem", problem], { cwd });
    const { json } = await sumduelJson(`${/sumduel (duel .*)/.exec(stdout)[1]} --n 1e15`, { cwd });
    expect([json.problem, json.verdict]).toEqual([problem, "survived"]);
  });
});

it.each([
  ["a.c", "#include <assert.h>\nint main(void) {\n  assert(1 > 2);\n}", /Assertion.*1 > 2.*a\.c:3/],
  [
    "a.c",
    '#include <stdio.h>\nint main(void) { fputs("debug\\n", stderr); *(volatile int *)0 = 1; }',
    /SIGSEGV.* before answering\.$/,
  ],
  [
    "a.cpp",
    "#include <vector>\nint main() { return std::vector<int>().at(3); }",
    /std::out_of_range: vector/,
  ],
  [
    "renamed.java",
    'package hw.one;\n// public class Not {\nclass Helper { }\npublic class Main {\n  public static void main(String[] args) { Integer.parseInt("1.1"); }\n}',
    /NumberFormatException: For input string: "1\.1".*renamed\.java:5/,
  ],
  [
    "A.java",
    'class A { static int f() { return f() + 1; }\n  public static void main(String[] args) { System.err.println("x".repeat(9999)); f(); } }',
    /StackOverflowError.*A\.java:1/,
  ],
  [
    "a b.rs",
    'fn main() {\n  let v: Vec<u8> = Vec::new();\n  println!("{}", v[v.len() + 3]);\n}',
    /index out of bounds.*a b\.rs:3/,
  ],
  [
    "a.go",
    "package main\nfunc main() {\n\tvar v []int\n\tprintln(v[3])\n}",
    /panic: runtime error: index out of range.*a\.go:4/,
  ],
])("quotes why %s crashed", async (name, source, message) => {
  const { json } = await duel(name, source);
  expect(json).toMatchObject({ cause: "crash", message: expect.stringMatching(message) });
});

it.each([
  ["a.c", "int main(void) {\n  return nope;\n}", "cc"],
  ["a.cpp", "int main() {\n  return nope;\n}", "c++"],
  ["a.java", "public class Main {\n  int x = nope;\n}", "javac"],
  ["a.rs", "fn main() {\n  nope;\n}", "rustc"],
  ["a.go", "package main\nfunc main() { nope() }", "go"],
])(
  "gives the line at which %s does not compile, and names a missing compiler",
  async (name, source, compiler) => {
    const cwd = folder({ [name]: source });
    expectRefusal(await sumduel(["duel", name], { cwd }), new RegExp(`does not compile.*\\n.*${name}:2`));
    const missing = await sumduel(["duel", name], { cwd, env: { PATH: cwd, CC: "", CXX: "" } });
    expectRefusal(missing, /Install/);
    expect(missing.stderr).toContain(`compiler ${compiler} `);
  },
);

it.each([
  ["C++20", '#include <ranges>\nint main() { for (int i : std::views::iota(7, 8)) std::cout << "! " << i; }'],
  [
    "__int128",
    '#include <numeric>\nint main() { __int128 a = 7; std::cout << "! " << (int)std::gcd(a, a); }',
  ],
  ["C++17 that is not C++20", 'int main() { int requires = 7; std::cout << "! " << requires; }'],
])("compiles %s", async (_, source) => {
  expect((await duel("a.cpp", `#include <iostream>\n${source}`)).json.answer).toBe("7");
});

describe("Rust's editions", () => {
  const CHAIN = 'fn main() { if let Some(a) = Some(7) && a > 1 { println!("! {a}"); }';

  it("compiles 2021 code that is not 2024", async () => {
    expect((await duel("a.rs", 'fn main() { let gen = 7; println!("! {gen}"); }')).json.answer).toBe("7");
  });

  it("compiles 2024 code, and shows its real error", async ({ skip }) => {
    const cwd = folder({ "a.rs": `${CHAIN} }`, "b.rs": `${CHAIN}\nnope; }` });
    const direct = spawnSync("rustc", ["--edition=2024", "--emit=metadata", "a.rs"], { cwd });
    skip(direct.status !== 0, "needs Rust 1.88");
    expect((await sumduelJson("duel a.rs", { cwd })).json.answer).toBe("7");
    expectRefusal(await sumduel("duel b.rs", { cwd }), /b\.rs:2.*nope/);
  });

  it("shows the error under 2021 where the toolchain lacks 2024", async () => {
    const rustc = `#!/bin/sh
case "$*" in
  *2024*) echo "error: no such edition" >&2; exit 1;;
  *empty.rs) : > "$6";;
  *) echo "error: the real one" >&2; exit 1;;
esac`;
    const cwd = folder({ "a.rs": "", rustc });
    chmodSync(join(cwd, "rustc"), 0o755);
    expectRefusal(await sumduel("duel a.rs", { cwd, env: { PATH: cwd } }), /does not compile.*\n.*real one/);
  });
});

it("takes CC and CFLAGS as make does, and compiles once", async () => {
  const cwd = folder({
    "a.c":
      '#include <math.h>\n#include <stdio.h>\nint main(void) { double n; scanf("%lf", &n); printf("! %g", sqrt(n) + A + B); }',
    "count.sh": 'echo once >> count; exec "$@"',
  });
  const env = { CC: "sh count.sh cc", CFLAGS: "-DA=1 '-DB=(2 * 2)'" };
  expect((await sumduelJson("duel a.c --n 100", { cwd, env })).json.answer).toBe("15");
  expect(readFileSync(join(cwd, "count"), "utf8")).toBe("once\n");
});

describe("a compiler that does not end", () => {
  const SLOW = "#!/bin/sh\nsleep 600 &\necho $$,$!. > pids\nwait\n";
  const pidsIn = (cwd) =>
    eventually(() => /(.*)\./.exec(readFileSync(join(cwd, "pids"), "utf8"))[1].split(","));

  it("is ended by Ctrl-C, and leaves no files", async () => {
    const [cwd, TMPDIR] = [folder({ "a.c": "", slow: SLOW }), folder()];
    chmodSync(join(cwd, "slow"), 0o755);
    const { child, done } = start("duel a.c", { cwd, env: { CC: "./slow", TMPDIR } });
    const pids = await pidsIn(cwd);
    child.kill("SIGINT");
    await done;
    await expectGone(pids);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  it("is ended at the time limit", async () => {
    const cwd = folder({ slow: SLOW });
    await expect(runTool(["sh", "slow"], "a.c", { seconds: 1 }, { cwd })).rejects.toThrow(
      /a\.c was still compiling after 1 s/,
    );
    await expectGone(await pidsIn(cwd));
  });
});

it("counts the memory of a child that another thread started", async () => {
  const source = `import subprocess, sys, threading
input()
grow = [sys.executable, "-c", "import time; a = b'x' * 300_000_000; time.sleep(600)"]
threading.Thread(target=subprocess.run, args=(grow,)).start()`;
  expect((await duel("a.py", source, "--memory 128 --timeout 30")).json.cause).toBe("memory");
});

it.each([
  ["a.py", "import sys\nn, d = sys.stdin.read().split()\nprint('!', n)"],
  ["a.py", "import sys\nsys.stdin.read()\nprint('? 1')\ninput()"],
  ["a.py", "import sys\nn, d, first = sys.stdin.readlines()"],
  ["a.c", '#include <stdio.h>\nint main(void) { while (getchar() != EOF); puts("! 1"); }'],
])("tells %s that it waits for the end of its input", async (name, source) => {
  expect((await duel(name, source, "--timeout 2")).json.message).toMatch(
    /^The program waits for the end of its input/,
  );
});

it("does not tell a busy program so, though it ends with its input", async () => {
  const source = "import select\ninput()\nwhile not select.select([0], [], [], 0)[0]: pass\nprint('! 1')";
  expect((await duel("a.py", source, "--timeout 2")).json.message).toMatch(/still running.*endless loop/);
});

it("keeps colour from a program, and reads the crash of a command in any language", async () => {
  const cwd = folder({
    "a.mjs": 'console.log("!", 1 / Number(process.env.SUMDUEL_FAILURE_RATE));',
    "b.mjs": "\nnull.length;",
  });
  const run = async (name) =>
    (
      await sumduelJson(["duel", "--exec", `"${process.execPath}" ${name}`], {
        cwd,
        env: { FORCE_COLOR: "1" },
      })
    ).json;
  expect((await run("a.mjs")).answer).toBe("3");
  expect((await run("b.mjs")).message).toMatch(/TypeError: Cannot read.*b\.mjs:2/);
});
