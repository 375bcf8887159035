// What a check proves, and the causes that it finds by experiment.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { algorithms, check, duel } from "sumduel";
import { describe, expect, it } from "vitest";
import { expectRefusal, folder, sumduel, sumduelJson } from "../helpers/cli.js";
import { withFullEffort } from "../helpers/effort.js";

const flat = (text) => text.replace(/\s+/g, " ");

/** At least the sum, and at most `growth` times it. */
function upper(list, growth, add = (total, part) => total + part) {
  let total = 0;
  for (let done = 0; done < list.n; ) {
    const upto = Math.min(list.n, Math.floor((done + 1) * growth));
    total = add(total, (upto - done) * list.query(list.n - done));
    done = upto;
  }
  return total;
}

const search = (reaches, middleOf = (low, high) => Math.floor((low + high) / 2)) =>
  function lowerBound(list, { threshold }) {
    let [low, high] = [0, list.n];
    while (low < high) {
      const middle = middleOf(low, high);
      if (reaches(list.query(middle + 1), threshold)) high = middle;
      else low = middle + 1;
    }
    return low + 1;
  };
const asList = (array) => ({ n: array.length, query: (position) => array[position - 1] });
const atLeast = (value, threshold) => value >= threshold;
const region = { problem: "region" };

const inCpp = (entry, print) => `#include <algorithm>
#include <iomanip>
#include <iostream>
int main() {
  long long n; double d, total = 0; std::cin >> n >> d;
  for (long long done = 0; done < n;) {
    long long upto = std::min<double>(n, (done + 1) * d * d);
    ${entry} value = 0; std::cout << "? " << n - done << std::endl; std::cin >> value;
    total += double(upto - done) * value; done = upto;
  }
  std::cout << "! " << ${print} total / d << std::endl;
}`;

describe("names the cause", () => {
  // biome-ignore format: one line a bug
  it.each([
    ["a rounded answer", (list, { d }) => Number((upper(list, d) / Math.sqrt(d)).toFixed(3)), {}, "small-values", /times/],
    ["an absolute tolerance", (list, { d }) => (list.query(list.n) < Number.EPSILON ? 0 : upper(list, d)), {}, "small-values", /absolute tolerance/],
    ["seven digits", (list, { d }) => Number((upper(list, d * d) / d).toPrecision(7)), {}, "few-digits", /1\.1000\d+× too/],
    ["a misspelt parameter", (list, { eps }) => upper(list, 1 + eps), {}, "parameter", /"eps".*write epsilon/],
    ["ε as the second argument", (list, epsilon) => upper(list, 1 + Number(epsilon)), {}, "parameter", /second argument/],
    ["a 32-bit total", (list, { d }) => upper(list, d, (total, part) => (total + part) | 0), { whole: true }, "overflow", /2\^31.*the sum.*--max-n/],
    ["a total held at 2^53", (list, { d }) => Math.min(upper(list, d), Number.MAX_SAFE_INTEGER), {}, "overflow", /2\^53/],
    ["a signed midpoint", search(atLeast, (low, high) => (low + high) >> 1), region, "overflow", /32-bit.*--max-n 1e9/],
    ["a tolerance at the threshold", search((value, b) => value >= b - 1e-6), region, "threshold", /loose/],
    ["a tolerance of one double", search((value, b) => value >= b * (1 - Number.EPSILON)), { threshold: 0.3 , ...region }, "threshold", /loose/],
    ["= for ≥", search((value, b) => value === b), region, "threshold", /misses entries above/],
    ["an array's ε under another name", (a, e) => upper(asList(a), 1 + e), { array: true }, "parameter", /"e" is not given ε/],
    ["the same with a default", (a, e = 0.5) => upper(asList(a), 1 + e), { array: true }, "parameter", /"e" is not given ε/],
    ["d in array code", (a, d) => upper(asList(a), d), { array: true }, "parameter", /"d" is not given d/],
    ["> for ≥", search((value, b) => value > b), region, "threshold", /strict/],
  ])("of %s", async (_, algorithm, options, name, words) => {
    const { verdict, mistake, report } = await check(algorithm, { timeout: 2, ...options });
    expect([verdict === "passed", mistake], report).toEqual([false, name]);
    expect(flat(report)).toMatch(words);
    expect(flat(report)).not.toMatch(/does not count against it|1\.1× too|vitest|Duels against/);
  });

  it("of a Python function whose ε has another name and a default, on the student's page too", async () => {
    const code = `def estimate(a, e=0.5):
    total = done = 0
    while done < len(a):
        upto = min(len(a), int((done + 1) * (1 + e)))
        total, done = total + (upto - done) * a[-1 - done], upto
    return total
`;
    const cwd = folder({ "a.py": code });
    expect((await sumduelJson("check a.py --feedback pages", { cwd })).json.mistake).toBe("parameter");
    expect(readFileSync(join(cwd, "pages", "a.py.md"), "utf8")).toMatch(/"e" is not given ε/);
  });

  it("of a program that prints six digits", async () => {
    const { json } = await sumduelJson("check a.cpp", { cwd: folder({ "a.cpp": inCpp("double", "") }) });
    expect([json.mistake, flat(json.report)]).toEqual([
      "few-digits",
      expect.stringMatching(/1\.10000\d+× too.*Print more digits/),
    ]);
  });

  it("of a program that reads 64-bit integers, which passes under the promise that it is told to make", async () => {
    const cwd = folder({ "a.cpp": inCpp("long long", "std::setprecision(17) <<") });
    const { json } = await sumduelJson("check a.cpp", { cwd });
    expect([json.mistake, flat(json.report)]).toEqual([
      "overflow",
      expect.stringMatching(/64-bit overflow, at 2\^63/),
    ]);
    const [flags] = /--whole --max \w+/.exec(flat(json.report));
    expect((await sumduel(`check a.cpp ${flags}`, { cwd })).code).toBe(0);
  });
});

