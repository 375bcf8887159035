// The Sweep screen's work: the duels of each curve, and the best known bounds.

import { isAlgorithmName, playersOf } from "../../catalog.js";
import { setUp } from "../../duel/match.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Settings } from "../../game/types.js";
import { readOptions } from "../../options/options.js";
import { adversaryKind } from "../../players/kinds/adversary-kinds.js";
import type { AlgorithmSource } from "../../players/load.js";
import type { Match } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { Exact } from "../../support/exact/exact.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { type Known, type KnownPoint, knownTask } from "../../verify/sweep/band.js";
import { defaultSizes, gridOf } from "../../verify/sweep/grid.js";
import type { Axis, Sweep } from "../../verify/sweep/results.js";
import { playGrid } from "../../verify/sweep/sweep.js";
import type { StudyTools } from "../hooks/use-study.js";
import { type Choice, namedFiles, withoutBudget } from "./choice.js";

export interface SweepCurve {
  readonly name: string;
  readonly source: AlgorithmSource;
}

export interface SweepView {
  readonly sweep: Sweep;
  readonly curves: readonly SweepCurve[];
  /** The values along the axis, from the easiest to the hardest. */
  readonly values: readonly Exact[];
  /** The setting on the home screen. */
  readonly home: Settings;
  readonly known: readonly KnownPoint[];
  /** The adversary is a list with a length of its own. */
  readonly fixesLength: boolean;
}

const RANGES = { epsilon: "0.5..0.001", ratio: "2..1e12" };

/** The usual values, and the one on the home screen. */
function valuesAlong(over: Axis, { algorithm, adversary, settings }: Match): Exact[] {
  const read = (range: string): readonly (Exact | bigint)[] =>
    readOptions("sweep", { [over]: range }).series![over]!;
  const usual = over === "n" ? defaultSizes(algorithm, adversary, false) : read(RANGES[over]);
  const last = Exact.from(usual.at(-1)!);
  // Far beyond the usual lengths, one more point would squeeze all the others into a corner.
  const isFar = over === "n" && last.mul(last).lt(settings.n);
  const values = [...(isFar ? read(`${usual[0]}..${settings.n}`) : usual), settings[over] ?? last];
  const distinct = new Map(values.map((value) => [Exact.from(value).toFraction(), Exact.from(value)]));
  return [...distinct.values()].sort((a, b) => (over === "epsilon" ? b.compare(a) : a.compare(b)));
}

export async function sweepStudy(
  { runner, show, tell, follow }: StudyTools<SweepView>,
  choice: Choice,
  wanted: Axis,
  added: readonly string[],
): Promise<SweepView> {
  follow(added.flatMap((algorithm) => namedFiles({ ...choice, algorithm })));
  const open = withoutBudget(choice.options);
  const match = await setUp(runner, choice.algorithm, open);
  const { settings: home } = match;
  // An added algorithm is refused as it would be alongside, if it solves another problem.
  for (const beside of added)
    await setUp(runner, choice.algorithm, { ...open, beside, reference: undefined });
  const alongside = open.reference === false ? [] : [open.beside ?? playersOf(home.problem).paper];
  const sources = [...new Set([choice.algorithm, ...alongside, ...added])];

  const { fixesLength } = adversaryKind(match.adversary.code);
  const over = wanted === "n" && fixesLength ? "epsilon" : wanted;
  const values = valuesAlong(over, match);
  const series = over === "n" ? { n: values.map((value) => value.floor()) } : { n: [home.n], [over]: values };
  const options = { ...open, series };
  const grid = await gridOf(runner, sources, options);
  follow(grid.curves.flatMap(([first]) => [...first!.algorithm.files, ...first!.adversary.files]));

  const curves = grid.curves.map(([first], at) => ({ name: first!.algorithm.name, source: sources[at]! }));
  const known: KnownPoint[] = [];
  const viewOf = (sweep: Sweep): SweepView => ({
    ...{ curves, values, home, fixesLength },
    known: [...known],
    sweep: { ...sweep, rows: [...sweep.rows], skipped: [...sweep.skipped] },
  });
  let counted = 0;
  // The band keeps pace with the points, so that a slow duel further on does not hold it back.
  const update = async (sweep: Sweep, upTo: number): Promise<SweepView> => {
    show(viewOf(sweep));
    for (; counted < upTo; counted++) {
      const bounds = await knownAt(runner, grid.curves[0]![counted]!);
      if (bounds) known.push({ ...bounds, value: values[counted]! });
      show(viewOf(sweep));
    }
    return viewOf(sweep);
  };
  const sweep = await playGrid(runner, grid, options, async (words, soFar) => {
    tell(words);
    const ended = soFar.rows.length + soFar.skipped.length;
    if (soFar.rows.length > 0) await update(soFar, Math.floor(ended / curves.length));
  });
  return update(sweep, values.length);
}

/** Null where the adversary cannot play. The point's own row says why. */
async function knownAt(runner: Runner, { adversary, settings }: Match): Promise<Known | null> {
  try {
    return await runner.inspect(knownTask, adversary, settings, null);
  } catch (error) {
    if (error instanceof Breakdown || error instanceof OutOfReach) return null;
    throw error;
  }
}

/** The duel of one point. */
export function choiceAt(
  choice: Choice,
  { sweep, home }: SweepView,
  { source }: SweepCurve,
  value: Exact,
): Choice {
  const isOwn = source === choice.algorithm;
  const options = {
    ...withoutBudget(choice.options),
    n: home.n,
    [sweep.over]: sweep.over === "n" ? value.floor() : value,
    ...(typeof source === "string" && isAlgorithmName(source) && { array: undefined }),
    ...(!isOwn && { beside: undefined }),
  };
  return { algorithm: source, options };
}
