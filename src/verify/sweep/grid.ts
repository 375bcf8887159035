// Turns a user's options into the curves of a sweep. Invalid options are refused here, before any duel.

import { matchSettings } from "../../duel/match.js";
import { Breakdown } from "../../game/breakdown.js";
import { problemAgainst } from "../../game/problems/rules.js";
import type { Problem } from "../../game/types.js";
import { claimAt } from "../../options/claim.js";
import { type Options, readOptions } from "../../options/options.js";
import { DEFAULTS } from "../../options/settings.js";
import type { AdversarySource } from "../../options/table.js";
import { adversaryKind } from "../../players/kinds/adversary-kinds.js";
import { algorithmKind } from "../../players/kinds/algorithm-kinds.js";
import { type AlgorithmSource, loadAdversary, loadAlgorithm } from "../../players/load.js";
import type { LoadedAdversary, LoadedAlgorithm, Match } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { OutOfReach, UsageError } from "../../support/messages/errors.js";
import { oneLine } from "../../support/plain-text.js";
import { placeOf } from "./fit.js";
import { canTell, FEWEST_POINTS, growthFormula } from "./growth.js";
import type { Axis } from "./results.js";
import { isFixedTask } from "./truth.js";

export interface TrialSettings {
  readonly count: number;
  readonly allowed: number;
}

export interface Grid {
  readonly over: Axis;
  /** One algorithm against one adversary, at each value on the axis. */
  readonly curves: Match[][];
  readonly trials: TrialSettings | null;
  readonly claim: string | null;
  /** The formula inside a claim of growth. */
  readonly growth: string | null;
  /** True if the user left the values of n to us. */
  readonly ownSizes: boolean;
  readonly notes: string[];
}

const DEFAULT_SIZES = "1e3..1e15";
/** For an adversary that makes every algorithm read the whole list. */
const SMALL_SIZES = "10..1e4";
/**
 * For a claim of growth. Each is the square of the last but one, so they are even on a log log scale. Users' code
 * may work in doubles, so it gets only those that leave it room below 2^53.
 */
const SIZES_FOR_DOUBLES = "2^4,2^6,2^8,2^12,2^16,2^24,2^32,2^48";
const EXACT_SIZES = `${SIZES_FOR_DOUBLES},2^64,2^96,2^128,2^192,2^256,2^384,2^512`;

export async function gridOf(
  runner: Runner,
  sources: readonly AlgorithmSource[],
  options: Options,
): Promise<Grid> {
  const { series: axes = {} } = options;
  const over = axisOf(axes);
  const trials = readTrials(options);
  const notes = [...(options.notes ?? [])];
  const pairs = await pairUp(runner, await loadAll(runner, sources, options), options, notes);
  const base = {
    ...options,
    n: axes.n?.[0],
    epsilon: axes.epsilon?.[0] ?? options.epsilon,
    ratio: axes.ratio?.[0] ?? options.ratio,
  };
  const { claimFormula: claim = null } = options;
  const growth = claim === null ? null : growthFormula(claim);
  const curves: Match[][] = [];
  for (const [algorithm, named] of pairs) {
    const curve: Match[] = [];
    for (const value of axes[over] ?? defaultSizes(algorithm, named, growth !== null)) {
      const point = { ...base, [over]: value, vs: undefined };
      // A formula makes another list at each n.
      const adversary = options.formula === undefined ? named : await loadAdversary(runner, point);
      curve.push({ algorithm, adversary, settings: matchSettings(algorithm, adversary, point) });
    }
    curves.push(curve);
  }
  if (growth !== null) for (const curve of curves) requireRange(over, growth, curve);
  else if (claim !== null) for (const { settings } of curves.flat()) claimAt(claim, settings);
  if (trials) for (const curve of curves) await requireFixedList(runner, curve);
  return { over, curves, trials, claim, growth, ownSizes: axes[over] === undefined, notes };
}

export function defaultSizes(
  algorithm: LoadedAlgorithm,
  { code, n }: LoadedAdversary,
  forGrowth: boolean,
): readonly bigint[] {
  const { fixesLength, builtIn } = adversaryKind(code);
  if (fixesLength) return [n!];
  const far = builtIn && algorithmKind(algorithm.code).isBuiltIn ? EXACT_SIZES : SIZES_FOR_DOUBLES;
  const sizes = n && builtIn ? SMALL_SIZES : forGrowth ? far : DEFAULT_SIZES;
  return readOptions("sweep", { n: sizes }).series!.n!;
}

