import fc from "fast-check";
import { audit, duel } from "sumduel";
import { describe, expect, it } from "vitest";

const reading = (positions, answer) => (list) => {
  for (const position of positions) list.query(position);
  return answer;
};
const play = async (list, positions, answer, options = {}) => {
  const certificate = await duel(reading(positions, answer), { list, reference: false, ...options });
  expect(audit(certificate)).toMatchObject({ stands: true });
  return certificate;
};

function* sortedLists(n, from, to) {
  if (n === 0) yield [];
  else
    for (let first = from; first <= to; first++)
      for (const rest of sortedLists(n - 1, first, to)) yield [first, ...rest];
}
const sum = (list) => list.reduce((a, b) => a + b, 0);

describe("the envelope and the verdict equal what trying every list gives", () => {
  // Lists hold values within ±3. The lists compared range wider, so an end that reaches their limit is unbounded.
  it.each([
    ["sum", {}, 0, () => true],
    ["sum", { ratio: 2 }, 0, (list) => list.at(-1) <= 2 * (list.find((value) => value > 0) ?? 0)],
    ["sum", { min: 1, max: 5 }, 1, (list) => list[0] >= 1 && list.at(-1) <= 5],
    ["signed-sum", {}, -3, () => true],
    ["region", { threshold: 2 }, 0, () => true],
  ])("%s %j", async (problem, promise, least, keeps) => {
    const hidden = fc
      .array(fc.integer({ min: least, max: 3 }), { minLength: 1, maxLength: 4 })
      .map((list) => list.sort((a, b) => a - b));
    const property = fc.asyncProperty(
      hidden.filter(keeps),
      fc.subarray([1, 2, 3, 4], { minLength: 1 }),
      fc.integer({ min: -12, max: 24 }),
      async (list, asked, guess) => {
        const n = list.length;
        const positions = asked.filter((position) => position <= n);
        const adversaries = [...sortedLists(n, least < 0 ? -7 : 0, 7)].filter(
          (adversary) => keeps(adversary) && positions.every((at) => adversary[at - 1] === list[at - 1]),
        );
        const isRegion = problem === "region";
        const truths = adversaries.map(
          isRegion ? (adversary) => adversary.filter((value) => value >= 2).length : sum,
        );
        const low = adversaries.some((adversary) => adversary[0] === -7) ? null : String(Math.min(...truths));
        const high =
          !isRegion && adversaries.some((adversary) => adversary.at(-1) === 7)
            ? null
            : String(Math.max(...truths));

        const right = (answer, truth) =>
          isRegion
            ? truth <= n + 1 - answer && n + 1 - answer <= 2 * truth
            : Math.min(truth / 2, truth * 2) <= answer && answer <= Math.max(truth / 2, truth * 2);
        const serves = (answer) =>
          low !== null && high !== null && truths.every((truth) => right(answer, truth));
        const answers = isRegion
          ? Array.from({ length: n + 1 }, (_, at) => at + 1)
          : Array.from({ length: 241 }, (_, at) => at / 2 - 60);
        const answer = isRegion ? (Math.abs(guess) % (n + 1)) + 1 : guess / 2;
        const verdict = serves(answer) ? "survived" : answers.some(serves) ? "wrong" : "forced";
        expect(await play(list, positions, answer, { problem, d: 2, ...promise })).toMatchObject({
          low,
          high,
          verdict,
        });
      },
    );
    await fc.assert(property, { numRuns: 300 });
  });
});

describe("edges", () => {
  it.each([
    ["one entry, read", [5], [1], 5, "survived"],
    ["one entry, unread", [5], [], 5, "forced"],
    ["two entries, the top one read", [5, 5], [2], 7, "forced"],
    ["zeros, known from X[n]", [0, 0, 0], [3], 0, "survived"],
    ["zeros, missed by a speck", [0, 0, 0], [3], 1e-300, "wrong"],
    ["X[n] unread", [0, 0, 0], [1, 2], 0, "forced"],
    ["the very end of the range", [10], [1], 11, "survived"],
    ["within the tolerance", [10], [1], "11.00000001", "survived"],
    ["past the tolerance", [10], [1], "11.00000002", "wrong"],
    ["a negative answer", [10], [1], -10, "wrong"],
  ])("%s", async (_, list, positions, answer, verdict) => {
    const certificate = await play(list, positions, answer);
    expect([certificate.verdict, certificate.rounding]).toEqual([verdict, undefined]);
  });

  it("counts a position once", async () => {
    expect(
      (await play([1, 2, 3], [3, 1, 3, 1, 2, 2], 6, { budget: 3 })).queries.map(({ index }) => index),
    ).toEqual(["3", "1", "2"]);
  });

  it("calls a run that the budget ends a fault, unless it is forced", async () => {
    expect(await play([0, 0, 0], [3, 2], 0, { budget: 1 })).toMatchObject({
      verdict: "fault",
      cause: "budget",
      answer: null,
    });
    expect(await play([0, 0, 9], [3, 2], 9, { budget: 1 })).toMatchObject({
      verdict: "forced",
      cause: null,
      answer: null,
      reproduced: true,
    });
  });

  it("holds an algorithm to a stop that it catches", async () => {
    const swallows = (list) => {
      try {
        list.query(0);
      } catch {}
      return 0;
    };
    expect(await duel(swallows)).toMatchObject({ verdict: "fault", cause: "bad-query" });
  });
});

describe("rounding", () => {
  it("excuses a scan in doubles of entries that cancel", async () => {
    const certificate = await play([-0.3, 0.1, 0.2], [1, 2, 3], -0.3 + 0.1 + 0.2, { problem: "signed-sum" });
    expect(certificate).toMatchObject({ verdict: "wrong", rounding: true });
  });

  it("excuses being forced by a hair, but not an answer far from both lists", async () => {
    const list = [
      { length: 3e15 + 1, first: 0 },
      { length: 1e15, first: 1 },
    ];
    const positions = [3e15 + 2, 4e15 + 1];
    expect(await play(list, positions, 2e15, { d: 2 })).toMatchObject({ verdict: "forced", rounding: true });
    expect((await play(list, positions, 3e15, { d: 2 })).rounding).toBeUndefined();
  });
});
