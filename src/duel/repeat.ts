// The command that repeats a duel.

import { entryOf, lengthOf, type Runs } from "../core/runs.js";
import type { Settings } from "../core/types.js";
import type { OptionValues } from "../options/options.js";
import { flagsOf } from "../options/options.js";
import { DEFAULTS, defaultTolerance } from "../options/settings.js";
import type { Limits } from "../plugins/job.js";
import { adversaryKind } from "../plugins/kinds/adversary-kinds.js";
import { certifyList } from "./certify.js";
import type { LoadedAdversary, LoadedAlgorithm } from "./players.js";
import { shellWord } from "./shell-word.js";

/** A list with more runs than this is too long to print in a command line. */
export const MAX_INLINE_RUNS = 40;

/**
 * The arguments of the `sumduel duel` that repeats a duel; null where a player has no name on a command line.
 */
export function duelArgs(
  algorithm: LoadedAlgorithm,
  adversary: LoadedAdversary,
  settings: Settings,
  limits: Limits,
  beside?: LoadedAlgorithm,
): string[] | null {
  if (algorithm.args === null || adversary.args === null) return null;
  return [
    ...algorithm.args,
    ...adversary.args,
    ...flagsOf({ ...duelOptions(algorithm, adversary, settings, limits), beside: beside?.args?.[0] }),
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
 * short, and otherwise as runs.
 */
export function listLiteral(list: Runs): string {
  const entries =
    lengthOf(list) > 24n
      ? []
      : list.flatMap((run) =>
          Array.from({ length: Number(run.length) }, (_, at) => String(entryOf(run, BigInt(at)))),
        );
  return entries.length > 0 && entries.every((entry) => /^-?[\d.]{1,15}$/.test(entry))
    ? `[${entries.join(", ")}]`
    : JSON.stringify(certifyList(list));
}

/** The `duel` with these arguments, given this list on stdin; null if the list is too long for that. */
export function pipedCommand(list: Runs, args: readonly string[]): string | null {
  if (list.length > MAX_INLINE_RUNS) return null;
  // The echo of cmd.exe would print the quotes too, and a list has no character that needs them there.
  const literal = process.platform === "win32" ? listLiteral(list) : shellWord(listLiteral(list));
  return `echo ${literal} | ${commandLine(["duel", ...args])}`;
}

export const commandLine = (args: readonly string[]): string => ["sumduel", ...args].map(shellWord).join(" ");
