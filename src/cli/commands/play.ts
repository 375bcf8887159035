import { playersOf } from "../../catalog.js";
import { DEFAULT_PROBLEM, impliedProblem } from "../../game/problems/rules.js";
import type { Options } from "../../options/options.js";
import { UsageError } from "../../support/messages/errors.js";
import type { Declaration } from "../command.js";
import { hasTerminal, showScreens } from "../screens.js";

export const declaration: Declaration = {
  summary: "be the algorithm yourself",
  example: "sumduel play --vs region --n 1e9",
};

export function run(options: Options): Promise<number> {
  if (!hasTerminal()) {
    throw new UsageError({ kind: "needs-terminal" });
  }
  // The user may switch from playing to watching, so choose an algorithm that accepts these options.
  const algorithm = playersOf(impliedProblem(options) ?? DEFAULT_PROBLEM).paper;
  return showScreens({ screen: "play", choice: { algorithm, options } }, options);
}
