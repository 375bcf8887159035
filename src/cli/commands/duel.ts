import { toJson } from "../../base/json.js";
import { withArena } from "../../duel/arena.js";
import { certify } from "../../duel/certify.js";
import { playDuel } from "../../duel/play-duel.js";
import { type DuelOptions, setUp } from "../../duel/set-up.js";
import { Breakdown } from "../../game/breakdown.js";
import { explainTask } from "../../plugins/tasks.js";
import { duelReport } from "../../report/duel-report.js";
import { exitFor } from "../exit.js";
import { algorithmNamed, type OutputFlags } from "../flags.js";
import { checkSave, print, printOutput, saveCertificate } from "../print.js";

export interface DuelFlags extends DuelOptions, OutputFlags {
  readonly exec?: string;
  readonly explain?: boolean;
}

export function run(name: string | undefined, flags: DuelFlags): Promise<number> {
  checkSave(flags);
  return withArena(flags, async (arena) => {
    const match = await setUp(arena, algorithmNamed(name, flags.exec), flags);
    const duel = await playDuel(arena, match, flags);
    const explain = (): Promise<(string | null)[]> =>
      arena
        .inspect(explainTask, match.rival, match.settings, {
          transcript: duel.queries,
          from: 1,
          to: duel.queries.length,
        })
        .catch((error) => (error instanceof Breakdown ? [error.message] : Promise.reject(error)));

    printOutput(duel.output);
    if (flags.json)
      for (const note of [duel.difference ?? [], duel.notes].flat()) process.stderr.write(`${note}\n`);
    print(flags.json ? toJson(certify(duel)) : duelReport(duel, flags.explain ? await explain() : undefined));
    saveCertificate(flags, () => certify(duel));
    return exitFor(duel.verdict);
  });
}
