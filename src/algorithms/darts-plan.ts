// How coarse a ladder `darts` reads, and how many darts it throws. The number of hits is Binomial(s, p), with
// S = L·(1 + (c − 1)·p). Each number of hits gives an answer that is right on an interval of p, and between the
// ends of those intervals the chance of success is unimodal in p. So the worst p lies just outside one of them.
import { ladderLength, rankLadder } from "../core/rank-ladder.js";
import type { Settings } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { firstWhere, log2 } from "../exact/integer.js";

export interface DartsPlan {
  /** Each rank read is about this many times the last. */
  readonly c: Exact;
  readonly darts: number;
  readonly queries: number;
  /** Says so where the number of darts is not the least that will do. */
  readonly fallback?: string;
}

/** Past this many, the count comes from Chebyshev's inequality and not from the binomial itself. */
const MOST_EXACT = 2500;
const ROUGH =
  "Here darts takes its number of throws from Chebyshev's inequality, a simpler bound than the binomial's.";
/** The intervals are narrowed, and the failure rate is lowered, by far more than doubles can err. */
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
  // An answer that is held at d·L is right down to p = 0, and one held at c·L/d up to p = 1.
  const low = (j: number): number => (answer(j) <= d ? -1 : (answer(j) / d - 1) / (c - 1) + NARROWING);
  const high = (j: number): number => (answer(j) >= c / d ? 2 : (answer(j) * d - 1) / (c - 1) - NARROWING);
  const holdsAt = (p: number): boolean => {
    if (p <= 0 || p >= 1) return true;
    const [from, to] = [firstWhere(s + 1, (j) => high(j) > p), firstWhere(s + 1, (j) => low(j) >= p) - 1];
    return chanceOf(from, to, s, p) >= 1 - failureRate + MARGIN;
  };
  // The hardest p is near 1/(c + 1), so too few darts show soonest from there.
  const start = Math.floor(s / (c + 1));
  for (let step = 0; step <= s; step++) {
    const j = (start + step) % (s + 1);
    if (!holdsAt(low(j)) || !holdsAt(high(j))) return false;
  }
  return true;
}

/** About the z that a normal variable passes, either way, with this chance. It only guides the search. */
function normalLimit(chance: number): number {
  const t = Math.sqrt(-2 * Math.log(chance / 2));
  return Math.max(0.01, t - (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t));
}

/** A value of c, with the least number of darts not yet known to be too few. */
interface Choice {
  readonly c: Exact;
  readonly factor: number;
  readonly likely: number;
  darts: number;
  enough: boolean;
  /** Its ladder up to SHORT, where that is cheap to keep. */
  ranks?: readonly bigint[];
}

function choicesFor(d: Exact, failureRate: Exact): Choice[] {
  const D = d.mul(d);
  const eta = D.sub(1n).div(D.add(1n));
  const scale = (normalLimit(failureRate.toNumber()) / (2 * eta.toNumber())) ** 2;
  return Array.from({ length: 600 }, (_, at) => {
    const c = Exact.from((D.sub(1n).toNumber() * 1.015 ** (at + 1)).toPrecision(3)).add(1n);
    const factor = c.toNumber();
    const likely = (scale * (factor - 1) ** 2) / factor;
    if (likely <= MOST_EXACT) {
      const darts = Math.max(1, Math.floor(likely * (eta.gt("0.05") ? 0.6 : 0.93)) - 4);
      return { c, factor, likely, darts, enough: false };
    }
    const darts = Number(c.sub(1n).mul(c.sub(1n)).div(c.mul(4n).mul(failureRate).mul(eta).mul(eta)).ceil());
    return { c, factor, likely: darts, darts, enough: true };
  });
}

/** What is learnt of each c does not depend on n, so it is kept from run to run. */
let latest: { key: string; choices: Choice[]; n?: bigint; plan?: DartsPlan | null } | undefined;

/** Null where `coreset` reads no more, as at a failure rate of 0. */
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

/** `check` plans for thousands of lengths, and walking every ladder for each would take most of its time. */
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
    .map((choice) => ({ choice, cost: roughRungs(choice.factor) + choice.likely }))
    .sort((a, b) => a.cost - b.cost);
  const { cost } = ranked[0]!;
  let best: DartsPlan | null = null;
  let fewest = ladderLength(n, d.mul(d)) ?? Number(n);
  for (const { choice } of ranked.slice(0, cost > 10_000 ? 3 : cost > 150 ? 40 : 150)) {
    const rungs = rungsOf(n, choice);
    if (rungs === null) continue;
    while (!choice.enough && rungs + choice.darts < fewest && choice.darts < 2 * choice.likely + 10) {
      choice.enough = areEnough(choice.darts, choice.factor, d.toNumber(), failureRate);
      if (!choice.enough) choice.darts++;
    }
    if (!choice.enough || rungs + choice.darts >= fewest) continue;
    fewest = rungs + choice.darts;
    best = {
      c: choice.c,
      darts: choice.darts,
      queries: fewest,
      fallback: choice.likely > MOST_EXACT ? ROUGH : undefined,
    };
  }
  return best;
}
