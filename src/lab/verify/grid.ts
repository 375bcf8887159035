// From a user's options to the settings at which each adversary is tested.
import { UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import type { Rival } from "../../duel/players.js";
import type { ExactLike } from "../../exact/exact.js";
import { readProblem, readSettings } from "../../game/settings.js";
import type { Problem, Settings } from "../../game/types.js";
import type { Axes, SeriesOptions } from "../series.js";

export interface VerifyOptions extends Omit<SeriesOptions, "budget" | "tolerance"> {
  /** A number of queries to test in place of the adversary's own bound. */
  readonly claim?: ExactLike;
}

export interface Case {
  readonly rival: Rival;
  readonly settings: Settings;
}

const SEARCHED_SIZES = [16n, 100n];
const EPSILONS = ["1", "0.1"];
/** Each is low enough to lower the bound at its n. */
const PROMISED = [
  { n: 100n, ratio: 100n },
  { n: 10n ** 6n, ratio: 10n ** 4n },
];

/** The problems of this adversary that the options leave room for. */
function problemsOf({ plays }: Rival, options: VerifyOptions): Problem[] {
  const { problem, threshold, ratio, min, max, claim } = options;
  const implied = (ratio ?? min ?? max) !== undefined ? "sum" : threshold === undefined ? null : "region";
  const wanted = problem === undefined ? implied : readProblem(problem, "--problem");
  if (plays === null) return [wanted ?? "sum"];
  if (wanted) return plays.filter((played) => played === wanted);
  return claim === undefined ? [...plays] : plays.slice(0, 1);
}

export function casesOf(rivals: readonly Rival[], axes: Axes, options: VerifyOptions): Case[] {
  const cases = rivals.flatMap((rival) =>
    problemsOf(rival, options).flatMap((problem) =>
      pointsOf(rival, problem, axes, options).map((point) => ({
        rival,
        settings: readSettings({ ...options, problem, d: undefined, ...point }),
      })),
    ),
  );
  if (cases.length > 0) return cases;
  const { name, plays } = rivals[0]!;
  throw new UsageError(
    `${oneLine(name)} plays ${plays?.join(" and ")}, and these flags ask for another problem. Drop --problem, --threshold, --ratio, --min and --max.`,
  );
}

type Point = Record<"n" | "epsilon" | "ratio", ExactLike | undefined>;

function pointsOf(rival: Rival, problem: Problem, axes: Axes, { claim, min, max }: VerifyOptions): Point[] {
  const ours = rival.code.kind === "built-in";
  const large = rival.n ? [rival.n] : ours ? [10n ** 6n, 1n << 64n] : [10n ** 6n];
  // A claim is one figure, so it is tested where a duel would be played and not over a grid.
  const sizes = axes.n ?? (claim === undefined ? [...SEARCHED_SIZES, ...large] : [rival.n]);
  const epsilons = axes.epsilon ?? (claim === undefined ? EPSILONS : [undefined]);
  const places = (axes.ratio ?? [undefined]).flatMap((ratio) => sizes.map((n) => ({ n, ratio })));
  // A user's adversary has not said that it heeds a ratio, so it meets one only when asked to.
  const unasked = (axes.n ?? axes.ratio ?? claim ?? min ?? max) === undefined;
  const promised = ours && unasked && problem === "sum" && rival.plays?.[0] === "sum" ? PROMISED : [];
  return [...places, ...promised].flatMap((place) => epsilons.map((epsilon) => ({ ...place, epsilon })));
}
