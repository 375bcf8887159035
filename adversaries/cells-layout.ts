// Chooses the cells for the `cells` adversary, and the possible numbers of raised cells. Any choice gives a
// true bound, so the search can use doubles. The proof needs that no answer is right for two of those
// numbers, and that part is then worked out exactly.
import { Exact, log2Of } from "../src/game/kit.js";
import { type Count, exactBound, leastPassing, roughBound, roughSuccess } from "./cells-odds.js";

export const MOST_CELLS = 2500;

export interface Cell {
  /** The cell holds the ranks from `above` + 1 to `above` + `length`. */
  readonly above: bigint;
  readonly length: bigint;
  /** Its value when it is not raised, and what raising adds. */
  readonly floor: bigint;
  readonly rise: bigint;
}

export interface Layout {
  /** The cells in order of rank, starting with the one that holds rank 1 (the largest entry). */
  readonly cells: readonly Cell[];
  readonly counts: readonly Count[];
  readonly bound: number;
  /** More cells than MOST_CELLS might have given a higher bound. */
  readonly capped: boolean;
}

/** The last rank of each of the m cells: a₁ = 1 < … < a_m = n, evenly spread on a log scale. */
function cornersOf(n: bigint, m: number): bigint[] {
  const corners = m > 1 ? [1n] : [];
  for (let i = 1; i < m - 1; i++) {
    const last = corners.at(-1)!;
    const bits = log2Of(Exact.of(n, last)) / (m - i);
    const whole = Math.floor(bits);
    const next = (((last * BigInt(2 ** (bits - whole + 52))) << BigInt(whole)) + (1n << 51n)) >> 52n;
    corners.push(
      Exact.of(next)
        .max(last + 1n)
        .min(n - BigInt(m - 1 - i))
        .floor(),
    );
  }
  return [...corners, n];
}

/**
 * Estimates B = Σ a_(i−1)/l_i, the sum of the list with no cell raised. The unit is W, the amount that
 * raising one cell adds.
 */
function roughBase(logN: number, m: number): number {
  let [base, corner] = [0, 1];
  for (let i = 1; i < m; i++) {
    const growth = Math.expm1((logN - Math.log(corner)) / (m - i));
    if (corner * growth > 2 ** 40) return base + (m - i) / growth;
    const length = Math.max(1, Math.round(corner * growth));
    base += corner / length;
    corner += length;
  }
  return base;
}

/**
 * Numbers of raised cells from `first` up to m. Each is the least that is so far above the one before that no
 * answer is right for both.
 */
function separated(first: number, m: number, next: (T: number) => number): Count[] {
  const counts: Count[] = [];
  for (let T = first; T <= m; T = next(T)) counts.push({ T, weight: 1 });
  return counts;
}

/**
 * A distribution with either one raised cell or none. The weights make the two cases equally likely once
 * q − 1 reads have found no raised cell.
 */
function oneOrNoneRaised(m: number, failureRate: Exact): Count[] {
  const share = Exact.ONE.sub(failureRate.mul(2n)).div(Exact.ONE.sub(failureRate));
  const q = Math.max(1, Number(share.mul(BigInt(m)).ceil()));
  return [
    { T: 0, weight: m - q + 1 },
    { T: 1, weight: m },
  ];
}

function search(n: bigint, D: number, failureRate: Exact): { m: number; counts: Count[]; capped: boolean } {
  const [logN, rate] = [log2Of(Exact.of(n)) * Math.LN2, failureRate.toNumber()];
  const useful = Math.min(Number(n), Math.floor(1.2 * (logN / (Math.sqrt(D) - 1)) ** (2 / 3) + logN / 4 + 4));
  const most = Math.min(useful, MOST_CELLS);
  /**
   * The largest number of cells for which counts `spacing` apart still need different answers, when about
   * `share` of the cells are raised.
   */
  const mostCellsFor = (spacing: number, share: number): number =>
    Math.max(
      1,
      leastPassing(most + 1, (m) => m > 1 && (D - 1) * (roughBase(logN, m) + m * share) >= spacing) - 1,
    );

  let m = mostCellsFor(1, 0);
  let counts = oneOrNoneRaised(m, failureRate);
  let bound = roughBound(m, counts, rate);
  const upTo = (last: number): number[] => Array.from({ length: last }, (_, at) => at + 1);
  const sizes =
    most < 160
      ? upTo(most)
      : upTo(1 + Math.floor(Math.sqrt(most))).flatMap((spacing) => [
          mostCellsFor(spacing, 0.5),
          mostCellsFor(spacing, 0.8),
        ]);
  for (const size of new Set(sizes)) {
    if (size <= bound) continue;
    const B = roughBase(logN, size);
    const all = separated(0, size, (T) => Math.floor(D * (B + T) - B) + 1);
    // Counts near 0 or m are the easiest to tell apart, so some are left off each end.
    const cuts = new Set([0, 1, 2, 3, 4].map((tenths) => Math.floor((all.length * tenths) / 10)));
    for (const some of [...[...cuts].map((cut) => all.slice(cut, all.length - cut)), all.slice(0, 2)]) {
      if (roughSuccess(size, some, bound) >= 1 - rate - 1e-11) continue;
      [m, counts, bound] = [size, some, roughBound(size, some, rate)];
    }
  }
  return { m, counts, capped: useful > most };
}

export function layoutOf(n: bigint, d: Exact, failureRate: Exact): Layout {
  // D is slightly above d², so that no answer is right for two counts even with the referee's default
  // tolerance.
  const D = d.mul(d).mul(d.sub(1n).div(400n).min("2.5e-9").add(1n));
  const { m, counts: wanted, capped } = search(n, D.toNumber(), failureRate);
  const corners = cornersOf(n, m);
  const W = (BigInt(m) * n) << 64n;
  const cells: Cell[] = [];
  let [floor, base] = [0n, 0n];
  for (let i = m - 1; i >= 0; i--) {
    const above = corners[i - 1] ?? 0n;
    const length = corners[i]! - above;
    const rise = (W + length - 1n) / length;
    cells.push({ above, length, floor, rise });
    base += floor * length;
    floor += rise;
  }
  // With T cells raised, the sum is from base + T·W to n more than that.
  const next = (T: number): number => Number((D.mul(base + BigInt(T) * W + n).floor() - base) / W) + 1;
  const counts = separated(wanted[0]!.T, m, next)
    .slice(0, wanted.length)
    .map(({ T }, at) => ({ T, weight: wanted[at]!.weight }));
  return { cells: cells.reverse(), counts, bound: exactBound(m, counts, failureRate), capped };
}
