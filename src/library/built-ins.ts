import { ADVERSARIES, type AdversaryName, ALGORITHMS, type AlgorithmName } from "../catalog.js";
import type { Adversary } from "../game/adversary.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";

/** The built-in algorithms as functions, to call from or wrap in your own. */
export const algorithms = Object.fromEntries(
  Object.entries(ALGORITHMS).map(([name, { run }]) => [name, run]),
) as Readonly<Record<AlgorithmName, BuiltInAlgorithm>>;

/** The built-in adversaries as functions, to call from or wrap in your own. */
export const adversaries = Object.fromEntries(
  Object.entries(ADVERSARIES).map(([name, { create }]): [string, Adversary] => [name, create]),
) as Readonly<Record<AdversaryName, Adversary>>;
