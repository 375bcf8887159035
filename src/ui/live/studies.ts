// The commands that play many duels, run for the players chosen at home.

import { UsageError } from "../../base/errors.js";
import { REFERENCE } from "../../catalog.js";
import type { Arena } from "../../duel/arena.js";
import { setUp } from "../../duel/set-up.js";
import { adversaryName, type Choice, playsList } from "./choice.js";

export interface Report {
  readonly title: string;
  text(width: number): string;
}

export type Study = (arena: Arena, choice: Choice, onProgress: (words: string) => void) => Promise<Report>;

export const verifyStudy: Study = async (arena, choice, onProgress) => {
  if (playsList(choice))
    throw new UsageError("A fixed list claims no bound, so there is none to verify. Choose an adversary.");
  const [{ runVerify }, { verifyReport }] = await Promise.all([
    import("../../lab/verify/verify.js"),
    import("../../report/verify-report.js"),
  ]);
  const verification = await runVerify(arena, adversaryName(choice), {}, onProgress);
  return { title: "Verify", text: (width) => verifyReport(verification, width) };
};

export const sweepStudy: Study = async (arena, { algorithm, options }, onProgress) => {
  const [{ runSweep }, { sweepReport }] = await Promise.all([
    import("../../lab/sweep/sweep.js"),
    import("../../report/sweep/sweep-report.js"),
  ]);
  // The sweep varies n, and is about the queries needed, which a budget would hide.
  const open = { ...options, n: undefined, budget: undefined };
  const { settings } = await setUp(arena, algorithm, open);
  const real = options.reference === false ? [] : [REFERENCE[settings.problem]];
  const sweep = await runSweep(arena, [algorithm, ...real], open, onProgress);
  // With its heading as the screen's title, which also names the axis, the plot and its key fit on one page.
  const [heading = ""] = sweepReport(sweep).split("\n\n");
  return {
    title: heading.replaceAll("\n", " · "),
    text: (width) => sweepReport(sweep, width).replace(/^.*?\n\n(queries\n)?/s, ""),
  };
};
