// From a user's options to the settings at which each adversary is tested.

import { adversaryEntry, isDistribution } from "../catalog.js";
import { DEFAULT_PROBLEM, impliedProblem, takes } from "../game/problems/rules.js";
import type { Problem, Settings } from "../game/types.js";
import type { Options } from "../options/options.js";
import { DEFAULTS, settingsOf } from "../options/settings.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import type { LoadedAdversary, LoadedAlgorithm } from "../players/players.js";
import { Exact } from "../support/exact/exact.js";
import { RISK } from "../support/failure-rate.js";
import { UsageError } from "../support/messages/errors.js";

export interface Tested {
  readonly adversary: LoadedAdversary;
  readonly settings: Settings;
}

/** What to test at one case, besides the adversary's own bound. */
export interface TestPlan {
  readonly claim: bigint | null;
  /** The user's algorithms, from --with, that can play this case's problem. */
  readonly algorithms: readonly LoadedAlgorithm[];
  /**
   * The accepted chance of wrongly calling a distribution's bound broken at this case. The overall risk is split
   * evenly among the cases.
   */
  readonly risk: number;
  /** The reads after which to list the next moves. Null if no tree is wanted. */
  readonly tree: readonly bigint[] | null;
  /** Lets later questions about this setting use what its search has learnt. */
  readonly searchName: string;
  onStage(stage: string): void;
}

const SEARCHED_SIZES = [16n, 100n];
/** The solver works out each reply of every run, so an adversary that plays from it gets a short list. */
const SOLVED_SIZE = 10n;
const EPSILONS = [Exact.ONE, DEFAULTS.epsilon];
/**
 * Extra settings that test a built-in under --ratio. Each ratio is small enough to lower the bound at its n.
 */
const RATIO_SETTINGS = [
  { n: 100n, ratio: Exact.of(100n) },
  { n: 10n ** 6n, ratio: Exact.of(10n ** 4n) },
];

/** A claim or a tree is about one game, so n, d and the problem default as for a duel, and not to the grid. */
const isOneDuel = ({ claim, tree }: Options): boolean => claim !== undefined || Boolean(tree);

/** The problems of this adversary that the options leave room for. */
function problemsOf({ plays }: LoadedAdversary, options: Options): Problem[] {
  const wanted = impliedProblem({ ...options, ratio: options.series?.ratio });
  if (plays === null) return [wanted ?? DEFAULT_PROBLEM];
  if (wanted) return plays.filter((played) => played === wanted);
  return !isOneDuel(options) ? [...plays] : plays.slice(0, 1);
}

/**
 * Lists every pairing of an adversary and a setting to test. If the user `named` the adversaries, one that
 * does not fit the options is an error. Otherwise it is skipped, provided that some other fits.
 */
export function settingsToTest(
  adversaries: readonly LoadedAdversary[],
  options: Options,
  named: boolean,
): Tested[] {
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
  throw new UsageError({ kind: "plays-other-problem", adversary: name, plays: plays! });
}

type Point = Pick<Options, "n" | "epsilon" | "ratio">;

function pointsOf(adversary: LoadedAdversary, problem: Problem, options: Options): Point[] {
  const { min, max, series: axes = {} } = options;
  const isGrid = !isOneDuel(options);
  const { builtIn } = adversaryKind(adversary.code);
  const large = adversary.n ? [adversary.n] : builtIn ? [10n ** 6n, 1n << 64n] : [10n ** 6n];
  // A built-in distribution's bound is proved by its formula. Playing strategies only confirms the formula,
  // so two sizes are enough.
  const drawn = builtIn !== null && isDistribution(builtIn);
  const searched = builtIn !== null && adversaryEntry(builtIn).searches;
  const usual = searched
    ? [SOLVED_SIZE]
    : drawn
      ? [SEARCHED_SIZES[1]!, large[0]!]
      : [...SEARCHED_SIZES, ...large];
  const sizes = axes.n ?? (isGrid ? usual : [adversary.n]);
  const epsilons = axes.epsilon ?? (isGrid ? EPSILONS : [undefined]);
  const places = (axes.ratio ?? [undefined]).flatMap((ratio) => sizes.map((n) => ({ n, ratio })));
  // A user's adversary may ignore the ratio, so it is tested under one only if --ratio is given.
  const unasked = isGrid && (axes.n ?? axes.ratio ?? min ?? max) === undefined;
  const promised =
    builtIn && !drawn && !searched && unasked && takes(problem, "ratio") && adversary.plays?.[0] === problem
      ? RATIO_SETTINGS
      : [];
  return [...places, ...promised].flatMap((place) => epsilons.map((epsilon) => ({ ...place, epsilon })));
}

/** The plan that tests an adversary's own bound at one setting, and nothing more. */
export const ownBoundPlan = (): TestPlan => ({
  claim: null,
  algorithms: [],
  risk: RISK,
  tree: null,
  searchName: newSearchName(),
  onStage: () => {},
});

let names = 0;

export const newSearchName = (): string => String(++names);
