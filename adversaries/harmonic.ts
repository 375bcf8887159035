// A sum within d takes k queries, for the least k with D^k ≥ P = 1 + n(D − 1)/D, where D = d².
// When D is whole, `coreset` reads exactly that many.
//
// With θ = 1/(D − 1), rank r holds 1/(r + θ) − 1/(n + 1 + θ). Let the ranks read be r₁ = 1 < … < r_j, put
// r_(j+1) = n + 1 and ρ_i = (r_(i+1) + θ)/(r_i + θ). The heaviest and lightest lists that agree have
//   U − D·L = Σ (ρ_i − 1)(ρ_i − D)/ρ_i.
// The ρ_i multiply to P, and each term is convex in ln ρ_i, so it lies above its tangent at ρ_i = D:
//   U − D·L ≥ (D − 1)·ln(P / D^j),
// which is positive for j < k. So this proof's two lists are the envelope's, and it needs no `pair`.
import {
  type About,
  type BuiltInAdversary,
  Exact,
  lastWhere,
  log2Of,
  type PictureRow,
  rankLadder,
  reach,
  rungCount,
  type Settings,
  type Span,
  showNumber,
  type Transcript,
} from "../src/game/kit.js";

export const problem = ["sum"] as const;
export const about: About = {
  summary: "k-th largest entry shrinks like 1/k",
  source: "improves Theorem 6",
  theorem:
    "To estimate the sum, any deterministic algorithm needs a new query about each time the rank grows by a factor of d².",
  story:
    "An entry's rank is its place counted from the end. Most entries are roughly proportional to 1/rank, so a few near the end matter as much as many before them. If the reads leave a wide gap, a light list and a heavy one both fit.",
};

/**
 * Decides exactly whether base^exponent ≥ target. It computes fixed-point lower and upper bounds on the
 * power, and doubles their precision until one of them settles the question.
 */
function powerReaches(base: Exact, exponent: number, target: Exact): boolean {
  for (let bits = 128n; ; bits *= 2n) {
    const bounded = (carry: bigint, first: bigint): Exact => {
      let [power, square] = [1n << bits, first];
      for (let rest = exponent; rest > 0; rest >>= 1) {
        if (rest & 1) power = (power * square + carry) >> bits;
        square = (square * square + carry) >> bits;
      }
      return Exact.of(power, 1n << bits);
    };
    const scaled = base.mul(1n << bits);
    if (bounded(0n, scaled.floor()).ge(target)) return true;
    if (bounded((1n << bits) - 1n, scaled.ceil()).lt(target)) return false;
  }
}

/**
 * The least k with D^k ≥ P, computed in doubles with a margin so that rounding can never make it too high. It
 * is also a lower bound on the length of `rankLadder(n, D)`.
 */
export function formulaBound(settings: Settings): number {
  const D = reach(settings);
  const x = D.sub(1n).mul(settings.n).div(D);
  const logP = x.lt(1n) ? Math.log1p(x.toNumber()) : log2Of(x.add(1n)) * Math.LN2;
  return Math.ceil((logP / Math.log1p(D.sub(1n).toNumber())) * (1 - 1e-9));
}

const CELLS = 300;

/**
 * For the picture: cuts the ranks into cells of equal width on a log scale, and finds the first query that
 * covers each cell. A query at rank r covers the ranks from r to D·r.
 */
function coverage(
  transcript: Transcript,
  n: bigint,
  length: bigint,
  D: Exact,
): { rank: bigint; k: number }[] {
  const ladder = rankLadder(length, Exact.from(2 ** (length.toString(2).length / CELLS)));
  const cells = ladder.map((rank) => ({ rank, k: Number.POSITIVE_INFINITY }));
  for (const [at, { index }] of transcript.entries()) {
    const rank = n + 1n - index;
    const farthest = D.mul(rank).floor();
    let cell = cells.length;
    for (let step = 256; step > 0; step >>= 1) if ((ladder[cell - step] ?? 0n) >= rank) cell -= step;
    for (; cell < cells.length && ladder[cell]! <= farthest; cell++)
      cells[cell]!.k = Math.min(cells[cell]!.k, at + 1);
  }
  return cells;
}

