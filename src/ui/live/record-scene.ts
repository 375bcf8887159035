// Plays a duel for the screens without delaying key presses. The players already run in the host process.
// Judging and indexing a long duel also takes seconds, so that is done in a worker thread.

import { once } from "node:events";
import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { MessageChannel, Worker } from "node:worker_threads";
import { recordDuel } from "../../duel/play-duel.js";
import { replayInAdvance, viewsOf, waitBrieflyForStep } from "../../duel/views/load-view.js";
import type { Options } from "../../options/options.js";
import type { Match } from "../../players/players.js";
import { type Runner, RunnerClosed } from "../../players/runner.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";
import { receivedError } from "../../support/messages/errors.js";
import type { Judged, ToJudge } from "./judge-thread.js";
import { receiveInPieces, sendInPieces } from "./pieces.js";

/** A duel of up to this many queries is judged on the main thread, as that is too quick to delay a key. */
const SHORT_DUEL = 5000;

export async function recordScene(
  runner: Runner,
  match: Match,
  { reference: alongside = true }: Options,
  signal: AbortSignal,
  onArrival: () => void,
): Promise<VerdictScene> {
  const run = await runner.run(match.algorithm, match.adversary, match.settings, { careful: true });
  const judged =
    run.queries.length > SHORT_DUEL
      ? await judgeInWorker({ match, run, alongside, limits: runner.limits }, signal)
      : null;
  const duel = judged
    ? { ...judged.duel, queries: run.queries.slice(0, judged.count) }
    : await recordDuel(runner, match, run, alongside);
  const { adversaryView: view, ...views } = await viewsOf(runner, match, duel, onArrival);
  // Each of these steps can take a tenth of a second on a long duel, so keys are handled between them.
  await nextTurn();
  await replayInAdvance(view, duel.queries.length, () => !signal.aborted);
  await waitBrieflyForStep(view, Math.min(1, duel.queries.length));
  await nextTurn();
  if (signal.aborted) throw new RunnerClosed();
  return verdictSceneOf(duel, view, { ...views, facts: judged?.facts, index: judged?.index });
}

async function judgeInWorker(work: ToJudge, signal: AbortSignal): Promise<Judged> {
  const { port1: port, port2 } = new MessageChannel();
  const thread = new Worker(createRequire(import.meta.url).resolve("#judge"), {
    workerData: port2,
    transferList: [port2],
    execArgv: [],
  });
  // Ask the thread to stop, rather than terminating it, so that it can shut down its own host process.
  // `unref` lets this process exit without waiting for that.
  const dismiss = (): void => {
    thread.postMessage("stop");
    thread.unref();
  };
  signal.addEventListener("abort", dismiss);
  try {
    const answered = once(thread, "message", { signal });
    await Promise.all([sendInPieces(port, work, signal).then(() => thread.postMessage("start")), answered]);
    const [refusal] = await answered;
    if (refusal) throw receivedError(refusal);
    return await receiveInPieces<Judged>(port, signal);
  } catch (error) {
    throw signal.aborted ? new RunnerClosed() : error;
  } finally {
    signal.removeEventListener("abort", dismiss);
    dismiss();
    port.close();
  }
}
