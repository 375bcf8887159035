import { isAlgorithmName } from "../catalog.js";
import { type Certificate, type CertificateStretch, FORMAT } from "../certificate/format.js";
import { takes } from "../game/problems/rules.js";
import type { Stretches } from "../game/stretches.js";
import { DEFAULTS } from "../options/settings.js";
import type { Exact } from "../support/exact/exact.js";
import { causeOf, type Fault, faultWords } from "../support/messages/faults.js";
import { TERMINAL } from "../support/messages/wording.js";
import { type Duel, holdsIfSorted } from "./duel.js";

const text = (value: Exact | bigint | null | undefined): string | null => value?.toString() ?? null;

export const certifyList = (list: Stretches): CertificateStretch[] =>
  list.map(({ length, first, step }) => ({
    length: String(length),
    first: String(first),
    ...(step.sign() === 0 ? {} : { step: String(step) }),
  }));

/**
 * The fault without what the program printed, or null if it quotes nothing of that. A crash that has a line or a signal
 * is described by its language's own report. Any other is described by whatever the program printed last.
 */
export function withheldFromCertificate(fault: Fault): Fault | null {
  if ("line" in fault) return { ...fault, line: "…" };
  const isPrinted =
    fault.kind === "program-crashed" && fault.error !== "" && !fault.place && !fault.exit.signal;
  return isPrinted ? { ...fault, error: "" } : null;
}

export function certify(
  duel: Omit<Duel, "about" | "difference" | "truth" | "output" | "notes" | "args"> &
    Partial<Pick<Duel, "notes">>,
  voice = TERMINAL,
): Certificate {
  const { settings, alongside } = duel;
  const fault = duel.verdict === "fault" ? duel.fault : null;
  return {
    format: FORMAT,
    problem: settings.problem,
    n: String(settings.n),
    d: settings.d.toFraction(),
    threshold: takes(settings.problem, "threshold") ? String(settings.threshold) : null,
    ratio: text(settings.ratio),
    min: text(settings.min),
    max: text(settings.max),
    tolerance: settings.tolerance.toFraction(),
    ...(!settings.failureRate.eq(DEFAULTS.failureRate) && { failureRate: settings.failureRate.toFraction() }),
    seed: settings.seed,
    budget: settings.budget ?? null,
    algorithm: duel.algorithm,
    adversary: duel.adversary,
    bound: text(duel.bound),
    queries: duel.queries.map(({ index, value }) => ({ index: String(index), value: String(value) })),
    answer: text(duel.answer),
    verdict: duel.verdict,
    cause: causeOf(fault),
    ...(fault && { message: faultWords(withheldFromCertificate(fault) ?? fault, voice) }),
    low: text(duel.low),
    high: text(duel.high),
    ...(holdsIfSorted(duel) && { ifSorted: true }),
    worstFactor: duel.worstFactor?.toFraction() ?? null,
    ...(duel.rounding && { rounding: true }),
    ...(duel.outsidePromise && !isAlgorithmName(duel.algorithm) && { outsidePromise: true }),
    witness: duel.witness,
    reproduced: duel.reproduced,
    randomized: duel.randomized,
    lists: duel.lists.map(certifyList),
    reference: alongside && {
      algorithm: alongside.algorithm,
      queries: alongside.count,
      verdict: alongside.verdict,
      answer: text(alongside.answer),
      lists: alongside.lists.map(({ answer, count, right }) => ({
        answer: text(answer),
        queries: count,
        right,
      })),
      ...(alongside.listsBy !== undefined && { listsBy: alongside.listsBy }),
      apartAt: text(alongside.apartAt),
    },
  };
}
