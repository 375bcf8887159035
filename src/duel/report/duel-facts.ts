// A duel's facts, each with its label.

import { isAdversaryName } from "../../catalog.js";
import { wordsOf } from "../../game/problems/words.js";
import { showNumber, showPercent } from "../../support/exact/show.js";
import { oneLine, withCommas } from "../../support/plain-text.js";
import type { Duel } from "../duel.js";
import { comparisonWords } from "./alongside-words.js";
import { answerWords, digitsFor, envelopeWords, missWords, settingsWords } from "./duel-words.js";

export type Fact = readonly [label: string, words: string];

function queriesWords({ adversary, queries, bound, distribution, settings, verdict }: Duel): string {
  const count = withCommas(queries.length);
  // Only the bounds of the built-in adversaries are proved.
  const claimed = distribution?.bound || bound;
  if (claimed && !isAdversaryName(adversary))
    return `${count} made. This adversary claims a lower bound of ${showNumber(claimed)}.`;
  if (distribution?.bound)
    return `${count} made. This adversary's lower bound is ${showNumber(distribution.bound)}: with fewer, every algorithm is wrong on over ${showPercent(settings.failureRate.toNumber())} of this adversary's lists.`;
  if (bound === null) return count;
  if (bound > queries.length && verdict !== "forced")
    return `${count}, under this adversary's lower bound of ${showNumber(bound)}`;
  const more = verdict === "forced" && bound <= queries.length ? ", and some that make more" : "";
  return `${count} made. This adversary's lower bound is ${showNumber(bound)}: it beats every algorithm that makes fewer${more}.`;
}

export function factsOf(duel: Duel): Fact[] {
  const { settings, about } = duel;
  const players = `${oneLine(duel.algorithm)} vs ${oneLine(duel.adversary)}${about.source ? ` (${about.source})` : ""}`;
  const misses = missWords(duel);
  const comparison = comparisonWords(duel);
  const facts: (Fact | null)[] = [
    ["task", wordsOf(settings).task(settings)],
    ["duel", `${players} · ${settingsWords(settings, { brief: true })}`],
    ["queries", queriesWords(duel)],
    ["known", `from the replies alone, ${envelopeWords(duel)}`],
    [
      "answer",
      `${answerWords(duel, digitsFor(duel))}${misses.length > 0 ? `${duel.truth ? ", which would be" : ":"} ${misses.join(", and ")}` : ""}`,
    ],
    comparison === null ? null : ["alongside", comparison],
  ];
  return facts.filter((fact) => fact !== null);
}
