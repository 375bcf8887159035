// Python functions, as real processes.
import { duel } from "sumduel";
import { expect, it } from "vitest";
import { splitAtMarks } from "../src/plugins/python/warm-python.js";
import { folder, sumduelJson } from "./support/cli.js";
import { needs } from "./support/tools.js";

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
