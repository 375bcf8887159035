import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { audit, verify } from "../../src/library/calls.js";
import { readOptions } from "../../src/options/options.js";
import { withRunner } from "../../src/players/runner.js";
import { verifyReport } from "../../src/verify/report/report.js";
import { runVerify } from "../../src/verify/verify.js";
import { weaknessOf } from "../../src/verify/weakness.js";
import { expectRefusal, folder, sumduel } from "../helpers/cli.js";

it("reports its three tests apart, and says which is proof", async () => {
  const { code, stdout, text } = await sumduel("verify harmonic --n 100,1e6 --d 1.1 --legend");
  expect(code).toBe(0);
  expect(stdout).toMatch(/100 +1\.1 +16 +84 of 84 +16 +17 +two-pass +proof/);
  expect(stdout).toMatch(/10\^6 +1\.1 +64 +84 of 84 +64 +65 +two-pass +proof/);
  expect(text).toMatch(
    /duels lost: .* This is evidence\. - fewest to win: .* This is proof for that n.* - best built-in: /,
  );
});

describe("--claim", () => {
  it("passes the fewest, and breaks one more with a play that the auditor accepts", async () => {
    const cwd = folder();
    expect((await sumduel("verify blocks --n 100 --d 1.1 --claim 6", { cwd })).code).toBe(0);
    const { code, text } = await sumduel("verify blocks --n 100 --d 1.1 --claim 7 --save play.json", { cwd });
    expect(code).toBe(1);
    expect(text).toMatch(/^BROKEN: the claim of 7 is false .* survives in 6 queries.* 1 X\[100\] = 125 /);
    const certificate = JSON.parse(readFileSync(join(cwd, "play.json"), "utf8"));
    expect(certificate.queries).toHaveLength(6);
    expect(audit(certificate)).toEqual({ stands: true, verdict: "survived", reason: null });
  });

  it.each([
    ["blocks", 17, "a fixed list"],
    ["region", 7, "an adaptive adversary"],
  ])("breaks %s at %i, under every built-in, at a million entries: %s", async (name, claim) => {
    const [result] = (await verify(name, { claim })).results;
    expect(result).toMatchObject({ n: "1000000", status: "broken", basis: "proof" });
    expect(result.best.queries).toBeGreaterThanOrEqual(claim);
    expect(result.counterexample.queries.length).toBeLessThan(claim);
    expect(audit(result.counterexample).stands).toBe(true);
  });

  it("breaks a claim of 1 where the promise alone gives the answer", async () => {
    const [result] = (await verify("blocks", { n: 50, min: 10, max: 11, claim: 1 })).results;
    expect(result).toMatchObject({ status: "broken", fewest: 0, counterexample: { queries: [] } });
  });
});

describe("several adversaries, and --with", () => {
  it("tests each, and leaves the legend out", async () => {
    const { code, text } = await sumduel("verify blocks halving --n 16 --d 2");
    expect(code).toBe(0);
    expect(text).toMatch(/blocks \(Theorem 6\), on the sum problem .* halving .* on the region problem/);
    expect(text).not.toMatch(/This is evidence/);
  });

  it("credits the user's algorithm with the play that breaks a bound", async () => {
    // It gives up at once to one key, which no general strategy would try.
    const locked = () => ({
      bound: 2,
      start: null,
      reply: (open, i) => [(open ?? i === 777_777n) ? 5 : i < 1_000_000n ? 0 : 5, open ?? i === 777_777n],
    });
    const key = (list) => list.query(777_777) * 500_000;
    const options = { n: 1e6, d: 3, max: 5 };
    expect((await verify(locked, options)).holds).toBe(true);
    const [result] = (await verify(locked, { ...options, with: key })).results;
    expect(result).toMatchObject({
      status: "broken",
      counterexample: { algorithm: "key" },
      with: [{ queries: 1 }],
    });
  });

  it("calls the evidence weak for an unproved figure above the best known", () => {
    const result = {
      holds: true,
      basis: "evidence",
      ownBound: "64",
      held: { budget: 64, strategies: 70 },
      known: { forced: "64" },
    };
    expect(weaknessOf({ ...result, bound: "65" })).toEqual({ kind: "above-best-known", best: "64" });
    expect(weaknessOf({ ...result, bound: "64" })).toBe(null);
    expect(weaknessOf({ ...result, bound: "64", ownBound: "63" })).toEqual({
      kind: "above-own-bound",
      ownBound: "63",
    });
    expect(weaknessOf({ ...result, bound: "64", ownBound: null })).toEqual({ kind: "no-own-bound" });
  });
});

it("gives the same results from the host as in place, and tells its progress", async () => {
  const [options, told] = [{ n: [16, 10_000], d: 2, claim: 4 }, []];
  const hosted = await withRunner({ isolateAll: true }, (runner) =>
    runVerify(runner, "halving", readOptions("verify", options), (words) => told.push(words)),
  );
  expect(hosted).toEqual(await verify("halving", options));
  expect(hosted.results.map(({ status }) => status)).toEqual(["broken", "holds"]);
  expect(told.at(-1)).toMatch(/^2\/2 +halving, n = 10,000/);
  expect(
    verifyReport(hosted, 72)
      .split("\n")
      .filter(({ length }) => length > 72),
  ).toEqual([]);
});

it.each([
  ["verify nobody", /no adversary "nobody".*harmonic/],
  ["verify --claim 5", /one adversary/],
  ["verify blocks --claim 2.5", /must be whole/],
  ["verify blocks --problem region", /plays sum/],
  ["verify negative --ratio 10", /plays signed-sum/],
  ["verify blocks --with ladder-region", /solves region/],
  ["verify blocks negative --ratio 10", /negative plays signed-sum/],
  ["verify region --n 1", /at least 2/],
  ["verify blocks --d 2 --epsilon 1", /only one/],
  ["verify harmonic --n 2^4096 --epsilon 1e-9", /ladder of ranks/],
  ["verify blocks --save nowhere/play.json", /Cannot write/],
])("refuses %s", async (args, pattern) => expectRefusal(await sumduel(args, { cwd: folder() }), pattern));
