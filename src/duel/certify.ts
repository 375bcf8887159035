import { isAlgorithmName } from "../catalog.js";
import { type Certificate, type CertificateRun, FORMAT } from "../certificate/format.js";
import type { Runs } from "../core/runs.js";
import type { Exact } from "../exact/exact.js";
import { faultWords } from "../messages/faults.js";
import { TERMINAL } from "../messages/voice.js";
import { DEFAULTS } from "../options/settings.js";
import { takes } from "../problems/rules.js";
import type { Duel } from "./duel.js";

const text = (value: Exact | bigint | null | undefined): string | null => value?.toString() ?? null;

export const certifyList = (list: Runs): CertificateRun[] =>
  list.map(({ length, first, step }) => ({
    length: String(length),
    first: String(first),
    ...(step.sign() === 0 ? {} : { step: String(step) }),
  }));

export function certify(
  duel: Omit<Duel, "about" | "difference" | "truth" | "output" | "notes" | "args">,
  voice = TERMINAL,
): Certificate {
  const { settings, reference } = duel;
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
    cause: fault?.cause ?? null,
    ...(fault && { message: faultWords(fault, voice) }),
    low: text(duel.low),
    high: text(duel.high),
    worstFactor: duel.worstFactor?.toFraction() ?? null,
    ...(duel.rounding && { rounding: true }),
    ...(duel.outsidePromise && !isAlgorithmName(duel.algorithm) && { outsidePromise: true }),
    witness: duel.witness,
    reproduced: duel.reproduced,
    randomized: duel.randomized,
    lists: duel.lists.map(certifyList),
    reference: reference && {
      algorithm: reference.algorithm,
      queries: reference.count,
      verdict: reference.verdict,
      answer: text(reference.answer),
      lists: reference.lists.map(({ answer, count, right }) => ({
        answer: text(answer),
        queries: count,
        right,
      })),
      ...(reference.listsBy !== undefined && { listsBy: reference.listsBy }),
      apartAt: text(reference.apartAt),
    },
  };
}
