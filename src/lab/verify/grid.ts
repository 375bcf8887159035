// From a user's options to the settings at which each adversary is tested.

import { UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import { isDistribution } from "../../catalog.js";
import type { Problem, Settings } from "../../core/types.js";
import type { LoadedAdversary } from "../../duel/players.js";
import { Exact } from "../../exact/exact.js";
import type { Options } from "../../options/options.js";
import { DEFAULTS, settingsOf } from "../../options/settings.js";
import { DEFAULT_PROBLEM, impliedProblem, takes } from "../../problems/rules.js";

export interface Case {
  readonly adversary: LoadedAdversary;
  readonly settings: Settings;
}

const SEARCHED_SIZES = [16n, 100n];
const EPSILONS = [Exact.ONE, DEFAULTS.epsilon];
/** Each is low enough to lower the bound at its n. */
const PROMISED = [
  { n: 100n, ratio: Exact.of(100n) },
  { n: 10n ** 6n, ratio: Exact.of(10n ** 4n) },
];

/** The problems of this adversary that the options leave room for. */
function problemsOf({ plays }: LoadedAdversary, options: Options): Problem[] {
  const wanted = impliedProblem({ ...options, ratio: options.series?.ratio });
  if (plays === null) return [wanted ?? DEFAULT_PROBLEM];
  if (wanted) return plays.filter((played) => played === wanted);
  return options.claim === undefined ? [...plays] : plays.slice(0, 1);
}

/** One that was `named` must fit the options. Of all the built-ins, those that do not are passed over. */
export function casesOf(adversaries: readonly LoadedAdversary[], options: Options, named: boolean): Case[] {
  const cases = adversaries.flatMap((adversary) =>
    problemsOf(adversary, options).flatMap((problem) =>
      pointsOf(adversary, problem, options).map((point) => ({
        adversary,
        settings: settingsOf({ ...options, problem, ...point }),
      })),
    ),
  );
  const unfit = adversaries.find((adversary) => !cases.some((each) => each.adversary === adversary));
  if (unfit === undefined || (!named && cases.length > 0)) return cases;
  const { name, plays } = unfit;
  throw new UsageError(
    `${oneLine(name)} plays ${plays?.join(" and ")}, and these flags ask for another problem. Drop --problem, --threshold, --ratio, --min and --max.`,
  );
}

type Point = Pick<Options, "n" | "epsilon" | "ratio">;

function pointsOf(
  adversary: LoadedAdversary,
  problem: Problem,
  { claim, min, max, series: axes = {} }: Options,
): Point[] {
  const { code } = adversary;
  const ours = code.kind === "built-in";
  const large = adversary.n ? [adversary.n] : ours ? [10n ** 6n, 1n << 64n] : [10n ** 6n];
  // A built-in distribution has a formula, so its strategies only bear that out, and two sizes will do.
  const drawn = code.kind === "built-in" && isDistribution(code.name);
  const usual = drawn ? [SEARCHED_SIZES[1]!, large[0]!] : [...SEARCHED_SIZES, ...large];
  // A claim is one figure, so it is tested where a duel would be played and not over a grid.
  const sizes = axes.n ?? (claim === undefined ? usual : [adversary.n]);
  const epsilons = axes.epsilon ?? (claim === undefined ? EPSILONS : [undefined]);
  const places = (axes.ratio ?? [undefined]).flatMap((ratio) => sizes.map((n) => ({ n, ratio })));
  // A user's adversary has not said that it heeds a ratio, so it meets one only when asked to.
  const unasked = (axes.n ?? axes.ratio ?? claim ?? min ?? max) === undefined;
  const promised =
    ours && !drawn && unasked && takes(problem, "ratio") && adversary.plays?.[0] === problem ? PROMISED : [];
  return [...places, ...promised].flatMap((place) => epsilons.map((epsilon) => ({ ...place, epsilon })));
}
