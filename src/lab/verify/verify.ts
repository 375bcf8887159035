import { OutOfReach, UsageError } from "../../base/errors.js";
import { oneLine, quote } from "../../base/text.js";
import { ADVERSARY_NAMES } from "../../catalog.js";
import type { Arena } from "../../duel/arena.js";
import { loadAdversary } from "../../duel/load.js";
import { builtInRival } from "../../duel/players.js";
import type { RivalOptions } from "../../duel/set-up.js";
import type { ExactLike } from "../../exact/exact.js";
import { readNumber } from "../../exact/read-number.js";
import { showNumber, showSize } from "../../exact/show.js";
import { readAxes } from "../series.js";
import { casesOf, type VerifyOptions } from "./grid.js";
import { holdsFor, STATUSES, type Verification, type VerifyResult } from "./results.js";
import { settingOf, verifyCase } from "./verify-case.js";

export type { VerifyOptions } from "./grid.js";

/**
 * Puts an adversary's bound to the test; with none named, that of every built-in.
 * `onProgress` gets a line of words that is safe for a terminal, and the results so far.
 */
export async function runVerify(
  arena: Arena,
  adversary?: RivalOptions["vs"],
  options: VerifyOptions = {},
  onProgress: (words: string, soFar: readonly VerifyResult[]) => void = () => {},
): Promise<Verification> {
  const axes = readAxes(options);
  const claim = options.claim === undefined ? null : readClaim(options.claim);
  if (claim !== null && adversary === undefined)
    throw new UsageError(
      "--claim is a figure for one adversary. Name it, as in: sumduel verify harmonic --claim 64",
    );
  const rivals =
    adversary === undefined ? ADVERSARY_NAMES.map(builtInRival) : [await loadAdversary(arena, adversary)];
  const cases = casesOf(rivals, axes, options);
  const results: VerifyResult[] = [];
  const skipped: Verification["skipped"] = [];

  for (const [done, tested] of cases.entries()) {
    const { rival, settings } = tested;
    const words = `${done + 1}/${cases.length}  ${oneLine(rival.name, 40)}, n = ${showSize(settings.n)}, d = ${showNumber(settings.d, 12)}`;
    try {
      results.push(
        await verifyCase(arena, tested, claim, (stage) => onProgress(`${words}: ${stage}`, results)),
      );
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      skipped.push({ ...settingOf(tested), reason: error.message });
    }
    // An adversary that hangs would cost its whole time limit again at each setting.
    if (adversary !== undefined && results.at(-1)?.status === "fault") break;
  }
  const status = STATUSES.find((grave) => results.some((result) => result.status === grave));
  if (status === undefined) throw new OutOfReach(skipped[0]!.reason);
  return {
    status,
    holds: holdsFor(status),
    claim: claim?.toString() ?? null,
    results,
    skipped,
    notes: axes.notes,
  };
}

function readClaim(given: ExactLike): bigint {
  const claim = readNumber("--claim", given, "64");
  if (claim.isWhole() && claim.sign() >= 0) return claim.floor();
  throw new UsageError(
    `--claim is a number of queries, so it must be whole and at least 0, not ${quote(String(given))}.`,
  );
}
