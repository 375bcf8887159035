// `check` on the chosen algorithm, with its counterexample opened as a duel.

import { type ReactNode, useEffect, useState } from "react";
import { isAdversaryName } from "../../catalog.js";
import { EMPTY_VIEW } from "../../duel/views/adversary-view.js";
import { viewOf } from "../../duel/views/load-view.js";
import { traceDuel } from "../../duel/views/trace-duel.js";
import { loadAlgorithm } from "../../players/load.js";
import { builtInAdversary } from "../../players/players.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";
import { Pager } from "../components/pager.js";
import { pendingWords, type Study, useStudy } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";
import { useShell } from "../shell.js";
import { Replay } from "./replay.js";

interface Outcome {
  readonly verdict: string;
  readonly report: string;
  readonly counterexample: VerdictScene | null;
}

const check: Study<Outcome> = async ({ runner, tell }, { algorithm, options }) => {
  const [{ runCheck }, { checkResult }, { progressWords }] = await Promise.all([
    import("../../check/check.js"),
    import("../../check/report/check-result.js"),
    import("../../check/report/stage-words.js"),
  ]);
  // The check chooses its own lists and lengths. A budget set for one duel would refute any algorithm on longer ones.
  const free = { ...options, n: undefined, budget: undefined, underBound: false };
  const checked = await runCheck(runner, algorithm, free, (facts) => tell(progressWords(facts)));
  const { verdict, report } = checkResult(checked);
  const duel = checked.failure?.duel;
  if (!duel) return { verdict, report, counterexample: null };
  const { adversary, settings, queries } = duel;
  const view = isAdversaryName(adversary)
    ? viewOf(runner, { adversary: builtInAdversary(adversary), settings }, queries)
    : EMPTY_VIEW;
  const algorithmView = await traceDuel(runner, await loadAlgorithm(runner, algorithm, options), duel);
  return { verdict, report, counterexample: verdictSceneOf(duel, view, { algorithmView }) };
};

export function Check({ choice, onBack }: { choice: Choice; onBack(): void }): ReactNode {
  const { session, say } = useShell();
  const state = useStudy(check, choice);
  const [{ result }, words] = [state, pendingWords(state)];
  const [reading, setReading] = useState(false);
  useEffect(() => {
    if (!result?.counterexample) return;
    session.onVerdict(result.counterexample.duel);
    say(`Check: ${result.verdict}. This duel shows why, and c opens the report.`, "bad");
  }, [result, session, say]);

  if (!result?.counterexample)
    return <Pager title="Check" content={result?.report ?? words} onBack={onBack} />;
  const keys = [
    {
      keys: ["c"],
      does: "read the check's report",
      brief: "report",
      urgent: true,
      run: () => setReading(true),
    },
  ];
  const cover = reading && <Pager title="Check" content={result.report} onBack={() => setReading(false)} />;
  return (
    <Replay opensWithCode verdictScene={result.counterexample} keys={keys} cover={cover} onBack={onBack} />
  );
}
