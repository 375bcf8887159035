// Against a fixed list, the best algorithm is one written for that very list. Where the list is too long
// to search whole, this searches among a sample of its positions, which finds false claims that no
// general strategy gets under.
import { byPosition } from "../../game/envelope.js";
import type { Opponent } from "../../game/opponent.js";
import type { Settings } from "../../game/types.js";
import { survey } from "../sweep/survey.js";
import { SEARCHED } from "./fewest.js";
import { fewestAmong } from "./fewest-fixed.js";
import { playOut } from "./plays.js";

const LARGEST_BUDGET = 1000;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [512, 4096];
const SAMPLES_PER_QUERY = 16;

/** At most `budget` positions that escape; null if none were found. */
export function informedPlan(opponent: Opponent, settings: Settings, budget: number): bigint[] | null {
  if (!opponent.fixed || settings.n <= SEARCHED.fixed || budget === 0 || budget > LARGEST_BUDGET) return null;
  const samples = Math.min(MOST_SAMPLES, Math.max(FEWEST_SAMPLES, SAMPLES_PER_QUERY * budget));
  const { queries } = playOut(opponent, settings, (game) => {
    survey(game, () => game.queries.length >= samples);
    return undefined;
  });
  // A ratio can save one query at most, and looking for it costs a search from every position.
  const { sequence } = fewestAmong({ ...settings, ratio: undefined }, byPosition(queries), budget);
  return sequence && sequence.length <= budget ? sequence : null;
}
