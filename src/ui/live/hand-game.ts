// A duel in which the user is the algorithm. After each move, a few lines of code replay the moves so far,
// so the user meets any adversary through the same referee, limits and isolation as a plug-in does.
import { UsageError } from "../../base/errors.js";
import { countQueries } from "../../base/text.js";
import { Arena } from "../../duel/arena.js";
import { matchSettings } from "../../duel/match.js";
import { type Match, playDuel } from "../../duel/play-duel.js";
import type { Contender } from "../../duel/players.js";
import { type DuelOptions, loadRival } from "../../duel/set-up.js";
import { Exact } from "../../exact/exact.js";
import { showPosition, showSize } from "../../exact/show.js";
import { judge } from "../../game/referee.js";
import { readProblem } from "../../game/settings.js";
import type { Problem } from "../../game/types.js";
import { type Recording, recordingOf } from "../model/recording.js";
import { type Scene, sceneOf } from "../model/scene.js";
import { narrate } from "./narrate.js";

function replaying(problem: Problem, positions: readonly bigint[], answer: Exact): Contender {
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
    solves: problem === "sum" ? [problem, "signed-sum"] : [problem],
    code: { kind: "module", array: false, bundle },
  };
}

/** Each move throws a UsageError if it cannot be made, and then changes nothing. */
export class HandGame {
  /** Null until `start` is done. */
  scene: Scene | null = null;
  /** Null until the user has answered. */
  recording: Recording | null = null;
  private readonly arena: Arena;
  private match!: Omit<Match, "contender">;

  constructor(
    private readonly options: DuelOptions,
    private readonly onWords: () => void,
  ) {
    this.arena = new Arena(options);
  }

  async start(): Promise<void> {
    const asked = this.options.problem && readProblem(this.options.problem, "--problem");
    const rival = await loadRival(this.arena, this.options, asked ?? "sum");
    const problem = asked ?? rival.plays?.[0] ?? "sum";
    this.match = { rival, settings: matchSettings(replaying(problem, [], Exact.ONE), rival, this.options) };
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
    if (this.recording) this.recording = null;
    else if (this.positions().length > 0) await this.replay(this.positions().slice(0, -1));
    else throw new UsageError("There is nothing to undo.");
  }

  async answer(answer: Exact): Promise<void> {
    const contender = replaying(this.match.settings.problem, this.positions(), answer);
    const played = await playDuel(this.arena, { ...this.match, contender }, this.options);
    if (played.fault?.cause === "bad-answer")
      throw new UsageError(played.fault.message.replace("The algorithm", "You"));
    // A replay of fixed moves repeats itself whatever the list, which shows nothing.
    const duel = { ...played, reproduced: null };
    this.recording = recordingOf(duel, narrate(this.arena, this.match, duel.queries, this.onWords), true);
  }

  close(): void {
    this.arena.close();
  }

  private positions(): bigint[] {
    return this.scene?.timeline.queries.map(({ index }) => index) ?? [];
  }

  private async replay(positions: readonly bigint[]): Promise<void> {
    const { rival, settings } = this.match;
    const run = await this.arena.run(replaying(settings.problem, positions, Exact.ONE), rival, settings);
    const { fault, queries } = judge(settings, run);
    if (fault) throw new UsageError(fault.message);
    this.scene = sceneOf(
      { settings, algorithm: "you", adversary: rival.name, bound: run.bound, queries, reference: null },
      narrate(this.arena, this.match, queries, this.onWords),
    );
  }
}
