import { rulesOf } from "../../game/problems/rules.js";
import { isForced } from "../../game/referee.js";
import { bestPlay, bestReply, bestWholeReply } from "../../game/solver/best-play.js";
import { readerOf } from "../../game/stretches.js";
import type { Query, Settings, Transcript } from "../../game/types.js";
import type { Task } from "../../players/tasks.js";
import type { Exact } from "../../support/exact/exact.js";
import { boundsOf, fewestNeeded, mostForced } from "../bounds/known.js";
import { envelopeAfter, extremeReplies, hardList } from "./replies.js";

/** The queries that the game takes when both sides play their best: from `least` to `most`, as far as is proved. */
export interface Par {
  readonly least: bigint;
  readonly most: bigint;
}

export const parTask: Task<null, Par> = {
  name: "coach-par",
  run(_, settings) {
    const solved = bestPlay(settings)?.queries;
    if (solved !== undefined) return { least: solved, most: solved };
    const least = mostForced(boundsOf(settings), "deterministic")?.queries ?? 0n;
    return { least, most: fewestNeeded(settings).deterministic.queries };
  },
};

/** The solver is asked about a position only if it can solve the whole game. Otherwise each move might wait for it to give up. */
const isSolved = (settings: Settings): boolean => bestPlay(settings) !== null;

const isInDoubt = (settings: Settings, replies: Transcript): boolean =>
  isForced(settings, envelopeAfter(settings, replies));

/** The queries that best play still needs. Null if it needs some, and the solver cannot say how many. */
function needs(settings: Settings, replies: Transcript): bigint | null {
  if (!isInDoubt(settings, replies)) return 0n;
  return isSolved(settings) ? (bestPlay(settings, replies)?.queries ?? null) : null;
}

/** A best read; null if none is needed or none is known. */
export const bestReadTask: Task<Transcript, bigint | null> = {
  name: "coach-read",
  run: (_, settings, replies) =>
    isSolved(settings) ? (bestPlay(settings, replies)?.position ?? null) : null,
};

export interface Question {
  readonly replies: Transcript;
  readonly position: bigint;
}

export interface Advice {
  readonly value: Exact;
  /** The queries that best play needs after it, as `needs` gives them. */
  readonly left: bigint | null;
  /** No reply leaves more. */
  readonly isBest: boolean;
}

function advise(settings: Settings, { replies, position }: Question): Advice {
  const after = (value: Exact): Transcript => [...replies, { index: position, value }];
  const advice = (value: Exact, isBest: boolean): Advice => ({
    value,
    left: needs(settings, after(value)),
    isBest,
  });
  const best = isSolved(settings) ? bestReply(settings, replies, position) : null;
  if (best) {
    const exact = advice(best, true);
    const whole =
      best.isWhole() || rulesOf(settings).signed ? null : bestWholeReply(settings, replies, position);
    return whole && BigInt(whole.queries) === exact.left ? { ...exact, value: whole.value } : exact;
  }
  const ends = extremeReplies(settings, replies, position);
  if (rulesOf(settings).total === "count") {
    // This is the rule of Theorem 8: keep the side whose counts are the greater factor apart.
    const spread = (value: Exact): Exact => {
      const { low, high } = envelopeAfter(settings, after(value));
      return high!.add(1n).div(low!.max("1/2"));
    };
    return advice(
      ends.reduce((one, other) => (spread(other).gt(spread(one)) ? other : one)),
      false,
    );
  }
  const hard = readerOf(hardList(settings, replies))(position);
  return advice([hard, ...ends].find((value) => isInDoubt(settings, after(value))) ?? hard, false);
}

export const adviceTask: Task<Question, Advice> = {
  name: "coach-advice",
  run: (_, settings, question) => advise(settings, question),
};

export type Side = "algorithm" | "adversary";

/** One side's part in one query, beside best play. `was` and `left` are what `needs` gives before it and after it. */
export interface Grade {
  readonly was: bigint | null;
  readonly left: bigint | null;
  /** It is proved that this side had a better move. */
  readonly lostGround: boolean;
  /** For the algorithm: a best read in its place, where one is known. */
  readonly read?: bigint | null;
  /** For the adversary: the best reply known. */
  readonly advice?: Advice;
}

export const gradeTask: Task<{ side: Side; replies: Transcript; query: Query }, Grade> = {
  name: "coach-grade",
  run(adversary, settings, { side, replies, query }) {
    const [was, left] = [needs(settings, replies), needs(settings, [...replies, query])];
    if (side === "algorithm") {
      const lostGround = was !== null && left !== null && left >= was;
      return { was, left, lostGround, read: bestReadTask.run(adversary, settings, replies) };
    }
    if (was === 0n) return { was, left, lostGround: false };
    const advice = advise(settings, { replies, position: query.index });
    return { was, left, advice, lostGround: left !== null && (advice.left ?? 1n) > left };
  },
};
