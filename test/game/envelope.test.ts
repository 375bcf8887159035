import fc from "fast-check";
import { duel, envelope, UsageError } from "sumduel";
import { expect, it } from "vitest";
import { folder, sumduelJson } from "../helpers/cli.js";

const ends = ({ low, high }) => [low, high].map((end) => end?.toString() ?? null);

it.each([
  [{ n: 5 }, [], ["0", null]],
  [{ n: 5 }, [[3, 0.1]], ["0.3", null]],
  [{ n: 5, max: 2, min: 1 }, [], ["5", "10"]],
  [{ n: 5n, ratio: 3 }, [{ index: 4n, value: 2 }], ["4", "14"]],
  [{ n: 5 }, new Map().set(5, 4).set(2, 1), ["7", "14"]],
  [{ n: 2 }, Array(2).fill([2, 4]), ["4", "8"]],
  [{ n: 9, problem: "region", threshold: 5 }, new Map().set(3, 4).set(8, 5), ["2", "6"]],
  [{ n: 3, problem: "signed-sum" }, [[3, -1]], [null, "-3"]],
  [{ n: 2, ratio: 10 / 3 }, new Map().set(1, 1 / 10).set(2, 0.3333333333333334), expect.any(Array)],
])("gives the least and greatest total %#", (settings, transcript, expected) => {
  expect(ends(envelope(settings, transcript))).toEqual(expected);
});

it("agrees with trying every sorted list of a few small entries", () => {
  const lists = (length, least = 0) =>
    length === 0
      ? [[]]
      : [0, 1, 2, 3].flatMap((first) =>
          first < least ? [] : lists(length - 1, first).map((rest) => [first, ...rest]),
        );
  const all = lists(5);
  fc.assert(
    fc.property(fc.constantFrom(...all), fc.array(fc.integer({ min: 1, max: 5 })), (list, positions) => {
      const read = positions.map((index) => ({ index, value: list[index - 1] }));
      const sums = all
        .filter((other) => read.every(({ index, value }) => other[index - 1] === value))
        .map((other) => other.reduce((sum, entry) => sum + entry));
      expect(ends(envelope({ n: 5, max: 3 }, read)).map(Number)).toEqual([
        Math.min(...sums),
        Math.max(...sums),
      ]);
    }),
  );
});

it("takes an adversary's settings and transcript, and gives what the referee finds", async () => {
  let seen = null;
  const vs = (settings) => ({
    value: (position) => position,
    pair(transcript) {
      seen = envelope(settings, transcript);
      return [[{ length: settings.n, first: 1, step: 1 }], [{ length: settings.n, first: 1, step: 1 }]];
    },
  });
  const certificate = await duel("endpoints", { vs, n: 50, reference: false });
  expect(ends(seen)).toEqual([certificate.low, certificate.high]);
  expect(ends(envelope(certificate, certificate.queries))).toEqual(ends(seen));
});

it("serves an algorithm in a file, which has plain numbers", async () => {
  const cwd = folder({
    "mine.js": `import { envelope } from "sumduel";
      export default (list, parameters) => {
        const read = new Map();
        for (let position = list.n; ; position--) {
          read.set(position, list.query(position));
          const { low, high } = envelope({ ...parameters, n: list.n }, read);
          if (high.le(low.mul(parameters.d))) return high;
        }
      };`,
  });
  const { json } = await sumduelJson("duel mine.js --vs polygon --n 200 --ratio 5", { cwd });
  expect(json.verdict).toBe("survived");
  expect(json.queries.length).toBeLessThan(200);
});

it.each([
  [undefined, [], { name: "settings" }],
  [{ epsilon: 0.1 }, [], { name: "n" }],
  [{ n: 2.5 }, [], { name: "n" }],
  [{ n: 5, problem: "mean" }, [], { kind: "not-a-problem" }],
  [{ n: 5, ratio: 0.5 }, [], { name: "ratio" }],
  [{ n: 5, threshold: 2 }, [], { kind: "option-of-other-problem", owner: "region" }],
  [{ n: 5, min: 3, max: 2 }, [], { kind: "min-above-max" }],
  [{ n: 5 }, undefined, { name: "transcript" }],
  [{ n: 5 }, [1, 2], { name: "read" }],
  [{ n: 5 }, [{ position: 1, value: 2 }], { name: "read" }],
  [{ n: 5 }, [[0, 1]], { name: "index" }],
  [{ n: 5 }, [[6, 1]], { name: "index" }],
  [{ n: 5 }, [[1, Number.NaN]], { name: "value" }],
  [{ n: 5 }, [{ index: 1, value: 1 }, [1, 2]], { kind: "two-values-at-position" }],
  [{ n: 5 }, new Map().set(1, 2).set(2, 1), { breach: { kind: "out-of-order" } }],
  [{ n: 5, ratio: 2 }, new Map().set(1, 1).set(2, 2.001), { breach: { kind: "past-ratio" } }],
])("refuses bad input %#", async (settings, transcript, refusal) => {
  const error = await (async () => envelope(settings, transcript))().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.refusal).toMatchObject(refusal);
});