function requireRange(over: Axis, formula: string, curve: readonly Match[]): void {
  const places = curve.map(({ settings }) => placeOf(over, formula, settings));
  const hardest = places.reduce((a, b) => (a.value.gt(b.value) ? a : b));
  if (hardest.formula.sign() <= 0) throw new UsageError({ kind: "growth-not-positive", formula, over });
  if (canTell(places)) return;
  const { fixesLength } = adversaryKind(curve[0]!.adversary.code);
  const vary = over === "n" && fixesLength ? "epsilon" : over;
  throw new UsageError({ kind: "growth-needs-range", vary, fewest: FEWEST_POINTS });
}

function axisOf(axes: NonNullable<Options["series"]>): Axis {
  const [axis = "n", second] = (["n", "epsilon", "ratio"] as const).filter(
    (name) => (axes[name]?.length ?? 0) > 1,
  );
  if (second === undefined) return axis;
  throw new UsageError({ kind: "two-axes", one: axis, other: second });
}

function readTrials({ trials, failureRate }: Options): TrialSettings | null {
  if (trials === undefined) {
    if (failureRate === undefined) return null;
    throw new UsageError({ kind: "rate-without-trials" });
  }
  return { count: Number(trials), allowed: (failureRate ?? DEFAULTS.failureRate).toNumber() };
}

/**
 * Loads the algorithms. --array applies only to the user's functions and is ignored for built-ins and
 * programs, so that one sweep can mix them.
 */
async function loadAll(
  runner: Runner,
  sources: readonly AlgorithmSource[],
  options: Options,
): Promise<LoadedAlgorithm[]> {
  const algorithms: LoadedAlgorithm[] = [];
  for (const source of new Set(sources)) {
    const plain = await loadAlgorithm(runner, source, { ...options, array: false });
    const asArray = options.array && algorithmKind(plain.code).asArrayCode;
    algorithms.push(asArray ? await loadAlgorithm(runner, source, options) : plain);
  }
  if (algorithms.length === 0) throw new UsageError({ kind: "sweep-needs-algorithm" });
  if (options.array && !algorithms.some(({ code }) => algorithmKind(code).asArrayCode))
    throw new UsageError({ kind: "array-needs-function" });
  return algorithms;
}

async function pairUp(
  runner: Runner,
  algorithms: readonly LoadedAlgorithm[],
  options: Options,
  notes: string[],
): Promise<[LoadedAlgorithm, LoadedAdversary][]> {
  const { vs, list, formula, problem } = options;
  const load = (name: AdversarySource | undefined, solved?: Problem): Promise<LoadedAdversary> =>
    loadAdversary(runner, { ...options, n: undefined, vs: name }, solved);
  const named: LoadedAdversary[] = [];
  for (const name of options.series?.vs ?? (vs ? [vs] : [])) named.push(await load(name));
  if ((list ?? formula) !== undefined) named.push(await load(undefined));

  const pairs: [LoadedAlgorithm, LoadedAdversary][] = [];
  for (const algorithm of algorithms) {
    const own = algorithm.solves[0]!;
    const adversaries = named.length > 0 ? named : [await load(undefined, own)];
    const fitting = adversaries.filter(({ plays }) => problemAgainst(problem ?? own, plays));
    // If no adversary fits, keep the pairs anyway: `matchSettings` then throws an error that says which
    // would.
    for (const adversary of adversaries) {
      if (fitting.length === 0 || fitting.includes(adversary)) pairs.push([algorithm, adversary]);
      else
        notes.push(
          `${oneLine(algorithm.name)} solves ${own}, so it does not meet ${oneLine(adversary.name)}.`,
        );
    }
  }
  return pairs;
}

async function requireFixedList(runner: Runner, curve: readonly Match[]): Promise<void> {
  for (const { adversary, settings } of curve) {
    try {
      if (await runner.inspect(isFixedTask, adversary, settings, null)) return;
    } catch (error) {
      if (error instanceof OutOfReach) continue;
      // The sweep itself reports an adversary that breaks down.
      if (error instanceof Breakdown) return;
      throw error;
    }
    throw new UsageError({ kind: "trials-with-adaptive", adversary: adversary.name });
  }
}
