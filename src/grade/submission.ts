// Loads code that comes with no instructions, by working out whether its function takes a list or an array.
import { basename } from "node:path";
import type { Options } from "../options/options.js";
import { settingsOf } from "../options/settings.js";
import { mayBeFromLoad } from "../players/job.js";
import { algorithmKind } from "../players/kinds/algorithm-kinds.js";
import { languageOf } from "../players/languages.js";
import { type AlgorithmSource, loadAlgorithm } from "../players/load.js";
import { type LoadedAlgorithm, stretchesAdversary } from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { Exact } from "../support/exact/exact.js";
import { UsageError } from "../support/messages/errors.js";

const NOT_SOURCE =
  /^(\.|__|(node_modules|venv|target|build|dist|tests?)$|test_|conftest\.)|[._](test|spec|config)\.\w+$|\.d\.[cm]?ts$|Test\.java$/;

/** Whether a name is that of a hidden file, a test, or something that a tool has left. */
export const isClutter = (name: string): boolean => NOT_SOURCE.test(basename(name));

/** Whether a file's name says that it is source, and not a test or a tool's settings. */
export const isSourceFile = (name: string): boolean => languageOf(name) !== undefined && !isClutter(name);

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
