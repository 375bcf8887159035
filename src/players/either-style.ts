// Loads code that comes with no instructions, by working out whether its function takes a list or an array.
import type { Options } from "../options/options.js";
import { settingsOf } from "../options/settings.js";
import { Exact } from "../support/exact/exact.js";
import { UsageError } from "../support/messages/errors.js";
import { mayBeFromLoad } from "./job.js";
import { algorithmKind } from "./kinds/algorithm-kinds.js";
import { type AlgorithmSource, loadAlgorithm } from "./load.js";
import { type LoadedAlgorithm, stretchesAdversary } from "./players.js";
import type { Runner } from "./runner.js";

const PROBE_LENGTH = 100n;

/**
 * As `loadAlgorithm`, but a JavaScript function is taken for array code if it reads nothing from a list and
 * something from an array. We run it and do not read its source, so helpers, wrappers and minified code
 * cannot mislead us.
 */
export async function loadEitherStyle(
  runner: Runner,
  source: AlgorithmSource,
  options: Options = {},
  onPossibleOverload?: () => void,
): Promise<LoadedAlgorithm> {
  const asList = await loadAlgorithm(runner, source, { ...options, array: false });
  const code = algorithmKind(asList.code).asArrayCode;
  if (code === null || asList.broken) return asList;
  const asArray = { ...asList, args: asList.args && [...asList.args, "--array"], code };

  const list = stretchesAdversary([{ length: PROBE_LENGTH, first: Exact.ZERO, step: Exact.ONE }]);
  const settings = settingsOf({ problem: asList.solves[0], n: PROBE_LENGTH });
  /**
   * Whether the algorithm makes a query. Null if the run was refused, which happens when a function treats
   * the `List` as an array.
   */
  const reads = (algorithm: LoadedAlgorithm): Promise<boolean | null> =>
    runner.run(algorithm, list, settings, { maxQueries: 1 }).then(
      ({ queries, fault }) => {
        if (mayBeFromLoad(fault)) onPossibleOverload?.();
        return queries.length > 0;
      },
      (error) => (error instanceof UsageError ? null : Promise.reject(error)),
    );
  const readsList = await reads(asList);
  return readsList === null || (!readsList && (await reads(asArray))) ? asArray : asList;
}
