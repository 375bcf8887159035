// What an adversary's lower bound is worth. A built-in's is proved. Any other is a claim, which a duel can break.

import { isAdversaryName } from "../catalog.js";
import type { Envelope } from "../game/envelope.js";
import { isForced } from "../game/referee.js";
import { causeOf } from "../support/messages/faults.js";
import type { Duel } from "./duel.js";

export interface Standing {
  readonly isProved: boolean;
  /** The number of queries, under the bound, after which an answer was safe. Null unless that breaks a claim. */
  readonly brokenIn: number | null;
  /** The algorithm alongside, if it was its duel that broke the claim. */
  readonly brokenBy?: string;
}

type Facts = Pick<Duel, "settings" | "adversary" | "about" | "bound" | "queries" | "alongside"> &
  Partial<Pick<Duel, "fault">>;

/** A function or a certificate can bear a built-in's name, but is then not given that built-in's `about`. */
export const isBuiltInAdversary = ({ adversary, about }: Pick<Duel, "adversary" | "about">): boolean =>
  isAdversaryName(adversary) && about.summary !== undefined;

/** `envelope` is what all the duel's replies allow. A distribution has no `bound`, since one draw breaks nothing. */
export function standingOf(duel: Facts, envelope: Envelope): Standing {
  const { settings, bound, queries, alongside, fault } = duel;
  const isProved = isBuiltInAdversary(duel);
  if (isProved || bound === null || causeOf(fault) === "adversary") return { isProved, brokenIn: null };
  if (queries.length < bound && !isForced(settings, envelope)) return { isProved, brokenIn: queries.length };
  return alongside?.verdict === "survived" && alongside.count < bound
    ? { isProved, brokenIn: alongside.count, brokenBy: alongside.algorithm }
    : { isProved, brokenIn: null };
}
