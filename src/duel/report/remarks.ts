// The remarks under a verdict. Each says one thing that no other says.

import { showNumber } from "../../support/exact/show.js";
import { noteWords } from "../../support/messages/notes.js";
import { oneLine } from "../../support/plain-text.js";
import type { Duel } from "../duel.js";
import { breakdownWords } from "./alongside-words.js";
import { differenceWords, isRightOnListPlayed } from "./duel-words.js";

export interface Remark {
  readonly text: string;
  /** A command to type, which follows the text. */
  readonly command?: string;
}

export const remarkWords = ({ text, command }: Remark): string => (command ? `${text} ${command}` : text);

/** What one duel leaves open, and the command that settles it. */
function openRemark(duel: Duel): Remark | null {
  const { openQuestion, randomized, distribution, verdict } = duel;
  if (verdict === "fault") return null;
  const command = openQuestion?.command;
  if (openQuestion?.kind === "true-sum")
    return { text: "The list is too long to read whole. To find its sum closely, run:", command };
  if (!randomized && !distribution) return null;
  const fact = !randomized
    ? "This was one random list"
    : verdict !== "survived" && isRightOnListPlayed(duel)
      ? "A randomised algorithm can lose duels and yet be correct. For that, it need only be right often enough on the list played"
      : "A randomised algorithm is allowed to fail sometimes";
  if (openQuestion === undefined) return { text: `${fact}. One duel does not show how often it fails.` };
  return { text: `${fact}. To see how often it fails, run:`, command };
}

/** What limits the verdict, and what the user must know about their input. The most important come first. */
export function warnings(duel: Duel): Remark[] {
  const { settings, difference, rounding, outsidePromise, openQuestion } = duel;
  const notes = duel.notes.filter(
    ({ kind }) => kind !== "truth-unknown" || openQuestion?.kind !== "true-sum",
  );
  const isSaidWithLists = duel.alongside?.listsBy === duel.algorithm && duel.alongside.lists.length > 0;
  const texts = [
    ...notes.map((note) => noteWords(note)),
    breakdownWords(duel),
    outsidePromise &&
      !isSaidWithLists &&
      `${oneLine(duel.algorithm)} assumes that no entry is negative, which is false here.`,
    difference && `It did not repeat itself. ${differenceWords(duel)}`,
    rounding &&
      `It misses only by rounding, within the tolerance of ${showNumber(settings.tolerance)}. sumduel check does not count that.`,
  ];
  const remarks = [...new Set(texts)].flatMap((text) => (text ? [{ text }] : []));
  const open = openRemark(duel);
  // The open question stays among the first three, which are all that a short report shows.
  return open ? [...remarks.slice(0, 2), open, ...remarks.slice(2)] : remarks;
}

/** What supports the verdict, or says how far it reaches. `toCheck` tells this reader how to try more lists. */
export function scopeRemarks(
  duel: Duel,
  toCheck = " To try it on many more lists, run sumduel check.",
): string[] {
  const { algorithm, reproduced, lists, verdict, randomized } = duel;
  return [
    verdict === "survived" && !randomized && `This was one duel.${toCheck}`,
    reproduced &&
      `As a check, ${oneLine(algorithm)} was run on ${lists.length > 1 ? "L1 and on L2" : "that list"}. It acted just as in the duel.`,
  ].filter((sentence) => typeof sentence === "string");
}
