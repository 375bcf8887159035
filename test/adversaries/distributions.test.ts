import { describe, expect, it } from "vitest";
import { layoutOf } from "../../adversaries/cells-layout.js";
import { ADVERSARIES, ALGORITHMS } from "../../src/catalog.js";
import { fromCertificate } from "../../src/duel/from-certificate.js";
import { activateList } from "../../src/game/active-adversary.js";
import { Game } from "../../src/game/game.js";
import { isRight, rightRange, rulesOf } from "../../src/game/problems/rules.js";
import { rankLadder } from "../../src/game/rank-ladder.js";
import { runBuiltIn } from "../../src/game/run-in-place.js";
import { audit, duel } from "../../src/library/calls.js";
import { readOptions } from "../../src/options/options.js";
import { readSettings } from "../../src/options/settings.js";
import { withRunner } from "../../src/players/runner.js";
import { Exact } from "../../src/support/exact/exact.js";
import { runSweep } from "../../src/verify/sweep/sweep.js";

const sweep = (algorithms, options) =>
  withRunner({}, (runner) => runSweep(runner, algorithms, readOptions("sweep", options)));
const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);

/** The chance of the best of all decision trees with q queries, on lists of `{ entries, chance }`. */
function bestTree(settings, lists, q) {
  const rules = rulesOf(settings);
  const judged = lists.map((list) => {
    const truth = list.entries.reduce(
      (sum, entry) => sum.add(rules.weight(settings, Exact.from(entry))),
      Exact.ZERO,
    );
    return { ...list, truth };
  });
  const known = new Map();
  function best(some, left) {
    const key = `${left} ${some.map((list) => judged.indexOf(list))}`;
    if (known.has(key)) return known.get(key);
    const answers = some.map(({ truth }) => rules.answerOf(settings, rightRange(settings, truth).to));
    const chances = answers.map((answer) =>
      total(some.filter(({ truth }) => isRight(settings, truth, answer)).map(({ chance }) => chance)),
    );
    for (let at = 0; left > 0 && at < settings.n; at++) {
      const replies = [...new Set(some.map(({ entries }) => entries[at]))];
      const parts = replies.map((reply) => some.filter(({ entries }) => entries[at] === reply));
      if (parts.length > 1) chances.push(total(parts.map((part) => best(part, left - 1))));
    }
    return known.set(key, Math.max(...chances)).get(key);
  }
  return best(judged, q);
}

function expectFormula(name, settings, lists) {
  const { success, bound } = ADVERSARIES[name].default(settings);
  expect(total(lists.map(({ chance }) => chance))).toBeCloseTo(1, 12);
  for (let q = 0; q <= bound; q++) {
    const searched = bestTree(settings, lists, q);
    expect(Exact.from(success(q)).toNumber()).toBeCloseTo(searched, 12);
    expect(searched + 1e-12 >= 1 - settings.failureRate.toNumber()).toBe(q === Number(bound));
  }
}

describe("a search of all decision trees agrees with the formula of", () => {
  it.each([
    [12, "1.1", "1/3"],
    [20, "1.05", "1/3"],
    [30, "2", "1/10"],
    [7, "1.05", "0.6"],
  ])("cells at n = %i, d = %s, δ = %s", (n, d, failureRate) => {
    const settings = readSettings({ n, d, failureRate });
    const { cells, counts } = layoutOf(settings.n, settings.d, settings.failureRate);
    const patterns = Array.from({ length: 2 ** cells.length }, (_, bits) =>
      cells.map((_, at) => (bits >> at) & 1),
    );
    const lists = counts.flatMap(({ T, weight }) =>
      patterns
        .filter((raised) => total(raised) === T)
        .map((raised, _, all) => ({
          entries: cells.flatMap(({ length, floor, rise }, at) =>
            Array(Number(length)).fill(floor + rise * BigInt(raised[at])),
          ),
          chance: weight / total(counts.map((count) => count.weight)) / all.length,
        })),
    );
    expectFormula("cells", settings, lists);
  });

  it.each(["region", "sum"])("classes playing %s", (problem) => {
    const settings = readSettings({ problem, n: 24, d: "1.2" });
    const starts = [0n, ...rankLadder(settings.n, rulesOf(settings).reach(settings.d))];
    const lists = starts.map((ones) => ({
      entries: Array.from({ length: 24 }, (_, at) => Number(at < ones)),
      chance: 1 / starts.length,
    }));
    expectFormula("classes", settings, lists);
  });

  it("offsets", () => {
    const lists = Array.from({ length: 128 }, (_, bits) => {
      const rest = [1, 2, 3].map((i) => 4 * i + ((bits >> (2 * i - 1)) & 3));
      return { entries: [(bits & 1) - total(rest), ...rest], chance: 1 / 128 };
    });
    expectFormula("offsets", readSettings({ problem: "signed-sum", n: 4 }), lists);
  });
});

