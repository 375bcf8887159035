// `verify --paper` tests each numbered statement of the paper, by playing its algorithms and its adversaries. An upper
// bound must be met at every setting tried, and a lower bound must be proved there. A statement about growth must also
// keep its constant as each of its settings grows.

import type { Settings } from "../../game/types.js";
import { claimAt, lowerClaimAt } from "../../options/claim.js";
import type { Options } from "../../options/options.js";
import { readSettings } from "../../options/settings.js";
import type { AdversarySource } from "../../options/table.js";
import type { AlgorithmSource } from "../../players/load.js";
import type { Runner } from "../../players/runner.js";
import { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import { listsThatProve } from "../counting.js";
import { growthOf } from "../sweep/growth.js";
import { AXES, type Bound, boundsProvedBy, duelsOf, shortLists, squarings, type Typed } from "./trials.js";

/** `amended`: it is false as stated, and holds as the errata amend it. */
export type Standing = "holds" | "amended" | "broken";

export const PAPER_PLAYERS = {
  regionSearch: "fu-region" as AlgorithmSource,
  printedRegionSearch: "fu-region-printed" as AlgorithmSource,
  sum: "fu" as AlgorithmSource,
  printedSum: "fu-printed" as AlgorithmSource,
  randomised: "darts" as AlgorithmSource,
  blocks: "blocks" as AdversarySource,
  region: "region" as AdversarySource,
  negative: "negative" as AdversarySource,
};
type Players = typeof PAPER_PLAYERS;

export const FORMULAS = {
  lemma4: "log2(1/eps)+log2(log2(n))",
  theorem5: "min(log2(n),log2(ratio))*(log2(1/eps)+log2(log2(n)))/eps",
  theorem5Amended: "min(log2(n),1+log2(ratio))*(log2(max(2,1/eps))+log2(log2(n)))*max(2,1/eps)",
  theorem6: "min(log2(n),log2(ratio))",
  theorem8: "log2(log2(n))-log2(log2(d+1))",
  logLog: "log2(log2(n))",
};

/** With no promise, the ratio may be as large as n, which leaves each minimum at log n. */
const formulaAt = (formula: string, settings: Settings): Exact =>
  claimAt(formula, { ...settings, ratio: settings.ratio ?? Exact.of(settings.n) });

/** Settings that differ in the one that is named. */
type Series = readonly [axis: keyof typeof AXES, each: readonly Typed[]];

/** What the duels of one algorithm show about a bound of the form O(formula). */
export interface UpperBound {
  readonly duels: number;
  readonly lost: number;
  /** Its queries never passed this many times the formula. */
  readonly constant: number;
  /** The settings along which the queries kept outgrowing the formula. */
  readonly outgrows: readonly (keyof typeof AXES)[];
  /** The version that is printed in the paper loses one of the short duels. */
  readonly printedLoses: boolean;
}

async function upperBound(
  runner: Runner,
  [algorithm, printed]: readonly [AlgorithmSource, AlgorithmSource],
  formula: string,
  short: readonly Typed[],
  series: readonly Series[],
): Promise<UpperBound> {
  const trials = await duelsOf(runner, algorithm, short);
  const outgrows = new Set<keyof typeof AXES>();
  let constant = 0;
  for (const [axis, each] of series) {
    const along = await duelsOf(runner, algorithm, each);
    const growth = growthOf(
      along.map(({ settings, queries }) => ({
        value: AXES[axis](settings),
        queries,
        formula: formulaAt(formula, settings),
      })),
    );
    if (growth.drifts !== false) outgrows.add(axis);
    constant = Math.max(constant, growth.constant ?? 0);
    trials.push(...along);
  }
  const printedLoses = (await duelsOf(runner, printed, short)).some(({ isRight }) => !isRight);
  return {
    duels: trials.length,
    lost: trials.filter(({ isRight }) => !isRight).length,
    constant,
    outgrows: [...outgrows],
    printedLoses,
  };
}

const isMet = ({ lost, outgrows }: UpperBound): boolean => lost === 0 && outgrows.length === 0;

/** Whether the formula keeps outgrowing these numbers of queries. */
const isLeftBehind = (
  formula: string,
  axis: keyof typeof AXES,
  counts: readonly (readonly [Settings, number])[],
): boolean =>
  growthOf(
    counts.map(([settings, count]) => ({
      value: AXES[axis](settings),
      queries: formulaAt(formula, settings).toNumber(),
      formula: Exact.from(count),
    })),
  ).drifts !== false;

const standing = (holds: boolean, isFalseAsStated = false): Standing =>
  !holds ? "broken" : isFalseAsStated ? "amended" : "holds";

async function lemma4(runner: Runner, players: Players) {
  const problem = "region";
  const upper = await upperBound(
    runner,
    [players.regionSearch, players.printedRegionSearch],
    FORMULAS.lemma4,
    shortLists(6).map((typed) => ({ ...typed, problem })),
    [
      ["n", squarings(8, 4096).map((n) => ({ vs: "region", problem, n }))],
      [
        "epsilon",
        squarings(1, 16).map((inverse) => ({ vs: "region", problem, n: "2^64", epsilon: `1/${inverse}` })),
      ],
    ],
  );
  return { name: "Lemma 4", status: standing(isMet(upper)), upper } as const;
}

async function theorem5(runner: Runner, players: Players) {
  const counterexamples: Typed[] = [
    { list: [1, 7], epsilon: 0.8 },
    { formula: "max(1,600*(i-14)+1)", n: 15 },
  ];
  const upper = await upperBound(
    runner,
    [players.sum, players.printedSum],
    FORMULAS.theorem5Amended,
    [...shortLists(6), ...counterexamples],
    [
      ["n", squarings(8, 128).map((n) => ({ vs: "harmonic", n, epsilon: 0.5 }))],
      [
        "epsilon",
        [100, 0.5, 0.25, 1 / 16, 1 / 64].map((epsilon) => ({ vs: "harmonic", n: "2^16", epsilon })),
      ],
      // The minimum says two things: under a small ratio n costs little, and a ratio past n costs nothing more.
      ["n", squarings(8, 512).map((n) => ({ vs: "polygon", n, epsilon: 0.5, ratio: 256 }))],
      [
        "ratio",
        ["1", ...squarings(2, 128)].map((ratio) => ({ vs: "polygon", n: "2^32", epsilon: 0.5, ratio })),
      ],
    ],
  );
  /** No constant can rescue a bound that is not positive where counting proves that a query is needed. */
  const failsAt = (typed: Typed): boolean =>
    formulaAt(FORMULAS.theorem5, readSettings(typed)).sign() <= 0 &&
    listsThatProve(readSettings(typed), 1n) !== null;
  const [zeroAtRatio1, negativeAtLargeEpsilon] = [failsAt({ ratio: 1 }), failsAt({ epsilon: 100 })];
  const status = standing(isMet(upper), zeroAtRatio1 || negativeAtLargeEpsilon);
  return { name: "Theorem 5", status, upper, zeroAtRatio1, negativeAtLargeEpsilon } as const;
}

async function theorem6(runner: Runner, players: Players) {
  const byN = await boundsProvedBy(
    runner,
    players.blocks,
    squarings(8, 128).map((n) => ({ n, d: 2 })),
  );
  const byRatio = await boundsProvedBy(
    runner,
    players.blocks,
    squarings(8, 64).map((ratio) => ({ n: "2^64", d: 2, ratio })),
  );
  const keepsUp = (axis: "n" | "ratio", bounds: readonly Bound[]): boolean =>
    bounds.every(({ proved }) => proved > 0) &&
    !isLeftBehind(
      FORMULAS.theorem6,
      axis,
      bounds.map(({ settings, proved }) => [settings, proved]),
    );

  const random = await duelsOf(
    runner,
    players.randomised,
    squarings(8, 1024).map((n) => ({ vs: "cells", n, d: 2 })),
  );
  const isOftenRight = 3 * random.filter(({ isRight }) => isRight).length >= 2 * random.length;
  const coinsBeatIt =
    isOftenRight &&
    isLeftBehind(
      FORMULAS.theorem6,
      "n",
      random.map(({ settings, queries }) => [settings, queries]),
    );
  const status = standing(keepsUp("n", byN) && keepsUp("ratio", byRatio), coinsBeatIt);
  return { name: "Theorem 6", status, byN, byRatio, random: coinsBeatIt ? random.at(-1)! : null } as const;
}

const regionsAt = (d: number, sizes: readonly string[]): Typed[] =>
  sizes.map((n) => ({ problem: "region", n, d }));

async function theorem8(runner: Runner, players: Players) {
  const each = [1.1, 2].flatMap((d) => regionsAt(d, ["16", "64", "2^64", "2^1024"]));
  const bounds = (await boundsProvedBy(runner, players.region, each)).map((bound) => ({
    ...bound,
    stated: Number(lowerClaimAt(FORMULAS.theorem8, bound.settings)),
  }));
  return {
    name: "Theorem 8",
    status: standing(bounds.every(({ proved, stated }) => proved >= stated)),
    bounds,
  } as const;
}

/** Every share below 1 is reached in the end if the bound stays within a constant of log log n. */
async function corollary9(runner: Runner, players: Players) {
  const bounds = (
    await boundsProvedBy(runner, players.region, regionsAt(10, ["2^16", "2^256", "2^4096"]))
  ).map((bound) => ({
    ...bound,
    logLog: Number(lowerClaimAt(FORMULAS.logLog, bound.settings)),
  }));
  const shortfalls = bounds.map(({ proved, logLog }) => logLog - proved);
  const holds =
    bounds.every(({ proved }) => proved > 0) && shortfalls.every((each) => each <= shortfalls[0]!);
  return { name: "Corollary 9", status: standing(holds), bounds } as const;
}

async function theorem10(runner: Runner, players: Players) {
  const each = [0.1, 1e9].flatMap((epsilon) =>
    [2, 16, 100].map((n): Typed => ({ problem: "signed-sum", n, epsilon })),
  );
  const bounds = await boundsProvedBy(runner, players.negative, each);
  const holds = bounds.every(({ settings, proved }) => BigInt(proved) === settings.n);
  return { name: "Theorem 10", status: standing(holds), bounds } as const;
}

const TESTS = [lemma4, theorem5, theorem6, theorem8, corollary9, theorem10];
export const STATEMENT_COUNT = TESTS.length;

export type Statement = Awaited<ReturnType<(typeof TESTS)[number]>>;

/** `onProgress` hears the statements that have been judged so far. */
export async function refereePaper(
  runner: Runner,
  onProgress: (soFar: readonly Statement[]) => void = () => {},
  players: Players = PAPER_PLAYERS,
): Promise<Statement[]> {
  const statements: Statement[] = [];
  for (const test of TESTS) {
    onProgress([...statements]);
    statements.push(await test(runner, players));
  }
  return statements;
}

/** The paper's statements fix their own players and settings, so anything else that was given would be ignored. */
export function refuseExtras(adversaries: readonly unknown[], options: Options): void {
  const settings = [
    "claim",
    "tree",
    "with",
    "problem",
    "threshold",
    "min",
    "max",
    "failureRate",
    "seed",
    "save",
  ] as const;
  const given = Object.keys(options.series ?? {})[0] ?? settings.find((name) => options[name] !== undefined);
  if (adversaries.length > 0 || given)
    throw new UsageError({ kind: "paper-takes-nothing", given: adversaries.length > 0 ? null : given! });
}
