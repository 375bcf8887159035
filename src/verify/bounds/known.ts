// The best that the catalog proves at one setting: the most queries forced, and the fewest needed.

import { bestNeed } from "../../algorithms/best-need.js";
import {
  ADVERSARY_NAMES,
  type AdversaryName,
  ALGORITHM_NAMES,
  adversaryEntry,
  algorithmEntry,
  isDistribution,
} from "../../catalog.js";
import { bestPlay, hasPromise } from "../../game/solver/best-play.js";
import type { Settings } from "../../game/types.js";
import { OutOfReach } from "../../support/messages/errors.js";

export const MODELS = ["deterministic", "randomized"] as const;
export type Model = (typeof MODELS)[number];

export interface Figure {
  readonly queries: bigint;
  /** The built-in that proves it. */
  readonly by: string;
  /** A sentence that explains why a simpler bound was used at these settings, if one was. */
  readonly fallback?: string;
  /** True if the figure comes from a formula, because the built-in cannot play at these settings. */
  readonly unplayable?: true;
}

/** `solvedFigures` gives what the others prove, since it may take seconds. */
const QUICK_ADVERSARIES = ADVERSARY_NAMES.filter((name) => !adversaryEntry(name).searches);

const modelOf = (name: AdversaryName): Model => (isDistribution(name) ? "randomized" : "deterministic");

/**
 * The lower bound of each named adversary that has one at these settings. With --min or --max there are none,
 * because the proofs do not hold for a restricted range of values.
 */
export function boundsOf(settings: Settings, names = QUICK_ADVERSARIES): (Figure & { by: AdversaryName })[] {
  if (settings.min || settings.max) return [];
  return names.flatMap((by) => {
    const { default: create, problem, formulaBound } = adversaryEntry(by);
    if (!problem.includes(settings.problem)) return [];
    try {
      const { bound = 0, fallback } = create(settings);
      return { queries: BigInt(bound), by, fallback };
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      if (!formulaBound || settings.ratio) return [];
      return { queries: BigInt(formulaBound(settings)), by, unplayable: true };
    }
  });
}

/** The figure with the most queries. The last wins a tie, since the catalog lists sharper proofs later. */
export const highest = (figures: readonly Figure[]): Figure | undefined =>
  figures.reduce<Figure | undefined>(
    (best, next) => (best && best.queries > next.queries ? best : next),
    undefined,
  );

/** A bound on randomised algorithms holds for deterministic ones too. */
export function mostForced(bounds: ReturnType<typeof boundsOf>, model: Model): Figure | undefined {
  const of = (wanted: Model): Figure[] => bounds.filter(({ by }) => modelOf(by) === wanted);
  return highest([...of("randomized"), ...(model === "deterministic" ? of(model) : [])]);
}

export function fewestNeeded(settings: Settings): Record<Model, Figure> {
  const { algorithm, queries } = bestNeed(settings);
  // As a double, a count of all n entries may be rounded or infinite.
  const plain = { by: algorithm, queries: queries >= Number(settings.n) ? settings.n : BigInt(queries) };
  const fewest: Record<Model, Figure> = { deterministic: plain, randomized: plain };
  for (const by of ALGORITHM_NAMES) {
    const { solves, standing, need } = algorithmEntry(by);
    const own = solves.includes(settings.problem) && need?.(settings);
    if (!own) continue;
    const count = BigInt(own.queries);
    const figure = { by, queries: count, fallback: own.fallback, unplayable: own.unplayable };
    // On a tie, the randomised row names the randomised algorithm.
    for (const model of standing === "randomized" ? (["randomized"] as const) : MODELS)
      if (count < fewest[model].queries + (standing === "randomized" ? 1n : 0n)) fewest[model] = figure;
  }
  return fewest;
}

export interface Figures {
  readonly forced: Figure;
  readonly needed: Figure;
}

/**
 * Closes the gap between two deterministic bounds wherever the solver finishes, which may take seconds. `perfect` and
 * `optimal` are named only where they improve on the others.
 */
export function solvedFigures(settings: Settings, known: Figures): Figures {
  const { forced, needed } = known;
  const isOpen = forced.queries < needed.queries && !hasPromise(settings);
  const queries = isOpen ? bestPlay(settings)?.queries : undefined;
  if (queries === undefined) return known;
  return {
    forced: queries > forced.queries ? { queries, by: "perfect" } : forced,
    needed: queries < needed.queries ? { queries, by: "optimal" } : needed,
  };
}
