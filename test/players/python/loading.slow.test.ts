// What happens as a Python file loads: its top level, and the libraries that it imports.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { faultWords } from "../../../src/support/messages/faults.js";
import { folder } from "../../helpers/cli.js";
import { playPython } from "../../helpers/python.js";

const SUM = "def f(a): return sum(a)\n";

it.each([
  ['xs = input("numbers: ").split()', /read its input as it loaded.*__main__.*a\.py:2/],
  ["import sys\ndef main():\n    n = sys.stdin.readline()\n    int(n)\nmain()", /read its input.*a\.py:4/],
  ["import unittest\nunittest.main()", /called exit\(\w+\) as it loaded.*__main__.*a\.py:3/],
  ["exit()", /called exit\(\) as it loaded.*__main__.*a\.py:2/],
])("names the line and the guard that %j needs", async (end, message) => {
  const [play] = await playPython(SUM + end, [{}]);
  expect(faultWords(play!.fault!)).toMatch(message);
});

it("judges a file that loads without its input, and still names the line", async () => {
  const [play] = await playPython(`${SUM}import sys\nprint(f(sys.stdin.read().split()))`, [{}]);
  expect([String(play!.answer), play!.notes[0]]).toEqual([
    "5050",
    { kind: "read-input-on-load", place: { file: "a.py", line: 3 } },
  ]);
});

function install(modules: Record<string, string>): string {
  const site = join(
    folder(
      Object.fromEntries(Object.entries(modules).map(([name, text]) => [`site-packages/${name}.py`, text])),
    ),
    "site-packages",
  );
  vi.stubEnv("PYTHONPATH", site);
  onTestFinished(() => void vi.unstubAllEnvs());
  return site;
}

it.runIf(process.platform === "linux")(
  "imports a library once, and its generator follows the seed",
  async () => {
    const site = install({
      heavy:
        "import random\nwith open(__file__ + '.log', 'a') as log: log.write('x')\ncoins = random.Random()",
    });
    const plays = await playPython(
      "import heavy\ndef f(a): return heavy.coins.random()",
      [1, 1, 2].map((seed) => ({ seed })),
    );
    const [first, again, other] = plays.map(({ answer }) => String(answer));
    expect(readFileSync(join(site, "heavy.py.log"), "utf8")).toBe("x");
    expect([again === first, other === first]).toEqual([true, false]);
  },
);

it("imports in each run a library that starts a thread or reads its input", async () => {
  install({
    served: `import queue, threading
asked, told = queue.Queue(), queue.Queue()
threading.Thread(target=lambda: told.put(asked.get() + 1), daemon=True).start()`,
    reads: "try: input()\nexcept EOFError: pass",
  });
  const source =
    "import reads, served\ndef f(a):\n    served.asked.put(6)\n    return served.told.get(timeout=5)";
  const plays = await playPython(source, [{}, {}]);
  expect(plays.map(({ answer }) => String(answer))).toEqual(["7", "7"]);
});

it("runs code with a Numba decorator uncompiled", async () => {
  install({
    numba: "import os\nnjit = lambda f: f if os.environ.get('NUMBA_DISABLE_JIT') == '1' else os.abort()",
  });
  const [play] = await playPython(`from numba import njit\n@njit\n${SUM}`, [{}]);
  expect(String(play!.answer)).toBe("5050");
});

it.each(["None", "'spawn'"])("lets a function use a pool of processes that starts by %s", async (method) => {
  const source = `import multiprocessing
def _twice(x): return 2 * x
def f(a):
    with multiprocessing.get_context(${method}).Pool(1) as pool: return pool.apply(_twice, [a[3]])`;
  const [play] = await playPython(source, [{}]);
  expect(String(play!.answer)).toBe("8");
});
