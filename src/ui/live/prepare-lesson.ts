import type { AlgorithmSource } from "../../duel/load-players.js";
import { viewOf } from "../../duel/load-view.js";
import { setUp } from "../../duel/match.js";
import { playDuel } from "../../duel/play-duel.js";
import { withRunner } from "../../duel/runner.js";
import { heldUnderBound } from "../../duel/under-bound.js";
import { showNumber } from "../../exact/show.js";
import { type Options, readOptions } from "../../options/options.js";
import type { Lesson, Page } from "../../scene/lessons/lesson.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";

export interface PreparedLesson {
  readonly lesson: Lesson;
  readonly pages: readonly Page[];
  /** The options of the small duel. */
  readonly options: Options;
  readonly small: VerdictScene;
  readonly huge: VerdictScene;
}

/** Plays both duels, so that every picture in a lesson is of a real one. */
export function prepare(lesson: Lesson): Promise<PreparedLesson> {
  const { adversary: vs, small, huge } = lesson;
  return withRunner({}, async (runner) => {
    const play = async (
      algorithm: AlgorithmSource,
      options: Options,
      hold = false,
    ): Promise<VerdictScene> => {
      const free = await setUp(runner, algorithm, options);
      const match = hold ? await heldUnderBound(runner, free) : free;
      const duel = await playDuel(runner, match);
      return verdictSceneOf(duel, viewOf(runner, match, duel.queries));
    };
    const hugeScene = await play(
      huge.algorithm,
      readOptions("duel", { vs, n: huge.n, budget: huge.budget }),
      huge.budget === undefined,
    );
    const { settings, queries, bound, reference } = hugeScene.duel;
    const options = readOptions("duel", { vs, n: small.n, problem: settings.problem });
    const script = (list: { query(position: number): unknown }): number => {
      for (const position of small.reads) list.query(position);
      return small.answer;
    };
    const figures = {
      queries: showNumber(queries.length),
      bound: showNumber(bound!),
      reference: showNumber(reference!.count),
    };
    return {
      lesson,
      pages: lesson.pages(figures),
      options,
      small: await play(script, options),
      huge: hugeScene,
    };
  });
}
