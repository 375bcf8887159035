// From a certificate that has passed its audit back to a duel. Nothing that it names is ever run.
import { UsageError } from "../base/errors.js";
import { adversaryEntry, isAdversaryName } from "../catalog.js";
import type { Certificate } from "../certificate/format.js";
import { Exact } from "../exact/exact.js";
import { builtInOpponent } from "../game/built-in-opponent.js";
import type { Opponent } from "../game/opponent.js";
import { judge } from "../game/referee.js";
import { toRuns } from "../game/runs.js";
import { readSettings } from "../game/settings.js";
import type { Settings, Transcript } from "../game/types.js";
import type { Duel } from "./record.js";

export interface SavedDuel {
  readonly duel: Duel;
  /** The built-in adversary that the certificate names, if it gives the very same replies. */
  readonly opponent: Opponent | null;
}

export function fromCertificate(certificate: Certificate): SavedDuel {
  const { algorithm, adversary, reference } = certificate;
  // A run that its budget ended may be forced, and then the certificate gives no cause.
  const cause = certificate.cause ?? (certificate.answer === null ? "budget" : null);
  const settings = settingsOf(certificate);
  const queries = certificate.queries.map(({ index, value }) => ({
    index: Exact.from(index).floor(),
    value: Exact.from(value),
  }));
  const opponent = replayed(adversary, settings, queries);
  const judgement = judge(settings, {
    queries,
    answer: exactOf(certificate.answer) ?? null,
    fault: cause && { cause, message: certificate.message ?? "The certificate gives no more detail." },
  });
  const trusted = `the names, ${opponent ? "" : "the bound, "}the rerun and the real algorithm's figures`;
  const notes = [`This is a certificate, and it stands. Nothing was run, so ${trusted} are taken on trust.`];
  if (opponent === null && isAdversaryName(adversary))
    notes.push(`Its replies are not those that the built-in ${adversary} gives.`);
  const duel: Duel = {
    ...judgement,
    settings,
    algorithm,
    adversary,
    bound: opponent ? opponent.bound : (exactOf(certificate.bound)?.floor() ?? null),
    witness: certificate.witness,
    lists: certificate.lists.map(toRuns),
    reproduced: certificate.reproduced,
    randomized: certificate.randomized,
    difference: null,
    outsidePromise: false,
    truth: null,
    reference: reference && { ...reference, count: reference.queries, queries: [] },
    output: "",
    notes,
    words: null,
  };
  return { duel, opponent };
}

const exactOf = (text: string | null): Exact | undefined => (text === null ? undefined : Exact.from(text));

/** The settings as the certificate states them, which may lie past the limits of a duel. */
export function termsOf(certificate: Certificate): Settings {
  const { problem, seed, budget } = certificate;
  const d = Exact.from(certificate.d);
  return {
    problem,
    n: Exact.from(certificate.n).floor(),
    d,
    epsilon: d.sub(1n),
    threshold: exactOf(certificate.threshold) ?? Exact.ONE,
    ratio: exactOf(certificate.ratio),
    min: exactOf(certificate.min),
    max: exactOf(certificate.max),
    tolerance: Exact.from(certificate.tolerance),
    seed,
    budget: budget ?? undefined,
  };
}

function settingsOf(certificate: Certificate): Settings {
  const terms = termsOf(certificate);
  try {
    return readSettings({
      ...terms,
      epsilon: undefined,
      threshold: terms.problem === "region" ? terms.threshold : undefined,
    });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(
      `The certificate's settings are past what can be shown: ${error.message} Use sumduel audit to check it.`,
    );
  }
}

function replayed(name: string, settings: Settings, queries: Transcript): Opponent | null {
  if (!isAdversaryName(name)) return null;
  const { create, plays } = adversaryEntry(name);
  if (settings.problem === "region" && !plays.includes("region")) return null;
  try {
    const opponent = builtInOpponent(create, settings);
    let state = opponent.start;
    for (const { index, value } of queries) {
      const [reply, next] = opponent.reply(state, index);
      if (!reply.eq(value)) return null;
      state = next;
    }
    return opponent;
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}
