// The worker thread that judges and indexes a long duel for the screens. When it has finished it posts null
// to its parent, or a UsageError as data.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Duel } from "../../duel/duel.js";
import { recordDuel } from "../../duel/play-duel.js";
import { EMPTY_VIEW } from "../../duel/views/adversary-view.js";
import type { Limits, RunRecord } from "../../players/job.js";
import type { Match } from "../../players/players.js";
import { Runner, RunnerClosed } from "../../players/runner.js";
import { type SceneIndex, sceneOf } from "../../scene/scene.js";
import { type VerdictFacts, verdictFactsOf } from "../../scene/verdict-scene.js";
import { errorToSend, UsageError } from "../../support/messages/errors.js";
import { receiveInPieces, sendInPieces } from "./pieces.js";

export interface ToJudge {
  readonly match: Match;
  readonly run: RunRecord;
  readonly alongside: boolean;
  readonly limits: Limits;
}

export interface Judged {
  /**
   * The duel with `queries` left empty. The parent restores them from the first `count` queries of the run.
   */
  readonly duel: Duel;
  readonly count: number;
  readonly facts: VerdictFacts;
  readonly index: SceneIndex;
}

const stopper = new AbortController();

async function judge(port: MessagePort): Promise<void> {
  const { signal } = stopper;
  const { match, run, alongside, limits } = await receiveInPieces<ToJudge>(port, signal);
  const runner = new Runner(limits);
  signal.addEventListener("abort", () => runner.close());
  const duel = await recordDuel(runner, match, run, alongside).finally(() => runner.close());
  const scene = sceneOf(duel, EMPTY_VIEW);
  const judged: Judged = {
    duel: { ...duel, queries: [] },
    count: duel.queries.length,
    facts: verdictFactsOf(duel),
    index: { own: scene.timeline.index, alongside: scene.alongside?.timeline?.index },
  };
  await sendInPieces(port, judged, signal);
}

parentPort!.on("message", (order: "start" | "stop") => {
  if (order === "stop") {
    stopper.abort();
    parentPort!.close();
    return;
  }
  judge(workerData).then(
    () => parentPort!.postMessage(null),
    (error) => {
      if (error instanceof UsageError) parentPort!.postMessage(errorToSend(error));
      else if (!(error instanceof RunnerClosed || stopper.signal.aborted)) throw error;
    },
  );
});
