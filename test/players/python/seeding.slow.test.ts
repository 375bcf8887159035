// Which Python functions count as randomised, and that their generators follow the seed.
import { expect, it } from "vitest";
import { causeOf } from "../../../src/support/messages/faults.js";
import { playBodies, playPython } from "../../helpers/python.js";
import { needsNumpy } from "../../helpers/tools.js";

type Kind = "follows the seed" | "randomised" | "deterministic";

async function expectKinds(top: string, expected: Record<string, Kind>): Promise<void> {
  const bodies = Object.keys(expected);
  const results = await playBodies(top, bodies, [{ seed: 1 }, { seed: 1 }, { seed: 2 }]);
  const kinds = results.map((plays) => {
    const [first, again, other] = plays.map(({ answer }) => String(answer));
    if (plays[0]!.fault) return plays[0]!.output;
    if (!plays[0]!.drewRandom) return first === other ? "deterministic" : "varies unnoticed";
    return first === again && first !== other ? "follows the seed" : "randomised";
  });
  expect(Object.fromEntries(bodies.map((body, at) => [body, kinds[at]]))).toEqual(expected);
}

it("notices a draw from the standard library", () =>
  expectKinds("import os, random, secrets, time\nfrom random import random as draw\nSEED = 42", {
    "return draw()": "follows the seed",
    "return random.randrange(10**9)": "follows the seed",
    "return random.Random().gauss(0, 1)": "follows the seed",
    "random.seed(1); random.seed(); return draw()": "follows the seed",
    "x = draw(); random.seed(1); return x": "follows the seed",
    "s = random.getstate(); random.seed(1); random.setstate(s); return draw()": "follows the seed",
    "return random.SystemRandom().random()": "randomised",
    "return secrets.randbits(60)": "randomised",
    "return int.from_bytes(os.urandom(8), 'big')": "randomised",
    "random.seed(time.time()); return draw()": "randomised",
    "random.seed(SEED); return draw()": "deterministic",
    "return random.Random('text').random()": "deterministic",
    "random.Random(); return 1": "deterministic",
    "return len(__import__('multiprocessing').__name__)": "deterministic",
  }));

it("notices a draw from NumPy", () => {
  needsNumpy();
  return expectKinds("import time, numpy as np\nfrom numpy.random import default_rng\nrng = default_rng()", {
    "return np.random.rand()": "follows the seed",
    "return rng.random()": "follows the seed",
    "return default_rng().random() - default_rng().random()": "follows the seed",
    "return np.random.RandomState().rand()": "follows the seed",
    "return np.random.Generator(np.random.PCG64()).random()": "follows the seed",
    "x = np.random.rand(); np.random.seed(0); return x": "follows the seed",
    "np.random.seed(); return np.random.rand()": "follows the seed",
    "return default_rng(time.time_ns()).random()": "randomised",
    "np.random.seed(0); return np.random.rand()": "deterministic",
    "return default_rng(7).random() + np.random.RandomState(7).rand()": "deterministic",
    "return np.random.RandomState(np.random.PCG64(7)).rand()": "deterministic",
    "return int(isinstance(np.random.mtrand._rand, np.random.RandomState))": "deterministic",
  });
});

it("notices a draw at import, and one before a fault", async () => {
  const source = "import random\nx = random.randrange(50)\ndef f(a): return a[x] + a[99] / 0";
  const plays = await playPython(source, [{}, { budget: 1 }]);
  expect(plays.map(({ fault, drewRandom }) => [causeOf(fault), drewRandom])).toEqual([
    ["crash", true],
    ["budget", true],
  ]);
});

it.each([
  ["a demonstration", "demo = sorted(random.randint(0, 9) for _ in range(8))", "return sum(a)", false],
  ["a name for a log", "", "print(uuid.uuid4()); return sum(a)", false],
  ["a shuffle before a loss", "", "b = [a[0], a[1]]; random.shuffle(b); return sum(b)", false],
  ["a rare branch", "", "return 0 if random.random() < 1e-6 else sum(a)", true],
  ["a rare whole number", "", "return 0 if random.randrange(10**6) == 0 else sum(a)", true],
  [
    "a seed from a clock that has not moved",
    "random.seed(int(time.time() / 1e6))",
    "return random.random()",
    true,
  ],
])("counts draws only if they can change a run: %s", async (_, top, body, isRandomised) => {
  const [play] = await playPython(`import random, time, uuid\n${top}\ndef f(a):\n    ${body}`, [{}]);
  expect([play!.fault, play!.drewRandom]).toEqual([null, isRandomised]);
});

it("tells a draw in the call from one as the file loads", async () => {
  const [[quiet], [drawing]] = await playBodies("import random\nrandom.random()", [
    "return sum(a)",
    "random.random(); return sum(a)",
  ]);
  expect([quiet.drewInCall, drawing.drewInCall, drawing.drewRandom]).toEqual([undefined, true, false]);
});
