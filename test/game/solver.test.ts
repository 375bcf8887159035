// The solver against values found another way, against plain enumeration, and against the referee.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { byPosition } from "../../src/game/envelope.js";
import { envelopeOf } from "../../src/game/problems/rules.js";
import { isForced } from "../../src/game/referee.js";
import { bestPlay, bestReply } from "../../src/game/solver/best-play.js";
import { guideOf } from "../../src/game/solver/guides.js";
import { Question, TOP } from "../../src/game/solver/question.js";
import { readSettings } from "../../src/options/settings.js";
import { Exact } from "../../src/support/exact/exact.js";

const reads = (entries) =>
  Object.entries(entries).map(([index, value]) => ({ index: BigInt(index), value: Exact.from(value) }));
const needs = (settings, transcript = []) => Number(bestPlay(settings, transcript).queries);
const isOpen = (settings, transcript) => isForced(settings, envelopeOf(settings, byPosition(transcript)));
const unreadIn = ({ n }, transcript) =>
  Array.from({ length: Number(n) }, (_, at) => BigInt(at + 1)).filter((index) =>
    transcript.every((read) => read.index !== index),
  );
const keepsOrder = (transcript, index, value) =>
  transcript.every((read) => (read.index < index ? read.value.le(value) : read.value.ge(value)));

/** The queries needed if the adversary may reply only with these values, or with values already read. */
function enumerated(settings, given, start = []) {
  const values = [...given.map((value) => Exact.from(value)), ...start.map(({ value }) => value)];
  const known = new Map();
  const from = (transcript) => {
    const key = byPosition(transcript)
      .map(({ index, value }) => `${index}=${value.num}/${value.den}`)
      .join();
    const after = (index) =>
      values
        .filter((value) => keepsOrder(transcript, index, value))
        .map((value) => from([...transcript, { index, value }]));
    if (!known.has(key))
      known.set(
        key,
        isOpen(settings, transcript)
          ? 1 + Math.min(...unreadIn(settings, transcript).map((index) => Math.max(...after(index))))
          : 0,
      );
    return known.get(key);
  };
  return from(start);
}

describe("the whole game", () => {
  it.each([
    ["1.1", [1, 2, 3, 5, 7, 10, 13, 17]],
    ["1.25", [1, 3, 6, 11, 19, 31]],
    ["1.5", [2, 6, 16, 38, 89]],
  ])("at d = %s, the longest lists that 1, 2, 3, … queries can sum are %j", (d, longest) => {
    const both = longest.map((n) => [n, n + 1].map((size) => needs(readSettings({ n: size, d }))));
    expect(both).toEqual(longest.map((_, at) => [at + 1, at + 2]));
  });

  it("agrees with coreset and harmonic where d² is whole, although the algorithm wins there by a tie", () => {
    const lengths = [4, 5, 20, 21, 84, 85];
    expect(lengths.map((n) => needs(readSettings({ n, d: 2 })))).toEqual([1, 2, 2, 3, 3, 4]);
  });

  it.each([
    [4, "9/8"],
    [5, "1.1"],
    [6, "1.1"],
    [6, "1.25"],
  ])("agrees with enumeration over small whole values at n = %i, d = %s", (n, d) => {
    const settings = readSettings({ n, d });
    expect(needs(settings)).toBe(enumerated(settings, [0, 1, 2, 3, 4]));
  });

  it("needs 6 queries at n = 8 and d = 1.1, where 5 are enough for any one fixed list", () => {
    const settings = readSettings({ n: 8, d: "1.1" });
    expect(needs(settings)).toBe(6);
    const weights = { 13457: 4, 12457: 1, 12357: 10, 12467: 3, 12346: 5, 13456: 1 };
    // Every list is a sum of steps, and U − d²·L is linear in the list. So it is enough to test the steps.
    for (let ones = 1; ones <= 8; ones++) {
      const total = Object.entries(weights).reduce((sum, [set, weight]) => {
        const ranks = [...set].map(Number).reverse();
        const step = reads(Object.fromEntries(ranks.map((rank) => [9 - rank, rank <= ones ? 1 : 0])));
        const { low, high } = envelopeOf(settings, step);
        return sum.add(high.sub(low.mul("1.21")).mul(weight));
      }, Exact.ZERO);
      expect(total.sign()).toBe(-1);
    }
  });

  it("gives no figure where doubles take a narrow loss for a win", () => {
    const at = (d) => bestPlay(readSettings({ n: 2, d }))?.queries;
    expect(["1.41421356", "1.414213562373095", "1.414213562373096"].map(at)).toEqual([2n, undefined, 1n]);
  });

  it("declines a large game, and a promise", () => {
    for (const options of [
      { n: 100 },
      { n: "2^4096" },
      { n: 8, ratio: 5 },
      { n: 8, min: 1 },
      { n: 8, max: 9 },
    ])
      expect(bestPlay(readSettings(options))).toBeNull();
  });

  it("solves region and signed-sum at any n", () => {
    expect(needs(readSettings({ problem: "region", n: "2^1024", d: 2 }))).toBe(11);
    expect(bestPlay(readSettings({ problem: "signed-sum", n: "2^1024" })).queries).toBe(2n ** 1024n);
  });
});