describe("names no cause where a change only happens to help", () => {
  const twoRoundings = (list, { epsilon }) => {
    const growth = 1 + epsilon / 2;
    const roundedUp = (value) => growth ** Math.ceil(Math.log(value) / Math.log(growth));
    return upper({ n: list.n, query: (i) => roundedUp(list.query(i)) }, growth);
  };
  const stopsAtExactHit = (list, parameters) => {
    const middle = Math.ceil(list.n / 2);
    const isHit = middle < list.n && list.query(middle) === 1 && list.query(middle + 1) > 1;
    return isHit ? middle : search(atLeast)(list, parameters);
  };
  const givesUpOnSteepLists = (list, parameters) =>
    list.query(list.n) > parameters.threshold ? 1 : search(atLeast)(list, parameters);

  it.each([
    ["two roundings that add up", twoRoundings, {}],
    ["an early exit on a rising stretch", stopsAtExactHit, region],
    ["a search that large values lead astray", givesUpOnSteepLists, region],
  ])("as with %s", async (_, algorithm, options) => {
    // The two roundings miss so narrowly that only the whole search is sure to find it.
    if (algorithm === twoRoundings) withFullEffort();
    const { verdict, mistake, report } = await check(algorithm, options);
    expect([verdict, mistake], report).toEqual(["refuted", null]);
  });
});