it("random-classes is right for every count on at least 1 − δ of its coin flips", () => {
  const settings = readSettings({ problem: "region", n: 40, d: "1.1" });
  const K = rankLadder(settings.n, settings.d).length + 1;
  for (let ones = 0n; ones <= settings.n; ones++) {
    const list = activateList((position) => Exact.of(position > settings.n - ones ? 1n : 0n));
    const plays = Array.from({ length: K }, (_, flip) =>
      runBuiltIn(ALGORITHMS["random-classes"].run, new Game(list, settings), {
        random: () => (flip + 0.5) / K,
      }),
    );
    expect(plays.filter(({ answer }) => isRight(settings, Exact.of(ones), answer))).toHaveLength(16);
    expect(Math.max(...plays.map(({ queries }) => queries.length))).toBe(4);
  }
  expect(16 / K).toBeGreaterThanOrEqual(2 / 3);
});

describe("a duel with a distribution", () => {
  it("plays the draw of its seed, with no bound, and replays from its certificate", async () => {
    const options = { vs: "cells", failureRate: "1/10", seed: 3 };
    const certificate = await duel("coreset", options);
    expect(certificate).toMatchObject({
      verdict: "survived",
      bound: null,
      randomized: false,
      failureRate: "1/10",
    });
    expect(audit(certificate).stands).toBe(true);
    expect(fromCertificate(certificate).duel.distribution.bound).toBeGreaterThan(8n);
    expect((await duel("coreset", options)).queries).toEqual(certificate.queries);
    expect((await duel("coreset", { ...options, seed: 4 })).queries).not.toEqual(certificate.queries);
  });

  it("gives each player the failure rate, and coins of its own", async () => {
    const seen = {};
    const vs = ({ n, failureRate }) => ({
      draw(random) {
        seen.adversary = [failureRate.toNumber(), random()];
        return [{ length: n, first: 0 }];
      },
    });
    const algorithm = (list, { failureRate, random }) => {
      seen.algorithm = [failureRate, random()];
      return list.query(list.n);
    };
    await duel(algorithm, { vs, failureRate: "5%" });
    expect([seen.adversary[0], seen.algorithm[0]]).toEqual([0.05, 0.05]);
    expect(seen.adversary[1]).not.toBe(seen.algorithm[1]);
  });

  it.each([
    [() => [{ length: 3, first: 1 }], /has 3 entries/],
    [() => [{ length: 10, first: 20, step: -1 }], /out of order/],
    [() => [1, 2, 3], /array of stretches/],
    [() => undefined, /array of stretches/],
  ])("is the adversary's fault when the draw is bad: %#", async (draw, pattern) => {
    const { cause, message } = await duel("coreset", { vs: () => ({ draw }), n: 10 });
    expect([cause, message]).toEqual(["adversary", expect.stringMatching(pattern)]);
  });
});

it("trials on cells refute uniform-sample and not darts", async () => {
  const { rows } = await sweep(["darts", "uniform-sample"], { vs: "cells", n: "1e6", trials: 100 });
  expect(rows.map(({ verdict, bound, distribution }) => [verdict, bound, distribution])).toEqual([
    ["survived", "8", true],
    ["wrong", "8", true],
  ]);
  expect(rows[0].trials.failures).toBeGreaterThan(0);
});
