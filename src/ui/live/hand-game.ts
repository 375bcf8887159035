// A duel in which the user is the algorithm. After each move, a few lines of code replay the moves so far,
// so the user meets any adversary through the same referee, limits and isolation as a plug-in does.

import { randomUUID } from "node:crypto";
import { UsageError } from "../../base/errors.js";
import { countQueries } from "../../base/text.js";
import type { Problem } from "../../core/types.js";
import { type Match, matchSettings } from "../../duel/match.js";
import { drawOf, playDuel } from "../../duel/play-duel.js";
import type { LoadedAlgorithm } from "../../duel/players.js";
import { loadAdversary } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import { budgetUnderBound } from "../../duel/under-bound.js";
import { Exact } from "../../exact/exact.js";
import { showPosition, showSize } from "../../exact/show.js";
import { judge } from "../../game/referee.js";
import type { Options } from "../../options/options.js";
import { DEFAULT_PROBLEM, rulesOf } from "../../problems/rules.js";
import { soonLoaded, viewOf } from "../../scene/adversary-view.js";
import { type Hint, hintFor } from "../../scene/hint.js";
import { type Scene, sceneOf } from "../../scene/scene.js";
import { type VerdictScene, verdictFactsOf, verdictSceneOf } from "../../scene/verdict-scene.js";

function replaying(problem: Problem, positions: readonly bigint[], answer: Exact): LoadedAlgorithm {
  const reads = positions.map((position) => `list.exact.query(${position}n);`).join("");
  const code = `(async (_, deliver) => deliver({ default(list) { ${reads} return "${answer.toFraction()}"; } }))`;
  const sourceMap = JSON.stringify({ version: 3, sources: [], mappings: "" });
  const bundle = {
    id: `sumduel-hand-${randomUUID()}`,
    source: "you",
    exportName: "default",
    code,
    sourceMap,
    files: [],
  };
  return {
    name: "you",
    words: null,
    files: [],
    broken: null,
    randomized: false,
    solves: [problem, rulesOf({ problem }).widest],
    code: { kind: "module", array: false, bundle },
  };
}

interface Table extends Omit<Match, "algorithm"> {
  readonly runner: Runner;
  readonly options: Options;
  onArrival(): void;
}

/** A game at one moment. A move gives the next, or throws a UsageError if it cannot be made. */
export interface Hand {
  readonly table: Table;
  readonly scene: Scene;
  /** Null until the user has answered. */
  readonly verdictScene: VerdictScene | null;
  /** The position that Enter reads. */
  readonly cursor: bigint;
  readonly hint: Hint | null;
}

export async function startHand(runner: Runner, options: Options, onArrival: () => void): Promise<Hand> {
  const adversary = await loadAdversary(runner, options, options.problem);
  const problem = options.problem ?? adversary.plays?.[0] ?? DEFAULT_PROBLEM;
  const free = matchSettings(replaying(problem, [], Exact.ONE), adversary, options);
  const budget = options.underBound ? await budgetUnderBound(runner, { adversary, settings: free }) : null;
  const table = {
    runner,
    options,
    onArrival,
    adversary,
    settings: { ...free, budget: budget ?? free.budget },
  };
  return { table, scene: await replay(table, []), verdictScene: null, cursor: free.n, hint: null };
}

const positionsOf = ({ scene }: Hand): bigint[] => scene.timeline.queries.map(({ index }) => index);

export async function read(hand: Hand, position: bigint): Promise<Hand> {
  const { n, budget } = hand.table.settings;
  const positions = positionsOf(hand);
  if (position < 1n || position > n)
    throw new UsageError(
      `There is no position ${showPosition(position, n)}. Give one from 1 to n = ${showSize(n)}.`,
    );
  if (positions.includes(position))
    throw new UsageError(`You have read X[${showPosition(position, n)}] already. Try another position.`);
  if (positions.length === budget)
    throw new UsageError(
      `Your budget of ${countQueries(budget)} is spent. Press a to answer${budget === 0 ? "" : ", or u to undo"}.`,
    );
  return {
    ...hand,
    scene: await replay(hand.table, [...positions, position]),
    verdictScene: null,
    cursor: position,
  };
}

export async function undo(hand: Hand): Promise<Hand> {
  if (hand.verdictScene) return { ...hand, verdictScene: null };
  if (hand.scene.timeline.length === 0) throw new UsageError("There is nothing to undo.");
  return { ...hand, scene: await replay(hand.table, positionsOf(hand).slice(0, -1)) };
}

export function advise(hand: Hand): Hand {
  const hint = hintFor(hand.scene.settings, hand.scene.timeline.queries);
  return { ...hand, hint, cursor: "position" in hint ? hint.position : hand.cursor };
}

export async function answer(hand: Hand, given: Exact): Promise<Hand> {
  const { runner, adversary, settings, options } = hand.table;
  const algorithm = replaying(settings.problem, positionsOf(hand), given);
  const played = await playDuel(runner, { algorithm, adversary, settings }, options);
  if (played.fault?.cause === "bad-answer")
    throw new UsageError(played.fault.message.replace("The algorithm", "You"));
  // A replay of fixed moves repeats itself whatever the list, which shows nothing.
  const duel = { ...played, reproduced: null };
  return {
    ...hand,
    verdictScene: verdictSceneOf(duel, hand.scene.adversaryView, verdictFactsOf(duel, true)),
  };
}

async function replay(table: Table, positions: readonly bigint[]): Promise<Scene> {
  const { runner, adversary, settings } = table;
  const algorithm = replaying(settings.problem, positions, Exact.ONE);
  const run = await runner.run(algorithm, adversary, settings);
  const { fault, queries } = judge(settings, run);
  if (fault) throw new UsageError(fault.message);
  const draw = await drawOf(runner, { algorithm, adversary, settings }, run);
  const players = { algorithm: "you", adversary: adversary.name, about: adversary.about };
  const bounds = { bound: run.bound, distribution: draw ? { bound: draw.bound } : undefined };
  const view = await soonLoaded(viewOf(runner, table, queries, table.onArrival), queries.length);
  return sceneOf({ settings, queries, reference: null, ...players, ...bounds }, view);
}
