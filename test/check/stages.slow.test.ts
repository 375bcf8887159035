// Each stage alone, on the kind of bug that it exists for.
import { beforeEach, describe, expect, it, vi } from "vitest";
import { coreset } from "../../src/algorithms/coreset.js";
import { listOf } from "../../src/check/attempt.js";
import { failingAttempt } from "../../src/check/known.js";
import { STAGES } from "../../src/check/stages.js";
import { certifyList } from "../../src/duel/certify.js";
import { lengthOf } from "../../src/game/stretches.js";
import { withFullEffort } from "../helpers/effort.js";
import { runOnly } from "./fake-runner.js";

beforeEach(withFullEffort);

const entries = (list) => Array.from({ length: list.n }, (_, at) => list.query(at + 1));
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const scan = (list) => total(entries(list));
const fromTop = (list) => Array.from({ length: list.n }, (_, at) => list.query(list.n - at)).reverse();
/** Reads every entry, and doubles the sum on the lists that `isBug` picks out. */
const wrongWhen = (isBug) => (list) => {
  const values = fromTop(list);
  return total(values) * (isBug(values) ? 2 : 1);
};
const levels = (values) => new Set(values).size;
const groundOf = ({ known }) => failingAttempt(known)?.ground ?? null;
const SHORT = { options: { n: 40 } };

const FINDS = {
  tiny: (values) => values.join() === "1,2,7",
  gauntlet: (values) => values.length === 40,
  generated: (values) => levels(values) > 30,
  fractions: (values) => values[0] === 0.25,
  rescaled: (values) => values.at(-1) > 1e35,
  "one-step": (values) => values.length === 7 && total(values) === 3,
  draws: (values) => levels(values) > 2,
  "two-levels": (values) => levels(values) === 2 && values[0] > 0 && values.at(-1) < 1.05 * values[0],
  climb: (values) => levels(values) > 5,
  slopes: (values) => levels(values) > 30 && values.at(-1) < 1.05 * values[0],
  turns: (values) => levels(values) === 9 && values[0] === values[31],
  "beside-reads": (values) => levels(values) === 2 && values[0] === 5 && values.at(-4) === 12,
};

describe.each(Object.entries(FINDS))("%s", (name, isBug) => {
  it("finds its kind of bug", async () => {
    const result = await runOnly([name], wrongWhen(isBug), SHORT);
    expect(groundOf(result)).toBe("answer");
  });

  it("finds nothing against a right algorithm", async () => {
    const onProgress = vi.fn();
    const result = await runOnly([name], scan, { ...SHORT, observer: { onProgress } });
    expect(groundOf(result)).toBe(null);
    expect(onProgress).toHaveBeenCalledWith(expect.objectContaining({ stage: name, runs: 2 }));
  });
});

it("leaves no stage without a test", () => {
  const tested = [
    ...Object.keys(FINDS),
    ...[
      "past-query-cap",
      "shrinking",
      "tiny-seeds",
      "failure-rate",
      "second-call",
      "clearest",
      "lines",
      "cause",
    ],
  ];
  expect(tested.sort()).toEqual(Object.keys(STAGES).sort());
});

it("tiny says which lists it has exhausted", async () => {
  const { known, tried } = await runOnly(["tiny"], scan, { options: { n: 3 } });
  // There are 5, 15 and 35 sorted lists of one, two and three entries from five values.
  expect([known.tiny.length, known.tiny.values.join(), tried.get("tiny")]).toEqual([3, "0,1,2,7,100", 55]);
});

it("gauntlet keeps later stages to the lengths at which the clock says that the algorithm is quick", async () => {
  const onClock = vi.fn();
  const clock = ({ n }) => (n > 10n ** 4n ? 100 : 0);
  const { known } = await runOnly(["gauntlet"], coreset, {
    options: { n: 1e6, d: 2 },
    clock,
    observer: { onClock },
  });
  expect([known.gauntlet.reached, known.affordable, onClock.mock.calls.length]).toEqual([
    10n ** 6n,
    10n ** 4n,
    1,
  ]);
});

