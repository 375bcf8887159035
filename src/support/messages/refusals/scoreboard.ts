// Refusals of `watch` with several algorithms or a folder.
import { says, type WordTable } from "../wording.js";

export const SCOREBOARD_REFUSALS = {
  "option-with-scoreboard": (facts: { option: string; suitsCheck: boolean }, { option }) =>
    says(
      `${option(facts.option)} does not apply to the scoreboard of several algorithms`,
      facts.suitsCheck
        ? ["Drop it", "use sumduel check, which takes it"]
        : ["Drop it", "watch one algorithm"],
    ),
} satisfies WordTable;
