import { describe, expect, it } from "vitest";
import { expectRefusal, folder, sumduel, sumduelJson } from "./support/cli.js";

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
    ['print("total so far: 3")', "protocol", /"total so far: 3".*stderr/],
    ['while True: sys.stdout.write("x" * 9999)', "protocol", /"xxx/],
    ["", "protocol", /without answering/],
    ["1 / 0", "crash", /ZeroDivisionError.*my prog\.py:4/],
    ["os.kill(os.getpid(), 11)", "crash", /SIGSEGV/],
    ["a = []\nwhile True: a.append(b'x' * 10**6)", "memory", /128 MiB/],
    ['print("? 0")', "bad-query", /start at 1/],
    ['print("? 2.5")', "bad-query", /2\.5/],
    ['print("? 12abc")', "bad-query", /12abc/],
    ['print("! 12abc")', "bad-answer", /12abc/],
    ['print("! nan")', "bad-answer", /nan/],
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
