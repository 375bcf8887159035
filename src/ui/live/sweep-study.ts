// The Sweep screen's work: the duels of each curve, and then the best known bounds.

import { isAlgorithmName, playersOf } from "../../catalog.js";
import { setUp } from "../../duel/match.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Settings } from "../../game/types.js";
import { type Options, readOptions } from "../../options/options.js";
import { adversaryKind } from "../../players/kinds/adversary-kinds.js";
import type { AlgorithmSource } from "../../players/load.js";
import type { Match } from "../../players/players.js";
import { Exact } from "../../support/exact/exact.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { type KnownPoint, knownTask } from "../../verify/sweep/band.js";
import { defaultSizes, gridOf } from "../../verify/sweep/grid.js";
import type { Axis, Sweep } from "../../verify/sweep/results.js";
import { playGrid } from "../../verify/sweep/sweep.js";
import type { StudyTools } from "../hooks/use-study.js";
import { type Choice, namedFiles } from "./choice.js";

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

/** A sweep is about the queries needed, which a budget would hide. */
const withoutBudget = (options: Options): Options => ({ ...options, budget: undefined, underBound: false });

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
  const viewOf = (sweep: Sweep, known: readonly KnownPoint[] = []): SweepView => ({
    ...{ curves, values, home, fixesLength, known },
    sweep: { ...sweep, rows: [...sweep.rows], skipped: [...sweep.skipped] },
  });
  const sweep = await playGrid(runner, grid, options, (words, soFar) => {
    tell(words);
    if (soFar.rows.length > 0) show(viewOf(soFar));
  });

  let view = viewOf(sweep);
  for (const [at, { adversary, settings }] of grid.curves[0]!.entries()) {
    show(view);
    tell("the best known bounds");
    try {
      const known = await runner.inspect(knownTask, adversary, settings, null);
      view = { ...view, known: [...view.known, { ...known, value: values[at]! }] };
    } catch (error) {
      // The point's own row says why the adversary cannot play there.
      if (!(error instanceof Breakdown || error instanceof OutOfReach)) throw error;
    }
  }
  return view;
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
