// `verify` puts a lower bound through three tests, at each of several settings:
// 1. under-bound/ gives many algorithms one query too few. That they all lose is evidence for the bound.
// 2. fewest/ searches every deterministic algorithm. What it finds is proof.
// 3. best-built-in.ts finds a correct algorithm that wins in few queries, so the bound can be no higher.
// An adversary that draws a random list has a test of its own, in distribution/.
import { ADVERSARY_NAMES } from "../catalog.js";
import { lowerClaimAt } from "../options/claim.js";
import type { Options } from "../options/options.js";
import type { AdversarySource } from "../options/table.js";
import { readPosition } from "../options/values.js";
import { loadAdversary, loadAlgorithm } from "../players/load.js";
import { builtInAdversary, type LoadedAdversary, type LoadedAlgorithm } from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { showNumber, showSize } from "../support/exact/show.js";
import { RISK } from "../support/failure-rate.js";
import { OutOfReach, UsageError } from "../support/messages/errors.js";
import { oneLine } from "../support/plain-text.js";
import { canPlay } from "./own-algorithms.js";
import { holdsFor, STATUSES, type VerifyFacts, type VerifyResult } from "./results.js";
import { newSearchName, settingsToTest, type Tested } from "./settings.js";
import { settingOf, verifySetting } from "./verify-setting.js";

/**
 * Tests the lower bound of each adversary given, or of every built-in adversary if none is given.
 * `onProgress` gets a line of words that is safe for a terminal, and the results so far.
 */
export async function runVerify(
  runner: Runner,
  given?: AdversarySource | readonly AdversarySource[],
  options: Options = {},
  onProgress: (words: string, soFar: readonly VerifyResult[]) => void = () => {},
): Promise<VerifyFacts> {
  const claim = options.claim ?? null;
  const sources = [...new Set([given ?? []].flat())];
  if (sources.length === 0 && claim !== null) throw new UsageError({ kind: "claim-needs-adversary" });
  if (sources.length === 0 && options.tree) throw new UsageError({ kind: "tree-needs-adversary" });
  const adversaries = sources.length === 0 ? ADVERSARY_NAMES.map(builtInAdversary) : [];
  for (const vs of sources) adversaries.push(await loadAdversary(runner, { vs }));
  const cases = settingsToTest(adversaries, options, sources.length > 0);
  // A formula or a position that fails at the last setting is refused before the first is tested.
  const plans = cases.map(({ settings }) => ({
    claim: claim === null ? null : lowerClaimAt(claim, settings),
    tree: options.tree ? readsAt(options.tree, settings.n) : null,
  }));
  const algorithms = await loadOwn(runner, cases, options);
  const faulty = new Set<LoadedAdversary>();
  const results: VerifyResult[] = [];
  const skipped: VerifyFacts["skipped"] = [];

  let firstSkip: OutOfReach | undefined;
  for (const [done, tested] of cases.entries()) {
    const { adversary, settings } = tested;
    // An adversary that hangs would cost its whole time limit again at each setting.
    if (faulty.has(adversary)) continue;
    const words = `${done + 1}/${cases.length}  ${oneLine(adversary.name, 40)}, n = ${showSize(settings.n)}, d = ${showNumber(settings.d, 12)}`;
    try {
      const result = await verifySetting(runner, tested, {
        ...plans[done]!,
        searchName: newSearchName(),
        algorithms: algorithms.filter((algorithm) => canPlay(algorithm, tested)),
        risk: RISK / cases.length,
        onStage: (stage) => onProgress(`${words}: ${stage}`, results),
      });
      if (result.status === "fault") faulty.add(adversary);
      results.push(result);
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      skipped.push({ ...settingOf(tested), refusal: error.refusal });
      firstSkip ??= error;
    }
  }
  const status = STATUSES.find((grave) => results.some((result) => result.status === grave));
  if (status === undefined) throw firstSkip;
  return {
    status,
    holds: holdsFor(status),
    claim,
    results,
    skipped,
    notes: [...(options.notes ?? [])],
  };
}

async function loadOwn(
  runner: Runner,
  cases: readonly Tested[],
  options: Options,
): Promise<LoadedAlgorithm[]> {
  if (options.array && !options.with?.length) throw new UsageError({ kind: "array-needs-with" });
  const algorithms: LoadedAlgorithm[] = [];
  for (const source of new Set(options.with)) {
    const algorithm = await loadAlgorithm(runner, source, options);
    if (!cases.some((tested) => canPlay(algorithm, tested))) {
      throw new UsageError({
        kind: "bound-of-other-problem",
        algorithm: algorithm.name,
        solves: algorithm.solves[0]!,
        problem: cases[0]!.settings.problem,
      });
    }
    algorithms.push(algorithm);
  }
  return algorithms;
}

/** The positions of --tree, which may be written in n. */
function readsAt(typed: readonly string[], n: bigint): bigint[] {
  const reads = typed.map((text) => readPosition(text, n));
  for (const [at, position] of reads.entries()) {
    const facts = { index: String(position), n: String(n) };
    if (position < 1n || position > n) throw new UsageError({ kind: "no-such-position", ...facts });
    if (reads.indexOf(position) < at) throw new UsageError({ kind: "read-twice", ...facts });
  }
  return reads;
}
