// A cell of the scoreboard, opened as a duel. Saving the algorithm plays it again, on the same list or adversary.
import { type ReactNode, useCallback, useState } from "react";
import { isAdversaryName } from "../../catalog.js";
import type { Failure } from "../../check/findings.js";
import { EMPTY_VIEW } from "../../duel/views/adversary-view.js";
import { viewOf } from "../../duel/views/load-view.js";
import { traceDuel } from "../../duel/views/trace-duel.js";
import { builtInAdversary, type LoadedAlgorithm } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";
import { UsageError } from "../../support/messages/errors.js";
import type { Binding } from "../bindings.js";
import { textLines } from "../components/pager.js";
import { Rows, useWidth } from "../components/text.js";
import { pendingWords, type Study, useStudy } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";
import { withoutBudget } from "../live/choice.js";
import { recordScene } from "../live/record-scene.js";
import { Replay } from "../screens/replay.js";
import { adversariesFor, matchAgainst, matchOn } from "./duels.js";
import { filesOf, loadEntrant, stampOf } from "./entrants.js";
import type { Score } from "./score.js";

/** The score is the one at the moment when the cell was opened. */
export interface OpenedCell {
  readonly score: Score;
  /** An adversary's name, or the failure whose list is played. */
  readonly against: string | Failure;
}

/** The check's own duel is shown as it was recorded, since playing it again could take the whole time limit. */
async function recordedScene(
  runner: Runner,
  algorithm: LoadedAlgorithm,
  { duel }: Failure,
): Promise<VerdictScene> {
  const { adversary, settings, queries } = duel;
  const view = isAdversaryName(adversary)
    ? viewOf(runner, { adversary: builtInAdversary(adversary), settings }, queries)
    : EMPTY_VIEW;
  return verdictSceneOf(duel, view, { algorithmView: await traceDuel(runner, algorithm, duel) });
}

interface Props {
  readonly cell: OpenedCell;
  readonly choice: Choice;
  readonly keys: readonly Binding[];
  readonly cover: ReactNode;
  onBack(): void;
}

export function CellDuel({ cell, choice, keys, cover, onBack }: Props): ReactNode {
  const [arrivals, setArrivals] = useState(0);
  const study = useCallback<Study<VerdictScene>>(
    async ({ runner, follow, signal }, chosen) => {
      const [{ score, against }, options] = [cell, withoutBudget(chosen.options)];
      follow(score.files);
      const algorithm = await loadEntrant(runner, score, options);
      follow(filesOf(score, algorithm));
      const isAsChecked = score.stamp !== null && score.stamp === stampOf(score.files);
      if (against === score.check?.failure && isAsChecked) return recordedScene(runner, algorithm, against);
      const match =
        typeof against === "string"
          ? matchAgainst(
              algorithm,
              (await adversariesFor(runner, options)).find(({ name }) => name === against)!,
              options,
            )
          : matchOn(algorithm, against);
      if (match) return recordScene(runner, match, options, signal, () => setArrivals((count) => count + 1));
      const problems = { solves: algorithm.solves[0]!, asked: score.settings!.problem };
      throw new UsageError({ kind: "solves-other-problem", algorithm: algorithm.name, ...problems });
    },
    [cell],
  );
  const state = useStudy(study, choice);
  // The last duel stays behind the stand-in, so that the next one opens at the same step.
  const [last, setLast] = useState<VerdictScene | null>(null);
  if (state.result && state.result !== last) setLast(state.result);
  const width = useWidth();
  return (
    <Replay
      resume
      opensWithCode={typeof cell.against !== "string"}
      verdictScene={state.result ?? last}
      standIn={!state.result && <Rows lines={textLines(pendingWords(state), width)} />}
      {...{ arrivals, keys, cover, onBack }}
    />
  );
}
