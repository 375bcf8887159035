import { type Command, Option } from "commander";
import { PLUG_IN, READING, withFlags } from "../flags.js";
import { action } from "./action.js";

export function declareBounds(program: Command): void {
  withFlags(
    program
      .command("verify [adversary]")
      .option(
        "--n <sizes>",
        "one length, a list such as 16,100 or a range such as 1e3..1e9 (default: a grid)",
      )
      .option("--d <factors>", "one factor, a list or a range (default: 2,1.1)")
      .option("--epsilon <errors>", "d − 1: one value, a list or a range")
      .option("--ratio <ratios>", "promise x_max / x_min ≤ R: one value, a list or a range")
      .option("--claim <queries>", "test this figure in place of the bound (default n and d: as for duel)")
      .option("--problem <name>", "sum, signed-sum or region (default: each that the adversary plays)")
      .option("--seed <number>", "the seed of the generated strategies (default: 0)")
      .option("--timeout <seconds>", "for one call of the adversary, and at least 5 (default: 10)")
      .option("--save <file>", "write the certificate of the play that breaks the bound"),
    ["threshold", "min", "max", "json", "force"],
    "sumduel verify harmonic --n 100 --d 1.1 --claim 17",
  )
    .description("put a lower bound to the test; with no name, all of them")
    .action(action(() => import("../commands/verify.js")));

  withFlags(
    program
      .command("sweep [algorithm...]")
      .option(
        "--vs <adversaries>",
        "names or files, with commas between or by repeating the flag (default: as for duel)",
        (name: string, earlier: string[] = []) => [...earlier, name],
      )
      .option("--n <sizes>", "one length, a list such as 2^16,2^256 or a range (default: 1e3..1e15)")
      .option("--epsilon <errors>", "one value, a list or a range such as 0.5..0.001 (default: 0.1)")
      .option("--d <factors>", "1 + ε: one value, a list or a range")
      .option("--ratio <ratios>", "promise x_max / x_min ≤ R: one value, a list or a range such as 2..1e9")
      .option(
        "--trials <count>",
        "judge each point by its failure rate over this many seeds, on a fixed list",
      )
      .option("--failure-rate <share>", "the share of trials that may fail (default: 1/3)")
      .option("--csv <file>", "write the rows")
      .option("--svg <file>", "write the plot")
      .addOption(new Option("--x-scale <scale>", "for n or the ratio").choices(["log", "loglog"]))
      .addOption(new Option("--y-scale <scale>", "for the queries").choices(["linear", "log"])),
    [
      "list",
      ...READING,
      "formula",
      "problem",
      "threshold",
      "min",
      "max",
      "budget",
      "tolerance",
      ...PLUG_IN,
      "json",
      "force",
    ],
    "sumduel sweep coreset bracket --vs harmonic --n 1e3..1e15 --svg queries.svg",
  )
    .description("queries against n, ε or the ratio, beside the bounds: plot and table")
    .action(action(() => import("../commands/sweep.js")));
}
