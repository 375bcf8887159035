// The sentences about the algorithm alongside. All are safe for a terminal.

import { algorithmEntry, isAlgorithmName } from "../../catalog.js";
import { estimateOf, isOutsidePromise, rightRange, rulesOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import { readerOf } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { digitsToTellApart, showAbout, showEntry, showMarked } from "../../support/exact/show.js";
import { faultWords } from "../../support/messages/faults.js";
import { TERMINAL } from "../../support/messages/wording.js";
import { countQueries, oneLine } from "../../support/plain-text.js";
import { type Alongside, type Duel, papersAlgorithm, type RunOnList } from "../duel.js";

/** The algorithm's name, and who it is: "the paper's fu", or just the name of any other. */
export const alongsideName = (settings: Settings, algorithm: string): string =>
  algorithm === papersAlgorithm(settings) ? `the paper's ${algorithm}` : oneLine(algorithm);

/** The name of the algorithm alongside. If it is also the `player`, this says what sets it apart: it has no budget. */
export function ownDuelName(settings: Settings, algorithm: string, player: string): string {
  const isFreed = algorithm === player && settings.budget !== undefined;
  return `${alongsideName(settings, algorithm)}${isFreed ? " with no budget" : ""}`;
}

/** An answer in few words: a sum as it is, and a region by its size. */
function briefAnswer(settings: Settings, answer: Exact, digits?: number): string {
  const estimate = showAbout(estimateOf(settings, answer), digits);
  return rulesOf(settings).cutoff(settings)
    ? `a region of ${wordsOf(settings).estimate} ${estimate}`
    : estimate;
}

/** How its own duel ended, such as "won a separate duel: 12 queries, answer 375". */
export function ownDuelWords(
  settings: Settings,
  { answer, count, verdict }: Omit<Alongside, "queries">,
  where = "a separate duel",
): string {
  const asked = countQueries(count);
  if (verdict === null) return `was stopped after ${asked}`;
  if (verdict === "fault") return `broke down after ${asked}`;
  const estimate =
    answer && `, ${rulesOf(settings).cutoff(settings) ? "" : "answer "}${briefAnswer(settings, answer)}`;
  return `${verdict === "survived" ? "won" : "lost"} ${where}: ${asked}${estimate ?? ""}`;
}

/**
 * Who ran alongside and how its duel ended, with the list that its answer is about where that is known. Gives null if
 * none ran, or if it would only repeat this duel.
 */
export function comparisonWords(duel: Duel): string | null {
  const { settings, adversary, distribution, algorithm, alongside, queries } = duel;
  if (!alongside || (alongside.algorithm === algorithm && alongside.count === queries.length)) return null;
  const separate = hadOtherList(duel, alongside) ? "a separate duel, on a list not shown" : "a separate duel";
  const where = distribution ? "on the random list" : adversary === "list" ? "on the list given" : separate;
  return `${ownDuelName(settings, alongside.algorithm, algorithm)} ${ownDuelWords(settings, alongside, where)}`;
}

/** Whether its answer shows that the adversary built it a list that is not one of those in the report. */
function hadOtherList(
  { settings, low, high }: Duel,
  { answer, verdict, lists, listsBy }: Alongside,
): boolean {
  if (answer === null) return false;
  // On the same list and with the same seed, it would have given the same answer.
  if (lists.length > 0) return !listsBy && lists.every((run) => !run.answer?.eq(answer));
  if (verdict !== "survived" || !low || !high) return false;
  const estimate = estimateOf(settings, answer);
  return estimate.lt(rightRange(settings, low).from) || estimate.gt(rightRange(settings, high).to);
}

/** Why it broke down, in its own duel or on a list of the verdict. Gives null if it did not. */
export function breakdownWords({ alongside }: Duel): string | null {
  if (!alongside?.fault) return null;
  const voice = { ...TERMINAL, algorithm: "The code" };
  return `Alongside, ${oneLine(alongside.algorithm)} broke down. ${oneLine(faultWords(alongside.fault, voice), 1000)}`;
}

/** `comparisonWords` as a whole sentence. */
export function alongsideWords(duel: Duel): string | null {
  const words = comparisonWords(duel);
  return words && `For comparison, ${words}.`;
}

/** What it does on the lists of the verdict. Gives null where it was not played on them. */
export function onListsWords(
  { settings, alongside, lists, algorithm }: Duel,
  isByHand = false,
): string | null {
  if (alongside === null || alongside.lists.length === 0) return null;
  // A remark of its own says why it broke down.
  if (alongside.fault && alongside.lists.every(({ answer }) => answer === null)) return null;
  const player = alongside.listsBy ?? alongside.algorithm;
  const name = alongsideName(settings, player);
  const digits = digitsToTellApart(
    alongside.lists.flatMap(({ answer }) => (answer ? estimateOf(settings, answer) : [])),
  );
  const result = ({ answer, right }: RunOnList, list: string): string =>
    answer
      ? `${briefAnswer(settings, answer, digits)} on ${list} (${right ? "right" : "wrong"})`
      : `nothing on ${list}, where it breaks down`;
  const isOutside = isAlgorithmName(player) && isOutsidePromise(algorithmEntry(player).solves, settings);
  const who = name === oneLine(player) ? name : `The paper's ${player}`;
  const [subject, promise] = isOutside
    ? ["It", `${who} assumes that no entry is negative, which is false here. `]
    : [who, ""];
  const [first, second] = alongside.lists;
  if (second === undefined)
    return `${promise}${subject} answers ${result(first!, "the list shown")}, after ${countQueries(first!.count)}.`;

  const answers =
    first!.right && second.right
      ? `It gets both right: ${briefAnswer(settings, first!.answer!, digits)} on L1, ${briefAnswer(settings, second.answer!, digits)} on L2.`
      : `It answers ${result(first!, "L1")} and ${result(second, "L2")}.`;
  const { apartAt } = alongside;
  if (isOutside) return `${promise}${answers}`;
  if (apartAt === null) return `${who} does not tell L1 from L2 either. ${answers}`;
  const values = lists.map((list) => readerOf(list)(apartAt));
  const [one, other] = values.map((value) => showMarked(value, digitsToTellApart(values)));
  const tells = `tells them apart by reading ${showEntry(apartAt, settings.n, showMarked)} (${one} in L1, ${other} in L2)`;
  if (!isByHand && player === algorithm && settings.budget !== undefined)
    return `With no budget, ${name} ${tells}. ${answers}`;
  return `${who} ${tells}, which ${isByHand ? "you" : oneLine(algorithm)} never read. ${answers}`;
}
