// An endless loop, or mere slowness? Work that grows with n slows down by degrees. A hang is a cliff: a run
// takes no time on one list, and never ends on another of nearly the same length.

import type { Runs } from "../../core/runs.js";
import { isqrt } from "../../exact/integer.js";
import { plainLists } from "../lists/fit.js";
import { type Attempt, listOf } from "./attempt.js";
import type { Examiner } from "./examiner.js";
import { shortened } from "./simpler-lists.js";

export interface Hang {
  /** It outlasted the whole of --timeout. */
  readonly attempt: Attempt;
  /** A length just under that one, at which lists like it took no time. */
  readonly quickAt: bigint;
}

/** Where a midpoint or a position stops fitting in 32 bits. Trying them saves a bisection. */
const LANDMARKS = [30n, 31n, 32n].flatMap((bits) => [-1n, 0n, 1n].map((off) => 2n ** bits + off));
/** A run that takes more than this share of the short limit is on a slope and not at a cliff. */
const QUICK = 1 / 8;
/** A busy machine can make any one run slow. */
const TRIES = 3;

type Outcome = "quick" | "slow" | Runs;

/** Looks for a cliff at or below the length of a run that was cut short; null if there is none. */
export async function findHang(examiner: Examiner, stuck: Attempt): Promise<Hang | null> {
  const { n, seed } = stuck.match.settings;
  const like = listOf(stuck);
  const limit = examiner.shortLimit;

  const time = async (list: Runs): Promise<Outcome> => {
    for (let tries = 0; tries < TRIES; tries++) {
      const { run } = await examiner.onList(list, seed, { timeout: limit / 1000 });
      if (run.fault?.cause === "timeout") return list;
      if (run.fault?.cause === "memory" || run.fault?.cause === "query-limit") break;
      if (run.ms <= QUICK * limit) return "quick";
    }
    return "slow";
  };
  const timeAt = async (size: bigint): Promise<Outcome> => {
    for (const shape of [plainLists(examiner.settings, size)[0]!, ...shortened(like, size)]) {
      const list = examiner.admit(shape);
      const outcome = list ? await time(list) : "quick";
      if (outcome !== "quick") return outcome;
    }
    return "quick";
  };

  const rungs = [...LANDMARKS, n - 1n];
  for (let size = n >> 4n; size > 0n; size >>= 4n) rungs.push(size);
  rungs.sort((a, b) => (a < b ? -1 : 1));

  let low = 0n;
  for (let tries = 0; tries < TRIES; tries++) {
    let [high, list] = [n, like];
    while (high - low > 1n + low / 1000n || rungs.some((size) => size > low && size < high)) {
      const middle = high > 4n * low ? isqrt(high * (low + 1n)) : (high + low) / 2n;
      const size = rungs.find((rung) => rung > low && rung < high) ?? middle;
      const outcome = await timeAt(size);
      if (outcome === "slow") return null;
      if (outcome === "quick") low = size;
      else [high, list] = [size, outcome];
    }
    if (low === 0n) return null;
    const attempt = await examiner.onList(list, seed, { timeout: examiner.runner.limits.timeout });
    const { fault, ms } = attempt.run;
    if (fault?.cause === "timeout" || fault?.cause === "memory")
      return { attempt: asEndless(attempt), quickAt: low };
    if (ms > QUICK * limit || high === n) return null;
    low = high;
  }
  return null;
}

function asEndless(attempt: Attempt): Attempt {
  const fault = { ...attempt.run.fault!, endless: true };
  return {
    ...attempt,
    finding: "broke",
    run: { ...attempt.run, fault },
    judgement: { ...attempt.judgement, fault },
  };
}
