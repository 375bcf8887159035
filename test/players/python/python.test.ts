// Python functions, as real processes.
import { duel } from "sumduel";
import { expect, it } from "vitest";
import { settingsOf } from "../../../src/options/settings.js";
import { loadAlgorithm } from "../../../src/players/load.js";
import { stretchesAdversary } from "../../../src/players/players.js";
import { splitAtMarks } from "../../../src/players/processes/warm-pool.js";
import { withRunner } from "../../../src/players/runner.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { folder, sumduelJson } from "../../helpers/cli.js";
import { needs } from "../../helpers/tools.js";

it("runs a function as it was handed in, with its helpers, prints and demonstration", async () => {
  const cwd = folder({
    "hw 1.py": `
def stretch_end(a, done, factor):
    return min(len(a), int((done + 1) * factor))

def estimate(values: list[float], eps: float = 0.9) -> float:
    print("? 1 ε", values)
    total = done = 0
    while done < len(values):
        upto = stretch_end(values, done, 1 + eps)
        total += (upto - done) * values[-1 - done]
        done = upto
    return total

print(estimate([1, 2, 3]))
if __name__ == "__main__":
    print(estimate([int(word) for word in input().split()]))
`,
  });
  const { json, stderr } = await sumduelJson(["duel", "hw 1.py", "--vs", "harmonic"], { cwd });
  expect([json.verdict, json.queries.length, json.randomized]).toEqual(["survived", 125, false]);
  expect(stderr).toContain("? 1 ε [the hidden list]");
});

it("runs a function against an adversary that lives in the caller's process", async () => {
  needs("python3");
  const path = `${folder({ "a.py": "def f(a): return sum(a)" })}/a.py`;
  const vs = () => ({ value: (position) => position });
  expect(await duel(path, { vs, n: 4 })).toMatchObject({ verdict: "survived", answer: "10" });
});

it("plays the same whether it asks for each value or is sent the list", async () => {
  needs("python3");
  const source = "def f(a):\n    for i in range(-60, 60): print(repr(a[i * 7]))\n    return a[1] + a[-1] / 0";
  const path = `${folder({ "a.py": source })}/a.py`;
  const run = (length, first, step) => ({ length, first: Exact.from(first), step: Exact.from(step) });
  const stretches = [
    run(99n, "-7/3", "1/100"),
    run(9n, "1e-400", 0),
    run(400n, 0.5, 0.25),
    run(200n, "1e30", 1),
  ];
  const settings = settingsOf({ problem: "signed-sum", n: 708n });
  const [asked, sent] = await withRunner({}, async (runner) => {
    const algorithm = await loadAlgorithm(runner, path);
    const play = (careful) => runner.run(algorithm, stretchesAdversary(stretches), settings, { careful });
    return [await play(true), await play(false)];
  });
  expect(asked.queries).toHaveLength(122);
  expect({ ...sent, ms: 0 }).toEqual({ ...asked, ms: 0 });
});

it("finds the marks in a stream, wherever it is cut", () => {
  const stream = "\0MARK12\nsome\0 text\0MA\0MARK-9\nmore";
  for (let size = 1; size <= stream.length; size++) {
    let heard = "";
    const hear = splitAtMarks(
      "\0MARK",
      (text) => (heard += text),
      (number) => (heard += `<${number}>`),
    );
    for (let at = 0; at < stream.length; at += size) hear(stream.slice(at, at + size));
    expect(heard).toBe("<12>some\0 text\0MA<-9>more");
  }
});

const ESTIMATE = "def estimate(a): return a[0]\n";
const guarded = (...lines: string[]) => `if __name__ == "__main__":\n    ${lines.join("\n    ")}`;

it.each([
  ["estimate", guarded("a = input()", 'print(f"It is {estimate(a)}!")')],
  ["estimate", `def main(): print("!", estimate(input()))\n${guarded("main()")}`],
  ["estimate", 'import os\nprint(os.getenv("USER"), "!")\nprint(str(estimate([1])) + "!")'],
  ["estimate", "print(estimate(input().split()))"],
  ["within", "def within(a, eps): return a[0] * eps"],
  [null, guarded("input()", 'print("?", 1)', 'print(f"! {estimate([input()])}")')],
])("runs the function %s of a file that ends in %j", async (functionName, end) => {
  needs("python3");
  const path = `${folder({ "a.py": ESTIMATE + end })}/a.py`;
  const { code } = await withRunner({}, (runner) => loadAlgorithm(runner, path));
  expect(code).toMatchObject({ program: { python: { functionName } } });
});
