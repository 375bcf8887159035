import fc from "fast-check";
import { expect, it } from "vitest";
import { duelReport } from "../../src/duel/report/duel-report.js";
import { digitsToJudge, rangeWords } from "../../src/duel/report/range-words.js";
import { EMPTY_VIEW } from "../../src/duel/views/adversary-view.js";
import { pageOf } from "../../src/figure/page.js";
import { slideOf } from "../../src/figure/slide.js";
import { within } from "../../src/game/envelope.js";
import { verdictFactsOf, verdictSceneOf } from "../../src/scene/verdict-scene.js";
import { Exact } from "../../src/support/exact/exact.js";
import {
  possibleWords,
  showAbout,
  showMarkedWithin,
  showWithin,
  valueShown,
} from "../../src/support/exact/show.js";
import { unstyled } from "../../src/support/text/line.js";
import { drawNumberLine } from "../../src/ui/draw/number-line.js";
import { played } from "./played.js";

const reportOf = (duel) => duelReport(duel, { verbose: true }).replace(/\s+/g, " ");
const answering = (answer) => (list) => {
  for (let i = 1; i <= list.n; i++) list.query(i);
  return answer;
};

const numbers = fc
  .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(1n, 10n ** 20n))
  .map(([num, den]) => Exact.of(num, den));
const ranges = fc.tuple(numbers, fc.integer({ min: 0, max: 20 })).map(([from, zeros]) => ({
  from,
  to: from.add(
    from
      .abs()
      .add(1n)
      .div(10n ** BigInt(zeros)),
  ),
}));

it("rounds right answers inward and possible sums outward, however narrow the range", () => {
  fc.assert(
    fc.property(ranges, (range) => {
      const [from, to] = rangeWords(range).split(" to ").map(valueShown);
      const [low, high] = possibleWords(range.from, range.to).split(" to ").map(valueShown);
      return low.le(range.from) && range.from.le(from) && from.lt(to) && to.le(range.to) && range.to.le(high);
    }),
    { seed: 1 },
  );
  const third = Exact.of(10n, 3n);
  expect(rangeWords({ from: third, to: third })).toBe("only 10/3");
});

it("prints an answer inside a printed range just when it is right", () => {
  const range = { from: Exact.of(500n, 11n), to: Exact.from(55) };
  for (const answer of ["45.454546", "45.45454", "55.00000001", "54.99999999", "500/11"].map(Exact.from)) {
    const digits = digitsToJudge([range], answer);
    const [from, to] = rangeWords(range, digits).split(" to ").map(valueShown);
    const shown = valueShown(showAbout(answer, digits).replace("about ", ""));
    expect(within({ from, to }, shown), String(answer)).toBe(within(range, answer));
  }
});

it("marks a rounded figure, and carries into the exponent", () => {
  expect(["2000000.8", "1/3", "55"].map((text) => showAbout(Exact.from(text)))).toEqual([
    "2,000,000.8",
    "about 0.333333",
    "55",
  ]);
  expect([showWithin(-999_999_999n, 6), showWithin(999_999_999n, 6, "down")]).toEqual(["-1e9", "9.99e8"]);
  expect([showMarkedWithin(999_999_999n, 6), showMarkedWithin(10n ** 9n, 6)]).toEqual(["≈1e9", "1e9"]);
});

it("gives safe answers whose ends win when they are typed back", async () => {
  const given = { formula: "5", n: 10 };
  const [, ...ends] = /was from (\S+) to (\S+)\./.exec(reportOf(await played(answering(1), given)));
  expect(ends).toEqual(["45.4546", "55"]);
  for (const end of ends) expect((await played(answering(end), given)).verdict).toBe("survived");
});

it("draws an answer that wins by the tolerance inside the bar", async () => {
  const duel = await played(answering("55.00000000000001"), { formula: "5", n: 10 });
  expect(duel.verdict).toBe("survived");
  const axis = unstyled(drawNumberLine(verdictSceneOf(duel, EMPTY_VIEW), 80).at(-2));
  expect(axis).toMatch(/█╋█/);
});

it("calls a user's bound a claim on every surface, and a broken one when a duel beats it", async () => {
  const surfaces = async (algorithm, bound) => {
    // A built-in's name does not make a bound proved.
    const blocks = () => ({ value: () => 1, bound });
    const duel = await played(algorithm, { vs: blocks, n: 1000 });
    const scene = verdictSceneOf(duel, EMPTY_VIEW);
    return [reportOf(duel), slideOf(scene), await pageOf(scene), verdictFactsOf(duel, true).headline];
  };
  for (const text of await surfaces("endpoints", 2)) {
    expect(text).toMatch(/claim/);
    expect(text).not.toMatch(/the lower bound|is broken|breaks the|no algorithm does better/);
  }
  // Here the player breaks the claim, and then the algorithm alongside does.
  for (const text of [...(await surfaces("endpoints", 500)), ...(await surfaces("scan", 500))]) {
    expect(text).toMatch(/claim.*broken|breaks the claimed/s);
    expect(text).not.toMatch(/the lower bound/);
  }
});
