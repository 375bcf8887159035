// The fixed list that is hardest to sum in k reads, even for an algorithm that knows it. It guides the search, and
// nothing that the solver reports depends on its being the hardest.
//
// The list is a mix of steps, where step r is r ones. An algorithm that knows the list just picks a set of ranks. That
// is a matrix game of steps against sets, which the simplex method solves. A shortest path finds each set to bring in.

export interface HardList {
  /** The value at each rank from 1 to n + 1. They are whole numbers that fall strictly, to 0. */
  readonly values: Float64Array;
  /** No k reads are enough for it, as far as doubles can tell. */
  readonly isTooHard: boolean;
}

/** Sets are sought against a blend of the best list so far and the latest, which stops the lists from swinging. */
const STEADINESS = 0.8;
/** The search ends once the best list is within this share of the hardest. */
const CLOSE_ENOUGH = 0.01;
const PIVOTS_FOR_EACH_RANK = 25;
const TINY = 1e-11;

/** For the k ranks that suit this mix best, what each step adds to (U − D·L)/L, raised by D + 1 to be positive. */
function bestSet(mix: Float64Array, D: number, k: number): Float64Array {
  const n = mix.length;
  const values = new Float64Array(n + 2);
  for (let rank = n; rank >= 1; rank--) values[rank] = values[rank + 1]! + mix[rank - 1]! / rank;
  let totals = values.map((value, rank) => value * (n - D * rank));
  const choices: Int32Array[] = [];
  for (let left = 1; left < k; left++) {
    const [before, choice] = [totals, new Int32Array(n + 2).fill(n + 1)];
    totals = before.slice();
    // The costs form a Monge array, so the best next rank never falls as the rank before it rises.
    for (let a = n - 1, last = n; a >= 1; a--) {
      let best = Number.POSITIVE_INFINITY;
      for (let b = a + 1, end = last; b <= end; b++) {
        const total = (values[a]! - values[b]!) * (b - 1 - D * a) + before[b]!;
        if (total <= best) {
          best = total;
          last = b;
        }
      }
      totals[a] = best;
      choice[a] = last;
    }
    choices.push(choice);
  }
  const column = new Float64Array(n);
  for (let a = 1; a <= n; ) {
    const b = choices.pop()?.[a] ?? n + 1;
    for (let rank = a; rank < b; rank++) column[rank - 1] = (b - 1 - D * a) / rank + D + 1;
    a = b;
  }
  return column;
}

function product(one: Float64Array, other: Float64Array): number {
  let total = 0;
  for (let at = 0; at < one.length; at++) total += one[at]! * other[at]!;
  return total;
}

const sumOf = (parts: Float64Array): number => parts.reduce((sum, part) => sum + part, 0);

function normalised(parts: Float64Array): Float64Array {
  const sum = sumOf(parts);
  return parts.map((part) => part / sum);
}

/** Maximises the total weight of the sets, while no step is charged more than 1. The prices are the hardest mix. */
class Simplex {
  readonly prices: Float64Array;
  private readonly inverse: Float64Array[];
  private readonly levels: Float64Array;

  constructor(n: number) {
    this.prices = new Float64Array(n);
    this.inverse = Array.from({ length: n }, (_, row) => new Float64Array(n).fill(1, row, row + 1));
    // Slightly unequal limits prevent ties, on which the method could go round in a circle.
    this.levels = this.prices.map((_, row) => 1 + 1e-9 * ((row * 0.618) % 1));
  }

  bringIn(column: Float64Array, worth: number): void {
    const { inverse, levels, prices } = this;
    const rates = inverse.map((row) => product(row, column));
    let out = -1;
    for (let row = 0; row < rates.length; row++)
      if (rates[row]! > 1e-9 && (out < 0 || levels[row]! * rates[out]! < levels[out]! * rates[row]!))
        out = row;
    if (out < 0) return;
    const pivot = inverse[out]!.map((entry) => entry / rates[out]!);
    const level = levels[out]! / rates[out]!;
    addTo(prices, pivot, worth - product(prices, column));
    for (let row = 0; row < rates.length; row++) {
      if (Math.abs(rates[row]!) > 1e-14) addTo(inverse[row]!, pivot, -rates[row]!);
      levels[row]! -= level * rates[row]!;
    }
    inverse[out] = pivot;
    levels[out] = level;
  }
}

function addTo(target: Float64Array, row: Float64Array, times: number): void {
  for (let at = 0; at < row.length; at++) target[at]! += times * row[at]!;
}

export function hardestList(n: number, D: number, k: number): HardList {
  const theta = 1 / (D - 1);
  const harmonic = normalised(
    new Float64Array(n).map((_, at) => (at + 1) / (at + 1 + theta) / (at + 2 + theta)),
  );
  const simplex = new Simplex(n);
  const { prices } = simplex;
  let best = { mix: harmonic, value: Number.NEGATIVE_INFINITY };
  const answerTo = (mix: Float64Array): Float64Array => {
    const column = bestSet(mix, D, k);
    const value = product(mix, column) - D - 1;
    if (value > best.value) best = { mix, value };
    return column;
  };
  simplex.bringIn(answerTo(harmonic), 1);
  for (let pivots = 0; pivots < PIVOTS_FOR_EACH_RANK * n; pivots++) {
    const cheapest = prices.indexOf(Math.min(...prices));
    if (prices[cheapest]! < -TINY) {
      simplex.bringIn(new Float64Array(n).fill(1, cheapest, cheapest + 1), 0);
      continue;
    }
    const most = 1 / sumOf(prices) - D - 1;
    if (most - best.value <= CLOSE_ENOUGH * Math.abs(most) + TINY || best.value > most / 2 + TINY) break;
    const latest = normalised(prices.map((price) => Math.max(0, price)));
    let column = answerTo(latest.map((part, at) => STEADINESS * best.mix[at]! + (1 - STEADINESS) * part));
    if (product(prices, column) > 1 - TINY) column = answerTo(latest);
    if (product(prices, column) > 1 - TINY) break;
    simplex.bringIn(column, 1);
  }
  const values = new Float64Array(n + 2);
  for (let rank = n; rank >= 1; rank--) {
    // A trace of the harmonic list gives a shape to the stretches that the hardest list leaves flat.
    const part = best.mix[rank - 1]! + 1e-6 * harmonic[rank - 1]!;
    values[rank] = values[rank + 1]! + Math.max(1, Math.round((2 ** 48 * part) / rank));
  }
  return { values, isTooHard: best.value > 1e-9 };
}
