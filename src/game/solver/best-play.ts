// The solver: best play from any position of any problem. Its answers depend on their arguments alone, are exact, and
// are kept between calls. Null means that the position is past its reach, which includes any promise about the list.
import { Exact } from "../../support/exact/exact.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { breachAmong } from "../breach.js";
import { byPosition, type Envelope } from "../envelope.js";
import { envelopeOf, reach, rulesOf } from "../problems/rules.js";
import { isCountable } from "../rank-ladder.js";
import { isForced } from "../referee.js";
import type { Settings, Transcript } from "../types.js";
import { isWorthSearching } from "./guides.js";
import type { SumGame } from "./position.js";
import { type Read, TOP } from "./question.js";
import type { ProvedPlan } from "./recheck-plan.js";
import { type Counts, isBetterInside, solveCounts } from "./region-play.js";
import { entriesInDoubt, replyAboutZero } from "./signed-play.js";
import { replyInSum, solveSum } from "./sum-play.js";

export interface BestPlay {
  /** So many more queries are enough whatever the replies, and one fewer are not. */
  readonly queries: bigint;
  /** A position to read next that keeps to that number; null if no query is needed. */
  readonly position: bigint | null;
}

type SumSettings = Pick<Settings, "problem" | "n" | "d" | "ratio" | "min" | "max">;

export const hasPromise = ({ ratio, min, max }: SumSettings): boolean =>
  ratio !== undefined || max !== undefined || min?.sign() === 1;

function sumGameOf(settings: SumSettings): SumGame | null {
  const { n } = settings;
  // From D = n on, X[n] alone settles the sum, so every larger D gives the same game.
  const D = reach(settings).min(n + 1n);
  return hasPromise(settings) || !isWorthSearching({ n: Number(n), D })
    ? null
    : { n: Number(n), D: D.reduced() };
}

const readsOf = (n: bigint, sorted: Transcript): Read[] =>
  sorted.map(({ index, value }) => ({ rank: Number(n + 1n - index), value })).reverse();

const countsOf = ({ low, high }: Envelope): Counts => ({ fewest: low!.floor(), most: high!.floor() });

/** A sum that cannot be positive is the mirror image of one that cannot be negative. */
const mirrored = (n: bigint, transcript: Transcript): Transcript =>
  transcript.map(({ index, value }) => ({ index: n + 1n - index, value: value.neg() }));

function kindOf(
  settings: Settings,
  { low, high }: Envelope,
): "count" | "nonnegative" | "mirrored" | "about-zero" {
  if (rulesOf(settings).total === "count") return "count";
  return low?.ge(0n) ? "nonnegative" : high?.le(0n) ? "mirrored" : "about-zero";
}

/** How many more queries best play needs after these replies, and where it reads next. */
export function bestPlay(settings: Settings, transcript: Transcript = []): BestPlay | null {
  const { n } = settings;
  const sorted = byPosition(transcript);
  if (breachAmong(settings, sorted)) return null;
  const envelope = envelopeOf(settings, sorted);
  if (!isForced(settings, envelope)) return { queries: 0n, position: null };
  switch (kindOf(settings, envelope)) {
    case "count": {
      const counts = countsOf(envelope);
      if (!isCountable(counts.fewest, counts.most, settings.d)) return null;
      const { queries, rank } = solveCounts(counts, settings.d);
      return { queries: BigInt(queries), position: n + 1n - rank };
    }
    case "about-zero":
      return entriesInDoubt(n, sorted);
    case "mirrored": {
      const play = bestPlay(settings, mirrored(n, sorted));
      return play && { ...play, position: n + 1n - play.position! };
    }
    case "nonnegative": {
      const game = sumGameOf(settings);
      const solution = game && solveSum(game, readsOf(n, sorted));
      return (
        solution && {
          queries: BigInt(solution.queries),
          position: n + 1n - BigInt(solution.plan?.reads[0] ?? 1),
        }
      );
    }
  }
}

/** A reply to this position that leaves best play as many queries as any reply could. It is a round number if one will do. */
export function bestReply(settings: Settings, transcript: Transcript, position: bigint): Exact | null {
  const { n, threshold } = settings;
  const sorted = byPosition(transcript);
  if (position < 1n || position > n || breachAmong(settings, sorted)) return null;
  const below = sorted.findLast(({ index }) => index <= position)?.value;
  const above = sorted.find(({ index }) => index >= position)?.value;
  if (below && above?.eq(below)) return below;
  const envelope = envelopeOf(settings, sorted);
  switch (kindOf(settings, envelope)) {
    case "count": {
      const counts = countsOf(envelope);
      if (!isCountable(counts.fewest, counts.most, settings.d)) return null;
      if (!isBetterInside(counts, n + 1n - position, settings.d)) return below ?? Exact.ZERO;
      const inside = Exact.of(threshold.ceil()).max(below ?? 0n);
      return inside.min(above ?? inside);
    }
    case "about-zero":
      return replyAboutZero(settings, sorted, position, [below, above]);
    case "mirrored":
      return bestReply(settings, mirrored(n, sorted), n + 1n - position)?.neg() ?? null;
    case "nonnegative": {
      const game = sumGameOf(settings);
      const reply = game && replyInSum(game, readsOf(n, sorted), Number(n + 1n - position), false);
      return reply?.isBest ? reply.value : null;
    }
  }
}

/**
 * For `sum`, the best whole reply that the solver can find, and how many more queries it is proved to force. It is as
 * good as `bestReply`, unless that is past reach or every best reply is a fraction.
 */
export function bestWholeReply(
  settings: Settings,
  transcript: Transcript,
  position: bigint,
): { readonly value: Exact; readonly queries: number } | null {
  const { n } = settings;
  const game = sumGameOf(settings);
  return game && replyInSum(game, readsOf(n, byPosition(transcript)), Number(n + 1n - position), true);
}

/** For `sum`, how to go on from rank 1 in the fewest queries. */
export function bestPlan(settings: SumSettings): ProvedPlan | null {
  const game = sumGameOf(settings);
  return game && (solveSum(game, [{ rank: 1, value: TOP }])?.plan ?? null);
}

/** The refusal of a built-in that needs the solver where it has no answer. */
export const pastSolver = (player: string, settings: SumSettings): OutOfReach =>
  new OutOfReach(
    hasPromise(settings)
      ? { kind: "solver-takes-no-promise", player }
      : { kind: "past-solver", player, n: String(settings.n), epsilon: String(settings.d.sub(1n)) },
  );
