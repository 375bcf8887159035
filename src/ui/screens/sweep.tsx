import type { ReactNode } from "react";
import { playersOf } from "../../catalog.js";
import { setUp } from "../../duel/match.js";
import type { BackgroundWork } from "../hooks/use-work.js";
import type { Choice } from "../live/choice.js";
import { type Report, Study } from "./study.js";

const sweepStudy: BackgroundWork<Report> = async (runner, { algorithm, options }, onProgress) => {
  const [{ runSweep }, { sweepScreen }] = await Promise.all([
    import("../../verify/sweep/sweep.js"),
    import("../../verify/sweep/report.js"),
  ]);
  // The sweep varies n, and is about the queries needed, which a budget would hide.
  const open = { ...options, n: undefined, budget: undefined, underBound: false };
  const { settings } = await setUp(runner, algorithm, open);
  const papers = options.reference === false ? [] : [playersOf(settings.problem).paper];
  const sweep = await runSweep(runner, [algorithm, ...papers], open, onProgress);
  return sweepScreen(sweep);
};

export const SweepScreen = ({ choice, onBack }: { choice: Choice; onBack(): void }): ReactNode => (
  <Study title="Sweep" study={sweepStudy} choice={choice} onBack={onBack} />
);
