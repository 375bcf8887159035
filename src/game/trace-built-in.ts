import type { Play, Settings } from "../core/types.js";
import type { ActiveAdversary } from "./active-adversary.js";
import type { BuiltInAlgorithm } from "./algorithm.js";
import { Game } from "./game.js";
import { TraceRecorder, type TraceStep } from "./trace.js";
import { playBuiltIn } from "./views.js";

/** Plays an algorithm of ours in place, with its notes switched on. */
export function traceBuiltIn(
  algorithm: BuiltInAlgorithm,
  adversary: ActiveAdversary,
  settings: Settings,
): Play & { readonly trace: readonly TraceStep[] } {
  const trace = new TraceRecorder(settings.n);
  return { ...playBuiltIn(algorithm, new Game(adversary, settings, { trace })), trace: trace.finish() };
}
