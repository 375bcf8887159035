import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_VIEW } from "../../src/duel/views/adversary-view.js";
import { byPosition } from "../../src/game/envelope.js";
import { envelopeOf } from "../../src/game/problems/rules.js";
import { isForced, judge } from "../../src/game/referee.js";
import { toStretches } from "../../src/game/stretches.js";
import { readSettings } from "../../src/options/settings.js";
import { readPosition } from "../../src/options/values.js";
import { hintFor } from "../../src/scene/hint.js";
import { valuesAt, witnessLayers } from "../../src/scene/layers.js";
import { PositionAxis } from "../../src/scene/position-axis.js";
import { sceneOf } from "../../src/scene/scene.js";
import { stepOf } from "../../src/scene/step.js";
import { Timeline } from "../../src/scene/timeline.js";
import { valueAxis } from "../../src/scene/value-axis.js";
import { Exact } from "../../src/support/exact/exact.js";
import { wrap } from "../../src/support/text/layout.js";
import { widthOf } from "../../src/support/text/line.js";

const sorted = (min, length) =>
  fc
    .array(fc.integer({ min, max: 30 }), { minLength: length ?? 1, maxLength: length ?? 150, size: "max" })
    .map((list) => list.sort((a, b) => a - b));

const games = fc
  .constantFrom(
    {},
    { ratio: 30 },
    { min: 0, max: 40 },
    { problem: "signed-sum" },
    { problem: "region", threshold: 9 },
  )
  .chain((options) =>
    sorted(options.problem === "signed-sum" ? -30 : 0).map((list) => ({
      settings: readSettings({ ...options, n: list.length }),
      all: list.map((value, at) => ({ index: BigInt(at + 1), value: Exact.from(value) })),
    })),
  );

test("at every step, the timeline knows what the referee knows", () => {
  const played = games.chain(({ settings, all }) =>
    fc.tuple(fc.constant(settings), fc.shuffledSubarray(all)),
  );
  fc.assert(
    fc.property(played, ([settings, queries]) => {
      const timeline = new Timeline(settings, queries);
      for (let k = 0; k <= queries.length; k++) {
        const known = byPosition(queries.slice(0, k));
        expect(JSON.stringify(timeline.envelopeAt(k))).toBe(JSON.stringify(envelopeOf(settings, known)));
        const position = (BigInt(7 * k) % settings.n) + 1n;
        expect(timeline.neighbours(position, k)).toEqual([
          known.findLast(({ index }) => index <= position),
          known.find(({ index }) => index >= position),
        ]);
      }
    }),
  );
});

test("following the hints always survives, and never reads a position twice", () => {
  fc.assert(
    fc.property(games, ({ settings, all }) => {
      const queries = [];
      let hint = hintFor(settings, queries);
      for (; "position" in hint; hint = hintFor(settings, queries)) {
        expect(queries.map(({ index }) => index)).not.toContain(hint.position);
        queries.push(all[Number(hint.position) - 1]);
      }
      expect(judge(settings, { queries, answer: hint.answer, fault: null }).verdict).toBe("survived");
    }),
  );
});

test("two lists laid over one another give back each entry, and just the places where they differ", () => {
  fc.assert(
    fc.property(sorted(0, 20), sorted(0, 20), (one, other) => {
      const layers = witnessLayers(
        [one, other].map((list) => toStretches(list.map((first) => ({ length: 1, first })))),
      );
      for (const [at, value] of one.entries()) {
        const position = BigInt(at + 1);
        expect(valuesAt(layers.sliceAt(position), position).map(Number)).toEqual([value, other[at]]);
        expect(layers.differences.some(({ from, to }) => from <= position && position <= to)).toBe(
          value !== other[at],
        );
      }
    }),
  );
});

