import { toJson } from "../../base/json.js";
import { type LimitOptions, withArena } from "../../duel/arena.js";
import type { Status } from "../../lab/verify/results.js";
import { runVerify, type VerifyOptions } from "../../lab/verify/verify.js";
import { verifyReport } from "../../report/verify-report.js";
import { EXIT } from "../exit.js";
import type { OutputFlags } from "../flags.js";
import { checkSave, print, saveCertificate } from "../print.js";
import { startProgress, withSteadyProgress } from "../progress.js";

const EXITS: Record<Status, number> = {
  holds: EXIT.ok,
  "no-claim": EXIT.ok,
  broken: EXIT.refuted,
  fault: EXIT.fault,
  "bad-pair": EXIT.fault,
};

export async function run(
  name: string | undefined,
  flags: VerifyOptions & LimitOptions & OutputFlags,
): Promise<number> {
  checkSave(flags);
  // With all the work in the host, this process is free to show its progress.
  const verification = await withArena({ ...flags, isolateAll: true }, (arena) =>
    withSteadyProgress(startProgress(), (tell) => runVerify(arena, name, flags, tell)),
  );
  print(flags.json ? toJson(verification) : verifyReport(verification));
  const counterexample = verification.results.find((result) => result.counterexample)?.counterexample;
  if (counterexample) saveCertificate(flags, () => counterexample);
  else if (flags.save !== undefined)
    process.stderr.write("There is no play that breaks the bound to save.\n");
  return EXITS[verification.status];
}
