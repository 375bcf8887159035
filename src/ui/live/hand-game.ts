// A duel in which the user is the algorithm. After each move, a few lines of code replay the moves so far,
// so the user meets any adversary through the same referee, limits and isolation as a plug-in does.

import { UsageError } from "../../base/errors.js";
import { countQueries } from "../../base/text.js";
import type { Problem } from "../../core/types.js";
import { type Match, matchSettings } from "../../duel/match.js";
import { playDuel } from "../../duel/play-duel.js";
import type { LoadedAlgorithm } from "../../duel/players.js";
import { loadAdversary } from "../../duel/players.js";
import { Runner } from "../../duel/runner.js";
import { Exact } from "../../exact/exact.js";
import { showPosition, showSize } from "../../exact/show.js";
import { judge } from "../../game/referee.js";
import type { Options } from "../../options/options.js";
import { DEFAULT_PROBLEM, rulesOf } from "../../problems/rules.js";
import { viewOf } from "../../scene/adversary-view.js";
import { type Scene, sceneOf } from "../../scene/scene.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";

function replaying(problem: Problem, positions: readonly bigint[], answer: Exact): LoadedAlgorithm {
  const reads = positions.map((position) => `list.exact.query(${position}n);`).join("");
  const code = `(async (_, deliver) => deliver({ default(list) { ${reads} return "${answer.toFraction()}"; } }))`;
  const sourceMap = JSON.stringify({ version: 3, sources: [], mappings: "" });
  const bundle = { id: "sumduel-hand", source: "you", exportName: "default", code, sourceMap, files: [] };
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

/** Each move throws a UsageError if it cannot be made, and then changes nothing. */
export class HandGame {
  /** Null until `start` is done. */
  scene: Scene | null = null;
  /** Null until the user has answered. */
  verdictScene: VerdictScene | null = null;
  private readonly runner: Runner;
  private match!: Omit<Match, "algorithm">;

  constructor(
    private readonly options: Options,
    private readonly onWords: () => void,
  ) {
    this.runner = new Runner(options);
  }

  async start(): Promise<void> {
    const asked = this.options.problem;
    const adversary = await loadAdversary(this.runner, this.options, asked);
    const problem = asked ?? adversary.plays?.[0] ?? DEFAULT_PROBLEM;
    this.match = {
      adversary,
      settings: matchSettings(replaying(problem, [], Exact.ONE), adversary, this.options),
    };
    await this.replay([]);
  }

  async read(position: bigint): Promise<void> {
    const { n, budget } = this.match.settings;
    const positions = this.positions();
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
    await this.replay([...positions, position]);
  }

  async undo(): Promise<void> {
    if (this.verdictScene) this.verdictScene = null;
    else if (this.positions().length > 0) await this.replay(this.positions().slice(0, -1));
    else throw new UsageError("There is nothing to undo.");
  }

  async answer(answer: Exact): Promise<void> {
    const algorithm = replaying(this.match.settings.problem, this.positions(), answer);
    const played = await playDuel(this.runner, { ...this.match, algorithm }, this.options);
    if (played.fault?.cause === "bad-answer")
      throw new UsageError(played.fault.message.replace("The algorithm", "You"));
    // A replay of fixed moves repeats itself whatever the list, which shows nothing.
    const duel = { ...played, reproduced: null };
    this.verdictScene = verdictSceneOf(
      duel,
      viewOf(this.runner, this.match, duel.queries, this.onWords),
      true,
    );
  }

  close(): void {
    this.runner.close();
  }

  private positions(): bigint[] {
    return this.scene?.timeline.queries.map(({ index }) => index) ?? [];
  }

  private async replay(positions: readonly bigint[]): Promise<void> {
    const { adversary, settings } = this.match;
    const run = await this.runner.run(replaying(settings.problem, positions, Exact.ONE), adversary, settings);
    const { fault, queries } = judge(settings, run);
    if (fault) throw new UsageError(fault.message);
    this.scene = sceneOf(
      {
        settings,
        algorithm: "you",
        adversary: adversary.name,
        about: adversary.about,
        bound: run.bound,
        queries,
        reference: null,
      },
      viewOf(this.runner, this.match, queries, this.onWords),
    );
  }
}