it("past-query-cap catches code that guesses only on lists that are too long for the gauntlet", async () => {
  const guesses = (list) => (list.n > 50_000 ? list.n * list.query(1) : scan(list));
  const setup = { options: { n: 1e6 }, known: { queryCap: 2000 } };
  expect(groundOf(await runOnly(["gauntlet"], guesses, setup))).toBe(null);
  expect(groundOf(await runOnly(["gauntlet", "past-query-cap"], guesses, setup))).toBe("answer");
});

it("fractions tries two levels on either side of 1", async () => {
  const isBug = (values) => values.length > 3 && values[0] < 1 && values.at(-1) > 1;
  expect(groundOf(await runOnly(["fractions"], wrongWhen(isBug), SHORT))).toBe("answer");
});

it("fractions does not count a breakdown of code for whole numbers", async () => {
  const result = await runOnly(["fractions"], (list) =>
    entries(list).reduce((sum, value) => sum + BigInt(value), 0n),
  );
  expect([groundOf(result), result.known.wholeOnly.kind]).toEqual([null, "threw"]);
});

it("one-step covers n + 1 lists with one run for each way that the algorithm can go", async () => {
  const { known } = await runOnly(["one-step"], scan, { options: { n: 5 } });
  expect(known.oneStep.covered).toEqual([1, 2, 3, 4, 5].map((n) => ({ n: BigInt(n), runs: n + 1 })));
});

it("shrinking finds the least n and the plainest values", async () => {
  const { known } = await runOnly(
    ["gauntlet", "shrinking"],
    wrongWhen((values) => values.length >= 37),
  );
  expect(certifyList(listOf(known.shrunk))).toEqual([{ length: "37", first: "1" }]);
});

it("shrinking takes an algorithm that does not repeat its loss for a randomised one", async () => {
  let calls = 0;
  const result = await runOnly(["tiny", "shrinking"], (list) => scan(list) + (++calls === 3 ? 50 : 0), {
    options: { n: 2 },
  });
  expect([result.known.randomized, groundOf(result)]).toEqual([true, null]);
});

it.each([
  [0.8, "failure-rate"],
  [0.05, null],
])("failure-rate judges code that is wrong with chance %s", async (chance, ground) => {
  const flips = (list, { random }) => scan(list) * (random() < chance ? 2 : 1);
  const result = await runOnly(["tiny", "failure-rate"], flips, { options: { n: 3 } });
  const { low, high } = result.known.rateSearch.hardest.rate;
  expect([groundOf(result), low < chance && chance < high]).toEqual([ground, true]);
});

it("cause names a mistake that an experiment shows", async () => {
  const { known } = await runOnly(["tiny", "cause"], (list, { eps }) => scan(list) * (1 + eps / 2), {
    options: { n: 2 },
  });
  expect(known.failure.mistake).toEqual({
    kind: "misnamed-parameter",
    notes: [{ kind: "unknown-parameter", name: "eps", meant: "epsilon" }],
  });
});

it("cause says that an estimator returns the mean, and not of one that returns the middle entry", async () => {
  const mistakeOf = async (run) => (await runOnly(["tiny", "cause"], run, SHORT)).known.failure.mistake;
  expect(await mistakeOf((list) => scan(list) / list.n)).toEqual({ kind: "returns-mean" });
  expect(await mistakeOf((list) => list.query(Math.ceil(list.n / 2)))).toBe(null);
});

it("shrinking crosses the gaps between failing lengths, and cause sees the power of two", async () => {
  const lastPage = (list, all) => coreset(list, all).mul(list.n > 1 && list.n % 256 === 1 ? 3 : 1);
  const { known } = await runOnly(["gauntlet", "shrinking", "cause"], lastPage, {
    options: { n: 2 ** 30 + 1, d: 2 },
  });
  expect([lengthOf(known.failure.list), known.failure.pastPower]).toEqual([257n, 8]);
});

