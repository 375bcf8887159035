// Algorithms that are wrong only where several losses meet, or where values sit at the edges of their own buckets.
import { beforeEach, expect, it } from "vitest";
import { effortOf } from "../../src/check/effort.js";
import { hasFailed } from "../../src/check/known.js";
import { withFullEffort } from "../helpers/effort.js";
import { runOnly } from "./fake-runner.js";

beforeEach(withFullEffort);

/** Walks down through classes of close values. It counts each entry as the least of its class, unless `partOf` differs. */
function byClasses(list, { floorOf, stops = () => false, partOf = ({ count, low }) => count * low }) {
  let total = 0;
  for (let end = list.n; end >= 1; ) {
    const head = list.query(end);
    if (head === 0 || stops({ head, end, total })) break;
    let [start, high] = [1, end];
    while (start < high) {
      const middle = start + Math.floor((high - start) / 2);
      if (list.query(middle) >= Math.min(head, floorOf(head))) high = middle;
      else start = middle + 1;
    }
    total += partOf({ count: end - start + 1, low: list.query(start), head, total });
    end = start - 1;
  }
  return total;
}
const roundedDown = (base, digits) => (value) => {
  const unit = base ** (Math.floor(Math.log(value) / Math.log(base)) - digits);
  return Math.floor(value / unit) * unit;
};
const withCutOff = (share) => (list) =>
  byClasses(list, {
    floorOf: (head) => head / 1.05,
    stops: ({ head, end, total }) => head * end <= share * total,
  });

const climbed = async (run, options = {}) =>
  (await runOnly(["climb"], run, { options: { n: 1e6, ...options }, known: { effort: effortOf("call") } }))
    .known;

it.each([
  [
    "a cut-off beside classes that use up all of ε",
    (list) =>
      byClasses(list, {
        floorOf: (head) => head / 1.1,
        stops: ({ head }) => head <= (0.1 * list.query(list.n)) / list.n,
      }),
  ],
  ["two losses that together are just too much", withCutOff(0.052)],
  [
    "binary buckets that are too wide at a power of two",
    (list) => byClasses(list, { floorOf: roundedDown(2, 3) }),
  ],
  [
    "decimal buckets and a slight cut-off",
    (list) =>
      byClasses(list, {
        floorOf: roundedDown(10, 1),
        stops: ({ head, end, total }) => head * end <= total / 200,
      }),
  ],
  [
    "a small loss that happens again and again",
    (list) =>
      byClasses(list, {
        floorOf: (head) => head / 1.05,
        partOf: ({ count, low, head, total }) => (count * head < total / 120 ? 0 : count * low),
      }),
  ],
])("refutes %s", async (_, run) => {
  expect(hasFailed(await climbed(run))).toBe(true);
});

it("comes close to the worst case of two losses that together are just allowed", async () => {
  const known = await climbed(withCutOff(0.05));
  expect([hasFailed(known), known.evidence.closest.judgement.worstFactor.gt("1.098")]).toEqual([false, true]);
});

it("climbs within a promise", async () => {
  const known = await climbed(withCutOff(0.06), { min: 1, max: 5000 });
  const [least, greatest] = known.evidence.span.values;
  expect([hasFailed(known), least.ge(1n), greatest.le(5000n)]).toEqual([true, true, true]);
});
