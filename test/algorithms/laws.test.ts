// One set of laws, over everything in the catalog.
import fc from "fast-check";
import { audit, duel } from "sumduel";
import { describe, expect, it } from "vitest";
import { ADVERSARIES, ALGORITHMS, isDistribution } from "../../src/catalog.js";
import { activateBuiltIn } from "../../src/game/active-adversary.js";
import { problemAgainst } from "../../src/game/problems/rules.js";
import { readSettings } from "../../src/options/settings.js";

const sizes = fc.oneof(
  fc.bigInt({ min: 2n, max: 40n }),
  fc.bigInt({ min: 2n, max: 10n ** 6n }),
  fc.integer({ min: 2, max: 200 }).map((bits) => 2n ** BigInt(bits)),
);
const factors = fc.constantFrom("1.05", "1.1", "4/3", "1.5", "2", "3", "50");
const promises = fc.constantFrom(
  {},
  {},
  { ratio: 1 },
  { ratio: 30 },
  { ratio: 1e9 },
  { min: 5, max: 2000 },
  { max: "0.5" },
  { min: 3 },
);

/** A decision tree: each move depends on the last reply, and picks a position by place, by rank or by bisection. */
const strategies = fc
  .array(fc.tuple(fc.nat(3), fc.nat(999)), { minLength: 1, maxLength: 30 })
  .map((moves) => (count) => ({ exact: list }) => {
    const read = new Set();
    let [low, high, state] = [1n, list.n, 0];
    while (read.size < count) {
      const [kind, size] = moves[state % moves.length];
      const scale = BigInt(Math.floor((size / 1000) * list.n.toString(2).length));
      let position = [(list.n * BigInt(size)) / 1000n, list.n + 1n - 2n ** scale, (low + high) / 2n, list.n][
        kind
      ];
      while (position < 1n || read.has(position)) position = position <= 1n ? list.n : position - 1n;
      read.add(position);
      const positive = list.query(position).sign() > 0;
      if (positive) high = position;
      else low = position;
      state = 2 * state + (positive ? 1 : 2);
      state %= 1009;
    }
    return 1;
  });

const games = Object.entries(ADVERSARIES).flatMap(([name, { problem: plays }]) =>
  plays.map((problem) => [name, problem]),
);

describe.each(games)("%s playing %s", (vs, problem) => {
  // The solver takes only a short sum, with no promise.
  const settingFor = (player) => {
    const isSolved = player.searches && problem === "sum";
    return fc.tuple(
      isSolved || problem === "signed-sum" ? fc.bigInt({ min: 2n, max: isSolved ? 13n : 60n }) : sizes,
      factors,
      problem === "sum" && !isSolved ? promises : fc.constant({}),
    );
  };
  const setting = settingFor(ADVERSARIES[vs]);

  // A distribution's bound is on a rate of failure, and distributions.test.ts holds it to that.
  const underTheBound = isDistribution(vs) ? [] : [vs];
  it.each(underTheBound)(
    "%s forces every strategy that is one query under the bound, with lists that the auditor accepts",
    async () => {
      const property = fc.asyncProperty(setting, strategies, async ([n, d, promise], strategy) => {
        const options = { n, d, problem, ...promise };
        const adversary = activateBuiltIn(ADVERSARIES[vs].default, readSettings(options));
        const count = Number(adversary.bound ?? 2n) - 1;
        fc.pre(count >= 0);
        const certificate = await duel(strategy(count), { ...options, vs, reference: false });
        expect(audit(certificate)).toMatchObject({ stands: true });
        expect(certificate.queries).toHaveLength(count);
        if ("min" in promise || "max" in promise) {
          expect([certificate.bound, certificate.cause]).toEqual([null, null]);
          return;
        }
        expect(certificate).toMatchObject({ verdict: "forced", reproduced: true });
        // Some proofs' pair is the envelope.
        const hasPair = "pair" in ADVERSARIES[vs].default(readSettings(options));
        expect(certificate.witness).toBe(hasPair ? "proof" : "envelope");
      });
      await fc.assert(property, { numRuns: 120 });
    },
  );

  const correct = Object.entries(ALGORITHMS).filter(
    ([, { standing, solves }]) =>
      standing === "correct" && solves.includes(problem) && problemAgainst(problem, ADVERSARIES[vs].problem),
  );
  it.each(correct.map(([name]) => name))("never refutes %s", async (name) => {
    const reachable = ALGORITHMS[name].searches ? settingFor(ALGORITHMS[name]) : setting;
    const property = fc.asyncProperty(reachable, async ([size, d, promise]) => {
      const n = name === "scan" ? (size % 300n) + 2n : name === "fu" ? (size % 2n ** 50n) + 2n : size;
      const certificate = await duel(name, { n, d, problem, ...promise, vs, tolerance: 0, reference: false });
      expect([certificate.verdict, audit(certificate).stands]).toEqual(["survived", true]);
    });
    await fc.assert(property, { numRuns: 25 });
  });
});

it.each(["prefix", "stride", "uniform-sample", "endpoints"])(
  "%s plans within its budget, and loses",
  async (name) => {
    for (const budget of [0, 1, 6]) {
      const { queries, answer, verdict } = await duel(name, { budget });
      expect([queries.length, answer === null, verdict]).toEqual([
        name === "endpoints" ? Math.min(budget, 2) : budget,
        false,
        "forced",
      ]);
    }
  },
);
