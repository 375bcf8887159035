import { type OptionNames, refuseUnknownOptions } from "../base/known-options.js";
import type { Certificate } from "../certificate/format.js";
import { withArena } from "../duel/arena.js";
import { certify } from "../duel/certify.js";
import { playDuel } from "../duel/play-duel.js";
import { type DuelOptions, setUp } from "../duel/set-up.js";
import type { Algorithm } from "../game/algorithm.js";
import { ALGORITHM, SETTING } from "./option-names.js";

const OPTIONS: OptionNames<DuelOptions> = {
  ...SETTING,
  ...ALGORITHM,
  n: true,
  vs: true,
  list: true,
  formula: true,
  reference: true,
  column: true,
  sort: true,
  decimal: true,
  delimiter: true,
  skip: true,
};

/** A built-in's name, a path (run isolated), a function (run in place), or a command for the shell. */
export type AlgorithmInput = string | Algorithm | { readonly exec: string };

/** A function written for plain arrays. Pass `array: true` with it. */
export type ArrayAlgorithm = (array: number[], threshold: number) => unknown;

/** Plays one duel. A lost duel is a result; only a wrong call rejects, with a UsageError. */
export function duel(algorithm: AlgorithmInput, options?: DuelOptions): Promise<Certificate>;
export function duel(algorithm: ArrayAlgorithm, options: DuelOptions & { array: true }): Promise<Certificate>;
export async function duel(
  algorithm: AlgorithmInput | ArrayAlgorithm,
  options: DuelOptions = {},
): Promise<Certificate> {
  refuseUnknownOptions("duel", options, OPTIONS);
  return withArena(options, async (arena) =>
    certify(await playDuel(arena, await setUp(arena, algorithm, options), options)),
  );
}
