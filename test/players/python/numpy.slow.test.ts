// NumPy code on the hidden list, compared with the same code on a real array or list.
import { expect, it } from "vitest";
import { toStretches } from "../../../src/game/stretches.js";
import { countingTo, playPython } from "../../helpers/python.js";
import { needsNumpy } from "../../helpers/tools.js";

/** An expression, and how many entries it may read. "all" also expects the note that names the cost. */
type Row = [expression: string, reads: number | "all"];

/** Evaluates each row on the hidden list, and on what `real` makes of the same entries. They must agree. */
async function expectAsReal(parameter: string, real: string, rows: Row[]): Promise<void> {
  needsNumpy();
  const source = `import numpy as np
ROWS = [${rows.map(([expression]) => `lambda a: (${expression})`).join(",\n")}]
_array = lambda entries: np.array(entries, dtype=float)
def f(${parameter}):
    row = ROWS[len(a) - 128]
    found, expected = row(a), row(${real}(range(1, len(a) + 1)))
    assert np.array_equal(found, expected), (found, expected)
    return 1`;
  const plays = await playPython(
    source,
    rows.map((_, at) => ({ list: countingTo(128 + at) })),
  );
  const found = plays.map(({ fault, output, queries, notes }, at) => {
    const readsAll = notes.some(({ kind }) => kind === "reads-whole-list") && queries.length === 128 + at;
    return [rows[at]![0], fault ? output : readsAll ? "all" : queries.length];
  });
  expect(found).toEqual(rows);
}

const FOR_BOTH: Row[] = [
  ["a[np.array([0, 5, -1, 5])]", 3],
  ["a[np.array([[0, 1], [2, -2]], dtype=np.int8)]", 4],
  ["a[[3, 4]], a[np.nonzero([0, 1, 1])]", 4],
  ["a[np.array([], dtype=int)]", 0],
  ["a[np.arange(len(a)) < 2]", 2],
  ["a[np.uint64(7)], a[np.array(8)], sum(a[np.int64(1) : np.int32(3)])", 4],
  ["a.size, a.ndim, *a.shape, np.size(a[::50]), *np.shape(a[5:2]), a.dtype == float", 0],
  ["np.take(a, [1, -1])", 2],
  ["np.take(a, 4), *np.take(a, [-5, 999], mode='clip'), *a.take([len(a) + 1], mode='wrap')", 4],
  ["np.searchsorted(a, 1), a[:1].searchsorted(np.nan)", 8],
  ["np.searchsorted(a[:7], [[2, 2.5], [0, 99]], side='right')", 6],
  ["a[::50].mean(), a[-2:].sum(), np.mean(a[3:5]), np.sum(a[:2]), a[1:3].max(axis=0)", 9],
  ["np.diff(a[:3]), (a[1:3] - a[:2]) / 2, 1.5 * a[:2] + 1, 6 / a[:2], -a[:2], a[:2] > 1", 3],
  ["a[:2] * np.array([3, 4]), np.array([3, 4]) * a[:2], np.log(a[:2])", 2],
  ["np.concatenate([a[:2], a[-1:]]) @ np.ones(3), np.dot(a[:2], a[2:4])", 5],
  ["np.flip(a)[0], a.astype(float)[1], a.ravel()[2], a.tolist()[3], a.item(4), a.copy()[5]", 6],
  ["[part[-1] for part in np.array_split(a, 3)]", 3],
  ["a[:4].reshape(2, 2).sum(axis=1), a[:2][:, None][:, 0]", 4],
  ["next(x for x in a if x > 2)", 3],
  ["np.asarray(a)[0]", "all"],
  ["np.sum(a)", "all"],
  ["list(a)[0]", "all"],
];

it("is an array to a function that is annotated so", () =>
  expectAsReal("a: np.ndarray", "_array", [
    ...FOR_BOTH,
    ["a[1:3] + a[:2], a[:2] * 3, a[:2] == 2, a[:2] != 2, a[:2] + [1, 1]", 3],
    ["isinstance(a, np.ndarray), a[3] * np.int64(2**62), a[3].item()", 1],
  ]));

it("does what an array does wherever a list would raise an error", () =>
  expectAsReal("a", "_array", FOR_BOTH));

it("stays a list for list code that imports NumPy", () =>
  expectAsReal("a", "list", [
    ["a[:2] + a[-2:] + [0] + a[:1] * 2", 4],
    ["a[:2] == [1, 2], isinstance(a, list), a == 3, type(a[0]) is int", 2],
  ]));

