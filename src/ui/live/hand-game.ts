// A duel in which a person is the algorithm. After each move, all the moves so far are played through a fresh Game.
// That happens in this process, unless the adversary is a user's file, which stays isolated in the host.

import { budgetUnderBound, matchSettings } from "../../duel/match.js";
import { drawOf, playDuel } from "../../duel/play-duel.js";
import { viewOf, waitBrieflyForStep } from "../../duel/views/load-view.js";
import { DEFAULT_PROBLEM } from "../../game/problems/rules.js";
import { judge } from "../../game/referee.js";
import type { Options } from "../../options/options.js";
import { loadAdversary } from "../../players/load.js";
import { type Match, person } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { type Hint, hintFor } from "../../scene/hint.js";
import { type Scene, sceneOf } from "../../scene/scene.js";
import { type VerdictScene, verdictFactsOf, verdictSceneOf } from "../../scene/verdict-scene.js";
import type { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";

interface GameSetup extends Omit<Match, "algorithm"> {
  readonly runner: Runner;
  readonly options: Options;
  onArrival(): void;
}

/**
 * The state of a game played by hand. A move returns a new state, or throws a UsageError if it is illegal.
 */
export interface Hand {
  readonly setup: GameSetup;
  readonly scene: Scene;
  /** Null until the user has answered. */
  readonly verdictScene: VerdictScene | null;
  /** The position that Enter reads. */
  readonly cursor: bigint;
  readonly hint: Hint | null;
}

export async function startHand(
  runner: Runner,
  options: Options,
  reads: readonly bigint[],
  onArrival: () => void,
): Promise<Hand> {
  const adversary = await loadAdversary(runner, options, options.problem);
  const problem = options.problem ?? adversary.plays?.[0] ?? DEFAULT_PROBLEM;
  const free = matchSettings(person(problem, [], null), adversary, options);
  const budget = options.underBound ? await budgetUnderBound(runner, { adversary, settings: free }) : null;
  const setup = {
    runner,
    options,
    onArrival,
    adversary,
    settings: { ...free, budget: budget ?? free.budget },
  };
  return { setup, scene: await replay(setup, reads), verdictScene: null, cursor: free.n, hint: null };
}

const positionsOf = ({ scene }: Hand): bigint[] => scene.timeline.queries.map(({ index }) => index);

export async function read(hand: Hand, position: bigint): Promise<Hand> {
  const { n, budget } = hand.setup.settings;
  const positions = positionsOf(hand);
  if (position < 1n || position > n)
    throw new UsageError({ kind: "no-such-position", index: String(position), n: String(n) });
  if (positions.includes(position))
    throw new UsageError({ kind: "already-read", index: String(position), n: String(n) });
  if (positions.length === budget) throw new UsageError({ kind: "budget-spent", budget });
  return {
    ...hand,
    scene: await replay(hand.setup, [...positions, position]),
    verdictScene: null,
    cursor: position,
  };
}

export async function undo(hand: Hand): Promise<Hand> {
  if (hand.verdictScene) return { ...hand, verdictScene: null };
  if (hand.scene.timeline.length === 0) throw new UsageError({ kind: "nothing-to-undo" });
  return { ...hand, scene: await replay(hand.setup, positionsOf(hand).slice(0, -1)) };
}

export function advise(hand: Hand): Hand {
  const hint = hintFor(hand.scene.settings, hand.scene.timeline.queries);
  return { ...hand, hint, cursor: "position" in hint ? hint.position : hand.cursor };
}

export async function answer(hand: Hand, given: Exact): Promise<Hand> {
  const { runner, adversary, settings, options } = hand.setup;
  const algorithm = person(settings.problem, positionsOf(hand), given);
  const played = await playDuel(runner, { algorithm, adversary, settings }, options);
  if (played.fault && causeOf(played.fault) === "bad-answer")
    throw new UsageError({ kind: "move-at-fault", fault: played.fault });
  // Drop the result of the rerun. A script of fixed moves behaves the same on any list, so it proves nothing.
  const duel = { ...played, reproduced: null };
  return {
    ...hand,
    verdictScene: verdictSceneOf(duel, hand.scene.adversaryView, { facts: verdictFactsOf(duel, true) }),
  };
}

async function replay(setup: GameSetup, positions: readonly bigint[]): Promise<Scene> {
  const { runner, adversary, settings } = setup;
  const algorithm = person(settings.problem, positions, null);
  const run = await runner.run(algorithm, adversary, settings);
  const { fault, queries } = judge(settings, run);
  if (fault) throw new UsageError({ kind: "move-at-fault", fault });
  const draw = await drawOf(runner, { algorithm, adversary, settings }, run);
  const players = { algorithm: "you", adversary: adversary.name, about: adversary.about };
  const bounds = { bound: run.bound, distribution: draw ? { bound: draw.bound } : undefined };
  const view = await waitBrieflyForStep(viewOf(runner, setup, queries, setup.onArrival), queries.length);
  return sceneOf({ settings, queries, alongside: null, ...players, ...bounds }, view);
}
