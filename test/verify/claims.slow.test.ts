// The searches for claims past the limit of the exhaustive one, each held to that one's result.
import { expect, it } from "vitest";
import { adversaryEntry } from "../../src/catalog.js";
import { activateBuiltIn } from "../../src/game/active-adversary.js";
import { isForced } from "../../src/game/referee.js";
import { audit, bounds, verify } from "../../src/library/calls.js";
import { readSettings } from "../../src/options/settings.js";
import { fewestTask } from "../../src/verify/fewest/fewest.js";
import { fewestAmong } from "../../src/verify/fewest/fixed.js";
import { stretchEnds } from "../../src/verify/fewest/stretch-ends.js";
import { verifyReport } from "../../src/verify/report/report.js";
import { asking, judgedRun } from "../../src/verify/runs.js";
import { knownListPositions } from "../../src/verify/under-bound/known-list.js";
import { lookaheadPositions } from "../../src/verify/under-bound/lookahead.js";

function setUp(name, options) {
  const settings = readSettings(options);
  const adversary = activateBuiltIn(adversaryEntry(name).default, settings);
  const escapes = (positions) => !isForced(settings, judgedRun(adversary, settings, asking(positions)));
  const fewest = fewestTask.run(adversary, settings, false).result.queries.length;
  return { settings, adversary, escapes, fewest };
}

const FIXED = [
  ["blocks", { n: 700, d: "1.1" }],
  ["blocks", { n: 700, d: "1.3", ratio: 60 }],
  ["blocks", { n: 700, d: "1.1", min: 1, max: 900 }],
  ["polygon", { n: 700, d: "1.3", ratio: 20 }],
  ["harmonic", { n: 700, d: "1.1", max: 5 }],
];

it.each(FIXED)(
  "the ends of %s's stretches need as few reads as all its positions, at %o",
  (name, options) => {
    const { adversary, settings, fewest } = setUp(name, options);
    expect(fewestAmong(settings, stretchEnds(adversary, settings, 700)).sequence).toHaveLength(fewest);
    expect(stretchEnds(adversary, settings, 3)).toBe(null);
  },
);

it.each(FIXED)("the search in doubles finds a shortest escape from %s at %o", (name, options) => {
  const { adversary, settings, escapes, fewest } = setUp(name, options);
  const positions = knownListPositions(adversary, settings, fewest, true);
  expect([positions.length, escapes(positions)]).toEqual([fewest, true]);
});

it.each([
  ["halving", "sum"],
  ["region", "sum"],
  ["region", "region"],
])("the beam finds a shortest escape from %s, playing %s", (name, problem) => {
  const { adversary, settings, escapes, fewest } = setUp(name, { n: 30, d: "1.1", problem });
  const positions = lookaheadPositions(adversary, settings, fewest, true);
  expect([positions.length, escapes(positions)]).toEqual([fewest, true]);
});

it.each([
  ["halving", { problem: "sum", claim: 8 }],
  ["polygon", { d: "1.3", ratio: 20, claim: 7 }],
])("breaks a claim on %s at a million entries that no general strategy breaks", async (name, options) => {
  const [{ status, counterexample }] = (await verify(name, options)).results;
  expect([status, counterexample.queries.length, audit(counterexample).stands]).toEqual([
    "broken",
    options.claim - 1,
    true,
  ]);
});

it("proves a claim on a built-in with few values, but not on a user's list that it has not read whole", async () => {
  const [builtIn] = (await verify("blocks", { claim: 16 })).results;
  expect(builtIn).toMatchObject({ status: "holds", basis: "proof", fewest: 16, weak: null });
  const spike = ({ n }) => ({ bound: 1, value: (position) => (position === n ? 1 : 0) });
  const [own] = (await verify(spike, { claim: 2 })).results;
  expect(own).toMatchObject({ status: "holds", basis: "evidence", weak: expect.stringMatching(/above 1,/) });
});

it("says when a claim that is false for one adversary is still true of the problem", async () => {
  const reportOf = async (claim) => verifyReport(await verify("blocks", { n: 2000, claim }));
  const [known] = (await bounds({ n: 2000 })).rows;
  const report = await reportOf(known.forced);
  expect(report).toMatch(
    new RegExp(`^BROKEN.*${known.adversary} proves a lower bound of ${known.forced}`, "s"),
  );
  expect(report).toContain("X[2000]");
  expect(report.trimEnd().split("\n").length).toBeLessThanOrEqual(24);
  expect(await reportOf(known.forced + 1)).not.toContain("proves a lower bound");
});
