// Chooses the two parameters of `darts`: the factor c between the ranks it reads, and the number s of random
// samples (darts). The number of hits is Binomial(s, p), where the sum is S = L·(1 + (c − 1)·p). Each number
// of hits gives an answer that is right on an interval of p. Between the ends of those intervals the chance
// of success is unimodal in p, so the worst p lies just outside one of the intervals.
import { ladderLength, rankLadder } from "../game/rank-ladder.js";
import type { Settings } from "../game/types.js";
import { Exact } from "../support/exact/exact.js";
import { firstWhere, log2 } from "../support/exact/integer.js";

export interface DartsPlan {
  /** Each rank read is about this many times the last. */
  readonly c: Exact;
  readonly darts: number;
  readonly queries: number;
  /**
   * A note for the user, set when the number of darts is a safe overestimate and not the least that works.
   */
  readonly fallback?: string;
}

/** Past this many darts, their number comes from Chebyshev's inequality and not from the exact binomial. */
const MOST_EXACT = 2500;
const CHEBYSHEV_NOTE =
  "Here darts takes its number of throws from Chebyshev's inequality, a simpler bound than the binomial's.";
/**
 * Safety margins, both far larger than any floating-point error. NARROWING shrinks each interval of p, and
 * MARGIN lowers the failure rate allowed.
 */
const [NARROWING, MARGIN] = [1e-11, 1e-9];

const logFactorials = [0];

/** The chance of `from` to `to` hits in s throws. */
function chanceOf(from: number, to: number, s: number, p: number): number {
  while (logFactorials.length <= s)
    logFactorials.push(logFactorials.at(-1)! + Math.log(logFactorials.length));
  const [logHit, logMiss] = [Math.log(p), Math.log1p(-p)];
  let sum = 0;
  for (let j = from; j <= to; j++)
    sum += Math.exp(
      logFactorials[s]! - logFactorials[j]! - logFactorials[s - j]! + j * logHit + (s - j) * logMiss,
    );
  return sum;
}

/** Whether s darts fail with no more than this chance, whatever p is. */
export function areEnough(s: number, c: number, d: number, failureRate: number): boolean {
  const answer = (j: number): number =>
    Math.min(Math.max(((d + 1 / d) / 2) * (1 + ((c - 1) * j) / s), d), c / d);
  // After j hits, the answer is right for p from low(j) to high(j). An answer clamped to d·L is right all the
  // way down to p = 0, and one clamped to c·L/d all the way up to p = 1.
  const low = (j: number): number => (answer(j) <= d ? -1 : (answer(j) / d - 1) / (c - 1) + NARROWING);
  const high = (j: number): number => (answer(j) >= c / d ? 2 : (answer(j) * d - 1) / (c - 1) - NARROWING);
  const holdsAt = (p: number): boolean => {
    if (p <= 0 || p >= 1) return true;
    const [from, to] = [firstWhere(s + 1, (j) => high(j) > p), firstWhere(s + 1, (j) => low(j) >= p) - 1];
    return chanceOf(from, to, s, p) >= 1 - failureRate + MARGIN;
  };
  // Failure is likeliest near p = 1/(c + 1), so starting there rejects too small an s soonest.
  const start = Math.floor(s / (c + 1));
  for (let step = 0; step <= s; step++) {
    const j = (start + step) % (s + 1);
    if (!holdsAt(low(j)) || !holdsAt(high(j))) return false;
  }
  return true;
}

/**
 * Approximates the z for which a standard normal Z has Pr(|Z| > z) = chance. The result only guides the
 * search, so it need not be exact.
 */
function normalLimit(chance: number): number {
  const t = Math.sqrt(-2 * Math.log(chance / 2));
  return Math.max(0.01, t - (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t));
}

/** A value of c, with the least number of darts not yet known to be too few. */
interface Choice {
  readonly c: Exact;
  readonly factor: number;
  readonly estimatedDarts: number;
  darts: number;
  enough: boolean;
  /** A cache of the ladder of ranks for this c, up to SHORT. It is filled only if that ladder is small. */
  ranks?: readonly bigint[];
}

