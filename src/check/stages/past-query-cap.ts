// Code that reads every entry of a short list may begin to guess on a long one. If the cap on queries ended the
// gauntlet, this stage looks at the longest lists with a far higher cap.

import { builtInAdversary, stretchesAdversary } from "../../players/players.js";
import { least } from "../../support/exact/integer.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Attempt } from "../attempt.js";
import { type Findings, hasGivenUp, isExpensive, type Known } from "../known.js";
import { plainLists } from "../lists/fit.js";
import type { Examiner } from "../stage.js";
import { byAdversary, duelAgainst, isFairDuel, rowsFor } from "./adversary-duel.js";

export function wasStoppedByQueryCap(known: Known): boolean {
  const { stopped, lost, costly } = known.evidence.shortest;
  return causeOf(stopped?.run.fault) === "query-limit" && !lost && !costly && !hasGivenUp(known);
}

export async function runPastQueryCap(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { settings, effort, gauntlet } = known;
  const n = least(settings.n, 10n ** 15n);
  const rows = [...gauntlet.rows];
  let { queryCap } = known;
  let { outOfReach } = gauntlet;
  // These lists are far past the limits that the algorithm was held to, so a fault on them does not count.
  const extras = {
    maxQueries: effort.highQueryCap,
    counts: (one: Attempt) => !one.run.fault && isFairDuel(one),
  };
  const adversaries = gauntlet.finishers.map(builtInAdversary);
  for (const adversary of [...adversaries, ...plainLists(settings, n).map(stretchesAdversary)]) {
    const result = await duelAgainst(examiner, shares, adversary, n, extras);
    if ("refusal" in result) outOfReach ??= result;
    if ("refusal" in result || result.run.fault) break;
    // Later stages must be able to repeat this run, for instance to shrink it.
    queryCap = Math.max(queryCap, result.run.queries.length + 1);
    if (adversaries.includes(adversary)) rows.push(...(await rowsFor(examiner, result)));
    if (result.outcome === "lost" || isExpensive(known, result, shares)) break;
  }
  return { queryCap, gauntlet: { ...gauntlet, rows: byAdversary(rows), outOfReach } };
}
