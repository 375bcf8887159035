// Tells an endless loop from mere slowness. Slow code gets gradually slower as n grows. An endless loop shows
// as a sudden jump: a play is quick on one list, and never ends on another of nearly the same length.

import type { Runs } from "../../core/runs.js";
import { isqrt } from "../../exact/integer.js";
import { plainLists } from "../lists/fit.js";
import { shortened } from "../lists/simpler-lists.js";
import { type Attempt, listOf } from "./attempt.js";
import type { Hang } from "./findings.js";
import type { Known } from "./known.js";
import { admit, shortLimitMs } from "./known.js";
import type { Work } from "./stage.js";

/** The lengths at which a midpoint or a position stops fitting in 32 bits. Trying these first saves a bisection. */
const OVERFLOW_LENGTHS = [30n, 31n, 32n].flatMap((bits) => [-1n, 0n, 1n].map((off) => 2n ** bits + off));
/** A play that ends, but takes more than this fraction of the short time limit, is slow and not stuck. */
const QUICK = 1 / 8;
/** A busy machine can make any one play slow, so a slow one is tried this many times. */
const TRIES = 3;

/** How the plays at one length went. If one ran out of time, the value is the list that it was given. */
type Speed = "quick" | "slow" | Runs;

/** Bisects for the length, up to that of `stuck`, at which plays stop ending. Null if they are only slow. */
export async function findHang(known: Known, onList: Work["onList"], stuck: Attempt): Promise<Hang | null> {
  const { n, seed } = stuck.match.settings;
  const like = listOf(stuck);
  const limit = shortLimitMs(known);

  const time = async (list: Runs): Promise<Speed> => {
    for (let tries = 0; tries < TRIES; tries++) {
      const { play } = await onList(list, seed, { timeout: limit / 1000, coverage: false });
      if (play.fault?.cause === "timeout") return list;
      if (play.fault?.cause === "memory" || play.fault?.cause === "query-limit") break;
      if (play.ms <= QUICK * limit) return "quick";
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
      const middle = high > 4n * low ? isqrt(high * (low + 1n)) : (high + low) / 2n;
      const size = firstSizes.find((first) => first > low && first < high) ?? middle;
      const speed = await timeAt(size);
      if (speed === "slow") return null;
      if (speed === "quick") low = size;
      else [high, list] = [size, speed];
    }
    if (low === 0n) return null;
    const attempt = await onList(list, seed, { timeout: known.limits.timeout, coverage: false });
    const { fault, ms } = attempt.play;
    if (fault?.cause === "timeout" || fault?.cause === "memory")
      return { attempt: asEndless(attempt), quickAt: low };
    if (ms > QUICK * limit || high === n) return null;
    low = high;
  }
  return null;
}

function asEndless(attempt: Attempt): Attempt {
  const fault = { ...attempt.play.fault!, endless: true };
  return {
    ...attempt,
    outcome: "broke",
    play: { ...attempt.play, fault },
    judgement: { ...attempt.judgement, fault },
  };
}
