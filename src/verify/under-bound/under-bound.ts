// The first test. If the bound is true, every run with one query fewer ends `forced`. So every built-in algorithm
// and many strategies are run on that budget, and a single one that wins breaks the bound.

import { algorithmEntry, QUICK_ALGORITHMS } from "../../catalog.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import { takeSameAnswers } from "../../game/problems/rules.js";
import { flawInPair, isForced, type Judgement, type Pair } from "../../game/referee.js";
import { runBuiltIn } from "../../game/run-in-place.js";
import type { Settings, Transcript } from "../../game/types.js";
import { bitLength, firstWhere, least } from "../../support/exact/integer.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { clamp } from "../../support/text/layout.js";
import type { Flaw, UnderBoundRuns } from "../results.js";
import { audited, isWon, judgedRun, positionsOf, type Reader, runLimit, watchedTask } from "../runs.js";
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

interface Contender {
  readonly name: string;
  readonly kind: "builtIns" | "strategies";
  readonly reader: Reader;
}

/** Runs each built-in algorithm and many strategies on this budget. */
function* runsOn(
  adversary: ActiveAdversary,
  given: Settings,
  budget: number,
): Generator<[Contender, Judgement]> {
  const settings = { ...given, budget };
  const affordable = Math.floor(STRATEGY_QUERIES / (budget * Math.ceil(bitLength(settings.n) / 256)));
  const spender = spendingSlack(settings);
  const contenders = [
    ...QUICK_ALGORITHMS.filter((name) =>
      takeSameAnswers(algorithmEntry(name).solves[0]!, settings.problem),
    ).map(
      (name): Contender => ({
        name,
        kind: "builtIns",
        reader: (game) => runBuiltIn(algorithmEntry(name).run, game),
      }),
    ),
    ...Array.from(
      { length: clamp(affordable, FEWEST_STRATEGIES, MOST_STRATEGIES) },
      (_, k): Contender => ({
        name: `strategy ${k + 1}`,
        kind: "strategies",
        reader: strategy(k, budget, settings),
      }),
    ),
    ...(spender ? [{ name: "longest skips", kind: "strategies", reader: spender } as const] : []),
  ];
  for (const contender of contenders) {
    try {
      yield [contender, judgedRun(adversary, settings, contender.reader)];
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
    }
  }
}

export const underBoundTask = watchedTask<bigint | null, UnderBound>(
  "verify-under-bound",
  (adversary, given, claim) => {
    const ownBound = adversary.bound;
    const bound = claim ?? ownBound;
    if (!bound) return { ownBound, held: null, win: null, badPair: null };
    const budget = Math.min(Number(bound - 1n), runLimit(given));
    const settings = { ...given, budget };
    const held: UnderBoundRuns = { budget, builtIns: 0, strategies: 0, forced: 0, loosePairs: 0 };
    let shortest: Win | null = null;
    let badPair: UnderBound["badPair"] = null;

    for (const [{ name: by, kind }, judgement] of runsOn(adversary, given, budget)) {
      const { queries } = judgement;
      held[kind]++;
      if (!isForced(settings, judgement)) {
        if (shortest === null || queries.length < shortest.queries.length) shortest = { by, queries };
        continue;
      }
      // An adversary must supply its pair of lists only for runs shorter than its own bound, even if the
      // user's --claim is higher.
      const owed = ownBound === null || queries.length < ownBound;
      const { pair, flaw } = owed ? ownPair(adversary, settings, queries) : { pair: null, flaw: null };
      if (flaw) badPair ??= { flaw, positions: queries.map(({ index }) => index) };
      const { witness } = audited(settings, judgement, { algorithm: by, adversary: "", bound }, pair);
      held.forced++;
      if (pair && witness !== "proof") held.loosePairs++;
    }
    return { ownBound, held, win: shortest, badPair };
  },
);

/** One algorithm's queries. Cut off at a budget of `winsAt` or more, it wins. */
export interface WallRun {
  readonly name: string;
  readonly positions: readonly bigint[];
  readonly winsAt: number | null;
}

export interface Wall {
  readonly bound: bigint | null;
  /** No run was allowed more queries than this. */
  readonly most: number;
  /** The quickest to win come first. */
  readonly runs: readonly WallRun[];
}

/** The same algorithms on a budget well past the bound, to show how each fares at every smaller one. */
export const wallTask = watchedTask<bigint | null, Wall | null>(
  "verify-wall",
  (adversary, settings, claim) => {
    if (adversary.distribution) return null;
    const bound = claim ?? adversary.bound;
    const most = Math.min(Number(least(settings.n, 2n * (bound ?? 16n) + 24n)), runLimit(settings));
    const runs = Array.from(runsOn(adversary, settings, most), ([{ name }, { queries }]) => {
      const winsAt = isWon(settings, queries)
        ? firstWhere(queries.length, (count) => isWon(settings, queries.slice(0, count)))
        : null;
      return { name, positions: positionsOf(queries), winsAt };
    });
    return { bound, most, runs: runs.sort((a, b) => (a.winsAt ?? most + 1) - (b.winsAt ?? most + 1)) };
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
