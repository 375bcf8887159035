import type { ReactNode } from "react";
import { playersOf } from "../../catalog.js";
import { setUp } from "../../duel/match.js";
import type { Study } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";
import { type Report, StudyPager } from "./study.js";

const sweepStudy: Study<Report> = async ({ runner, tell }, { algorithm, options }) => {
  const [{ runSweep }, { sweepScreen }] = await Promise.all([
    import("../../verify/sweep/sweep.js"),
    import("../../verify/sweep/report.js"),
  ]);
  // The sweep varies n, and is about the queries needed, which a budget would hide.
  const open = { ...options, n: undefined, budget: undefined, underBound: false };
  const { settings } = await setUp(runner, algorithm, open);
  const papers = options.reference === false ? [] : [playersOf(settings.problem).paper];
  const sweep = await runSweep(runner, [algorithm, ...papers], open, tell);
  return sweepScreen(sweep);
};

export const SweepScreen = ({ choice, onBack }: { choice: Choice; onBack(): void }): ReactNode => (
  <StudyPager title="Sweep" study={sweepStudy} choice={choice} onBack={onBack} />
);
