import { OutOfReach, UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import { ADVERSARY_NAMES } from "../../catalog.js";
import { builtInAdversary, loadAdversary } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import { showNumber, showSize } from "../../exact/show.js";
import type { Options } from "../../options/options.js";
import type { AdversarySource } from "../../options/table.js";
import { casesOf } from "./grid.js";
import { holdsFor, STATUSES, type Verification, type VerifyResult } from "./results.js";
import { settingOf, verifyCase } from "./verify-case.js";

/**
 * Puts an adversary's bound to the test; with none named, that of every built-in.
 * `onProgress` gets a line of words that is safe for a terminal, and the results so far.
 */
export async function runVerify(
  runner: Runner,
  source?: AdversarySource,
  options: Options = {},
  onProgress: (words: string, soFar: readonly VerifyResult[]) => void = () => {},
): Promise<Verification> {
  const claim = options.claim ?? null;
  if (claim !== null && source === undefined)
    throw new UsageError("--claim is a figure for one adversary. Name it, such as harmonic.");
  const adversaries =
    source === undefined
      ? ADVERSARY_NAMES.map(builtInAdversary)
      : [await loadAdversary(runner, { vs: source })];
  const cases = casesOf(adversaries, options);
  const results: VerifyResult[] = [];
  const skipped: Verification["skipped"] = [];

  for (const [done, tested] of cases.entries()) {
    const { adversary, settings } = tested;
    const words = `${done + 1}/${cases.length}  ${oneLine(adversary.name, 40)}, n = ${showSize(settings.n)}, d = ${showNumber(settings.d, 12)}`;
    try {
      results.push(
        await verifyCase(runner, tested, claim, (stage) => onProgress(`${words}: ${stage}`, results)),
      );
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      skipped.push({ ...settingOf(tested), reason: error.message });
    }
    // An adversary that hangs would cost its whole time limit again at each setting.
    if (source !== undefined && results.at(-1)?.status === "fault") break;
  }
  const status = STATUSES.find((grave) => results.some((result) => result.status === grave));
  if (status === undefined) throw new OutOfReach(skipped[0]!.reason);
  return {
    status,
    holds: holdsFor(status),
    claim: claim?.toString() ?? null,
    results,
    skipped,
    notes: [...(options.notes ?? [])],
  };
}
