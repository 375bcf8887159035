// A duel's facts, each with its label.

import { wordsOf } from "../../game/problems/words.js";
import { oneLine } from "../../support/plain-text.js";
import type { Duel } from "../duel.js";
import { comparisonWords } from "./alongside-words.js";
import { queriesWords } from "./bound-words.js";
import { answerWords, digitsFor, envelopeWords, missWords, settingsWords } from "./duel-words.js";

export type Fact = readonly [label: string, words: string];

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
