// Opens the interactive screens, for `watch`, `play`, `learn` and `sumduel` with no command.

import { constants } from "node:os";
import type { Options } from "../options/options.js";
import { checkSavable } from "../support/files/save-file.js";
import type { Start, Status } from "../ui/start.js";
import { EXIT, exitFor } from "./command.js";

export const hasTerminal = (): boolean =>
  Boolean(process.stdin.isTTY && process.stdout.isTTY) && process.env.TERM !== "dumb";

export const EXIT_FOR_STATUS: Record<Status, number> = {
  passed: EXIT.ok,
  refuted: EXIT.refuted,
  refused: EXIT.usage,
  fault: EXIT.fault,
  unfinished: EXIT.interrupted,
};

/** Opens the screens. On leaving, the last duel shown gives the exit code, and is what --save writes. */
export async function showScreens(start: Start, options: Options = {}): Promise<number> {
  // Check --save now, because a refusal at the end would lose a game that the user played by hand.
  if (options.save !== undefined) checkSavable(options.save, options);
  const [{ openPlayground }, { certify }, { saveCertificate }] = await Promise.all([
    import("../ui/open.js"),
    import("../duel/certify.js"),
    import("./command.js"),
  ]);
  const { duel, status, signal } = await openPlayground(start);
  if (duel) saveCertificate(options, () => certify(duel));
  else if (options.save !== undefined)
    process.stderr.write("No duel reached a verdict, so nothing was saved.\n");
  if (signal) return 128 + constants.signals[signal];
  if (status) return EXIT_FOR_STATUS[status];
  return duel ? exitFor(duel.verdict) : EXIT.ok;
}

/**
 * Runs `sumduel` with no command: the playground, or a tour in text if there is no terminal. Its duels are
 * only demonstrations, so their verdicts do not affect the exit code.
 */
export async function run(): Promise<number> {
  if (!hasTerminal()) return (await import("./tour.js")).run();
  const code = await showScreens({ screen: "watch" });
  return code > 128 ? code : EXIT.ok;
}
