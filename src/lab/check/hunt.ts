// The search for a failing list: every tiny one, then lists of every shape and size from fast-check.
// Each list gets a seed of its own, so that no one lucky draw can carry a randomised algorithm through.

import { lengthOf, type Runs, toRuns } from "../../core/runs.js";
import type { Fault, Settings } from "../../core/types.js";
import type { Exact } from "../../exact/exact.js";
import { greatest, least } from "../../exact/integer.js";
import { breachInList } from "../../game/breach.js";
import { rulesOf } from "../../problems/rules.js";
import { plainLists, step } from "../lists/fit.js";
import type { Examiner } from "./examiner.js";

const LONGEST_TINY = 6;
const LONGEST_STEP = 64n;
const MOST_GENERATED = 1500;

export interface TinyHunt {
  readonly count: number;
  /** Every sorted list of these values, up to this length, was tried. */
  readonly values: readonly Exact[];
  readonly length: number;
  /** Every list with one step from the least value to the next, up to this length, was tried. */
  readonly stepLength: number;
}

function tinyValues(settings: Settings): Exact[] {
  const values = rulesOf(settings).samples.tiny(settings);
  return values.filter((value, at) => at === 0 || !value.eq(values[at - 1]!));
}

function* sortedLists(values: readonly Exact[], length: number): Generator<Exact[]> {
  if (length === 0) yield [];
  else
    for (const [at, last] of values.entries())
      for (const rest of sortedLists(values.slice(0, at + 1), length - 1)) yield [...rest, last];
}

export async function huntTiny(examiner: Examiner): Promise<TinyHunt> {
  const { settings } = examiner;
  const values = tinyValues(settings);
  let [count, length, stepLength] = [0, 0, 0];
  const tryAll = async (lists: readonly Runs[]): Promise<boolean> => {
    for (const list of lists) {
      if (examiner.outOfBudget || examiner.hangs) return false;
      if (breachInList({ ...settings, n: lengthOf(list) }, list) !== null) continue;
      examiner.note(await examiner.onList(list, examiner.freshSeed()));
      count++;
    }
    return true;
  };

  examiner.begin("tiny lists", 0.75);
  for (let n = 1; n <= LONGEST_TINY && n <= settings.n; n++) {
    const lists = [...sortedLists(values, n)].map((list) =>
      toRuns(list.map((first) => ({ length: 1n, first }))),
    );
    if (!(await tryAll(lists))) break;
    length = stepLength = n;
  }
  examiner.begin("lists with one step", 0.5);
  for (let n = BigInt(length + 1); n <= least(LONGEST_STEP, settings.n); n++) {
    if (
      !(await tryAll(
        Array.from({ length: Number(n) + 1 }, (_, ones) => step(settings, n, BigInt(ones), 0n, 1n)),
      ))
    )
      break;
    stepLength = Number(n);
  }
  return { count, values, length, stepLength };
}

export interface FractionHunt {
  readonly count: number;
  /** How it broke down on one of them, if it did. */
  readonly fault: Fault | null;
}

/**
 * The other lists hold whole numbers, on which truncating does no harm, and nothing lies between 0 and a
 * threshold of 1. A wrong answer here counts. Code that takes only whole numbers, and says so by breaking
 * down, gets a note.
 */
export async function huntFractions(examiner: Examiner): Promise<FractionHunt> {
  const { settings } = examiner;
  const values = ["0.25", "0.75", "1.5"].map((share) =>
    settings.threshold.mul(share).add(settings.min ?? 0n),
  );
  let [count, fault] = [0, null as Fault | null];
  examiner.begin("lists with fractions");
  for (const entries of [1, 2, 3].flatMap((length) => [...sortedLists(values, length)])) {
    const [list, n] = [toRuns(entries.map((first) => ({ length: 1n, first }))), BigInt(entries.length)];
    if (fault || (examiner.first.lost && !examiner.randomized) || examiner.first.broke || n > settings.n)
      break;
    if (breachInList({ ...settings, n }, list) !== null) continue;
    const attempt = await examiner.onList(list, examiner.freshSeed());
    if (attempt.finding === "broke") fault = attempt.run.fault;
    else examiner.note(attempt);
    count++;
  }
  return { count, fault };
}

export interface WideHunt {
  readonly count: number;
  readonly longest: bigint;
}

/** Tries lists of up to `reached` entries. */
export async function huntWide(examiner: Examiner, reached: bigint): Promise<WideHunt> {
  const [{ sample }, { listsFor }] = await Promise.all([
    import("fast-check"),
    import("../lists/arbitraries.js"),
  ]);
  const { settings } = examiner;
  const plain = [...new Set([least(reached, 10n ** 6n), reached])].flatMap((n) => plainLists(settings, n));
  const generated = sample(listsFor({ ...settings, n: reached }), {
    seed: settings.seed,
    numRuns: MOST_GENERATED,
    unbiased: true,
  });

  let [count, longest, ceiling] = [0, 0n, reached];
  examiner.begin("generated lists", 1.5);
  for (const list of [...plain, ...generated]) {
    if (examiner.outOfBudget || examiner.hangs) break;
    const n = lengthOf(list);
    if (n > ceiling) continue;
    const attempt = await examiner.onList(list, examiner.freshSeed());
    examiner.note(attempt);
    // A few expensive lists must not use up the work that hundreds of cheaper ones could have had.
    if (examiner.isExpensive(attempt, 1 / 25) || attempt.finding === "stopped") ceiling = n / 2n;
    if (attempt.finding === "stopped") continue;
    [count, longest] = [count + 1, greatest(longest, n)];
  }
  return { count, longest };
}
