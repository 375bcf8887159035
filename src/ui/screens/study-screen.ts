import { UsageError } from "../../base/errors.js";
import { playersOf } from "../../catalog.js";
import { setUp } from "../../duel/match.js";
import { Runner, RunnerClosed } from "../../duel/runner.js";
import { adversaryName, type Choice, playsList } from "../live/choice.js";
import type { Shell } from "../shell.js";
import { Pager, textLines } from "./pager.js";
import type { Screen } from "./screen.js";

/** A study's progress, and then its report. Leaving the screen ends the work. */
export function studyScreen(shell: Shell, title: string, study: Study): Screen {
  const runner = new Runner({ ...shell.choice.options, isolateAll: true });
  const pagerOf = (report: Report): Pager =>
    new Pager(report.title, ({ width }) => textLines(report.text(width), width));
  let pager = pagerOf({ title, text: () => "Working…" });
  const show = (report: Report): void => {
    pager = pagerOf(report);
    shell.changed();
  };
  study(runner, shell.choice, (words) => show({ title, text: () => `Working… ${words}` }))
    .then(show, (error: unknown) => {
      if (error instanceof UsageError) show({ title, text: () => error.message });
      else if (!(error instanceof RunnerClosed)) shell.fail(error);
    })
    .finally(() => runner.close());
  return { draw: (size) => pager.draw(size), bindings: () => pager.bindings(), close: () => runner.close() };
}

export interface Report {
  readonly title: string;
  text(width: number): string;
}

export type Study = (runner: Runner, choice: Choice, onProgress: (words: string) => void) => Promise<Report>;

export const verifyStudy: Study = async (runner, choice, onProgress) => {
  if (playsList(choice))
    throw new UsageError("A fixed list claims no bound, so there is none to verify. Choose an adversary.");
  const [{ runVerify }, { verifyReport }] = await Promise.all([
    import("../../lab/verify/verify.js"),
    import("../../report/verify-report.js"),
  ]);
  const verification = await runVerify(runner, adversaryName(choice), {}, onProgress);
  return { title: "Verify", text: (width) => verifyReport(verification, width) };
};

export const sweepStudy: Study = async (runner, { algorithm, options }, onProgress) => {
  const [{ runSweep }, { sweepReport }] = await Promise.all([
    import("../../lab/sweep/sweep.js"),
    import("../../report/sweep/sweep-report.js"),
  ]);
  // The sweep varies n, and is about the queries needed, which a budget would hide.
  const open = { ...options, n: undefined, budget: undefined };
  const { settings } = await setUp(runner, algorithm, open);
  const real = options.reference === false ? [] : [playersOf(settings.problem).reference];
  const sweep = await runSweep(runner, [algorithm, ...real], open, onProgress);
  // With its heading as the screen's title, which also names the axis, the plot and its key fit on one page.
  const [heading = ""] = sweepReport(sweep).split("\n\n");
  return {
    title: heading.replaceAll("\n", " · "),
    text: (width) => sweepReport(sweep, width).replace(/^.*?\n\n(queries\n)?/s, ""),
  };
};
