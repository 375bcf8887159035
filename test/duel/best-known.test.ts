import { expect, it } from "vitest";
import { bestKnownAbove } from "../../src/duel/best-known.js";
import { duelReport } from "../../src/duel/report/duel-report.js";
import { EMPTY_VIEW } from "../../src/duel/views/adversary-view.js";
import { pageOf } from "../../src/figure/page.js";
import { slideOf } from "../../src/figure/slide.js";
import { readOptions } from "../../src/options/options.js";
import { settingsOf } from "../../src/options/settings.js";
import { verdictSceneOf } from "../../src/scene/verdict-scene.js";
import { boundsOf, mostForced } from "../../src/verify/bounds/known.js";
import { played } from "./played.js";

const bestAt = (given, randomized = false) => {
  const settings = settingsOf(readOptions("duel", given));
  return { settings, best: bestKnownAbove({ settings, bound: 0n, randomized }) };
};

it.each([
  { n: 1e6 },
  { n: 1e6, epsilon: 0.04 },
  { n: 1e12, epsilon: 1 },
  { n: 1e6, ratio: 100 },
  { n: 1e9, problem: "region" },
  { n: 500, problem: "signed-sum" },
])("is the figure that bounds gives at %o", (given) => {
  for (const model of ["deterministic", "randomized"]) {
    const { settings, best } = bestAt(given, model === "randomized");
    expect(best).toMatchObject({ queries: mostForced(boundsOf(settings), model).queries, isSettled: true });
  }
});

it("gives a true but unsettled figure where the best would take time to find", () => {
  // `bounds` proves 142,472 at the first setting, and asks the solver at the second.
  expect(bestAt({ n: "2^4096", epsilon: 0.01 }).best).toMatchObject({ queries: 142_468n, isSettled: false });
  expect(bestAt({ n: 20 }).best.isSettled).toBe(false);
  expect(bestAt({ n: 1000, min: 1, max: 9 }).best).toBeNull();
});

it("stands beside the adversary's bound on every surface, but only where it is higher", async () => {
  const surfaces = async (vs) => {
    const duel = await played("coreset", { vs, reference: false });
    const scene = verdictSceneOf(duel, EMPTY_VIEW);
    return [duelReport(duel), slideOf(scene), await pageOf(scene)].map((text) => text.replace(/\s+/g, " "));
  };
  for (const text of await surfaces("blocks"))
    expect(text).toMatch(/66 made.*lower bound is 7.*best known (is )?64/);
  for (const text of await surfaces("harmonic")) expect(text).not.toContain("best known");
});
