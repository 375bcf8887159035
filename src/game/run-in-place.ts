// What an algorithm is handed: the list and the parameters, as numbers with exact forms beside them.

import type { Exact } from "../support/exact/exact.js";
import { isSafe } from "../support/exact/integer.js";
import { OutOfReach } from "../support/messages/errors.js";
import type { Refusal } from "../support/messages/refusals.js";
import type { ActiveAdversary } from "./active-adversary.js";
import { type BuiltInAlgorithm, type BuiltInParameters, IGNORE_NOTE, type List } from "./algorithm.js";
import { entryFacts } from "./breach.js";
import { Game } from "./game.js";
import { SeededRandom } from "./random.js";
import { TraceRecorder, type TraceStep } from "./trace.js";
import type { Run, Settings } from "./types.js";

export function listView(game: Game): List {
  const { n } = game.settings;
  const tooLarge = (refusal: Refusal): never => {
    throw game.stop(new OutOfReach(refusal));
  };
  const size = (): number => (isSafe(n) ? Number(n) : tooLarge({ kind: "n-past-double", n: String(n) }));
  return {
    get n() {
      return size();
    },
    query(given) {
      if (typeof given === "number" && given > Number.MAX_SAFE_INTEGER) size();
      const position = game.positionOf(given);
      const exact = game.ask(position);
      const value = exact.toNumber();
      // Rounding a tiny value to 0 would show the algorithm another list than the one it is judged on.
      if (Number.isFinite(value) && (value !== 0 || exact.sign() === 0)) return value;
      return tooLarge({ kind: "entry-past-double", entry: entryFacts(n, { index: position, value: exact }) });
    },
    exact: { n, query: (given) => game.ask(game.positionOf(given)) },
  };
}

export function parametersOf(
  settings: Settings,
  random: () => number,
  note = IGNORE_NOTE,
): BuiltInParameters {
  const { problem, epsilon, d, threshold, ratio, min, max, budget, failureRate } = settings;
  return {
    problem,
    epsilon: epsilon.toNumber(),
    d: d.toNumber(),
    threshold: threshold.toNumber(),
    ratio: ratio?.toNumber(),
    min: min?.toNumber(),
    max: max?.toNumber(),
    budget,
    failureRate: failureRate.toNumber(),
    random,
    note,
    exact: { epsilon, d, threshold, ratio, min, max, failureRate },
  };
}

/** Plays a built-in algorithm to its end, synchronously and in this process. */
export function runBuiltIn(
  algorithm: BuiltInAlgorithm,
  game: Game,
  generator = new SeededRandom(game.settings.seed),
): Run {
  try {
    return game.finish(
      algorithm(listView(game), parametersOf(game.settings, generator.random, game.trace?.note)),
    );
  } catch (error) {
    return game.abandon(error);
  }
}

/** Plays a person's moves so far. Until they answer, the run has neither an answer nor a fault. */
export function runMoves(game: Game, positions: readonly bigint[], answer: Exact | null): Run {
  try {
    for (const position of positions) game.ask(position);
    return answer === null ? { queries: game.queries, answer, fault: null } : game.finish(answer);
  } catch (error) {
    return game.abandon(error);
  }
}

/** Plays an algorithm of ours in place, with its notes switched on. */
export function traceBuiltIn(
  algorithm: BuiltInAlgorithm,
  adversary: ActiveAdversary,
  settings: Settings,
): Run & { readonly trace: readonly TraceStep[] } {
  const trace = new TraceRecorder(settings.n);
  return { ...runBuiltIn(algorithm, new Game(adversary, settings, { trace })), trace: trace.finish() };
}
