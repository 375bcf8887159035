// Rebuilds a duel from a certificate that has passed its audit. No user's code that it names is run.

import { adversaryEntry, algorithmEntry, isAdversaryName, isAlgorithmName } from "../catalog.js";
import type { Certificate, CertificateReference } from "../certificate/format.js";
import { type ActiveAdversary, activateBuiltIn } from "../game/active-adversary.js";
import { isOutsidePromise, isRight, problemAgainst, takes, totalOf } from "../game/problems/rules.js";
import { judge } from "../game/referee.js";
import { readerOf, type Stretches, toStretches } from "../game/stretches.js";
import type { Settings, Transcript } from "../game/types.js";
import { DEFAULTS, readSettings } from "../options/settings.js";
import { Exact } from "../support/exact/exact.js";
import { UsageError } from "../support/messages/errors.js";
import type { Note } from "../support/messages/notes.js";
import type { Alongside, Duel } from "./duel.js";
import { EMPTY_VIEW, localView } from "./views/adversary-view.js";
import type { Views } from "./views/load-view.js";
import { traceBuiltInDuel } from "./views/trace-duel.js";

export interface SavedDuel {
  readonly duel: Duel;
  /** The built-in adversary that the certificate names, if it gives the very same replies. */
  readonly builtIn: ActiveAdversary | null;
}

export function fromCertificate(certificate: Certificate): SavedDuel {
  const { algorithm, adversary, reference } = certificate;
  // A run that ran out of budget can have the verdict "forced", and its certificate then has no cause.
  const cause = certificate.cause ?? (certificate.answer === null ? "budget" : null);
  const settings = checkedSettings(certificate);
  const queries = certificate.queries.map(({ index, value }) => ({
    index: Exact.from(index).floor(),
    value: Exact.from(value),
  }));
  const lists = certificate.lists.map(toStretches);
  const builtIn = replayed(adversary, settings, queries);
  const judgement = judge(settings, {
    queries,
    answer: exactOf(certificate.answer) ?? null,
    fault: cause && { cause, kind: "saved", message: certificate.message ?? null },
  });
  const notes: Note[] = [{ kind: "from-certificate", boundChecked: builtIn !== null }];
  if (certificate.ifSorted) notes.push({ kind: "if-sorted" });
  if (builtIn === null && isAdversaryName(adversary)) notes.push({ kind: "not-the-built-in", adversary });
  const duel: Duel = {
    ...judgement,
    settings,
    algorithm,
    adversary,
    about: builtIn && isAdversaryName(adversary) ? adversaryEntry(adversary).about : {},
    bound: builtIn ? builtIn.bound : (exactOf(certificate.bound)?.floor() ?? null),
    ...(builtIn?.distribution && { distribution: { bound: builtIn.distribution.bound } }),
    witness: certificate.witness,
    lists,
    reproduced: certificate.reproduced,
    randomized: certificate.randomized,
    difference: null,
    outsidePromise:
      certificate.outsidePromise ??
      (isAlgorithmName(algorithm) && isOutsidePromise(algorithmEntry(algorithm).solves, settings)),
    truth: builtIn?.distribution ? totalOf(settings, builtIn.distribution.list) : null,
    alongside: reference && savedAlongside(reference, settings, lists),
    output: "",
    notes,
    args: null,
  };
  return { duel, builtIn };
}

/** The audit does not cover the algorithm alongside, so whatever the lists can settle is worked out again here. */
function savedAlongside(
  saved: CertificateReference,
  settings: Settings,
  lists: readonly Stretches[],
): Alongside {
  const runs = saved.lists?.length === lists.length ? saved.lists : [];
  const position = exactOf(saved.apartAt ?? null)?.floor() ?? 0n;
  const [one, other] =
    position >= 1n && position <= settings.n ? lists.map((list) => readerOf(list)(position)) : [];
  return {
    ...saved,
    count: saved.queries,
    queries: [],
    answer: exactOf(saved.answer ?? null) ?? null,
    lists: runs.map((run, at) => {
      const answer = exactOf(run.answer) ?? null;
      const right = answer !== null && isRight(settings, totalOf(settings, lists[at]!), answer);
      return { answer, count: run.queries, right };
    }),
    apartAt: one && other && !one.eq(other) ? position : null,
  };
}

export const savedViews = ({ duel, builtIn }: SavedDuel): Views => ({
  adversaryView: builtIn ? localView(builtIn, duel.queries) : EMPTY_VIEW,
  // The trace is made only for whoever reads it.
  get algorithmView() {
    return traceBuiltInDuel(duel);
  },
});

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
    failureRate: exactOf(certificate.failureRate ?? null) ?? DEFAULTS.failureRate,
    seed,
    budget: budget ?? undefined,
  };
}

function checkedSettings(certificate: Certificate): Settings {
  const terms = termsOf(certificate);
  try {
    return readSettings({
      ...terms,
      epsilon: undefined,
      threshold: takes(terms.problem, "threshold") ? terms.threshold : undefined,
    });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError({ kind: "certificate-past-limits", reason: error.refusal });
  }
}

function replayed(name: string, settings: Settings, queries: Transcript): ActiveAdversary | null {
  if (!isAdversaryName(name)) return null;
  const { default: create, problem: plays } = adversaryEntry(name);
  if (problemAgainst(settings.problem, plays) === null) return null;
  try {
    const adversary = activateBuiltIn(create, settings);
    let state = adversary.start;
    for (const { index, value } of queries) {
      const [reply, next] = adversary.reply(state, index);
      if (!reply.eq(value)) return null;
      state = next;
    }
    return adversary;
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}
