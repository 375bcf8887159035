// The first of verify's three tests. Every built-in algorithm and many generated strategies play with a
// budget of one query fewer than the bound. If the bound is true, every such play ends `forced`.

import { ALGORITHM_NAMES, algorithmEntry } from "../../catalog.js";
import type { Settings, Transcript } from "../../core/types.js";
import { bitLength } from "../../exact/integer.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import { isForced } from "../../game/referee.js";
import { playBuiltIn } from "../../game/views.js";
import { flawInPair, type Pair } from "../../game/witness.js";
import { pairFlawWords } from "../../messages/breaches.js";
import { OutOfReach } from "../../messages/errors.js";
import { takeSameAnswers } from "../../problems/rules.js";
import { informedPositions } from "./informed.js";
import { lookaheadPositions } from "./lookahead.js";
import { asking, audited, type Player, playLimit, playOut, watchedTask } from "./plays.js";
import type { Held } from "./results.js";
import { spendingSlack } from "./spend-slack.js";
import { strategy } from "./strategies.js";

/** Queries that leave one answer right for every list that agrees, and who asked them. */
export interface Escape {
  readonly by: string;
  readonly queries: Transcript;
}

export interface Holding {
  readonly ownBound: bigint | null;
  /** Null where there is no bound, or it is 0, so that nothing lies under it. */
  readonly held: Held | null;
  readonly escape: Escape | null;
  readonly badPair: { readonly message: string; readonly positions: bigint[] } | null;
}

const [FEWEST_STRATEGIES, MOST_STRATEGIES] = [2, 70];
/** The total queries for all generated strategies at one setting. The higher the bound, the fewer are run. */
const STRATEGY_QUERIES = 20_000;

export const holdTask = watchedTask<{ claim: bigint | null; thorough: boolean }, Holding>(
  "verify-hold",
  (adversary, given, { claim, thorough }) => {
    const ownBound = adversary.bound;
    const bound = claim ?? ownBound;
    if (!bound) return { ownBound, held: null, escape: null, badPair: null };
    const budget = Math.min(Number(bound - 1n), playLimit(given));
    const settings = { ...given, budget };
    const held: Held = { budget, builtIns: 0, strategies: 0, forced: 0, loosePairs: 0 };
    let shortest: Escape | null = null;
    let badPair: Holding["badPair"] = null;

    const hold = (kind: "builtIns" | "strategies", by: string, player: Player): void => {
      const judgement = playOut(adversary, settings, player);
      const { queries } = judgement;
      held[kind]++;
      if (!isForced(settings, judgement)) {
        if (shortest === null || queries.length < shortest.queries.length) shortest = { by, queries };
        return;
      }
      // An adversary must supply its pair of lists only for plays shorter than its own bound, even if the
      // user's --claim is higher.
      const owed = ownBound === null || queries.length < ownBound;
      const { pair, flaw } = owed ? ownPair(adversary, settings, queries) : { pair: null, flaw: null };
      if (flaw) badPair ??= { message: flaw, positions: queries.map(({ index }) => index) };
      const { witness } = audited(settings, judgement, { algorithm: by, adversary: "", bound }, pair);
      held.forced++;
      if (pair && witness !== "proof") held.loosePairs++;
    };

    for (const name of ALGORITHM_NAMES) {
      const { run, solves } = algorithmEntry(name);
      if (!takeSameAnswers(solves[0]!, settings.problem)) continue;
      try {
        hold("builtIns", name, (game) => playBuiltIn(run, game));
      } catch (error) {
        if (!(error instanceof OutOfReach)) throw error;
      }
    }
    const affordable = Math.floor(STRATEGY_QUERIES / (budget * Math.ceil(bitLength(settings.n) / 256)));
    for (let k = 0; k < Math.min(MOST_STRATEGIES, Math.max(FEWEST_STRATEGIES, affordable)); k++)
      hold("strategies", `generated strategy ${k + 1}`, strategy(k, budget, settings));
    const spender = spendingSlack(settings);
    if (spender) hold("strategies", "a strategy that skips as far as is safe", spender);
    const foreseen = lookaheadPositions(adversary, settings, budget, thorough);
    if (foreseen) hold("strategies", "a strategy that looks ahead", asking(foreseen));
    const positions = informedPositions(adversary, given, budget, thorough);
    if (positions) hold("strategies", "a strategy that knows the list", asking(positions));
    return { ownBound, held, escape: shortest, badPair };
  },
);

function ownPair(
  adversary: ActiveAdversary,
  settings: Settings,
  queries: Transcript,
): { pair: Pair | null; flaw: string | null } {
  try {
    const pair = adversary.pair(queries);
    const flaw = pair && flawInPair(settings, queries, pair);
    return flaw
      ? { pair: null, flaw: `Its own pair of lists does not hold up: ${pairFlawWords(flaw)}.` }
      : { pair, flaw: null };
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return { pair: null, flaw: `It gave no pair of lists. ${error.message}` };
  }
}
