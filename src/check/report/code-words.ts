// Sentences that point to lines of the user's code. They state what ran, and never call it the cause.

import type { CodePlace } from "../../support/messages/wording.js";
import { counted, oneLine, withCommas } from "../../support/plain-text.js";
import type { Checked } from "../check.js";
import type { FailingLines } from "../findings.js";
import type { UnwatchedInput } from "../unwatched-input.js";

const MOST_RANGES = 4;

/** `a.js:3, 7-9 and b.js:2`. Past a few stretches of lines, the rest are only counted. */
function placesWords(places: readonly CodePlace[]): string {
  const ranges: { file: string; from: number; to: number }[] = [];
  for (const { file, line } of places) {
    const last = ranges.at(-1);
    if (last?.file === file && last.to === line - 1) last.to = line;
    else ranges.push({ file, from: line, to: line });
  }
  const shown = ranges.slice(0, MOST_RANGES).map(({ file, from, to }, at) => {
    const lines = from === to ? `${from}` : `${from}-${to}`;
    return ranges[at - 1]?.file === file ? lines : `${oneLine(file)}:${lines}`;
  });
  const rest = ranges.slice(MOST_RANGES).reduce((count, { from, to }) => count + to - from + 1, 0);
  return shown.join(", ") + (rest > 0 ? ` and ${counted(rest, "more line")}` : "");
}

export function failingLinesWords({ lines, inFull, passing, alsoRan }: FailingLines): string {
  const code = inFull ? "Part of that code" : "That code";
  const others = alsoRan === 0 ? "and on none" : `but on only ${withCommas(alsoRan)}`;
  return `Look at ${placesWords(lines)}. ${code} runs on the lists that fail, ${others} of the ${withCommas(passing)} passing lists that were compared.`;
}

export const unreachedWords = ({ unreached }: Checked): string | false =>
  unreached.length > 0 &&
  `No list reached ${placesWords(unreached)}, so nothing was learnt of ${unreached.length > 1 ? "those lines" : "that line"}.`;

export function unwatchedWords(input: UnwatchedInput, randomized: boolean): string {
  if (input.kind === "no-source")
    return "No proof is claimed: its source could not be read, so its answers may depend on the clock or on chance.";
  const where = input.place ? placesWords([input.place]) : "it";
  if (randomized)
    return `Its failure rate was measured with only one run a second, since ${where} uses the clock (${input.name}). If that is its seed, take one from SUMDUEL_SEED instead.`;
  const what = input.kind === "clock" ? "the clock" : "random numbers that a check cannot see";
  return `No proof is claimed: ${where} uses ${what} (${input.name}), so the same list may get another answer in another run.`;
}

/** Goes with a failure under one seed, which no command can repeat if the code seeds itself from the clock. */
export const clockSeedWords = ({ unwatched }: Checked): string | null =>
  unwatched?.kind === "clock" && unwatched.place
    ? `${placesWords([unwatched.place])} uses the clock. If that is its seed, this may not repeat: seed it from SUMDUEL_SEED.`
    : null;
