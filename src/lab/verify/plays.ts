// Helpers for running many plays on one copy of an adversary, which is safe if its replies depend only on its
// state. A user's adversary may break that rule, so an escape or a fault found here is not trusted until it
// has been replayed on a fresh copy (see confirm.ts).
import { auditCertificate } from "../../certificate/audit.js";
import type { Certificate } from "../../certificate/format.js";
import type { Fault, Play, Settings } from "../../core/types.js";
import { certify } from "../../duel/certify.js";
import { bitLength } from "../../exact/integer.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import { Game } from "../../game/game.js";
import { type Judgement, judge } from "../../game/referee.js";
import { type Pair, witnessOf } from "../../game/witness.js";
import type { Task } from "../../plugins/tasks.js";

/** The adversary broke down, or broke the rules, when asked for these positions in turn. */
export class RuleBroken extends Error {
  constructor(
    readonly fault: Fault,
    readonly positions: readonly bigint[],
  ) {
    super(fault.kind);
  }
}

export const impurity = (): Breakdown => new Breakdown({ cause: "adversary", kind: "impure" }, "");

/** The most queries allowed in one play. It is lower for a huge n, where each query costs more. */
export const playLimit = ({ n }: Settings): number => Math.min(100_000, Math.floor(1e8 / bitLength(n)));

/**
 * A function that makes queries on a game. It returns the result of `game.finish` if it gives an answer, or
 * undefined if it stops without one.
 */
export type Player = (game: Game) => Play | undefined;

/** Throws a RuleBroken where the adversary is at fault. A play with no answer is judged as out of budget. */
export function playOut(adversary: ActiveAdversary, settings: Settings, player: Player): Judgement {
  const asked: bigint[] = [];
  const reply: ActiveAdversary["reply"] = (state, position) => {
    asked.push(position);
    return adversary.reply(state, position);
  };
  const game = new Game({ ...adversary, reply }, settings);
  let play: Play | undefined;
  try {
    play = player(game);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    play = game.abandon(error);
  }
  const keeps = play?.answer || play?.fault?.cause === "adversary";
  const judgement = judge(
    settings,
    keeps
      ? play!
      : {
          queries: game.queries,
          answer: null,
          fault: { cause: "budget", kind: "over-budget", budget: game.queries.length },
        },
  );
  if (judgement.fault?.cause !== "adversary") return judgement;
  const culprit = game.queries[judgement.queries.length]?.index;
  throw new RuleBroken(judgement.fault, culprit ? asked.slice(0, asked.indexOf(culprit) + 1) : asked);
}

export const asking =
  (positions: readonly bigint[]): Player =>
  (game) => {
    for (const position of positions) game.ask(position);
    return undefined;
  };

export interface Names {
  readonly algorithm: string;
  readonly adversary: string;
  readonly bound: bigint | null;
}

/** The play's certificate, once the separate auditor has passed it. */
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
    reference: null,
  });
  const { stands, reason } = auditCertificate(certificate);
  if (stands) return certificate;
  throw new Error(`The referee and the auditor disagree on a play of ${names.algorithm}: ${reason}`);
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