describe("refutes a near miss", () => {
  /** Halves the gap of most doubt until U ≤ slack·d²·L. */
  const bracket =
    (slack) =>
    (list, { d }) => {
      const reads = [...new Set([1, list.n])];
      for (;;) {
        const gaps = reads.slice(1).map((right, at) => ({
          at,
          left: reads[at],
          right,
          doubt: (right - reads[at] - 1) * (list.query(right) - list.query(reads[at])),
        }));
        const low = gaps.reduce(
          (sum, { left, right }) => sum + (right - left) * list.query(left),
          list.query(list.n),
        );
        const high = gaps.reduce((sum, { doubt }) => sum + doubt, low);
        if (high <= slack * d * d * low) return Math.sqrt(low * high);
        const { at, left, right } = gaps.reduce((a, b) => (b.doubt > a.doubt ? b : a));
        reads.splice(at + 1, 0, Math.floor((left + right) / 2));
      }
    };
  /** The paper's sum with exact regions, and its own δ = 3ε/4. */
  function printedDelta(list, { epsilon }) {
    const delta = 0.75 * epsilon;
    const negligible = (delta * list.query(list.n)) / (3 * list.n);
    let total = 0;
    for (let end = list.n; end > 0 && list.query(end) > 0 && list.query(end) >= negligible; ) {
      const threshold = list.query(end) / (1 + delta);
      const start = search(atLeast)({ n: end, query: list.query }, { threshold });
      total += threshold * (end - start + 1);
      end = start - 1;
    }
    return total;
  }
  const looseRegion = (list, { d, threshold }) => {
    let [least, most] = [0, list.n];
    while (most > 1.001 * d * least) {
      const rank = Math.ceil((least + most) / 2);
      if (list.query(list.n + 1 - rank) >= threshold) least = rank;
      else most = rank - 1;
    }
    return list.n + 1 - most;
  };

  it.each(
    [1, 2, 3].flatMap((seed) => [
      ["a stopping rule one part in a million too loose", seed, bracket(1.000001), {}],
      ["the paper's δ", seed, printedDelta, {}],
      ["a region search 0.1% too loose", seed, looseRegion, { ...region, maxN: 2000 }],
    ]),
  )("%s, under seed %d", async (_, seed, algorithm, options) => {
    withFullEffort();
    const { verdict, mistake, report } = await check(algorithm, { seed, ...options });
    expect([verdict, mistake], report).toEqual(["refuted", null]);
  });
});

describe("tells a hang from slowness", () => {
  it("in a file, at the length where it begins, and not under a shorter --max-n", async () => {
    const code = `export const problem = "region"; const reaches = ${atLeast}, middleOf = (a, b) => (a + b) >>> 1; export default ${search()}`;
    const cwd = folder({ "a.js": code });
    const { json } = await sumduelJson("check a.js --timeout 2", { cwd });
    expect(json).toMatchObject({
      verdict: "fault",
      mistake: "endless-loop",
      list: [{ length: String(2 ** 31 + 1), first: "0" }],
    });
    expect(flat(json.report)).toMatch(/32-bit overflow/);
    expect((await sumduel("check a.js --max-n 2^30", { cwd })).code).toBe(0);
  });

  it("in a function of the caller's own", async () => {
    const stalls = (list, { d }) => {
      while (list.n > 12_345_678);
      return upper(list, d);
    };
    const { verdict, mistake, counterexample } = await check(stalls, { timeout: 1 });
    expect([verdict, mistake]).toEqual(["fault", "endless-loop"]);
    expect(Number(counterexample.n)).toBeLessThan(12_360_000);
  });

  it("and passes work that is linear in n, even if it reads one position again and again", async () => {
    const dawdles = (list, { d }) => {
      for (let at = 0; at < list.n; at += 100) list.query(list.n);
      return upper(list, d);
    };
    const { verdict, report } = await check(dawdles, { timeout: 1 });
    expect([verdict, flat(report)]).toEqual(["passed", expect.stringMatching(/ran out of time/)]);
    expect(await check(dawdles, { timeout: 1, maxQueries: "3x" })).toMatchObject({
      verdict: "refuted",
      ground: "cost",
    });
  });
});

