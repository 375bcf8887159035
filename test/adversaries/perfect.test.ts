import fc from "fast-check";
import { describe, expect, it } from "vitest";
import perfect from "../../adversaries/perfect.js";
import { optimal } from "../../src/algorithms/optimal.js";
import { activateBuiltIn, activateList } from "../../src/game/active-adversary.js";
import { Game } from "../../src/game/game.js";
import { judge } from "../../src/game/referee.js";
import { runBuiltIn, runMoves, traceBuiltIn } from "../../src/game/run-in-place.js";
import { bestPlay } from "../../src/game/solver/best-play.js";
import { readSettings } from "../../src/options/settings.js";
import { Exact } from "../../src/support/exact/exact.js";
import { expectRefusal, sumduel, sumduelJson } from "../helpers/cli.js";

function against(options, positions) {
  const settings = readSettings(options);
  const adversary = activateBuiltIn(perfect, settings);
  const { queries } = runMoves(new Game(adversary, settings), positions.map(BigInt), null);
  const total = queries.length + Number(bestPlay(settings, queries).queries);
  return { adversary, settings, queries, total };
}

describe("perfect", () => {
  it.each([
    [[16, 10], 3],
    [[10, 16], 3],
    [[16, 15], 4],
    [[1], 4],
    [[1, 2, 16], 5],
  ])("at n = 16 and d = 1.5, makes a run that begins %j take %i queries", (positions, total) => {
    expect(against({ n: 16, d: "1.5" }, positions).total).toBe(total);
  });

  it("says which read was wasted, and what was better", () => {
    const { adversary, queries } = against({ n: 16, d: "1.5" }, [16, 15]);
    expect(adversary.explain(queries, 1)).toMatch(/^A good read.* 3 in all/);
    expect(adversary.explain(queries, 2)).toMatch(/^A wasted read.* 4 in all\. Reading X\[10\]/);
    expect(adversary.picture(queries, 2).rows.at(-1).text).toBe("needs 2 more queries");
  });

  it.each(["sum", "region", "signed-sum"])(
    "gives whole replies in %s, and never gives back a query",
    (problem) => {
      const games = fc
        .integer({ min: 1, max: 13 })
        .chain((n) =>
          fc.tuple(
            fc.constant(n),
            fc.constantFrom("1.1", "1.3", "2"),
            fc.shuffledSubarray(Array.from({ length: n }, (_, at) => at + 1)),
          ),
        );
      const property = fc.property(games, ([n, d, positions]) => {
        const options = { problem, n, d, threshold: problem === "region" ? "0.5" : undefined };
        const { adversary, settings, queries } = against(options, positions);
        expect(queries).toHaveLength(positions.length);
        expect(queries.every(({ value }) => value.isWhole() && value.lt(2 ** 53))).toBe(true);
        const totals = [0, ...positions].map(
          (_, k) => k + Number(bestPlay(settings, queries.slice(0, k)).queries),
        );
        expect(totals[0]).toBe(Number(adversary.bound));
        expect(totals).toEqual(totals.toSorted((a, b) => a - b));
      });
      fc.assert(property, { numRuns: 60 });
    },
  );

  it("gives the same replies in a new process as after other games", async () => {
    const { queries } = (await sumduelJson("duel fu --vs perfect --n 12 --no-reference")).json;
    const again = against(
      { n: 12 },
      queries.map(({ index }) => index),
    ).queries;
    expect(again.map(({ value }) => String(value))).toEqual(queries.map(({ value }) => value));
  });

  it("plays region at any n, and punishes a binary search there", async () => {
    const duel = async (name) =>
      (await sumduelJson(`duel ${name} --vs perfect --n 2^64 --d 2 --no-reference`)).json;
    const [best, plain] = [await duel("ladder-region"), await duel("binary-search")];
    expect([best.bound, best.queries.length, plain.queries.length]).toEqual(["7", 7, 64]);
  });
});

describe("optimal", () => {
  it("is right on every list, within the exact number of queries", () => {
    const lists = fc.array(fc.oneof(fc.nat(3), fc.nat(40), fc.nat(5000)), {
      minLength: 1,
      maxLength: 17,
      size: "max",
    });
    const property = fc.property(lists, fc.constantFrom("1.1", "9/8", "1.25", "1.5"), (values, d) => {
      const list = values.toSorted((a, b) => a - b);
      const settings = readSettings({ n: list.length, d, tolerance: 0 });
      const run = runBuiltIn(
        optimal,
        new Game(
          activateList((at) => Exact.from(list[Number(at) - 1])),
          settings,
        ),
      );
      expect(judge(settings, run).verdict).toBe("survived");
      expect(run.queries.length).toBeLessThanOrEqual(Number(bestPlay(settings).queries));
    });
    fc.assert(property, { numRuns: 400 });
  });

  it.each([
    [8, "1.1", 6],
    [17, "1.1", 8],
    [31, "1.25", 6],
    [38, "1.5", 4],
  ])("at n = %i and d = %s, survives perfect in exactly %i queries", (n, d, count) => {
    const settings = readSettings({ n, d, tolerance: 0 });
    const run = runBuiltIn(optimal, new Game(activateBuiltIn(perfect, settings), settings));
    expect([judge(settings, run).verdict, run.queries.length]).toEqual(["survived", count]);
  });

  it.each([
    [(at) => at, "16·X[16] ≤ 43·X[10], so read X[7]."],
    [(at) => at ** 3n, "16·X[16] > 43·X[10], so read X[14]."],
  ])("shows each test that it makes", (value, text) => {
    const list = activateList((at) => Exact.of(value(at)));
    const { trace } = traceBuiltIn(optimal, list, readSettings({ n: 16, d: "1.5" }));
    expect(trace[2].notes.at(-1).text).toBe(text);
  });
});

it.each(["duel fu --vs perfect --n 1e6", "duel optimal --n 1e6", "duel optimal --vs perfect --ratio 9"])(
  "%s is refused, with the built-ins to use instead",
  async (command) => {
    expectRefusal(await sumduel(command), /polygon.*two-pass/s);
  },
);
