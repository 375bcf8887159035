// A refusal says why a call, a file or a player cannot be used. The wordings are in refusals/, by subject.
import { COMMAND_REFUSALS } from "./refusals/commands.js";
import { COMPILE_REFUSALS, PYTHON_REFUSALS } from "./refusals/compiling.js";
import { FILE_REFUSALS } from "./refusals/files.js";
import { LIBRARY_REFUSALS } from "./refusals/library.js";
import { LIST_REFUSALS } from "./refusals/lists.js";
import { OPTION_REFUSALS } from "./refusals/options.js";
import { PLAYER_REFUSALS } from "./refusals/players.js";
import { SCOREBOARD_REFUSALS } from "./refusals/scoreboard.js";
import { SOLVER_REFUSALS } from "./refusals/solver.js";
import { VERIFY_REFUSALS } from "./refusals/verify.js";
import { applyRow, type MessageIn, sentencesOf, TERMINAL } from "./wording.js";

const REFUSALS = {
  ...OPTION_REFUSALS,
  ...FILE_REFUSALS,
  ...LIST_REFUSALS,
  ...PLAYER_REFUSALS,
  ...SCOREBOARD_REFUSALS,
  ...SOLVER_REFUSALS,
  ...COMPILE_REFUSALS,
  ...PYTHON_REFUSALS,
  ...COMMAND_REFUSALS,
  ...VERIFY_REFUSALS,
  ...LIBRARY_REFUSALS,
};

export type Refusal =
  | MessageIn<typeof REFUSALS>
  /** A user's code threw a UsageError or an OutOfReach with a message of its own. */
  | { readonly kind: "own-words"; readonly message: string }
  /** A certificate is valid, but a new duel with its settings would be refused for this reason. */
  | { readonly kind: "certificate-past-limits"; readonly reason: Refusal };

export function refusalWords(refusal: Refusal, voice = TERMINAL): string {
  if (refusal.kind === "own-words") return refusal.message;
  if (refusal.kind === "certificate-past-limits")
    return `The certificate's settings are past what can be shown: ${refusalWords(refusal.reason, voice)} Use sumduel audit to check it.`;
  return sentencesOf(applyRow(REFUSALS, refusal, voice), voice);
}
