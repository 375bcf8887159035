// Plays a list with one step, and then puts steps and kinks at and just beside the positions that were read. The
// heights are not 0 and 1, since code that interpolates reads elsewhere when they change. That catches a window that
// is one entry short, and samples that look converged.

import { rulesOf } from "../../game/problems/rules.js";
import { type Stretches, toStretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { least } from "../../support/exact/integer.js";
import type { Attempt } from "../attempt.js";
import { type Findings, hasFailed, type Known } from "../known.js";
import { ramp } from "../lists/curves.js";
import { fitValue } from "../lists/fit.js";
import { anyScale, type Random } from "../lists/random-lists.js";
import type { Examiner } from "../stage.js";
import { LONGEST_PROBE, type Probe, runProbes, spreadBetween, tryProbes } from "./probes.js";

/** The values below and above the step. Where there is a threshold, they are in tenths of it. */
const HEIGHTS = [
  [0n, 20n],
  [5n, 12n],
  [0n, 11n],
  [0n, 15n],
  [9n, 70n],
  [1n, 10n ** 7n],
] as const;

const PAGES = [64n, 100n, 128n, 256n, 512n, 1000n, 1024n, 2048n, 4096n, 8192n, 10_000n, 65_536n];
const MOST_ROUNDS = 120;
const CAP = 600;
/** A miss by one entry matters most in a short region, so this many of the steps nearest the top are all tried. */
const NEAR_TOP = 7;
const ELSEWHERE = 3;

/** A list of n entries whose last `count` are `high`. */
interface Step {
  readonly n: bigint;
  readonly count: bigint;
  readonly low: Exact;
  readonly high: Exact;
}

export async function tryStepsBesideReads(
  known: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const { random } = examiner;
  const work = examiner.allow(shares);
  const longest = least(known.affordable, LONGEST_PROBE);
  const heights = HEIGHTS.map((pair) => ({ ...valuesOf(known.settings, pair), shift: random() }));
  // First, a step that leaves one entry alone on the last page, for the usual sizes of a page.
  const lone = PAGES.filter((page) => page < longest).map((page) =>
    listWith({ ...heights[0]!, n: page + 1n, count: 1n }),
  );
  await runProbes(
    known,
    work,
    lone.map((list) => ({ list, cap: CAP })),
  );
  for (let round = 0; round < MOST_ROUNDS && !work.spent && !hasFailed(examiner.known); round++) {
    const steps = heights.map(({ low, high, shift }, at): Step => {
      // One list in each round is of any length, with its step anywhere. The others are short, and step at the top.
      const isAnywhere = at === round % heights.length;
      const n = isAnywhere
        ? anyScale(longest, random)
        : least(longest, BigInt(Math.round(spreadBetween(8, 3000, round, shift))));
      return { n, count: isAnywhere ? anyScale(n, random) : 1n, low, high };
    });
    const attempts = await runProbes(
      known,
      work,
      steps.map((step) => ({ list: listWith(step), cap: CAP })),
    );
    const probes = attempts.flatMap((attempt, at) =>
      attempt ? besideReads(steps[at]!, attempt, random) : [],
    );
    await tryProbes(examiner, work, probes);
  }
  return {};
}

function valuesOf(settings: Settings, pair: readonly bigint[]): Pick<Step, "low" | "high"> {
  const cutoff = rulesOf(settings).cutoff(settings);
  const [low, high] = pair.map((height) => cutoff?.mul(height).div(10n) ?? fitValue(settings, height));
  return { low: low!, high: high! };
}

const listWith = ({ n, count, low, high }: Step): Stretches =>
  toStretches([
    { length: n - count, first: low },
    { length: count, first: high },
  ]);

function besideReads(step: Step, { run }: Attempt, random: Random): Probe[] {
  const { n, low, high } = step;
  const beside = run.queries.flatMap(({ index }) => [n - index, n + 1n - index]);
  const counts = [...new Set(beside)]
    .filter((count) => count > 1n && count < n)
    .sort((a, b) => (a < b ? -1 : 1));
  if (counts.length === 0) return [];
  const anyCount = (): bigint => counts[Math.floor(random() * counts.length)]!;
  const moved = new Set([...counts.slice(0, NEAR_TOP), ...Array.from({ length: ELSEWHERE }, anyCount)]);
  const [foot, shoulder, ledge] = [anyCount(), anyCount(), anyCount()];
  const top = { length: 1n, first: high };
  const lists = [
    ...[...moved].map((count) => listWith({ ...step, count })),
    // A slope begins at a read, or ends at one, or a level halfway up begins at one.
    toStretches([{ length: n - foot, first: low }, ramp(foot - 1n, low, high, 12), top]),
    toStretches([ramp(n - shoulder, low, high, 12), { length: shoulder, first: high }]),
    toStretches([
      { length: n - ledge, first: low },
      { length: ledge - 1n, first: low.add(high).div(2n) },
      top,
    ]),
  ];
  return lists.map((list) => ({ list, cap: CAP }));
}
