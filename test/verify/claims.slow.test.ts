// The searches for claims past the limit of the exhaustive one, each held to that one's result.
import { expect, it } from "vitest";
import { adversaryEntry } from "../../src/catalog.js";
import { activateBuiltIn } from "../../src/game/active-adversary.js";
import { isForced } from "../../src/game/referee.js";
import { audit, bounds, verify } from "../../src/library/calls.js";
import { readSettings } from "../../src/options/settings.js";
import { fewestTask } from "../../src/verify/fewest/fewest.js";
import { lookAhead } from "../../src/verify/fewest/lookahead.js";
import { asking, judgedRun } from "../../src/verify/runs.js";
import { sumduel } from "../helpers/cli.js";

function setUp(name, options) {
  const settings = readSettings(options);
  const adversary = activateBuiltIn(adversaryEntry(name).default, settings);
  const escapes = (positions) => !isForced(settings, judgedRun(adversary, settings, asking(positions)));
  const fewest = fewestTask.run(adversary, settings, { reads: [] }).result.queries.length;
  return { settings, adversary, escapes, fewest };
}

it.each([
  ["halving", "sum"],
  ["region", "sum"],
  ["region", "region"],
])("the beam finds a shortest escape from %s, playing %s", (name, problem) => {
  const { adversary, settings, escapes, fewest } = setUp(name, { n: 30, d: "1.1", problem });
  const positions = lookAhead(adversary, settings, [], fewest + 1);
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

it("says when a claim that is false for one adversary is still true of the problem", async () => {
  const reportOf = async (claim) => (await sumduel(`verify blocks --n 2000 --claim ${claim}`)).stdout;
  const [known] = (await bounds({ n: 2000 })).rows;
  const report = await reportOf(known.forced);
  expect(report).toMatch(
    new RegExp(`^BROKEN.*${known.adversary} proves a lower bound of ${known.forced}`, "s"),
  );
  expect(report).toContain("X[2000]");
  expect(report.trimEnd().split("\n").length).toBeLessThanOrEqual(24);
  expect(await reportOf(known.forced + 1)).not.toContain("proves a lower bound");
});
