// Why a part of a duel has no code beside it. The duel itself is always shown.
import { withCommas } from "../plain-text.js";
import { applyRow, type MessageIn, says, sentencesOf, TERMINAL, type WordTable } from "./wording.js";

const UNTRACED = {
  "too-long": ({ traced }: { traced: number }) =>
    says(`The code is shown for the first ${withCommas(traced)} queries only`),
  "other-run": ({ traced }: { traced: number }) =>
    says(
      `Run a second time to be traced, the code played differently ${traced === 0 ? "from the start" : `after query ${withCommas(traced)}`}, so its lines and variables are not shown`,
    ),
  "other-answer": () =>
    says(
      "Run a second time to be traced, the code ended differently, so its lines and variables are not shown",
    ),
  "other-output": () =>
    says("Run a second time to be traced, the code printed other things, so its values may differ too"),
  minified: () => says("The code is minified, so its lines and variables are not shown"),
  "no-line": () =>
    says(
      "No line can be shown for this query. Async code made it through a callback, or the code was too slow to trace",
    ),
  "trace-lost": () => says("The code could not be traced, because its second run broke down"),
} satisfies WordTable;

export type Untraced = MessageIn<typeof UNTRACED>;

export const untracedWords = (untraced: Untraced): string =>
  sentencesOf(applyRow(UNTRACED, untraced, TERMINAL), TERMINAL);
