import { UsageError } from "../../base/errors.js";
import type { DuelOptions } from "../../duel/set-up.js";
import type { OutputFlags } from "../flags.js";
import { hasTerminal, showScreens } from "./screens.js";

export function run(flags: DuelOptions & OutputFlags): Promise<number> {
  if (!hasTerminal()) {
    throw new UsageError(
      "play needs a terminal, for both its keys and its screen. Run it in one, with no pipe or redirection. To play from a script, use sumduel duel --exec.",
    );
  }
  // Watching from the same home screen then starts with an algorithm that can take these flags.
  const algorithm = flags.problem === "region" || flags.threshold !== undefined ? "fu-region" : "fu";
  return showScreens({ screen: "play", choice: { algorithm, options: flags, underBound: false } }, flags);
}
