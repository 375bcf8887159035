// A lesson is pages of words over two duels: a small one that fits the board, and the same game at a huge n.

import type { AdversaryName, AlgorithmName } from "../../catalog.js";
import { setUp } from "../../duel/match.js";
import { playDuel } from "../../duel/play-duel.js";
import type { AlgorithmSource } from "../../duel/players.js";
import { withRunner } from "../../duel/runner.js";
import { heldUnderBound } from "../../duel/under-bound.js";
import { showNumber } from "../../exact/show.js";
import { type Options, readOptions } from "../../options/options.js";
import { viewOf } from "../adversary-view.js";
import { type VerdictScene, verdictSceneOf } from "../verdict-scene.js";

export interface Page {
  readonly heading: string;
  /** Paragraphs. */
  readonly text: readonly string[];
  /** The small duel after so many queries, the answers that are right at its end, or the end of the huge one. */
  readonly shows?: number | "answers" | "huge";
  /** Here the reader may play the small duel. */
  readonly play?: true;
}

/** Of the huge duel, ready to print. */
export interface Figures {
  readonly queries: string;
  readonly bound: string;
  readonly reference: string;
}

export interface Lesson {
  readonly theorem: string;
  readonly title: string;
  readonly adversary: AdversaryName;
  /** The small duel is scripted, and stops one query under the bound. */
  readonly small: { readonly n: number; readonly reads: readonly number[]; readonly answer: number };
  /** Its algorithm is held one query under the bound, unless it has a budget. */
  readonly huge: { readonly algorithm: AlgorithmName; readonly n: string; readonly budget?: number };
  pages(huge: Figures): readonly Page[];
}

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
    const vast = await play(
      huge.algorithm,
      readOptions("duel", { vs, n: huge.n, budget: huge.budget }),
      huge.budget === undefined,
    );
    const { settings, queries, bound, reference } = vast.duel;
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
    return { lesson, pages: lesson.pages(figures), options, small: await play(script, options), huge: vast };
  });
}
