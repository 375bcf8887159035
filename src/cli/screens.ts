// What `watch`, `play` and the bare command share.

import { constants } from "node:os";
import { checkSavable } from "../files/save-file.js";
import type { Options } from "../options/options.js";
import type { Start } from "../ui/start.js";
import { EXIT, exitFor } from "./command.js";

export const hasTerminal = (): boolean =>
  Boolean(process.stdin.isTTY && process.stdout.isTTY) && process.env.TERM !== "dumb";

/** Opens the screens. On leaving, the last duel shown gives the exit code, and is what --save writes. */
export async function showScreens(start: Start, options: Options = {}): Promise<number> {
  // A refusal on leaving would lose a game played by hand.
  if (options.save !== undefined) checkSavable(options.save, options);
  const [{ openPlayground }, { certify }, { saveCertificate }] = await Promise.all([
    import("../ui/open.js"),
    import("../duel/certify.js"),
    import("./command.js"),
  ]);
  const { duel, signal } = await openPlayground(start);
  if (duel) saveCertificate(options, () => certify(duel));
  else if (options.save !== undefined)
    process.stderr.write("No duel reached a verdict, so nothing was saved.\n");
  if (signal) return 128 + constants.signals[signal];
  return duel ? exitFor(duel.verdict) : EXIT.ok;
}

/** The bare command: the playground, or with no terminal a tour as text. Its duels are a show, not a test. */
export async function run(): Promise<number> {
  if (!hasTerminal()) return (await import("./tour.js")).run();
  const code = await showScreens({ screen: "watch" });
  return code > 128 ? code : EXIT.ok;
}
