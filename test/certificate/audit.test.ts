import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { audit, duel } from "sumduel";
import { describe, expect, it } from "vitest";
import { expectRefusal, folder, ROOT, sumduel } from "../helpers/cli.js";

const SAMPLES = join(ROOT, "test", "fixtures", "certificates");

const forced = await duel("endpoints", { vs: "negative", n: 4 });
const blocks = await duel("stride", { budget: 3, n: 1000, ratio: 1e6 });
const wrong = await duel("fu-printed", { list: [0, 1, 1] });
const survived = await duel("fu-region", { n: 1000 });
const spent = await duel("binary-search", { budget: 2 });
const fault = await duel((list) => list.query(list.n) + list.query(0));

it("writes the certificate in its documented form", () => {
  const sample = JSON.parse(readFileSync(join(SAMPLES, "1-forced.json"), "utf8"));
  // The sample was saved before these optional fields were added.
  const added = { answer: "0", apartAt: "2", lists: expect.any(Array), listsBy: "fu" };
  expect(forced).toEqual({ ...sample, reference: { ...sample.reference, ...added } });
});

// These files were saved by released versions. Never regenerate them.
it.each(readdirSync(SAMPLES))("the saved sample %s still stands", async (name) => {
  expect(await sumduel(["audit", join(SAMPLES, name)])).toMatchObject({
    code: 0,
    text: expect.stringMatching(/^STANDS/),
  });
});

it("accepts each kind of verdict", () => {
  expect([forced, blocks, wrong, survived, spent, fault].map((certificate) => audit(certificate))).toEqual(
    ["forced", "forced", "wrong", "survived", "forced", "fault"].map((verdict) => ({
      stands: true,
      verdict,
      reason: null,
    })),
  );
});

it.each(["-0.1", "1", "7"])("refuses the failure rate %s", (failureRate) => {
  expect(audit({ ...forced, failureRate })).toMatchObject({
    stands: false,
    reason: expect.stringMatching(/failure rate/),
  });
  expect(audit({ ...forced, failureRate: "0" }).stands).toBe(true);
});

it.each([
  [{ epsilon: 0.1 }, undefined],
  [{ epsilon: 1e-8 }, undefined],
  [{ epsilon: 1e-8, tolerance: 1e-10 }, true],
  [{ tolerance: 2e-9 }, true],
])("says whether the tolerance at %j is wider than the default", async (options, isWide) => {
  expect(audit(await duel("scan", { list: [1, 2], ...options })).wideTolerance).toBe(isWide);
});

describe("rejects a change to", () => {
  it.each([
    ["a value read", forced, "queries.1.value", "7", /disagrees/],
    ["a position", forced, "queries.1.index", "5", /past n/],
    ["a position, to a repeat", forced, "queries.1.index", "1", /twice/],
    ["a value, out of order", fault, "queries.1", { index: "1", value: "99999999" }, /not sorted/],
    ["a length", forced, "lists.0.1.length", "4", /5 entries/],
    ["a length, to nothing", forced, "lists.1.1.length", "0", /length of stretch 2/],
    ["an unread value, out of order", forced, "lists.1.1.first", "5", /not sorted/],
    ["a step, to a falling one", forced, "lists.0.1", { length: "3", first: "10", step: "-2" }, /not sorted/],
    ["a list, to its twin", forced, "lists.1", forced.lists[0], /right for both/],
    ["the lists, to one", forced, "lists", [forced.lists[0]], /takes 2/],
    ["the answer, to a right one", wrong, "answer", "2", /verdict survived/],
    ["the answer, to a wrong one", survived, "answer", "1", /verdict wrong/],
    ["the answer, to no position", survived, "answer", "0", /whole position/],
    ["the answer, to none", blocks, "cause", "crash", /cause/],
    ["the answer of a forced duel", blocks, "answer", "5", /worstFactor/],
    ["the verdict", forced, "verdict", "survived", /verdict forced/],
    ["the verdict, to a fault", survived, "verdict", "fault", /verdict survived/],
    ["the verdict of a fault", fault, "verdict", "forced", /verdict fault/],
    ["d", wrong, "d", "2", /verdict survived/],
    ["d, to 1", wrong, "d", "1", /d is not/],
    ["n", blocks, "n", "999", /past n/],
    ["the problem", forced, "problem", "sum", /negative/],
    ["the promise", blocks, "ratio", "2", /ratio/],
    ["the budget", spent, "budget", 3, /no answer/],
    ["the envelope", forced, "low", "-29", /low should be -30/],
    ["the claim of rounding", wrong, "rounding", true, /rounding/],
  ])("%s", (_, original, path, value, reason) => {
    const changed = structuredClone(original);
    const keys = path.split(".");
    keys.slice(0, -1).reduce((part, key) => part[key], changed)[keys.at(-1)] = value;
    expect(audit(changed)).toMatchObject({ stands: false, reason: expect.stringMatching(reason) });
  });
});

it("tells a false certificate (exit 1) from a file that is none (exit 2)", async () => {
  const text = JSON.stringify(forced);
  const cwd = folder({
    "false.json": JSON.stringify({ ...forced, verdict: "survived" }),
    "cut.json": text.slice(0, 100),
    "shape.json": JSON.stringify({ ...forced, n: "1/0" }),
    "later.json": JSON.stringify({ ...forced, format: "sumduel-certificate/2" }),
    "windows.json": Buffer.from(`\ufeff${text}`, "utf16le"),
    "fault.json": JSON.stringify(fault),
  });
  expect(await sumduel("audit false.json", { cwd })).toMatchObject({
    code: 1,
    text: expect.stringMatching(/^DOES NOT STAND/),
  });
  expect((await sumduel("audit windows.json", { cwd })).code).toBe(0);
  expect((await sumduel("audit fault.json", { cwd })).text).toMatch(/only the queries can be checked/);
  expectRefusal(await sumduel("audit cut.json", { cwd }), /not whole JSON/);
  expectRefusal(await sumduel("audit shape.json", { cwd }), /n is "1\/0"/);
  expectRefusal(await sumduel("audit later.json", { cwd }), /Upgrade/);
  expectRefusal(await sumduel("audit missing.json", { cwd }), /no such file/);
});

it("shows the terms on which a certificate stands, a wide tolerance above all", async () => {
  const cwd = folder({
    "wide.json": JSON.stringify({
      ...wrong,
      tolerance: "0.9",
      verdict: "survived",
      lists: [],
      witness: null,
    }),
  });
  expect((await sumduel("audit wide.json", { cwd })).text).toMatch(
    /^STANDS.*n = 3 · d = 1\.1 · tolerance 0\.9, which is WIDER/,
  );
});
