// The tests make many runs on one copy of an adversary. That is sound only if its replies depend on nothing but
// its state, and a user's adversary may break that rule. So confirm.ts repeats each win or fault on a fresh copy.
import { auditCertificate } from "../certificate/audit.js";
import type { Certificate } from "../certificate/format.js";
import { certify } from "../duel/certify.js";
import type { ActiveAdversary } from "../game/active-adversary.js";
import { Breakdown } from "../game/breakdown.js";
import { byPosition } from "../game/envelope.js";
import { Game } from "../game/game.js";
import { commonRange, envelopeOf, rulesOf } from "../game/problems/rules.js";
import { isForced, type Judgement, judge, type Pair, witnessOf } from "../game/referee.js";
import type { Run, Settings, Transcript } from "../game/types.js";
import type { Task } from "../players/tasks.js";
import type { Exact } from "../support/exact/exact.js";
import { bitLength } from "../support/exact/integer.js";
import { causeOf, type Fault } from "../support/messages/faults.js";

/** The adversary broke down, or broke the rules, when asked for these positions in turn. */
export class RuleBroken extends Error {
  constructor(
    readonly fault: Fault,
    readonly positions: readonly bigint[],
  ) {
    super(fault.kind);
  }
}

export const impurity = (): Breakdown => new Breakdown({ kind: "impure" }, "");

/** The most queries allowed in one run. It is lower for a huge n, where each query costs more. */
export const runLimit = ({ n }: Settings): number => Math.min(100_000, Math.floor(1e8 / bitLength(n)));

/**
 * A function that makes queries on a game. It returns the result of `game.finish` if it gives an answer, or
 * undefined if it stops without one.
 */
export type Reader = (game: Game) => Run | undefined;

/** Throws a RuleBroken where the adversary is at fault. A run with no answer is judged as out of budget. */
export function judgedRun(adversary: ActiveAdversary, settings: Settings, reader: Reader): Judgement {
  const asked: bigint[] = [];
  const reply: ActiveAdversary["reply"] = (state, position) => {
    asked.push(position);
    return adversary.reply(state, position);
  };
  const game = new Game({ ...adversary, reply }, settings);
  let run: Run | undefined;
  try {
    run = reader(game);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    run = game.abandon(error);
  }
  const keeps = run?.answer || causeOf(run?.fault) === "adversary";
  const judgement = judge(
    settings,
    keeps
      ? run!
      : {
          queries: game.queries,
          answer: null,
          fault: { kind: "over-budget", budget: game.queries.length },
        },
  );
  if (causeOf(judgement.fault) !== "adversary") return judgement;
  const culprit = game.queries[judgement.queries.length]?.index;
  throw new RuleBroken(judgement.fault!, culprit ? asked.slice(0, asked.indexOf(culprit) + 1) : asked);
}

export const asking =
  (positions: readonly bigint[]): Reader =>
  (game) => {
    for (const position of positions) game.ask(position);
    return undefined;
  };

export interface Names {
  readonly algorithm: string;
  readonly adversary: string;
  readonly bound: bigint | null;
}

/** The run's certificate, once the separate auditor has passed it. */
export function audited(
  settings: Settings,
  judgement: Judgement,
  names: Names,
  pair: Pair | null = null,
): Certificate {
  const certificate = certify({
    ...judgement,
    ...witnessOf(settings, judgement, pair),
    ...names,
    settings: { ...settings, budget: judgement.answer ? undefined : judgement.queries.length },
    reproduced: null,
    randomized: false,
    outsidePromise: false,
    alongside: null,
  });
  const { stands, reason } = auditCertificate(certificate);
  if (stands) return certificate;
  throw new Error(`The referee and the auditor disagree on a run of ${names.algorithm}: ${reason}`);
}

export type Watched<Result> = { readonly result: Result } | { readonly breach: readonly bigint[] };

/**
 * Makes a task that catches a RuleBroken and returns the positions that led to it. They are returned rather
 * than thrown because only plain data can leave the host process.
 */
export function watchedTask<Input, Result>(
  name: string,
  run: Task<Input, Result>["run"],
): Task<Input, Watched<Result>> {
  return {
    name,
    run(adversary, settings, input) {
      try {
        return { result: run(adversary, settings, input) };
      } catch (error) {
        if (error instanceof RuleBroken) return { breach: error.positions };
        throw error;
      }
    },
  };
}

/** The reply that a query would get. Null if the adversary breaks down, which a judged run then reports. */
export function preview(
  adversary: ActiveAdversary,
  state: unknown,
  index: bigint,
): readonly [Exact, unknown] | null {
  try {
    return adversary.reply(state, index);
  } catch (error) {
    if (error instanceof Breakdown) return null;
    throw error;
  }
}

export const positionsOf = (reads: Transcript): bigint[] => reads.map(({ index }) => index);

export const isWon = (settings: Settings, reads: Transcript): boolean =>
  !isForced(settings, envelopeOf(settings, byPosition(reads)));

/** An answer that is right for every list that fits these reads, which must have won. */
export function safeAnswer(settings: Settings, reads: Transcript): Exact {
  const { low, high } = envelopeOf(settings, byPosition(reads));
  const { answerOf, roundEstimate } = rulesOf(settings);
  return answerOf(settings, roundEstimate(commonRange(settings, low!, high!)!));
}
