// The first test. If the bound is true, every run with one query fewer ends `forced`. So every built-in algorithm
// and many strategies are run on that budget, and a single one that wins breaks the bound.

import { ALGORITHM_NAMES, algorithmEntry } from "../../catalog.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import { takeSameAnswers } from "../../game/problems/rules.js";
import { flawInPair, isForced, type Pair } from "../../game/referee.js";
import { runBuiltIn } from "../../game/run-in-place.js";
import type { Settings, Transcript } from "../../game/types.js";
import { bitLength } from "../../support/exact/integer.js";
import { OutOfReach } from "../../support/messages/errors.js";
import type { Flaw, UnderBoundRuns } from "../results.js";
import { asking, audited, judgedRun, type Reader, runLimit, watchedTask } from "../runs.js";
import { knownListPositions } from "./known-list.js";
import { lookaheadPositions } from "./lookahead.js";
import { spendingSlack, strategy } from "./strategies.js";

/** Queries that leave one answer right for every list that agrees, and who asked them. */
export interface Win {
  readonly by: string;
  readonly queries: Transcript;
}

export interface UnderBound {
  readonly ownBound: bigint | null;
  /** Null where there is no bound, or it is 0, so that nothing lies under it. */
  readonly held: UnderBoundRuns | null;
  readonly win: Win | null;
  readonly badPair: { readonly flaw: Flaw; readonly positions: bigint[] } | null;
}

const [FEWEST_STRATEGIES, MOST_STRATEGIES] = [2, 70];
/** The total queries for all generated strategies at one setting. The higher the bound, the fewer are run. */
const STRATEGY_QUERIES = 20_000;

export const underBoundTask = watchedTask<{ claim: bigint | null; thorough: boolean }, UnderBound>(
  "verify-under-bound",
  (adversary, given, { claim, thorough }) => {
    const ownBound = adversary.bound;
    const bound = claim ?? ownBound;
    if (!bound) return { ownBound, held: null, win: null, badPair: null };
    const budget = Math.min(Number(bound - 1n), runLimit(given));
    const settings = { ...given, budget };
    const held: UnderBoundRuns = { budget, builtIns: 0, strategies: 0, forced: 0, loosePairs: 0 };
    let shortest: Win | null = null;
    let badPair: UnderBound["badPair"] = null;

    const tryOut = (kind: "builtIns" | "strategies", by: string, reader: Reader): void => {
      const judgement = judgedRun(adversary, settings, reader);
      const { queries } = judgement;
      held[kind]++;
      if (!isForced(settings, judgement)) {
        if (shortest === null || queries.length < shortest.queries.length) shortest = { by, queries };
        return;
      }
      // An adversary must supply its pair of lists only for runs shorter than its own bound, even if the
      // user's --claim is higher.
      const owed = ownBound === null || queries.length < ownBound;
      const { pair, flaw } = owed ? ownPair(adversary, settings, queries) : { pair: null, flaw: null };
      if (flaw) badPair ??= { flaw, positions: queries.map(({ index }) => index) };
      const { witness } = audited(settings, judgement, { algorithm: by, adversary: "", bound }, pair);
      held.forced++;
      if (pair && witness !== "proof") held.loosePairs++;
    };

    for (const name of ALGORITHM_NAMES) {
      const { run, solves } = algorithmEntry(name);
      if (!takeSameAnswers(solves[0]!, settings.problem)) continue;
      try {
        tryOut("builtIns", name, (game) => runBuiltIn(run, game));
      } catch (error) {
        if (!(error instanceof OutOfReach)) throw error;
      }
    }
    const affordable = Math.floor(STRATEGY_QUERIES / (budget * Math.ceil(bitLength(settings.n) / 256)));
    for (let k = 0; k < Math.min(MOST_STRATEGIES, Math.max(FEWEST_STRATEGIES, affordable)); k++)
      tryOut("strategies", `generated strategy ${k + 1}`, strategy(k, budget, settings));
    const spender = spendingSlack(settings);
    if (spender) tryOut("strategies", "a strategy that skips as far as is safe", spender);
    const foreseen = lookaheadPositions(adversary, settings, budget, thorough);
    if (foreseen) tryOut("strategies", "a strategy that looks ahead", asking(foreseen));
    const positions = knownListPositions(adversary, given, budget, thorough);
    if (positions) tryOut("strategies", "a strategy that knows the list", asking(positions));
    return { ownBound, held, win: shortest, badPair };
  },
);

function ownPair(
  adversary: ActiveAdversary,
  settings: Settings,
  queries: Transcript,
): { pair: Pair | null; flaw: Flaw | null } {
  try {
    const pair = adversary.pair(queries);
    const flaw = pair && flawInPair(settings, queries, pair);
    return flaw ? { pair: null, flaw: { kind: "bad-pair", flaw } } : { pair, flaw: null };
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return { pair: null, flaw: { kind: "no-pair", fault: error.fault } };
  }
}
