// A list spelt out in a command or a test.

import { shellWord } from "../base/text.js";
import { certifyList } from "../duel/certify.js";
import { MOST_SPELT_RUNS } from "../duel/command-words.js";
import { entryOf, lengthOf, type Runs } from "../game/runs.js";
import { commandLine } from "./duel-words.js";

/** Entries for a short list of short decimals, and otherwise runs. It is both JSON and JavaScript. */
export function listLiteral(list: Runs): string {
  const entries =
    lengthOf(list) > 24n
      ? []
      : list.flatMap((run) =>
          Array.from({ length: Number(run.length) }, (_, at) => String(entryOf(run, BigInt(at)))),
        );
  return entries.length > 0 && entries.every((entry) => /^-?[\d.]{1,15}$/.test(entry))
    ? `[${entries.join(", ")}]`
    : JSON.stringify(certifyList(list));
}

/** The `duel` with these arguments, given this list on stdin; null if the list is too long for that. */
export function pipedCommand(list: Runs, words: readonly string[]): string | null {
  return list.length > MOST_SPELT_RUNS
    ? null
    : `echo ${shellWord(listLiteral(list))} | ${commandLine(["duel", ...words])}`;
}
