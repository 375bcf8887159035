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
import type { Exact, ExactLike } from "../../exact/exact.js";
import { readCount } from "../../exact/read-number.js";
import { Breakdown } from "../../game/breakdown.js";
import { readFailureRate } from "../failure-rate.js";
import type { Axis } from "./results.js";
import { type Axes, readAxes, type SeriesOptions } from "./series.js";
import { isFixedTask } from "./truth.js";

type AdversarySource = NonNullable<RivalOptions["vs"]>;

export interface SweepOptions extends SeriesOptions, AlgorithmOptions, Pick<RivalOptions, "list"> {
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
  const given = axes[over];
  const curves = pairs.map(([contender, rival]) => {
    const isList = rival.code.kind === "list";
    const values =
      given ?? (isList ? [undefined] : readAxes({ n: rival.n ? SMALL_SIZES : DEFAULT_SIZES }).n!);
    const base = {
      ...options,
      d: undefined,
      n: axes.n?.[0],
      epsilon: axes.epsilon?.[0],
      ratio: axes.ratio?.[0],
    };
    return values.map((value: Exact | undefined) => ({
      contender,
      rival,
      settings: matchSettings(contender, rival, { ...base, [over]: value }),
    }));
  });
  if (trials) for (const curve of curves) await insistOnFixed(arena, curve);
  return { over, curves, trials, notes };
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
  { vs = [], list, problem }: SweepOptions,
  notes: string[],
): Promise<[Contender, Rival][]> {
  const names = [vs]
    .flat()
    .flatMap((item): AdversarySource[] =>
      typeof item === "string" && !existsSync(item) ? item.split(",").map((name) => name.trim()) : [item],
    );
  const named: Rival[] = [];
  for (const name of new Set(names)) named.push(await loadRival(arena, { vs: name, list }, "sum"));
  if (list !== undefined) named.push(await loadRival(arena, { list }, "sum"));

  const pairs: [Contender, Rival][] = [];
  for (const contender of contenders) {
    const own = contender.solves[0]!;
    const rivals = named.length > 0 ? named : [await loadRival(arena, {}, own)];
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
      `--trials needs one fixed list, but ${oneLine(rival.name)} is adaptive: it builds another list for each seed. Use --vs blocks or harmonic, an adversary with value(i), or --list FILE.`,
    );
  }
}