it.each([
  ["import numpy as np\ndef f(a):\n    s = a[:3]\n    return sum((s[1:] + s[:-1]) / 2)", "4", []],
  ["def f(a): return (a[:2] * 5).max()", "10", []],
  ["import numpy as np\ndef f(a): return np.max(a[:2] * 5)", "10", []],
  ["import numpy as np\ndef f(a): return np.max(a[:2] + a[:2])", "2", ["operator-of-lists"]],
  ["import numpy as np\ndef f(a):\n    s = a[:1] + [7]\n    s = s[1]\n    return s / 2", "3.5", []],
  [
    "import numpy as np\ndef f(a):\n    b = a[:3].copy()\n    b[b < 3] = 0\n    return np.array(b.sum())",
    "3",
    [],
  ],
])("tells array code from list code: %j", async (source, answer, notes) => {
  needsNumpy();
  const [play] = await playPython(source, [{}]);
  expect([String(play!.answer), play!.notes.map(({ kind }) => kind)]).toEqual([answer, notes]);
});

it("overflows neither in its values nor in its positions", async () => {
  needsNumpy();
  const source = `import numpy as np
def f(a):
    if a.size > 9: return np.searchsorted(a, 2**69)
    return (a[np.arange(4)] * np.full(4, 2)).sum()`;
  const flat = (first: bigint) => ({ list: toStretches([{ length: 4, first }]) });
  const plays = await playPython(source, [
    flat(2n ** 62n),
    flat(10n ** 400n),
    { list: countingTo(2n ** 70n) },
  ]);
  expect(plays.map(({ answer }) => answer?.floor())).toEqual([2n ** 65n, 8n * 10n ** 400n, 2n ** 69n - 1n]);
});

it("names the line that reads everything, even when a limit ends the play first", async () => {
  needsNumpy();
  const source = "import numpy as np\ndef f(a):\n    a = np.asarray(a)\n    return a[0]";
  const [play] = await playPython(source, [{ list: countingTo(10n ** 15n), maxQueries: 200 }]);
  expect(play!.notes).toEqual([{ kind: "reads-whole-list", place: { file: "a.py", line: 3 } }]);
});

it("loses no write to a copy, and reads no more than was copied", async () => {
  needsNumpy();
  const writes = [
    "scale(b)",
    "scale(b[1:])",
    "b[::-1][1:][0] = 9",
    "v = b[1:]; b[2] = 9; b[0] = v[1]",
    "np.multiply(b, 2, out=b)",
    "np.cumsum(b, out=b)",
    "b.clip(2, 3, out=b)",
    "np.add.at(b, [0, 0], 1)",
    "np.copyto(b, 7, where=b > 2)",
    "np.asarray(b)[0] = 9",
    "np.array(b)[0] = 9",
    "b.reshape(2, 2)[1] = 0",
    "b.ravel()[0] = b.flat[1] = 9",
    "b.flatten()[0] = b.astype(float)[1] = b.copy()[2] = 9",
    "b[0] = b.nbytes",
  ];
  const source = `import numpy as np
def scale(x): x *= 3
def _written(b):
${writes.map((write, at) => `    if row == ${at}: ${write}`).join("\n")}
    return b.tolist()
def f(a: np.ndarray):
    global row
    row = len(a) - 10**12
    assert list(_written(a[:4].copy())) == _written(np.arange(1.0, 5))
    return a[0]`;
  // No real array is this long, so nothing can cover for the stand-in.
  const plays = await playPython(
    source,
    writes.map((_, at) => ({ list: countingTo(10 ** 12 + at) })),
  );
  expect(plays.map(({ fault, queries }, at) => [writes[at], fault, queries.length])).toEqual(
    writes.map((write) => [write, null, 4]),
  );
});

const level = (length: number, first: number) => ({ list: toStretches([{ length, first }]) });

it("treats code that is right on a real array as array code from then on", async () => {
  needsNumpy();
  const source = `import numpy as np
def f(a):
    top = a[-1]
    return top * np.count_nonzero(a == top) if len(a) < 99 else type(top) is np.float64 and 7`;
  const plays = await playPython(source, [level(5, 3), level(100, 3)]);
  expect(plays.map(({ answer }) => String(answer))).toEqual(["15", "7"]);
});

it.each([1e6, 1e12])("does not let whole entries overflow in NumPy, at n = %d", async (n) => {
  needsNumpy();
  const source = "import numpy as np\ndef f(a): return np.dot([1, len(a) - 1], [a[0], a[-1]])";
  const [play] = await playPython(source, [level(n, 2 ** 44)]);
  expect([play!.answer!.toNumber(), play!.queries.length]).toEqual([n * 2 ** 44, 2]);
});

it.each([false, true])("gives a real array to code that needs one (careful: %s)", async (careful) => {
  needsNumpy();
  const source = "import numpy as np\ndef f(a: np.ndarray): return np.frombuffer(a).sum()";
  const [play] = await playPython(source, [{ list: countingTo(5000), careful }]);
  expect([String(play!.answer), play!.queries.length]).toEqual(["12502500", 5000]);
  expect(play!.notes).toEqual([{ kind: "given-real-array" }]);
});

it("lets a loss stand that a real array shows too", async () => {
  needsNumpy();
  const [play] = await playPython("import numpy as np\ndef f(a): return a.size * a[-1]", [{}]);
  expect([String(play!.answer), play!.queries.length, play!.notes]).toEqual(["10000", 1, []]);
});
