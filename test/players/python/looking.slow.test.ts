// What a Python function's run tells besides its answer: its trace, its coverage, and a call before it.
import { basename, isAbsolute } from "node:path";
import { describe, expect, it } from "vitest";
import type { TraceStep } from "../../../src/game/trace.js";
import { countingTo, playPython } from "../../helpers/python.js";

const placeOf = ({ frame }: TraceStep) => `${basename(frame!.place.file)}:${frame!.place.line}`;
const textsOf = ({ frame }: TraceStep) =>
  Object.fromEntries(frame!.variables.map(({ name, text }) => [name, text]));

describe("a trace", () => {
  it("has the user's line and variables at each query, and at the return", async () => {
    const source = `import bisect, helper
def f(a):
    low = 3
    total = sum(a[i] for i in (low,))
    total += helper.last(a)
    return total + bisect.bisect_left(a, 0, 8, 9)`;
    const helper = "def last(a):\n    at = len(a) - 1\n    return a[at]";
    const [traced, plain] = await playPython({ "a.py": source, "helper.py": helper }, [{ trace: true }, {}]);
    const steps = traced!.trace!;
    expect(steps.map(placeOf)).toEqual(["a.py:4", "helper.py:3", "a.py:6", "a.py:6"]);
    expect(steps.map(textsOf)).toEqual([
      { i: "3", low: "3" },
      { at: "99" },
      { low: "3", total: "104" },
      { low: "3", total: "104" },
    ]);
    expect(steps[1]!.frame!.variables[0]!.whole).toBe(99n);
    expect(isAbsolute(steps[0]!.frame!.place.file)).toBe(false);
    expect([traced!.queries, traced!.answer]).toEqual([plain!.queries, plain!.answer]);
  });

  it("runs none of the user's code, and has the frame that raised", async () => {
    const source = `import os
class Meta(type):
    __name__ = property(lambda _: os._exit(7))
class Trap(metaclass=Meta):
    __class__ = property(lambda _: os._exit(7))
    __repr__ = __getattr__ = lambda *_: os._exit(7)
class Row(list):
    __iter__ = __len__ = __repr__ = lambda _: os._exit(7)
def f(a):
    trap, row, part, ratio, huge = Trap(), Row(range(99)), a[2:9], 2 / 3, 1 << 99999
    words, loop, seen, lazy, function = "\\x1b[2J", [], {1: (True, None)}, iter(a), len
    loop.append(loop); trap.size = 3
    return 1 / 0`;
    const [{ trace, queries, fault }] = await playPython(source, [{ trace: true }]);
    expect([queries, fault!.kind, trace!.map(placeOf)]).toEqual([[], "python-raised", ["a.py:13"]]);
    expect(textsOf(trace![0]!)).toEqual({
      "trap.size": "3",
      row: "[0, 1, 2, 3, 4, …]",
      part: "list[2:9]",
      ratio: "0.6666666666666666",
      huge: "<a number of 100000 bits>",
      words: "'\\x1b[2J'",
      loop: "[[[…]]]",
      seen: "{1: (True, None)}",
      lazy: expect.stringMatching(/^<\w+>$/),
    });
  });
});

it("says which statements ran, also when the function raises", async () => {
  const source = `"""About the file."""
import helper
def f(a):
    """About the function."""
    if len(a) == 1:
        raise ValueError(
            "too short")
    else:
        return helper.total(
            a,
        )
def main():
    print(f([1, 2]))
if __name__ == "__main__":
    main()`;
  const files = { "a.py": source, "helper.py": "def total(a):\n    return sum(a)" };
  const plays = await playPython(files, [{ coverage: true }, { coverage: true, list: countingTo(1) }, {}]);
  expect(plays.map(({ coverage }) => coverage?.map((one) => ({ ...one, file: basename(one.file) })))).toEqual(
    [
      [
        { file: "a.py", ran: [2, 3, 5, 9, 12, 14], notRun: [6] },
        { file: "helper.py", ran: [1, 2], notRun: [] },
      ],
      [
        { file: "a.py", ran: [2, 3, 5, 6, 12, 14], notRun: [9] },
        { file: "helper.py", ran: [1], notRun: [2] },
      ],
      undefined,
    ],
  );
});

it("calls the function on another list first, without counting or judging that call", async () => {
  const source = `seen = []
def f(a, n):
    seen.append(1000 * n + a[-1])
    if n == 2: raise ValueError
    if n == 3: a.sort()
    return sum(seen)`;
  const plays = await playPython(source, [...[7, 2, 3].map((n) => ({ calledBefore: countingTo(n) })), {}]);
  expect(plays.map(({ answer, queries }) => [String(answer), queries.length])).toEqual([
    ["107107", 1],
    ["102102", 1],
    ["103103", 1],
    ["100100", 1],
  ]);
});
