import { oneLine } from "../../base/text.js";
import { ADVERSARY_NAMES } from "../../catalog.js";
import { loadAdversary, loadAlgorithm } from "../../duel/load-players.js";
import { builtInAdversary, type LoadedAdversary, type LoadedAlgorithm } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import { showNumber, showSize } from "../../exact/show.js";
import { OutOfReach, UsageError } from "../../messages/errors.js";
import type { Options } from "../../options/options.js";
import type { AdversarySource } from "../../options/table.js";
import { adversaryKind } from "../../plugins/kinds/adversary-kinds.js";
import { RISK } from "../failure-rate.js";
import { type Case, casesOf } from "./grid.js";
import { canPlay } from "./own-algorithms.js";
import { holdsFor, STATUSES, type Verification, type VerifyResult } from "./results.js";
import { knownAt, weaknessOf } from "./standing.js";
import { settingOf, verifyCase } from "./verify-case.js";

/**
 * Tests the lower bound of each adversary given, or of every built-in adversary if none is given.
 * `onProgress` gets a line of words that is safe for a terminal, and the results so far.
 */
export async function runVerify(
  runner: Runner,
  given?: AdversarySource | readonly AdversarySource[],
  options: Options = {},
  onProgress: (words: string, soFar: readonly VerifyResult[]) => void = () => {},
): Promise<Verification> {
  const claim = options.claim ?? null;
  const sources = [...new Set([given ?? []].flat())];
  if (claim !== null && sources.length === 0) throw new UsageError({ kind: "claim-needs-adversary" });
  const adversaries = sources.length === 0 ? ADVERSARY_NAMES.map(builtInAdversary) : [];
  for (const vs of sources) adversaries.push(await loadAdversary(runner, { vs }));
  const cases = casesOf(adversaries, options, sources.length > 0);
  const algorithms = await loadOwn(runner, cases, options);
  const faulty = new Set<LoadedAdversary>();
  const results: VerifyResult[] = [];
  const skipped: Verification["skipped"] = [];

  let firstSkip: OutOfReach | undefined;
  for (const [done, tested] of cases.entries()) {
    const { adversary, settings } = tested;
    // An adversary that hangs would cost its whole time limit again at each setting.
    if (faulty.has(adversary)) continue;
    const words = `${done + 1}/${cases.length}  ${oneLine(adversary.name, 40)}, n = ${showSize(settings.n)}, d = ${showNumber(settings.d, 12)}`;
    try {
      const result = await verifyCase(runner, tested, {
        claim,
        algorithms: algorithms.filter((algorithm) => canPlay(algorithm, tested)),
        risk: RISK / cases.length,
        onStage: (stage) => onProgress(`${words}: ${stage}`, results),
      });
      if (result.status === "fault") faulty.add(adversary);
      else if (claim !== null || !adversaryKind(adversary.code).builtIn)
        result.known = knownAt(settings, result);
      results.push({ ...result, weak: weaknessOf(result) });
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      skipped.push({ ...settingOf(tested), reason: error.message });
      firstSkip ??= error;
    }
  }
  const status = STATUSES.find((grave) => results.some((result) => result.status === grave));
  if (status === undefined) throw firstSkip;
  return {
    status,
    holds: holdsFor(status),
    claim: claim?.toString() ?? null,
    results,
    skipped,
    notes: [...(options.notes ?? [])],
  };
}

async function loadOwn(runner: Runner, cases: readonly Case[], options: Options): Promise<LoadedAlgorithm[]> {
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
