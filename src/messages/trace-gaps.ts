// Why a part of a duel has no code beside it. The duel itself is always shown.
import { withCommas } from "../base/text.js";
import { TERMINAL } from "./voice.js";
import { applyRow, type MessageIn, says, sentencesOf, type WordTable } from "./wording.js";

const TRACE_GAPS = {
  "too-long": ({ traced }: { traced: number }) =>
    says(`The code is shown for the first ${withCommas(traced)} queries only`),
  "other-play": ({ traced }: { traced: number }) =>
    says(
      `Run a second time to be traced, the code played differently ${traced === 0 ? "from the start" : `after query ${withCommas(traced)}`}, so it is not shown from there on`,
    ),
  minified: () => says("The code is minified, so its lines and variables are not shown"),
  "no-line": () =>
    says(
      "No line can be shown for this query. Async code made it through a callback, or the code was too slow to trace",
    ),
  "trace-lost": () => says("The code could not be traced, because its second run broke down"),
} satisfies WordTable;

export type TraceGap = MessageIn<typeof TRACE_GAPS>;

export const traceGapWords = (gap: TraceGap): string =>
  sentencesOf(applyRow(TRACE_GAPS, gap, TERMINAL), TERMINAL);