function choicesFor(d: Exact, failureRate: Exact): Choice[] {
  const D = d.mul(d);
  const eta = D.sub(1n).div(D.add(1n));
  const scale = (normalLimit(failureRate.toNumber()) / (2 * eta.toNumber())) ** 2;
  return Array.from({ length: 600 }, (_, at) => {
    const c = Exact.from((D.sub(1n).toNumber() * 1.015 ** (at + 1)).toPrecision(3)).add(1n);
    const factor = c.toNumber();
    const estimatedDarts = (scale * (factor - 1) ** 2) / factor;
    if (estimatedDarts <= MOST_EXACT) {
      const darts = Math.max(1, Math.floor(estimatedDarts * (eta.gt("0.05") ? 0.6 : 0.93)) - 4);
      return { c, factor, estimatedDarts, darts, enough: false };
    }
    const darts = Number(c.sub(1n).mul(c.sub(1n)).div(c.mul(4n).mul(failureRate).mul(eta).mul(eta)).ceil());
    return { c, factor, estimatedDarts: darts, darts, enough: true };
  });
}

/** What is learnt of each c does not depend on n, so it is kept from run to run. */
let latest: { key: string; choices: Choice[]; n?: bigint; plan?: DartsPlan | null } | undefined;

/**
 * The plan with the fewest queries found, or null if it would not beat `coreset`, as at a failure rate of 0.
 */
export function dartsPlan({
  n,
  d,
  failureRate,
}: Pick<Settings, "n" | "d" | "failureRate">): DartsPlan | null {
  if (failureRate.lt("1e-300")) return null;
  const key = `${d.toFraction()} ${failureRate.toFraction()}`;
  if (latest?.key !== key) latest = { key, choices: choicesFor(d, failureRate) };
  if (latest.n !== n) latest = { ...latest, n, plan: bestPlan(n, d, failureRate.toNumber(), latest.choices) };
  return latest.plan ?? null;
}

const SHORT = 1n << 64n;

/**
 * The length of the ladder for this choice. `check` asks for plans at thousands of values of n, and building
 * every ladder each time would take most of its time, so a cached ladder is searched where possible.
 */
function rungsOf(n: bigint, choice: Choice): number | null {
  if (n > SHORT || choice.factor < 1.02) return ladderLength(n, choice.c);
  choice.ranks ??= rankLadder(SHORT, choice.c);
  const { ranks } = choice;
  return firstWhere(ranks.length, (at) => ranks[at]! > n);
}

function bestPlan(n: bigint, d: Exact, failureRate: number, choices: readonly Choice[]): DartsPlan | null {
  const logN = log2(n) * Math.LN2;
  const roughRungs = (c: number): number => {
    const logWidest = logN + Math.log(c - 1);
    return logWidest < 0
      ? Number(n)
      : (logWidest + Math.log1p(0.5 * Math.exp(-logWidest)) + 0.5772) / Math.log(c);
  };
  const ranked = choices
    .map((choice) => ({ choice, cost: roughRungs(choice.factor) + choice.estimatedDarts }))
    .sort((a, b) => a.cost - b.cost);
  const { cost } = ranked[0]!;
  let best: DartsPlan | null = null;
  let fewest = ladderLength(n, d.mul(d)) ?? Number(n);
  for (const { choice } of ranked.slice(0, cost > 10_000 ? 3 : cost > 150 ? 40 : 150)) {
    const rungs = rungsOf(n, choice);
    if (rungs === null) continue;
    while (!choice.enough && rungs + choice.darts < fewest && choice.darts < 2 * choice.estimatedDarts + 10) {
      choice.enough = areEnough(choice.darts, choice.factor, d.toNumber(), failureRate);
      if (!choice.enough) choice.darts++;
    }
    if (!choice.enough || rungs + choice.darts >= fewest) continue;
    fewest = rungs + choice.darts;
    best = {
      c: choice.c,
      darts: choice.darts,
      queries: fewest,
      fallback: choice.estimatedDarts > MOST_EXACT ? CHEBYSHEV_NOTE : undefined,
    };
  }
  return best;
}
