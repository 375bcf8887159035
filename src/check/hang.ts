// Tells an endless loop from mere slowness. Slow code gets gradually slower as n grows. An endless loop shows
// as a sudden jump: a run is quick on one list, and never ends on another of nearly the same length.

import type { Stretches } from "../game/stretches.js";
import { middleOf } from "../support/exact/integer.js";
import { causeOf } from "../support/messages/faults.js";
import { type Attempt, listOf } from "./attempt.js";
import type { Hang } from "./findings.js";
import { admit, type Known, shortLimitMs } from "./known.js";
import { plainLists } from "./lists/fit.js";
import { shortened } from "./lists/simpler-lists.js";
import type { Work } from "./stage.js";

/** The lengths at which a midpoint or a position stops fitting in 32 bits. Trying these first saves a bisection. */
const OVERFLOW_LENGTHS = [30n, 31n, 32n].flatMap((bits) => [-1n, 0n, 1n].map((off) => 2n ** bits + off));
/** A run that ends, but takes more than this fraction of the short time limit, is slow and not stuck. */
const QUICK = 1 / 8;
/** A busy machine can make any one run slow, so a slow one is tried this many times. */
const TRIES = 3;

/** How the runs at one length went. If one ran out of time, the value is the list that it was given. */
type Speed = "quick" | "slow" | Stretches;

/** Bisects for the length, up to that of `stuck`, at which runs stop ending. Null if they are only slow. */
export async function findHang(known: Known, onList: Work["onList"], stuck: Attempt): Promise<Hang | null> {
  const { n, seed } = stuck.match.settings;
  const like = listOf(stuck);
  const limit = shortLimitMs(known);

  const time = async (list: Stretches): Promise<Speed> => {
    for (let tries = 0; tries < TRIES; tries++) {
      const { run } = await onList(list, seed, { timeout: limit / 1000, coverage: false });
      if (causeOf(run.fault) === "timeout") return list;
      if (causeOf(run.fault) === "memory" || causeOf(run.fault) === "query-limit") break;
      if (run.ms <= QUICK * limit) return "quick";
    }
    return "slow";
  };
  const timeAt = async (size: bigint): Promise<Speed> => {
    for (const shape of [plainLists(known.settings, size)[0]!, ...shortened(like, size)]) {
      const list = admit(known, shape);
      const speed = list ? await time(list) : "quick";
      if (speed !== "quick") return speed;
    }
    return "quick";
  };

  const firstSizes = [...OVERFLOW_LENGTHS, n - 1n];
  for (let size = n >> 4n; size > 0n; size >>= 4n) firstSizes.push(size);
  firstSizes.sort((a, b) => (a < b ? -1 : 1));

  let low = 0n;
  for (let tries = 0; tries < TRIES; tries++) {
    let [high, list] = [n, like];
    while (high - low > 1n + low / 1000n || firstSizes.some((size) => size > low && size < high)) {
      const middle = middleOf(low, high);
      const size = firstSizes.find((first) => first > low && first < high) ?? middle;
      const speed = await timeAt(size);
      if (speed === "slow") return null;
      if (speed === "quick") low = size;
      else [high, list] = [size, speed];
    }
    if (low === 0n) return null;
    const attempt = await onList(list, seed, { timeout: known.limits.timeout, coverage: false });
    const { fault, ms } = attempt.run;
    if (causeOf(fault) === "timeout" || causeOf(fault) === "memory")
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
    outcome: "broke",
    run: { ...attempt.run, fault },
    judgement: { ...attempt.judgement, fault },
  };
}