describe("a pass", () => {
  it("covers every list with one step in one run for each way to go, and gives lists that bear out its figures", async () => {
    withFullEffort();
    const { steps, hardest, worst, report } = await check("coreset");
    expect(steps.at(-1)).toEqual({ n: String(10 ** 15), runs: 176 });
    expect(flat(report)).toMatch(
      /at ε = 0\.1.*holds only 0 and 1.* 176 runs were enough .* at length 10\^15/,
    );
    expect((await duel("coreset", { list: hardest.list })).queries).toHaveLength(hardest.queries);
    expect((await duel("coreset", { list: worst.list })).worstFactor).toBe(worst.factor);
  });

  it("claims no length that it could not cover", async () => {
    withFullEffort();
    const { steps, report } = await check("binary-search");
    expect(steps.length).toBeGreaterThan(64);
    for (const { n, runs } of steps) expect(runs).toBe(Number(n) + 1);
    expect(flat(report)).toMatch(/Theorem 8/);
  });

  it("claims nothing for a randomised algorithm", async () => {
    const tosses = (list, all) => (all.random() < 2 ? algorithms.coreset(list, all) : 0);
    const { verdict, steps, report } = await check(tosses, { maxN: 100 });
    expect([verdict, steps, report.includes("Proved")]).toEqual(["passed", [], false]);
  });

  it("says where another ε fails, which counts only once it is asked for", async () => {
    const fixed = (list) => upper(list, 1.1);
    const { verdict, failsAt, report } = await check(fixed, { maxN: 1000 });
    expect([verdict, failsAt, flat(report)]).toEqual([
      "passed",
      "0.01",
      expect.stringMatching(/wrong at ε = 0\.01/),
    ]);
    expect(await check(fixed, { maxN: 1000, epsilon: [0.1, 0.01] })).toMatchObject({
      verdict: "refuted",
      counterexample: { d: "101/100" },
    });
  });

  it.each([{}, { min: 2.5, max: 1000.5 }, { ratio: 7.5 }, { ...region, threshold: 2.5 }])(
    "under --whole and %j shows the algorithm no fraction",
    async (promise) => {
      const right = promise.problem ? search((value, b) => value > b) : (list, { d }) => upper(list, d);
      const strict = (list, all) => right({ n: list.n, query: (at) => Number(BigInt(list.query(at))) }, all);
      const { verdict, report } = await check(strict, { whole: true, maxN: 1e4, ...promise });
      expect(verdict, report).toBe("passed");
      expect(report).not.toMatch(/fractions/);
    },
  );

  it("is given to an estimator built on the library, whose UsageError is its own breakdown", async () => {
    const cwd = folder({
      "a.mjs":
        'import { approximateSum } from "sumduel"; export default (list, { epsilon }) => approximateSum((at) => list.query(at), epsilon, list.n);',
    });
    const { code, json } = await sumduelJson("check a.mjs --max-n 1000", { cwd });
    expect([code, json.duels.at(-1)]).toEqual([
      0,
      expect.objectContaining({ outsidePromise: true, cause: "crash" }),
    ]);
    expectRefusal(await sumduel("check a.mjs --whole --min 0.2 --max 0.8", { cwd }), /no whole number/);
  });
});

it("blames the right list when a run in a batch kills the host", async () => {
  // With less effort, one pause of a busy machine can end the search before it reaches that list.
  withFullEffort();
  const cwd = folder({
    "a.js":
      'export default (list) => { if (list.n === 2 && list.query(1) === 7) process.kill(process.pid, "SIGKILL"); let sum = 0; for (let at = 1; at <= list.n; at++) sum += list.query(at); return sum; }',
  });
  const { json } = await sumduelJson("check a.js", { cwd });
  expect([json.verdict, json.counterexample.n, json.list[0].first]).toEqual(["fault", "2", "7"]);
});

it("keeps a long repeat command off the screen, for --verbose and the JSON", async () => {
  const cwd = folder({
    // It is wrong only where the values halve 20 times, which no list of a few straight runs does.
    "a.js": `export default (list, { d }) => {
      let [sum, halvings, previous] = [0, 0, 0];
      for (let rank = 1; rank <= list.n; ) {
        const next = Math.min(list.n, Math.floor(rank * d)) + 1;
        const value = list.query(list.n + 1 - rank);
        if (value > 0 && 2 * value <= previous) halvings++;
        sum += (next - rank) * value;
        [previous, rank] = [value, next];
      }
      return halvings >= 20 ? 3 * sum : sum;
    };`,
  });
  const { json } = await sumduelJson("check a.js", { cwd });
  expect(json.command.length).toBeGreaterThan(7 * 80);
  const { stdout } = await sumduel("check a.js", { cwd });
  expect(flat(stdout)).toContain("--verbose prints it");
  expect(stdout).not.toContain("echo");
  expect((await sumduel("check a.js --verbose", { cwd })).stdout).toContain(`Repeat: ${json.command}`);
});
