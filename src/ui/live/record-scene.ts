// Plays a duel for the screens without ever holding up the keys. Its run is in the host already. Judging and
// indexing a long one takes seconds too, so that is done in another thread.
import { once } from "node:events";
import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { MessageChannel, Worker } from "node:worker_threads";
import { USAGE_ERRORS } from "../../base/errors.js";
import type { Match } from "../../duel/match.js";
import { recordDuel } from "../../duel/play-duel.js";
import { type Runner, RunnerClosed } from "../../duel/runner.js";
import type { Options } from "../../options/options.js";
import { rehearse, soonLoaded, viewOf } from "../../scene/adversary-view.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";
import type { Judged, ToJudge } from "./judge-thread.js";
import { receiveInPieces, sendInPieces } from "./pieces.js";

/** As many queries as can be judged between two keys. */
const SHORT_DUEL = 5000;

export async function recordScene(
  runner: Runner,
  match: Match,
  { reference = true }: Options,
  signal: AbortSignal,
  onArrival: () => void,
): Promise<VerdictScene> {
  const run = await runner.run(match.algorithm, match.adversary, match.settings, { careful: true });
  const judged =
    run.queries.length > SHORT_DUEL
      ? await judgeApart({ match, run, reference, limits: runner.limits }, signal)
      : null;
  const duel = judged
    ? { ...judged.duel, queries: run.queries.slice(0, judged.count) }
    : await recordDuel(runner, match, run, reference);
  const view = viewOf(runner, match, duel.queries, onArrival);
  await rehearse(view, duel.queries.length, () => !signal.aborted);
  await soonLoaded(view, Math.min(1, duel.queries.length));
  await nextTurn();
  if (signal.aborted) throw new RunnerClosed();
  return verdictSceneOf(duel, view, judged?.facts, judged?.index);
}

async function judgeApart(work: ToJudge, signal: AbortSignal): Promise<Judged> {
  const { port1: port, port2 } = new MessageChannel();
  const thread = new Worker(createRequire(import.meta.url).resolve("#judge"), {
    workerData: port2,
    transferList: [port2],
    execArgv: [],
  });
  // It is asked to end, not terminated, so that it ends its own host first. The process need not wait for that.
  const dismiss = (): void => {
    thread.postMessage("stop");
    thread.unref();
  };
  signal.addEventListener("abort", dismiss);
  try {
    const answered = once(thread, "message", { signal });
    await Promise.all([sendInPieces(port, work, signal).then(() => thread.postMessage("start")), answered]);
    const [refusal] = await answered;
    if (refusal) throw new USAGE_ERRORS[refusal.name]!(refusal.message);
    return await receiveInPieces<Judged>(port, signal);
  } catch (error) {
    throw signal.aborted ? new RunnerClosed() : error;
  } finally {
    signal.removeEventListener("abort", dismiss);
    dismiss();
    port.close();
  }
}
