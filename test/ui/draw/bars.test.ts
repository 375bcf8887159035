import { expect, test } from "vitest";
import { barsFigure } from "../../../src/figure/bars.js";
import { layOutBars } from "../../../src/scene/bars.js";
import { barsAt, Demonstration, runOnCounting } from "../../../src/scene/lessons/demonstration.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { toAscii } from "../../../src/support/text/ascii.js";
import { unstyled, widthOf } from "../../../src/support/text/line.js";
import { drawBars } from "../../../src/ui/draw/bars.js";

const twelve = barsAt(
  new Demonstration("fu", [1, 1, 2, 2, 3, 4, 6, 6, 9, 10, 15, 16], { epsilon: "0.8" }).last,
);
const steep = (n: bigint) => ({
  n,
  reads: [],
  bars: Array.from({ length: 30 }, (_, at) => ({
    from: n + 2n - 2n ** BigInt(at + 1),
    to: n + 1n - 2n ** BigInt(at),
    height: Exact.of(n, 2n ** BigInt(at)),
    label: `region ${at + 1}`,
  })),
});
const CASES = {
  "twelve entries": twelve,
  "hundreds of regions": runOnCounting("fu", 10n ** 12n, { epsilon: "0.2" }),
  "regions that double in length": steep(10n ** 12n),
  "a list too long for a double": steep(2n ** 4096n),
  "no region yet": { n: 10n ** 6n, reads: [], bars: [] },
  "one entry": barsAt(new Demonstration("fu", [3], { epsilon: "0.1" }).last),
  "a region past the front": {
    n: 3n,
    reads: [],
    bars: [{ from: -1n, to: 3n, height: Exact.ONE, label: "" }],
  },
};

test.each(Object.entries(CASES))("bars keep within their size, with %s", (_, { bars, reads, n }) => {
  for (const width of [30, 70, 200])
    for (const height of [1, 4, 5, 9, 20]) {
      const rows = drawBars(bars, reads, n, { width, height });
      expect(rows.length).toBeLessThanOrEqual(height);
      expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(width);
      expect(toAscii(rows.map(unstyled).join(""))).not.toMatch(/\?|NaN/);
    }
  for (const width of [360, 1200]) {
    const { shapes, height } = barsFigure(bars, reads, n, { width, height: 240 }, 14);
    expect(height).toBeCloseTo(240);
    expect(shapes).not.toMatch(/NaN|Infinity|(width|height)="-/);
  }
});

test("each bar stands over its own entries, and the areas add up", () => {
  const rows = drawBars(twelve.bars, twelve.reads, twelve.n, { width: 80, height: 10 }).map(unstyled);
  expect(rows[0]!.indexOf("┌")).toBeGreaterThan(rows.at(-2)!.indexOf(" 9 "));
  expect(rows[0]!.indexOf("┌")).toBeLessThan(rows.at(-2)!.indexOf("10"));
  expect(rows.join("\n")).toMatch(/3 × ≈10\.67[\s\S]*1\.333 \+ 1\.333 \+ 8 \+ 18 \+ 32 ≈ 60\.67/);
});

test("a picture whose areas are not to scale says so", () => {
  const { bars, n } = steep(10n ** 12n);
  expect(layOutBars(bars, [], n, 70).scales).toContain("log");
  expect(layOutBars(twelve.bars, [], 12n, 70).scales).toBe("");
});
