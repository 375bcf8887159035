// The two kinds of test from which the paper's statements are judged: duels of an algorithm, and `verify` of a bound.

import { isAdversaryName, isDistribution } from "../../catalog.js";
import { setUp } from "../../duel/match.js";
import { isRight } from "../../game/problems/rules.js";
import { judge } from "../../game/referee.js";
import type { Settings } from "../../game/types.js";
import { type LibraryOptions, readOptions } from "../../options/options.js";
import { readSettings } from "../../options/settings.js";
import type { AdversarySource } from "../../options/table.js";
import { type AlgorithmSource, loadAdversary } from "../../players/load.js";
import type { Runner } from "../../players/runner.js";
import { drawSummaryTask } from "../../players/tasks.js";
import { Exact } from "../../support/exact/exact.js";
import { ownBoundPlan } from "../settings.js";
import { verifySetting } from "../verify-setting.js";

/** Options as a user would type them. */
export type Typed = LibraryOptions<"duel">;

export interface Trial {
  readonly settings: Settings;
  readonly queries: number;
  /** It survived. Against a distribution, it was right on the list that was drawn. */
  readonly isRight: boolean;
}

export async function duelsOf(
  runner: Runner,
  algorithm: AlgorithmSource,
  each: readonly Typed[],
): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const typed of each) {
    const {
      algorithm: loaded,
      adversary,
      settings,
    } = await setUp(runner, algorithm, readOptions("duel", typed));
    const { verdict, queries, answer } = judge(settings, await runner.run(loaded, adversary, settings));
    const isDrawn = typeof typed.vs === "string" && isAdversaryName(typed.vs) && isDistribution(typed.vs);
    const draw = isDrawn && answer ? await runner.inspect(drawSummaryTask, adversary, settings, null) : null;
    const right = draw ? isRight(settings, draw.truth, answer!) : verdict === "survived";
    trials.push({ settings, queries: queries.length, isRight: right });
  }
  return trials;
}

export interface Bound {
  readonly settings: Settings;
  /** The adversary's own lower bound, if nothing broke it and it is proved. Otherwise 0. */
  readonly proved: number;
}

export async function boundsProvedBy(
  runner: Runner,
  vs: AdversarySource,
  each: readonly Typed[],
): Promise<Bound[]> {
  const adversary = await loadAdversary(runner, { vs });
  const bounds: Bound[] = [];
  for (const typed of each) {
    const settings = readSettings(typed);
    const { holds, boundProved, bound } = await verifySetting(
      runner,
      { adversary, settings },
      ownBoundPlan(),
    );
    bounds.push({ settings, proved: holds && boundProved ? Number(bound) : 0 });
  }
  return bounds;
}

/** Every sorted list of zeros and ones, up to a short length. */
export const shortLists = (longest: number): Typed[] =>
  Array.from({ length: longest }, (_, at) => at + 1).flatMap((n) =>
    Array.from({ length: n + 1 }, (_, ones) => ({
      list: Array.from({ length: n }, (_, at) => (at < n - ones ? 0 : 1)),
    })),
  );

/** 2^from, and then its square again and again up to 2^to. */
export const squarings = (from: number, to: number): string[] =>
  from > to ? [] : [`2^${from}`, ...squarings(2 * from, to)];

/** The setting that a series varies, as a number that grows. */
export const AXES = {
  n: ({ n }: Settings): Exact => Exact.of(n),
  epsilon: ({ epsilon }: Settings): Exact => Exact.ONE.div(epsilon),
  ratio: ({ ratio }: Settings): Exact => ratio!,
};
