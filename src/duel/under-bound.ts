// `--budget bound-1`: the budget that is one query short of the adversary's bound.
import { UsageError } from "../messages/errors.js";
import { drawOf } from "./play-duel.js";
import type { Match } from "./players.js";
import { builtInAlgorithm } from "./players.js";
import type { Runner } from "./runner.js";

type Meeting = Omit<Match, "algorithm">;

/** The adversary's bound minus one. Null if it claims no bound above 0. */
export async function budgetUnderBound(
  runner: Runner,
  { adversary, settings }: Meeting,
): Promise<number | null> {
  // A play with a budget of 0 is a cheap way to learn the bound of any adversary, even a user's.
  const probe = { algorithm: builtInAlgorithm("scan"), adversary, settings: { ...settings, budget: 0 } };
  const play = await runner.play(probe.algorithm, adversary, probe.settings);
  const bound = play.bound ?? (await drawOf(runner, probe, play))?.bound;
  return bound ? Math.min(Number(bound - 1n), Number.MAX_SAFE_INTEGER) : null;
}

export async function heldUnderBound(runner: Runner, match: Match): Promise<Match> {
  // A duel with an adversary that broke down as it loaded ends in a fault, which says more than a refusal
  // could.
  if (match.adversary.broken) return match;
  const budget = await budgetUnderBound(runner, match);
  if (budget === null)
    throw new UsageError({ kind: "no-bound-to-be-under", adversary: match.adversary.name });
  return { ...match, settings: { ...match.settings, budget } };
}
