// A duel's facts, each with its label.
import { oneLine, withCommas } from "../base/text.js";
import { showNumber, showPercent } from "../exact/show.js";
import { wordsOf } from "../problems/words.js";
import type { Duel } from "./duel.js";
import { answerWords, digitsFor, envelopeWords, missWords, settingsWords } from "./duel-words.js";
import { ownDuelWords, referenceName } from "./reference-words.js";

export type Fact = readonly [label: string, words: string];

function queriesWords({ queries, bound, distribution, settings }: Duel): string {
  const count = withCommas(queries.length);
  if (distribution?.bound)
    return `${count}; the lower bound is ${showNumber(distribution.bound)}, at a failure rate of ${showPercent(settings.failureRate.toNumber())}`;
  if (bound === null) return count;
  return bound > queries.length
    ? `${count}, under this adversary's lower bound of ${showNumber(bound)}`
    : `${count}; this adversary's lower bound is ${showNumber(bound)}`;
}

export function factsOf(duel: Duel): Fact[] {
  const { settings, about, reference } = duel;
  const players = `${oneLine(duel.algorithm)} vs ${oneLine(duel.adversary)}${about.source ? ` (${about.source})` : ""}`;
  const misses = missWords(duel);
  const facts: (Fact | null)[] = [
    ["task", wordsOf(settings).task(settings)],
    ["duel", `${players} · ${settingsWords(settings, { brief: true })}`],
    ["queries", queriesWords(duel)],
    ["known", envelopeWords(duel)],
    [
      "answer",
      `${answerWords(duel, digitsFor(duel))}${misses.length > 0 ? `: ${misses.join(", and ")}` : ""}`,
    ],
    reference && (reference.algorithm !== duel.algorithm || reference.count !== duel.queries.length)
      ? ["beside", `${referenceName(settings, reference.algorithm)} ${ownDuelWords(settings, reference)}`]
      : null,
  ];
  return facts.filter((fact) => fact !== null);
}
