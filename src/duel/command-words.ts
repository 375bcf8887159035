import { spell } from "../exact/show.js";
import { defaultTolerance } from "../game/settings.js";
import type { Settings } from "../game/types.js";
import type { Limits } from "../plugins/job.js";
import { DEFAULT_LIMITS } from "./arena.js";
import type { Contender, Rival } from "./players.js";

/** A list of more runs than this is no use on a command line. */
export const MOST_SPELT_RUNS = 40;

/** The arguments of the `sumduel duel` that repeats a duel; null where a player has no name on a command line. */
export function duelWords(
  contender: Contender,
  rival: Rival,
  settings: Settings,
  limits: Limits,
): string[] | null {
  if (contender.words === null || rival.words === null) return null;
  const { problem, n, epsilon, threshold, ratio, min, max, tolerance, seed, budget } = settings;
  const implied = problem === contender.solves[0] || rival.plays?.[0] === problem;
  const flags = {
    problem: !implied && problem,
    n: (rival.code.kind !== "list" || rival.code.list.kind === "formula") && spell(n),
    epsilon: spell(epsilon),
    threshold: !threshold.eq(1n) && spell(threshold),
    ratio: ratio && spell(ratio),
    min: min && spell(min),
    max: max && spell(max),
    tolerance: !tolerance.eq(defaultTolerance(epsilon)) && spell(tolerance),
    budget: budget?.toString(),
    seed: seed !== 0 && String(seed),
    timeout: limits.timeout !== DEFAULT_LIMITS.timeout && String(limits.timeout),
    memory: limits.memory !== DEFAULT_LIMITS.memory && String(limits.memory),
  };
  const given = Object.entries(flags).flatMap(([flag, value]) => (value ? [`--${flag}`, value] : []));
  return [...contender.words, ...rival.words, ...given];
}
