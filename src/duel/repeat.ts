// The command that repeats a duel.

import { rulesOf } from "../game/problems/rules.js";
import { entryOf, lengthOf, type Stretches } from "../game/stretches.js";
import type { Settings } from "../game/types.js";
import { flagsOf, type OptionValues } from "../options/options.js";
import { DEFAULTS, defaultTolerance } from "../options/settings.js";
import type { Limits } from "../players/job.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import {
  type LoadedAdversary,
  type LoadedAlgorithm,
  type Match,
  MOST_INLINE_STRETCHES,
} from "../players/players.js";
import type { Exact } from "../support/exact/exact.js";
import { shellWord } from "../support/text/shell-word.js";
import { certifyList } from "./certify.js";
import type { OpenQuestion } from "./duel.js";

/**
 * The arguments of the `sumduel duel` that repeats a duel; null where a player has no name on a command line.
 */
export function duelArgs(
  algorithm: LoadedAlgorithm,
  adversary: LoadedAdversary,
  settings: Settings,
  limits: Limits,
  alongside?: LoadedAlgorithm,
): string[] | null {
  if (algorithm.args === null || adversary.args === null) return null;
  return [
    ...algorithm.args,
    ...adversary.args,
    ...flagsOf({ ...duelOptions(algorithm, adversary, settings, limits), beside: alongside?.args?.[0] }),
  ];
}

/**
 * The options that give a duel of these players these settings. Most that have their default value are left
 * out.
 */
export function duelOptions(
  algorithm: LoadedAlgorithm,
  adversary: LoadedAdversary,
  settings: Settings,
  limits: Limits,
): OptionValues {
  const { problem, n, epsilon, threshold, ratio, min, max, tolerance, seed, budget } = settings;
  const implied = problem === algorithm.solves[0] || adversary.plays?.[0] === problem;
  return {
    problem: !implied && problem,
    n: !adversaryKind(adversary.code).fixesLength && n,
    epsilon,
    threshold: !threshold.eq(1n) && threshold,
    ratio,
    min,
    max,
    tolerance: !tolerance.eq(defaultTolerance(epsilon)) && tolerance,
    budget,
    failureRate: !settings.failureRate.eq(DEFAULTS.failureRate) && settings.failureRate,
    seed: seed !== 0 && seed,
    timeout: limits.timeout !== DEFAULTS.timeout && limits.timeout,
    memory: limits.memory !== DEFAULTS.memory && limits.memory,
  };
}

/**
 * Writes a list as text that is both JSON and JavaScript: entry by entry if the list and its numbers are
 * short, and otherwise as stretches.
 */
export function listLiteral(list: Stretches): string {
  const entries =
    lengthOf(list) > 24n
      ? []
      : list.flatMap((stretch) =>
          Array.from({ length: Number(stretch.length) }, (_, at) => String(entryOf(stretch, BigInt(at)))),
        );
  return entries.length > 0 && entries.every((entry) => /^-?[\d.]{1,15}$/.test(entry))
    ? `[${entries.join(", ")}]`
    : JSON.stringify(certifyList(list));
}

/** The `duel` with these arguments, given this list on stdin; null if the list is too long for that. */
export function pipedCommand(list: Stretches, args: readonly string[]): string | null {
  if (list.length > MOST_INLINE_STRETCHES) return null;
  // The echo of cmd.exe would print the quotes too, and a list has no character that needs them there.
  const literal = process.platform === "win32" ? listLiteral(list) : shellWord(listLiteral(list));
  return `echo ${literal} | ${commandLine(["duel", ...args])}`;
}

export const commandLine = (args: readonly string[]): string => ["sumduel", ...args].map(shellWord).join(" ");

// One duel cannot show a failure rate, nor the sum of a list that was too long to read. Another command can.

const TRIALS = 100;
/** The true sum is asked for this many times more closely than the duel's ε, so that it can judge the answer. */
const CLOSER = 100n;

interface Facts {
  readonly randomized: boolean;
  readonly isDraw: boolean;
  readonly truth: Exact | null;
}

export function openQuestionOf(
  { algorithm, adversary, settings }: Match,
  { randomized, isDraw, truth }: Facts,
  limits: Limits,
): OpenQuestion | undefined {
  if (algorithm.args === null) return undefined;
  const { seed: _, n, budget, ...shared } = duelOptions(algorithm, adversary, settings, limits);
  const isList = !adversaryKind(adversary.code).hasStrategy;
  // A list that came on stdin cannot be named in another command.
  const named = adversary.piped ? null : adversary.args;
  if (named && (isDraw || (isList && randomized))) {
    const flags = flagsOf({ n, ...shared, budget, trials: TRIALS });
    return {
      kind: "failure-rate-here",
      command: commandLine(["sweep", ...algorithm.args, ...named, ...flags]),
    };
  }
  if (randomized)
    return { kind: "failure-rate", command: commandLine(["check", ...algorithm.args, ...flagsOf(shared)]) };
  const { signed, cutoff } = rulesOf(settings);
  if (!named || !isList || truth !== null || signed || cutoff(settings) !== null) return undefined;
  // `sum` takes its file as an argument, where a duel has the flag --list.
  const source = named[0] === "--list" ? named.slice(1) : named;
  const epsilon = settings.epsilon.div(CLOSER).max("0.00001").min(settings.epsilon);
  return { kind: "true-sum", command: commandLine(["sum", ...source, ...flagsOf({ n, epsilon })]) };
}
