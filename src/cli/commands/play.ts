import { UsageError } from "../../base/errors.js";
import { playersOf } from "../../catalog.js";
import type { Options } from "../../options/options.js";
import { DEFAULT_PROBLEM, impliedProblem } from "../../problems/rules.js";
import type { Declaration } from "../command.js";
import { hasTerminal, showScreens } from "../screens.js";

export const declaration: Declaration = {
  summary: "be the algorithm yourself",
  example: "sumduel play --vs region --n 1e9",
};

export function run(options: Options): Promise<number> {
  if (!hasTerminal()) {
    throw new UsageError(
      "play needs a terminal, for both its keys and its screen. Run it in one, with no pipe or redirection. To play from a script, use sumduel duel --exec.",
    );
  }
  // Watching from the same home screen then starts with an algorithm that can take these options.
  const algorithm = playersOf(impliedProblem(options) ?? DEFAULT_PROBLEM).reference;
  return showScreens({ screen: "play", choice: { algorithm, options } }, options);
}