it("tiny-seeds hands on the one short list on which a coin decides", async () => {
  const coin = (list, { random }) =>
    scan(list) * (list.n === 7 && scan(list) === 3 && random() < 0.5 ? 2 : 1);
  const setup = { options: { n: 8 }, known: { randomized: true } };
  const { known } = await runOnly(["tiny-seeds"], coin, setup);
  expect(known.unlucky.map(certifyList)).toEqual([
    [
      { length: "4", first: "0" },
      { length: "3", first: "1" },
    ],
  ]);
  expect((await runOnly(["tiny-seeds"], scan, setup)).known.unlucky).toEqual([]);
});

it("second-call warns of a length that is kept from the first call, and changes no verdict", async () => {
  // A real host loads the module afresh for each run. Here the end of a run forgets the length.
  let kept = null;
  const onProgress = () => {
    kept = null;
  };
  const keepsLength = (list) => {
    kept ??= list.n;
    return (scan(list) / list.n) * kept;
  };
  const result = await runOnly(["second-call"], keepsLength, { ...SHORT, observer: { onProgress } });
  const { first, second } = result.known.secondCall;
  expect([lengthOf(first), lengthOf(second), groundOf(result)]).toEqual([1n, 2n, null]);
  expect((await runOnly(["second-call"], scan, SHORT)).known.secondCall).toBe(null);
});

it("clearest finds a wide miss where the smallest is narrow, and none where all are alike", async () => {
  const clearestOf = async (run) => (await runOnly(["tiny", "clearest"], run, SHORT)).known.clearest;
  const { list, factor } = await clearestOf((given) => total(entries(given).slice(-3)));
  expect([factor.gt(2n), lengthOf(list) > 10n]).toEqual([true, true]);
  expect(await clearestOf((given) => 1.2 * scan(given))).toBe(null);
});

it.each([
  [
    "a line that only the failing lists run",
    (isLong) => (isLong ? [1, 2] : [1]),
    [{ file: "a.js", line: 2 }],
  ],
  ["no line where all lists run the same", () => [1, 2], undefined],
])("lines names %s", async (_, linesOf, lines) => {
  const coverage = ({ queries }) => [{ file: "a.js", ran: linesOf(queries.length > 3), notRun: [] }];
  const run = wrongWhen((values) => values.length > 3);
  const { known } = await runOnly(["tiny", "lines"], run, { ...SHORT, coverage });
  expect(known.failingLines?.lines).toEqual(lines);
});

describe("the driver", () => {
  it("skips the later searches once the algorithm has failed", async () => {
    const { tried } = await runOnly(["tiny", "rescaled", "one-step"], wrongWhen(FINDS.tiny), SHORT);
    expect([...tried.keys()]).toEqual(["tiny"]);
  });

  it("ends a stage by the clock where the code is far slower than its queries explain", async () => {
    const onClock = vi.fn();
    const quick = await runOnly(["generated"], scan, SHORT);
    const slow = await runOnly(["generated"], scan, { ...SHORT, clock: () => 102, observer: { onClock } });
    // The stage may take 750 ms, and each run is charged 100 of them.
    expect([quick.tried.get("generated") > 400, slow.tried.get("generated")]).toEqual([true, 8]);
    expect(onClock).toHaveBeenCalled();
  });

  it.each([
    ["a cliff for an endless loop", ({ n }) => (n > 5000n ? Number.POSITIVE_INFINITY : 0), "fault"],
    ["a slope for mere slowness", ({ n }) => Number(n) / 20, null],
  ])("takes %s", async (_, clock, ground) => {
    const result = await runOnly(["gauntlet"], coreset, { options: { n: 1e6, d: 2 }, clock });
    expect([groundOf(result), result.known.hang !== null]).toEqual([ground, ground !== null]);
  });
});
