// Some reads, played out as a duel of their own: the best run of the game tree, or one run from `verify`.
import { type ReactNode, useCallback } from "react";
import { person } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { isWon, safeAnswer } from "../../verify/runs.js";
import type { Tested } from "../../verify/settings.js";
import { Paragraph } from "../components/text.js";
import { pendingWords, type Study, useStudy } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";
import { recordScene } from "../live/record-scene.js";
import { Replay } from "../screens/replay.js";

interface Props {
  readonly choice: Choice;
  readonly tested: Tested;
  /** What the duel calls the algorithm. */
  readonly name: string;
  readonly positions: readonly bigint[];
  onBack(): void;
}

/** Reads that win are given a safe answer. Others end at a budget, so that the verdict is about the reads alone. */
async function duelOfReads(
  runner: Runner,
  { adversary, settings: given }: Tested,
  name: string,
  positions: readonly bigint[],
) {
  const free = { ...given, budget: undefined };
  const { queries } = await runner.run(person(free.problem, positions, null), adversary, free);
  const isWin = isWon(free, queries);
  const read = new Set(positions);
  let unread = 1n;
  while (read.has(unread)) unread++;
  const player = person(
    free.problem,
    isWin ? positions : [...positions, unread],
    isWin ? safeAnswer(free, queries) : null,
  );
  const settings = isWin ? free : { ...free, budget: positions.length };
  const match = { algorithm: { ...player, name }, adversary, settings };
  return recordScene(runner, match, { reference: false }, new AbortController().signal, () => {});
}

export function ReadsReplay({ choice, tested, name, positions, onBack }: Props): ReactNode {
  const study = useCallback<Study<VerdictScene>>(
    ({ runner }) => duelOfReads(runner, tested, name, positions),
    [tested, name, positions],
  );
  const state = useStudy(study, choice);
  const standIn = !state.result && <Paragraph text={pendingWords(state)} />;
  return <Replay verdictScene={state.result ?? null} tested={tested} standIn={standIn} onBack={onBack} />;
}
