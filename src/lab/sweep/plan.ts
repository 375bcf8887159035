// From a user's options to the curves of a sweep. Every slip is refused here, before any duel.
import { existsSync } from "node:fs";
import { OutOfReach, UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import type { Arena } from "../../duel/arena.js";
import { type AlgorithmOptions, type AlgorithmSource, loadAlgorithm } from "../../duel/load.js";
import { matchSettings, problemAgainst } from "../../duel/match.js";
import type { Match } from "../../duel/play-duel.js";
import type { Contender, Rival } from "../../duel/players.js";
import { loadRival, type RivalOptions } from "../../duel/set-up.js";
import { Exact, type ExactLike } from "../../exact/exact.js";
import { readCount } from "../../exact/read-number.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Problem } from "../../game/types.js";
import { readFailureRate } from "../failure-rate.js";
import { type Axes, readAxes, type SeriesOptions } from "../series.js";
import type { Axis } from "./results.js";
import { isFixedTask } from "./truth.js";

type AdversarySource = NonNullable<RivalOptions["vs"]>;

export interface SweepOptions extends SeriesOptions, AlgorithmOptions, Omit<RivalOptions, "vs" | "n"> {
  /** One adversary or several. A string may hold several names with commas between. */
  readonly vs?: AdversarySource | readonly AdversarySource[];
  /** Judge each point by its failure rate over this many seeds. */
  readonly trials?: ExactLike;
  readonly failureRate?: ExactLike;
}

export interface TrialPlan {
  readonly count: number;
  readonly allowed: number;
}

export interface Plan {
  readonly over: Axis;
  /** One algorithm against one adversary, at each value on the axis. */
  readonly curves: Match[][];
  readonly trials: TrialPlan | null;
  readonly notes: string[];
}

const DEFAULT_SIZES = "1e3..1e15";
/** For an adversary that makes every algorithm read the whole list. */
const SMALL_SIZES = "10..1e4";
const MOST_TRIALS = 100_000;

export async function planSweep(
  arena: Arena,
  sources: readonly AlgorithmSource[],
  options: SweepOptions,
): Promise<Plan> {
  const axes = readAxes(options);
  const over = axisOf(axes);
  const trials = readTrials(options);
  const { notes } = axes;
  const pairs = await pairUp(arena, await loadAll(arena, sources, options), options, notes);
  const base = {
    ...options,
    d: undefined,
    n: axes.n?.[0],
    epsilon: axes.epsilon?.[0],
    ratio: axes.ratio?.[0],
  };
  const curves: Match[][] = [];
  for (const [contender, named] of pairs) {
    const curve: Match[] = [];
    for (const value of axes[over] ?? defaultSizes(named, options)) {
      const point = { ...base, [over]: value, vs: undefined };
      // A formula makes another list at each n.
      const rival = options.formula === undefined ? named : await loadRival(arena, point, "sum");
      curve.push({ contender, rival, settings: matchSettings(contender, rival, point) });
    }
    curves.push(curve);
  }
  if (trials) for (const curve of curves) await insistOnFixed(arena, curve);
  return { over, curves, trials, notes };
}

function defaultSizes({ code, n }: Rival, { formula }: SweepOptions): Exact[] {
  if (code.kind === "list" && formula === undefined) return [Exact.of(n!)];
  return readAxes({ n: n && code.kind === "built-in" ? SMALL_SIZES : DEFAULT_SIZES }).n!;
}

function axisOf(axes: Axes): Axis {
  const [axis = "n", second] = (["n", "epsilon", "ratio"] as const).filter(
    (name) => (axes[name]?.length ?? 0) > 1,
  );
  if (second === undefined) return axis;
  throw new UsageError(
    `A sweep varies one setting, but both ${axis} and ${second} have several values. Give one of them a single value.`,
  );
}

function readTrials({ trials, failureRate }: SweepOptions): TrialPlan | null {
  if (trials === undefined) {
    if (failureRate === undefined) return null;
    throw new UsageError(
      "--failure-rate is the share of trials that may fail. Add --trials, as in --trials 100.",
    );
  }
  const count = readCount("--trials", trials, 1);
  if (count > MOST_TRIALS) throw new UsageError(`--trials must be at most ${MOST_TRIALS}, not ${count}.`);
  return { count, allowed: readFailureRate(failureRate) };
}

/** --array is meant for the user's functions, so built-ins and programs may stand beside them. */
async function loadAll(
  arena: Arena,
  sources: readonly AlgorithmSource[],
  options: SweepOptions,
): Promise<Contender[]> {
  const contenders: Contender[] = [];
  for (const source of new Set(sources)) {
    const plain = await loadAlgorithm(arena, source, { ...options, array: false });
    const asArray = options.array && "array" in plain.code;
    contenders.push(asArray ? await loadAlgorithm(arena, source, options) : plain);
  }
  if (contenders.length === 0) throw new UsageError("A sweep needs an algorithm. Name at least one.");
  if (options.array && !contenders.some(({ code }) => "array" in code))
    throw new UsageError("--array is for a TypeScript or JavaScript function. Drop it, or name such a file.");
  return contenders;
}

async function pairUp(
  arena: Arena,
  contenders: readonly Contender[],
  options: SweepOptions,
  notes: string[],
): Promise<[Contender, Rival][]> {
  const { vs = [], list, formula, problem } = options;
  const load = (name: AdversarySource | undefined, solved: Problem): Promise<Rival> =>
    loadRival(arena, { ...options, n: undefined, vs: name }, solved);
  const names = [vs]
    .flat()
    .flatMap((item): AdversarySource[] =>
      typeof item === "string" && !existsSync(item) ? item.split(",").map((name) => name.trim()) : [item],
    );
  const named: Rival[] = [];
  for (const name of new Set(names)) named.push(await load(name, "sum"));
  if ((list ?? formula) !== undefined) named.push(await load(undefined, "sum"));

  const pairs: [Contender, Rival][] = [];
  for (const contender of contenders) {
    const own = contender.solves[0]!;
    const rivals = named.length > 0 ? named : [await load(undefined, own)];
    const fitting = rivals.filter(({ plays }) => problemAgainst(problem ?? own, plays));
    // Where none fits, the match's own refusal says which would.
    for (const rival of rivals) {
      if (fitting.length === 0 || fitting.includes(rival)) pairs.push([contender, rival]);
      else
        notes.push(`${oneLine(contender.name)} solves ${own}, so it does not meet ${oneLine(rival.name)}.`);
    }
  }
  return pairs;
}

async function insistOnFixed(arena: Arena, curve: readonly Match[]): Promise<void> {
  for (const { rival, settings } of curve) {
    try {
      if (await arena.inspect(isFixedTask, rival, settings, null)) return;
    } catch (error) {
      if (error instanceof OutOfReach) continue;
      // The sweep itself reports an adversary that breaks down.
      if (error instanceof Breakdown) return;
      throw error;
    }
    throw new UsageError(
      `--trials needs one fixed list, but ${oneLine(rival.name)} is adaptive: it builds another list for each seed. Use --vs blocks or harmonic, an adversary with value(i), --list FILE or --formula.`,
    );
  }
}
