// Each figure that `bounds` gives under --min and --max is tried against real runs.
import { expect, it } from "vitest";
import { activateList } from "../../../src/game/active-adversary.js";
import { bounds, duel } from "../../../src/library/calls.js";
import { readSettings } from "../../../src/options/settings.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { searchOf } from "../../../src/verify/fewest/fewest.js";
import { expectRefusal, sumduel } from "../../helpers/cli.js";

const pairs = async (options) => (await bounds(options)).rows.map(({ forced, needed }) => [forced, needed]);

it("gives the rows for sum, with lower bounds that follow from those with no promise", async () => {
  const [free, random] = await pairs({});
  expect(await pairs({ min: 0 })).toEqual([free, random]);
  expect(await pairs({ min: 7 })).toEqual([free, random]);
  expect(await pairs({ max: 7 })).toEqual([free, random].map(([lower, upper]) => [lower - 1, upper]));
  expect(await bounds({ min: 5, max: 2000 })).toMatchObject({ min: "5", max: "2000" });
});

it.each([
  [{ min: 100, max: 121 }, 0],
  [{ min: 100, max: 121.001 }, 1],
  [{ max: 0 }, 0],
  [{ max: 1, n: 1 }, 1],
])("needs a query only where the range is wider than d²: %o", async (options, lower) => {
  expect((await pairs(options)).map(([forced]) => forced)).toEqual([lower, lower]);
});

it("lets a coin toss do without a query where half the answers may be wrong", async () => {
  expect((await pairs({ min: 100, max: 130, failureRate: "1/2" })).map(([forced]) => forced)).toEqual([1, 0]);
});

it.each([
  [300, "1.1", 30],
  [300, "1.1", 1e6],
  [300, "1.02", 8],
  [300, "2", 200],
  [7, "1.1", 1000],
])("at n = %i, d = %s, from 1 to %i, no set of reads beats the lower bound", async (n, d, max) => {
  const options = { n, d, min: 1, max };
  const settings = readSettings(options);
  const theta = Exact.ONE.div(settings.d.mul(settings.d).sub(1));
  const list = Array.from({ length: n }, (_, at) => ({
    index: BigInt(at + 1),
    value: Exact.of(
      theta
        .add(n + 1)
        .div(theta.add(n - at))
        .min(max)
        .mul(1e12)
        .floor(),
      10n ** 12n,
    ),
  }));
  const [[lower]] = await pairs(options);
  const { atLeast } = searchOf(
    activateList((index) => list[Number(index) - 1].value),
    settings,
  ).after([]);
  expect(lower).toBeLessThanOrEqual(atLeast);
  expect(lower).toBeGreaterThanOrEqual(Math.floor(atLeast / 3));
});

it.each([
  { n: "1e12", d: 2, min: 1, max: 50 },
  { n: "1e12", d: "1.1", min: 2, max: 3 },
  { n: "1e4", d: "1.1", min: 10, max: 12 },
  { n: "1e4", d: "1.1", max: 9 },
])("the algorithm named keeps to its upper bound: %o", async (options) => {
  const [{ algorithm, needed }] = (await bounds(options)).rows;
  for (const vs of ["polygon", "blocks", "halving"]) {
    const { verdict, queries } = await duel(algorithm, { ...options, vs, reference: false });
    expect([verdict, queries.length <= needed]).toEqual(["survived", true]);
  }
});

it.each([
  ["--min 3 --max 2", /--min/],
  ["--min 1 --ratio 5", /--ratio/],
])("refuses %s", async (flags, pattern) => expectRefusal(await sumduel(`bounds ${flags}`), pattern));
