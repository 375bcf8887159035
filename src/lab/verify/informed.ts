// Against a fixed list, the best algorithm is one written for that very list. Where the list is too long to
// search whole, this searches among a sample of its positions, which finds false claims that no general
// strategy gets under. What it finds is only a lead: the referee judges the positions.
import { byPosition } from "../../core/envelope.js";
import type { Settings, Transcript } from "../../core/types.js";
import { bitLength, firstWhere } from "../../exact/integer.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { bottomOf, reach, rulesOf } from "../../problems/rules.js";
import { survey } from "../sweep/survey.js";
import { SEARCHED } from "./fewest.js";
import { fewestAmong } from "./fewest-fixed.js";
import { playOut } from "./plays.js";

/** The largest budget for which a sum's sample is searched in exact arithmetic. Larger ones use doubles. */
const LARGEST_EXACT = 256;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [512, 100_000];
const SAMPLES_PER_QUERY = 16;

/** At most `budget` positions that are likeliest to escape; null if there are none to offer. */
export function informedPositions(
  adversary: ActiveAdversary,
  settings: Settings,
  budget: number,
): bigint[] | null {
  if (!adversary.fixed || budget === 0) return null;
  const { measures, signed } = rulesOf(settings);
  const exactly = budget <= LARGEST_EXACT || measures === "count";
  const fitsDoubles = !signed && bitLength(settings.n) < 1000 && 2 * budget <= MOST_SAMPLES;
  if (exactly ? settings.n <= SEARCHED.fixed : !fitsDoubles) return null;

  const samples = Math.min(MOST_SAMPLES, Math.max(FEWEST_SAMPLES, SAMPLES_PER_QUERY * budget));
  const { queries } = playOut(adversary, settings, (game) => {
    survey(game, () => game.queries.length >= samples);
    return undefined;
  });
  if (!exactly) return bestChain(settings, byPosition(queries).reverse(), budget);
  // The ratio is ignored: it can save one query at most, and using it needs a search from every position.
  const { sequence } = fewestAmong({ ...settings, ratio: undefined }, byPosition(queries), budget);
  return sequence && sequence.length <= budget ? sequence : null;
}

/**
 * Chooses at most `budget` positions, from X[n] down, that minimise U − D·L. U and L are the greatest and
 * least possible sums and D is d², so the positions escape when this is at most 0. Adding a fixed `toll` for
 * each query turns the choice into a plain shortest-path problem. The toll is bisected until the path is
 * as long as the budget allows.
 */
function bestChain(settings: Settings, byRank: Transcript, budget: number): bigint[] | null {
  const top = byRank[0]!.value;
  if (top.sign() <= 0) return null;
  const D = reach(settings).toNumber();
  const steps = [...byRank, { index: 0n, value: bottomOf(settings)! }];
  const ranks = Float64Array.from(steps, ({ index }) => Number(settings.n + 1n - index));
  const values = Float64Array.from(steps, ({ value }) => value.div(top).toNumber());
  const gap = (a: number, b: number): number => (values[a]! - values[b]!) * (ranks[b]! - 1 - D * ranks[a]!);

  let best: number[] | null = null;
  let [low, high] = [-80, bitLength(settings.n) + 1];
  for (let round = 0; round < 40 && best?.length !== budget; round++) {
    const middle = (low + high) / 2;
    const path = shortestPath(steps.length - 1, gap, 2 ** middle);
    if (path.length > budget) low = middle;
    else [high, best] = [middle, path];
  }
  return best?.map((at) => steps[at]!.index) ?? null;
}

/**
 * The cheapest path from index 0 to `last`, returned without `last`. The costs have the Monge property, so
 * each index is the best predecessor for one contiguous range of later indices. `leaders` holds those
 * predecessors, each with the start of its range.
 */
function shortestPath(last: number, gap: (a: number, b: number) => number, toll: number): number[] {
  const [costs, before] = [new Float64Array(last + 1), new Int32Array(last + 1)];
  const through = (a: number, b: number): number => costs[a]! + toll + gap(a, b);
  const leaders = [{ place: 0, from: 1 }];
  for (let [b, first] = [1, 0]; b <= last; b++) {
    while ((leaders[first + 1]?.from ?? last + 1) <= b) first++;
    before[b] = leaders[first]!.place;
    costs[b] = through(before[b]!, b);
    while (b < last) {
      const rival = leaders.at(-1)!;
      const start = Math.max(rival.from, b + 1);
      const beats = (to: number): boolean => through(b, to) <= through(rival.place, to);
      if (leaders.length > first + 1 && beats(start)) {
        leaders.pop();
        continue;
      }
      const from = start + firstWhere(last + 1 - start, (ahead) => beats(start + ahead));
      if (from <= last) leaders.push({ place: b, from });
      break;
    }
  }
  const path = [before[last]!];
  while (path.at(-1)! > 0) path.push(before[path.at(-1)!]!);
  return path.reverse();
}