const entries = fc.oneof(
  fc.nat(3),
  fc.nat(40),
  fc.nat(1000).map((tenths) => tenths / 10),
);

/** Some entries of a sorted list, in any order. */
const positions = (problem, longest) =>
  fc
    .record({
      list: fc.array(entries, { minLength: 1, maxLength: longest, size: "max" }),
      shift: problem === "signed-sum" ? fc.constantFrom(0, 1, 2, 5, 20, 40) : fc.constant(0),
      d: fc.constantFrom("1.05", "1.1", "9/8", "1.25", "1.41421", "2"),
      picks: fc.array(fc.oneof(fc.nat(99), fc.constantFrom(0, -1)), { maxLength: 4 }),
    })
    .map(({ list, shift, d, picks }) => {
      const sorted = list.toSorted((a, b) => a - b);
      const places = new Set(picks.map((pick) => (pick + list.length) % list.length));
      const threshold = problem === "region" ? "2.5" : undefined;
      return {
        settings: readSettings({ problem, n: list.length, d, threshold }),
        transcript: [...places].map((at) => ({
          index: BigInt(at + 1),
          value: Exact.from(sorted[at]).sub(shift),
        })),
      };
    });

describe.each(["sum", "region", "signed-sum"])("from any position of %s", (problem) => {
  it("the best reply keeps order, lets the best read save one query, and lets no read save more", () => {
    const property = fc.property(positions(problem, 11), ({ settings, transcript }) => {
      const { queries, position } = bestPlay(settings, transcript);
      expect(queries > 0n).toBe(isOpen(settings, transcript));
      for (const index of unreadIn(settings, transcript)) {
        const value = bestReply(settings, transcript, index);
        expect(keepsOrder(transcript, index, value)).toBe(true);
        const saved = Number(queries) - needs(settings, [...transcript, { index, value }]);
        expect(index === position ? [1] : [0, 1]).toContain(saved);
      }
    });
    fc.assert(property, { numRuns: 150 });
  });

  it("no other reply leaves more queries than the best reply", () => {
    const property = fc.property(positions(problem, 9), fc.nat(), ({ settings, transcript }, pick) => {
      const unread = unreadIn(settings, transcript);
      fc.pre(unread.length > 0);
      const index = unread[pick % unread.length];
      const after = (value) => needs(settings, [...transcript, { index, value }]);
      const best = after(bestReply(settings, transcript, index));
      for (const other of [
        0,
        0.5,
        1,
        2,
        3,
        5,
        9,
        17,
        33,
        70,
        1000,
        ...(problem === "signed-sum" ? [-1, -4, -30] : []),
      ])
        if (keepsOrder(transcript, index, other)) expect(after(Exact.from(other))).toBeLessThanOrEqual(best);
    });
    fc.assert(property, { numRuns: 100 });
  });

  it("enumeration over a few values never forces more, and for region forces as many", () => {
    const property = fc.property(
      positions(problem, problem === "region" ? 7 : 5),
      ({ settings, transcript }) => {
        const fewer = enumerated(settings, problem === "signed-sum" ? [-3, 0, 4] : [0, 4], transcript);
        const exact = needs(settings, transcript);
        expect(problem === "region" ? exact : Math.min(exact, fewer)).toBe(fewer);
      },
    );
    fc.assert(property, { numRuns: 40 });
  });
});

it("gives no figure for replies that no list fits", () => {
  const settings = readSettings({ n: 8 });
  expect([bestPlay(settings, reads({ 2: 5, 3: 4 })), bestReply(settings, [], 9n)]).toEqual([null, null]);
});

describe("the rechecks", () => {
  const top = [{ rank: 1, value: TOP }];
  const gameOf = (n, d) => ({ n, D: Exact.from(d).mul(d) });

  it("refuse a plan that is one branch short, too long, or for another game", () => {
    const question = new Question(gameOf(16, "1.5"));
    const win = question.ask(top, 2);
    const [plan] = win.plans;
    expect(question.provedPlans(win, top, 2)).toHaveLength(1);
    expect(plan.next).toHaveLength(2);
    expect(
      question.provedPlans({ ...win, plans: [{ ...plan, next: plan.next.slice(1) }] }, top, 2),
    ).toBeNull();
    expect(question.provedPlans(win, top, 1)).toBeNull();
    expect(new Question(gameOf(16, "1.49")).provedPlans(win, top, 2)).toBeNull();
  });

  it("refuse a refutation that does not adapt, has one poor reply, or faces one more read", () => {
    const game = gameOf(8, "1.1");
    const question = new Question(game);
    const loss = question.ask(top, 4);
    const { replies } = loss.refutation;
    const changed = (other) => ({ ...loss, refutation: { ...loss.refutation, replies: other } });
    expect(question.isProved(loss)).toBe(true);
    expect(question.isProved(changed(null))).toBe(false);
    expect(question.isProved(changed({ ...replies, shares: replies.shares.with(5, 1) }))).toBe(false);
    const position = { ranks: [1, 9], heights: [Exact.ONE] };
    expect(guideOf(game, 5).checker.proves(loss.refutation, position, 5)).toBe(false);
  });
});
