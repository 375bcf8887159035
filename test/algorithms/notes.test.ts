// What the built-ins say about themselves must be there, be true, and change nothing.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ALGORITHM_NAMES, type AlgorithmName, algorithmEntry } from "../../src/catalog.js";
import { activateList } from "../../src/game/active-adversary.js";
import { Game } from "../../src/game/game.js";
import { judge } from "../../src/game/referee.js";
import { runBuiltIn, traceBuiltIn } from "../../src/game/run-in-place.js";
import { readSettings } from "../../src/options/settings.js";
import { totalOf } from "../../src/scene/bars.js";
import { Exact } from "../../src/support/exact/exact.js";

function played(name: AlgorithmName, list: number[] | { n: bigint; at(i: bigint): bigint }, options: object) {
  const { run, solves } = algorithmEntry(name);
  const n = Array.isArray(list) ? list.length : list.n;
  const settings = readSettings({ n, problem: solves[0], ...options });
  const adversary = activateList((i) => Exact.from(Array.isArray(list) ? list[Number(i) - 1]! : list.at(i)));
  const { trace, ...play } = traceBuiltIn(run, adversary, settings);
  const lastNotes = trace.map(({ notes }) => notes.at(-1)!);
  const unwatched = () => runBuiltIn(run, new Game(adversary, settings));
  return { ...play, play, trace, lastNotes, settings, unwatched };
}

const lists = fc
  .array(fc.oneof(fc.nat(3), fc.nat(40), fc.nat(5000)), { minLength: 1, maxLength: 36, size: "max" })
  .map((values) => values.sort((a, b) => a - b));
const epsilons = fc.constantFrom("0.05", "0.1", "0.5", "0.8");
const PAPERS = ["fu", "fu-region", "fu-printed", "fu-region-printed"] as const;

/** On the first list, `darts` and `sampled-bracket` come to their random samples. */
const HUGE = [
  { n: 10n ** 12n, at: (i: bigint) => 10n ** 12n / (10n ** 12n + 1n - i) },
  { n: 10n ** 6n, at: (i: bigint) => i / 400_000n },
];

describe.each(ALGORITHM_NAMES)("%s", (name) => {
  const cases = [[0, 0, 1, 2, 2, 5, 9, 30, 31], [0], ...(name === "scan" || name === "optimal" ? [] : HUGE)];
  const epsilon = name.startsWith("fu") ? "0.9" : name === "sampled-bracket" ? "0.02" : "0.1";

  it("says why it makes each query and its answer, and plays as it does unwatched", () => {
    for (const list of cases) {
      const { play, lastNotes, unwatched } = played(name, list, { epsilon });
      expect(play).toEqual(unwatched());
      expect(lastNotes).toHaveLength(play.queries.length + 1);
      for (const [at, { index }] of play.queries.entries())
        expect(lastNotes[at]!.text).toContain(`X[${index}]`);
      for (const { text } of lastNotes) expect(text).toMatch(/^[A-Z\d].{15,160}\.$/);
    }
  });
});

describe.each(PAPERS)("%s", (name) => {
  const { listing = [], solves } = algorithmEntry(name);
  const options = (epsilon: string) => ({ epsilon, ...(solves[0] === "region" && { threshold: 3 }) });

  it("has a listing that fits beside its variables", () => {
    expect(listing).toHaveLength(12);
    for (const line of listing) expect(line.length).toBeLessThanOrEqual(52);
  });

  it("names each position before it reads it, and points at a line", () => {
    const property = fc.property(lists, epsilons, (list, epsilon) => {
      const { queries, lastNotes } = played(name, list, options(epsilon));
      for (const [at, { index }] of queries.entries()) {
        expect(lastNotes[at]!.text).toContain(`X[${index}]`);
        expect(lastNotes[at]!.picture!.rows[1]!.marks).toMatchObject([{ at: index }]);
      }
      for (const { line } of lastNotes) expect(listing[line! - 1]).toBeDefined();
    });
    fc.assert(property, { numRuns: 20 });
  });

  it("marks a line as wrong exactly when the referee refutes the answer", () => {
    const property = fc.property(lists, epsilons, (list, epsilon) => {
      const { play, trace, settings } = played(name, list, options(epsilon));
      const isMarked = trace.some(({ notes }) => notes.some(({ goesWrong }) => goesWrong));
      expect(isMarked).toBe(judge(settings, play).verdict !== "survived");
    });
    fc.assert(property, { numRuns: 50 });
  });
});

it.each([
  ["fu-region-printed", [0, 1, 1], "0.1", "return the last floor(m × r)"],
  ["fu-printed", [0, 1, 1], "0.1", "narrow"],
  ["fu-printed", [1, 7], "0.8", "X[end] / (1 + δ) ≥ cutoff"],
  ["fu-printed", [...Array(14).fill(1), 601], "0.1", "δ := 3ε / 4"],
] as const)("%s on %j at ε = %s blames the line with %s", (name, list, epsilon, words) => {
  const { goesWrong, line } = played(name, [...list], { epsilon }).lastNotes.at(-1)!;
  expect(goesWrong).toBe(true);
  expect(algorithmEntry(name).listing![line! - 1]).toContain(words);
});

it.each(["fu", "fu-printed"] as const)("the bars of %s add up to its answer", (name) => {
  const property = fc.property(lists, epsilons, (list, epsilon) => {
    const { answer, lastNotes } = played(name, list, { epsilon });
    expect(totalOf(lastNotes.at(-1)!.bars!).eq(answer!)).toBe(true);
  });
  fc.assert(property, { numRuns: 20 });
});

it("the bracket of fu-region always holds the boundary", () => {
  const property = fc.property(lists, epsilons, (list, epsilon) => {
    for (const { notes } of played("fu-region", list, { epsilon, threshold: 3 }).trace)
      for (const { from, to, look } of notes.flatMap(({ picture }) => picture!.rows[0]!.spans!)) {
        if (look === "known") expect(list[Number(from) - 1]).toBeGreaterThanOrEqual(3);
        if (look === "zeros") expect(list[Number(to) - 1]).toBeLessThan(3);
      }
  });
  fc.assert(property, { numRuns: 20 });
});