test.each(
  [1n, 2n, 67n, 10n ** 6n, 2n ** 4096n].flatMap((n) => [
    [n, "log"],
    [n, "even"],
  ]),
)("the columns of an axis stand for positions in order (%#)", (n, scale) => {
  const axis = new PositionAxis(n, 67, scale);
  const positions = Array.from({ length: 67 }, (_, column) => axis.positionAt(column));
  expect(positions.every((position, at) => position >= (positions[at - 1] ?? 1n) && position <= n)).toBe(
    true,
  );
  expect(axis.columnOf(1n)).toBeGreaterThanOrEqual(0);
  expect(axis.columnOf(n)).toBeLessThan(67);
});

test("every label on the value axis is round, and true of each value beside it", () => {
  const value = fc
    .tuple(fc.integer({ min: -3000, max: 3000 }), fc.constantFrom(0, 0, 0, -7, 1, 40))
    .map(([digits, power]) => Exact.from(`${digits}e${power}`));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), fc.integer({ min: 3, max: 30 }), (values, rows) => {
      const { levels, levelOf } = valueAxis(values, rows);
      expect(levels.length).toBeLessThanOrEqual(rows);
      const numbers = levels.map(({ number }) => Exact.from(number.replaceAll(",", "")));
      for (const each of values) {
        const at = levelOf(each);
        const order = { "≥": [0, 1], "≤": [-1, 0] }[levels[at].label[0]] ?? [0];
        expect(order).toContain(each.compare(numbers[at]));
        const outward = each.sign() === 0 ? undefined : numbers[at + each.sign()];
        expect(outward?.abs().gt(each.abs()) ?? true).toBe(true);
      }
    }),
  );
  expect(
    valueAxis(
      [3, 14, 25, 90].map((each) => Exact.from(each)),
      8,
    )
      .levels.map(({ label }) => label)
      .join(" "),
  ).toBe("0 ≥2 ≥5 ≥10 ≥20 ≥50");
});

test("at every step both lists give the replies so far, and the gap never grows and forces just when the referee would", () => {
  const played = games.chain(({ settings, all }) =>
    fc.tuple(fc.constant(settings), fc.shuffledSubarray(all, { maxLength: Math.min(6, all.length) })),
  );
  fc.assert(
    fc.property(played, ([settings, queries]) => {
      const scene = sceneOf(
        { settings, queries, algorithm: "", adversary: "", about: {}, bound: null, alongside: null },
        EMPTY_VIEW,
      );
      for (let k = 0; k <= queries.length; k++) {
        const { lists, doubt: gap } = stepOf(scene, k);
        for (const { index, value } of queries.slice(0, k))
          expect(valuesAt(lists.layers.sliceAt(index), index).map(String)).toEqual([`${value}`, `${value}`]);
        expect(gap.forced).toBe(isForced(settings, envelopeOf(settings, byPosition(queries.slice(0, k)))));
        if (k > 0) expect(gap.share).toBeLessThanOrEqual(stepOf(scene, k - 1).doubt.share + 1e-9);
        const { low, high } = scene.timeline.envelopeAt(k);
        expect(gap.words.includes("unlimited")).toBe(low === null || high === null);
      }
    }),
  );
});

test("a typed position is arithmetic on n", () => {
  const n = 2n ** 50n;
  const typed = ["500", "1,000", "n", "n-10", "n/2", "n/3", "2^40"];
  expect(typed.map((text) => readPosition(text, n))).toEqual([
    500n,
    1000n,
    n,
    n - 10n,
    n / 2n,
    n / 3n,
    2n ** 40n,
  ]);
  expect(() => readPosition("n-", n)).toThrow(/"n-" is not a position: it ends early. Write it like/);
});

test("flowed text keeps every character and stays within the width, wide characters too", () => {
  const words = fc.string({ unit: fc.constantFrom("a", "b", " ", "数", "🙂"), maxLength: 80, size: "max" });
  fc.assert(
    fc.property(words, fc.integer({ min: 2, max: 30 }), (text, width) => {
      const lines = wrap(text, width);
      expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(width);
      expect(
        lines
          .flat()
          .map((span) => span.text)
          .join("")
          .replaceAll(" ", ""),
      ).toBe(text.replaceAll(" ", ""));
    }),
  );
});