/** Describes, for `explain`, which ranks query k covers and how k compares with the bound. */
export function coverWords(rank: bigint, n: bigint, D: Exact, k: number, bound: number): string {
  const last = D.mul(rank).min(Exact.of(n)).floor();
  const place = `This is rank ${showNumber(rank)} from the end of the list.`;
  const reach =
    last > rank
      ? ` It covers (█) ranks ${showNumber(rank)} to ${showNumber(last)}: those are close enough to it to need no read of their own.`
      : " Entries this close to the end matter so much that a read covers (█) only the entry itself.";
  const read = rank === n ? place : place + reach;
  if (k === bound) return `${read} This many reads can be enough, but only if they are well spread.`;
  return k === 1 ? `${read} The list needs at least ${showNumber(bound)} reads.` : read;
}

/**
 * Returns a function that makes the picture rows after k queries. The rows show ranks 1 to `length`, shaded
 * where a query covers them.
 */
export function coverPicture(
  n: bigint,
  length: bigint,
  D: Exact,
): (transcript: Transcript, k: number) => PictureRow[] {
  const covered = new WeakMap<Transcript, ReturnType<typeof coverage>>();
  return (transcript, k) => {
    const cells = covered.get(transcript) ?? coverage(transcript, n, length, D);
    covered.set(transcript, cells);
    const known = cells.flatMap((cell, at): Span[] =>
      cell.k > k
        ? []
        : [{ from: n + 2n - (cells[at + 1]?.rank ?? length + 1n), to: n + 1n - cell.rank, look: "known" }],
    );
    return [
      { label: "covered", spans: [{ from: n + 1n - length, to: n, look: "open" }, ...known] },
      { label: "", text: "█ close enough to a read   ░ not yet" },
    ];
  };
}

const harmonic: BuiltInAdversary = ({ n, d, ratio }) => {
  const D = d.mul(d);
  const theta = Exact.ONE.div(D.sub(1n));

  // With --ratio, only the first `length` ranks are positive: as many as keep the largest value within
  // `ratio` times the least. The other entries are zeros.
  const spread = (size: bigint): Exact => theta.add(size).mul(size).div(theta.add(1n));
  const length = ratio ? lastWhere(1n, n, (size) => spread(size).le(ratio)) : n;

  // `coreset` is always right after reading the ladder of ranks, so the bound is at most the ladder's length.
  const P = D.sub(1n).mul(length).div(D).add(1n);
  const rungs = BigInt(rungCount(length, D));
  const bound = Number(lastWhere(0n, rungs, (k) => !powerReaches(D, Number(k), P))) + 1;

  // Values are scaled so that the least is `unit`, then rounded down. Rounding lowers U by less than
  // (D − 1)·loss, so the bound holds as long as ln(P / D^(bound − 1)) ≥ loss. Raise `unit` until it does.
  let unit = 1n << 64n;
  const loss = (): Exact => theta.mul(length).div(theta.add(length).mul(theta.add(length)).mul(unit));
  while (powerReaches(D, bound - 1, P.div(loss().mul(2n).add(1n)))) unit <<= 64n;

  const scale = unit * (length * theta.den + theta.num);
  const atRank = (rank: bigint): bigint =>
    rank > length ? 0n : (scale * (length + 1n - rank)) / (rank * theta.den + theta.num);

  const covers = coverPicture(n, length, D);

  return {
    bound,
    peak: atRank(1n),
    value: (position) => atRank(n - position + 1n),

    explain(transcript: Transcript, k) {
      const rank = n - transcript[k - 1]!.index + 1n;
      return rank > length
        ? "This is one of the zeros that fill the front of the list, so it shows nothing of the sum."
        : coverWords(rank, n, D, k, bound);
    },

    picture: (transcript, k) => ({
      caption: "values fall like 1/rank, counting from the end",
      rows: covers(transcript, k),
    }),
  };
};

export default harmonic;
