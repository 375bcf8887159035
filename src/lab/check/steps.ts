// Every list with one step. A run on the list with k high entries gets the same replies for a whole interval
// of k, and the referee's verdict covers every list that agrees with those replies. So all n + 1 lists cost
// one run for each way in which the algorithm can play. That is proof for those lists, if it is deterministic.

import { type Runs, toRuns } from "../../core/runs.js";
import type { Transcript } from "../../core/types.js";
import type { Exact } from "../../exact/exact.js";
import { greatest, isqrt, least } from "../../exact/integer.js";
import { randomBelow } from "../../game/random.js";
import { wholeValue } from "../../problems/rules.js";
import { fitValue, HUGE } from "../lists/fit.js";
import { anyScale } from "../lists/shapes.js";
import type { Examiner } from "./examiner.js";

export interface Covered {
  readonly n: bigint;
  readonly runs: number;
}

export interface Steps {
  /** The values below and above the step. */
  readonly values: readonly [Exact, Exact];
  /** The lengths at which no such list is left, in rising order. */
  readonly covered: readonly Covered[];
}

/** Counts of high entries, ends included. */
type Interval = readonly [from: bigint, to: bigint];

interface Walk {
  readonly n: bigint;
  /** The counts that no run has covered yet. */
  gaps: Interval[];
  runs: number;
  /** A run lost or was passed over, so nothing is proved at this length. */
  spoilt: boolean;
}

/** Lengths are walked a few at a time, so that a budget that runs out leaves few of them half done. */
const RUNS_A_LENGTH = 400;

const STAGE = "lists with one step";
const LONGEST_SHARE = 0.45;

export async function coverSteps(examiner: Examiner, shares: number): Promise<Steps> {
  const { settings, affordable, random } = examiner;
  const values = [0n, settings.max ? HUGE : 1n]
    .map((whole) => fitValue(settings, whole))
    .map((value) => (examiner.whole || examiner.wholeOnly ? wholeValue(settings, value) : value)) as [
    Exact,
    Exact,
  ];
  const covered: Covered[] = [];
  if (values[0].eq(values[1]) || !examiner.admit(listWith(values, 2n, 1n))) return { values, covered };

  const upTo = (from: number, to: number): bigint[] =>
    Array.from({ length: to - from + 1 }, (_, at) => BigInt(from + at));
  const seen = new Set<bigint>();
  const cover = async (lengths: bigint[], share: number, together = 0): Promise<void> => {
    examiner.begin(STAGE, share * shares);
    const fresh = [...new Set(lengths)].filter((n) => n >= 1n && n <= affordable && !seen.has(n));
    while (fresh.length > 0 && !examiner.budget.spent && !examiner.failed) {
      const group = fresh.splice(0, together || Math.ceil(examiner.budget.runsLeft / RUNS_A_LENGTH));
      for (const n of group) seen.add(n);
      covered.push(...(await walk(examiner, values, group)));
    }
  };

  const awkward = [8n, 10n, 16n, 31n, 32n].flatMap((bits) => [1n, 0n, -1n].map((off) => 2n ** bits + off));
  const anyUpTo = (most: bigint, count: number): bigint[] =>
    Array.from({ length: count }, () => anyScale(least(most, affordable), random));
  await cover(upTo(1, 64), 0.25);
  await cover([await longestWithin(examiner, values, LONGEST_SHARE * shares)], LONGEST_SHARE);
  await cover([100n, 1000n, 10n ** 6n], 0.1, 1);
  // A stopping rule that is a little too loose is wrong at only a few lengths, and seldom at round ones.
  await cover(
    Array.from({ length: 150 }, () => 65n + randomBelow(1936n, random)),
    0.35,
  );
  await cover(
    anyUpTo(affordable, 60).flatMap((n, at) => [n, ...awkward.slice(at, at + 1)]),
    0.2,
  );
  return { values, covered: covered.sort((a, b) => (a.n < b.n ? -1 : 1)) };
}

const listWith = ([low, high]: Steps["values"], n: bigint, count: bigint): Runs =>
  toRuns([
    { length: n - count, first: low },
    { length: count, first: high },
  ]);

/** The longest round length that this much work can cover, if there is a play for each query as in a coreset. */
async function longestWithin(examiner: Examiner, values: Steps["values"], shares: number): Promise<bigint> {
  const { affordable, effort } = examiner;
  for (const n of [
    affordable,
    ...[12n, 9n, 6n, 4n].map((power) => 10n ** power).filter((size) => size < affordable),
  ]) {
    examiner.begin(STAGE, shares);
    const [queries] = await examiner.hunt([listWith(values, n, n)], ({ run }) => run.queries.length);
    if (queries === null || queries === undefined) continue;
    if ((queries + 1) * (effort.perRun + queries * effort.perQuery) <= shares * effort.perShare) return n;
  }
  return least(affordable, 1000n);
}

/** Tries one count in every gap at once, round after round. Gives the lengths that it covers. */
async function walk(examiner: Examiner, values: Steps["values"], lengths: bigint[]): Promise<Covered[]> {
  const walks = lengths.map((n): Walk => ({ n, gaps: [[0n, n]], runs: 0, spoilt: false }));
  while (!examiner.failed) {
    const probes = walks.flatMap((walk) => walk.gaps.splice(0).map((gap) => ({ walk, gap })));
    if (probes.length === 0) break;
    const attempts = await examiner.hunt(
      probes.map(({ walk, gap }) => listWith(values, walk.n, countWithin(gap, walk.n, examiner.random))),
      ({ finding, run, match }) => ({
        finding,
        counts: run.answer && agreeing(run.queries, match.settings.n, values[1]),
      }),
    );
    for (const [at, { walk, gap }] of probes.entries()) {
      const attempt = attempts[at];
      walk.runs++;
      walk.spoilt ||= attempt?.finding !== "fine";
      if (!attempt?.counts) continue;
      const [from, to] = attempt.counts;
      // Two plays of one deterministic algorithm never agree with the same list.
      examiner.randomized ||= from < gap[0] || to > gap[1];
      if (from > gap[0]) walk.gaps.push([gap[0], from - 1n]);
      if (to < gap[1]) walk.gaps.push([to + 1n, gap[1]]);
    }
  }
  return walks.filter(({ gaps, spoilt }) => gaps.length === 0 && !spoilt).map(({ n, runs }) => ({ n, runs }));
}

/** The ends first, where most slips are. Then by scale, so that a walk cut short has still seen every scale. */
function countWithin([from, to]: Interval, n: bigint, random: () => number): bigint {
  if (to === n) return n;
  if (from === 0n) return 0n;
  if (from === 1n) return 1n;
  if (to === n - 1n) return to;
  if (to > 4n * from) return isqrt(from * to);
  const third = (to - from) / 3n;
  return from + third + randomBelow(third + 1n, random);
}

/** The counts of high entries that agree with these replies. */
function agreeing(queries: Transcript, n: bigint, high: Exact): Interval {
  let [from, to] = [0n, n];
  for (const { index, value } of queries) {
    if (value.eq(high)) from = greatest(from, n + 1n - index);
    else to = least(to, n - index);
  }
  return [from, to];
}
