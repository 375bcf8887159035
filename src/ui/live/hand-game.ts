// A duel in which a person is the algorithm. After each move, all the moves so far are played through a fresh Game.
// That happens in this process, unless the adversary is a user's file or plays from the solver. Those run in the host.

import { budgetUnderBound, matchSettings } from "../../duel/match.js";
import { drawOf, playDuel } from "../../duel/play-duel.js";
import { type AdversaryView, EMPTY_VIEW } from "../../duel/views/adversary-view.js";
import { viewOf, waitBrieflyForStep } from "../../duel/views/load-view.js";
import { DEFAULT_PROBLEM } from "../../game/problems/rules.js";
import { judge } from "../../game/referee.js";
import type { Transcript } from "../../game/types.js";
import type { Options } from "../../options/options.js";
import { loadAdversary } from "../../players/load.js";
import { type Match, person } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { explainTask, pairTask, pictureTask } from "../../players/tasks.js";
import { type Hint, hintFor } from "../../scene/hint.js";
import { type Scene, sceneOf } from "../../scene/scene.js";
import { type VerdictScene, verdictFactsOf, verdictSceneOf } from "../../scene/verdict-scene.js";
import type { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import { bestReadTask } from "../../verify/coach/tasks.js";
import type { Coach } from "../seat/coach.js";
import { playsFromSolver } from "./choice.js";

/** What a game by hand is played with, in either seat. */
export interface Table {
  readonly runner: Runner;
  readonly coach: Coach;
  /** Aborted when the user leaves the game. */
  readonly signal: AbortSignal;
  onArrival(): void;
}

interface GameSetup extends Table, Omit<Match, "algorithm"> {
  readonly options: Options;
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

export async function startHand(table: Table, options: Options, reads: readonly bigint[]): Promise<Hand> {
  const { runner } = table;
  const adversary = await loadAdversary(runner, options, options.problem);
  const problem = options.problem ?? adversary.plays?.[0] ?? DEFAULT_PROBLEM;
  const free = matchSettings(person(problem, [], null), adversary, options);
  const budget = options.underBound ? await budgetUnderBound(runner, { adversary, settings: free }) : null;
  const setup = {
    ...table,
    options,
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

export async function advise(hand: Hand): Promise<Hand> {
  const { settings, timeline } = hand.scene;
  const best = await hand.setup.coach.ask(bestReadTask, settings, timeline.queries);
  const hint = hintFor(settings, timeline.queries, best);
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
  const view = playsFromSolver(setup.options.vs)
    ? await latestStep(setup, queries)
    : await waitBrieflyForStep(viewOf(runner, setup, queries, setup.onArrival), queries.length);
  return sceneOf({ settings, queries, alongside: null, ...players, ...bounds }, view);
}

/** The adversary's side of the latest step alone, which is all that a game by hand shows. It is fetched from the host. */
async function latestStep(
  { runner, adversary, settings }: GameSetup,
  transcript: Transcript,
): Promise<AdversaryView> {
  const latest = transcript.length;
  const step = { transcript, from: latest, to: latest };
  const [words = null] = latest > 0 ? await runner.inspect(explainTask, adversary, settings, step) : [];
  const [picture = null] = await runner.inspect(pictureTask, adversary, settings, step);
  const pair = await runner.inspect(pairTask, adversary, settings, transcript);
  const only =
    <Part>(part: Part) =>
    (k: number): Part | null =>
      k === latest ? part : null;
  return { ...EMPTY_VIEW, explain: only(words), picture: only(picture), pair: only(pair) };
}
