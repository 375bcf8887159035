// The sentences about the algorithm alongside. All are safe for a terminal.
import { countQueries, oneLine } from "../base/text.js";
import { algorithmEntry, isAlgorithmName } from "../catalog.js";
import { readerOf } from "../core/runs.js";
import type { Settings } from "../core/types.js";
import type { Exact } from "../exact/exact.js";
import { digitsToTellApart, showEntry, showNumber } from "../exact/show.js";
import { claimOf, isOutsidePromise, rulesOf } from "../problems/rules.js";
import { wordsOf } from "../problems/words.js";
import { type Duel, type PlayOnList, papersAlgorithm, type Reference } from "./duel.js";

/** The algorithm's name, and who it is: "the paper's fu", or just the name of any other. */
export const referenceName = (settings: Settings, algorithm: string): string =>
  algorithm === papersAlgorithm(settings) ? `the paper's ${algorithm}` : oneLine(algorithm);

/** An answer in few words: a sum as it is, and a region by its size. */
export function briefAnswer(settings: Settings, answer: Exact, digits?: number): string {
  const claim = showNumber(claimOf(settings, answer), digits);
  return rulesOf(settings).cutoff(settings) ? `${wordsOf(settings).claim} ${claim}` : claim;
}

/** How its own duel ended, such as "answered 375 after 12 queries (survived)". */
export function ownDuelWords(
  settings: Settings,
  { answer, count, verdict }: Omit<Reference, "queries">,
): string {
  const after = `after ${countQueries(count)}`;
  if (verdict === null) return `was stopped ${after}`;
  if (answer !== null) return `answered ${briefAnswer(settings, answer)} ${after} (${verdict})`;
  return verdict === "fault" ? `broke down ${after}` : `read ${countQueries(count)} (${verdict})`;
}

/** The same as a whole sentence. Gives null where no algorithm ran alongside. */
export const besideWords = ({ settings, reference }: Duel): string | null =>
  reference &&
  `In its own duel, ${referenceName(settings, reference.algorithm)} ${ownDuelWords(settings, reference)}.`;

/** What it does on the lists of the verdict. Gives null where it was not played on them. */
export function onListsWords(
  { settings, reference, lists, algorithm }: Duel,
  isByHand = false,
): string | null {
  if (reference === null || reference.lists.length === 0) return null;
  const player = reference.listsBy ?? reference.algorithm;
  const name = referenceName(settings, player);
  const digits = digitsToTellApart(reference.lists.flatMap(({ answer }) => answer ?? []));
  const result = ({ answer, right }: PlayOnList, list: string): string =>
    answer
      ? `${briefAnswer(settings, answer, digits)} on ${list} (${right ? "right" : "wrong"})`
      : `nothing on ${list}, where it breaks down`;
  const isOutside = isAlgorithmName(player) && isOutsidePromise(algorithmEntry(player).solves, settings);
  const [subject, promise] = isOutside
    ? ["It", `Negative entries are outside the promise of ${name}: it assumes that there are none. `]
    : [name === oneLine(player) ? name : `The paper's ${player}`, ""];
  const [first, second] = reference.lists;
  if (second === undefined)
    return `${promise}${subject} answers ${result(first!, "the list shown")}, after ${countQueries(first!.count)}.`;

  const answers = `It answers ${result(first!, "L1")} and ${result(second, "L2")}.`;
  const { apartAt } = reference;
  if (apartAt === null) return `${promise}${subject} does not tell L1 from L2 either. ${answers}`;
  const values = lists.map((list) => readerOf(list)(apartAt));
  const [one, other] = values.map((value) => showNumber(value, digitsToTellApart(values)));
  const loser = isByHand ? "you" : player === algorithm ? "this duel" : oneLine(algorithm);
  return `${promise}${subject} first tells them apart at ${showEntry(apartAt, settings.n)} (${one} or ${other}), which ${loser} never read. ${answers}`;
}
