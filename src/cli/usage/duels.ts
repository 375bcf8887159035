import type { Command } from "commander";
import { ACCURACY, ONE_DUEL, PLUG_IN, PROMISE, withFlags } from "../flags.js";
import { action } from "./action.js";

export function declareDuels(program: Command): void {
  withFlags(
    program.command("duel [algorithm]"),
    [...ONE_DUEL, "json", "save", "force"],
    "sumduel duel stride --vs region --n 1e12 --epsilon 0.1",
  )
    .description("one duel, reported as text")
    .option("--explain", "list each query with the case of the proof that applied")
    .action(action(() => import("../commands/duel.js")));

  withFlags(
    program.command("check [algorithm...]"),
    [...ACCURACY, ...PROMISE, "budget", ...PLUG_IN, "json", "save", "force"],
    "sumduel check stride --budget 1000 --min 5 --max 2000",
  )
    .description("is this algorithm right? Every adversary, and a hunt for a small failing list")
    .option("--max-n <size>", "the longest list to try (default: 1e15)")
    .option("--failure-rate <share>", "how often a randomised algorithm may fail on one list (default: 1/3)")
    .option(
      "--max-queries <limit>",
      "make cost count: a number, or a multiple of the best built-in's, such as 3x",
    )
    .option("--csv <file>", "write a row for each algorithm")
    .action(action(() => import("../commands/check.js")));

  withFlags(program.command("audit <certificate>"), ["json"], "sumduel audit loss.json")
    .description("check a certificate without running anything")
    .action(action(() => import("../commands/audit.js")));

  withFlags(program.command("new <file>"), [], "sumduel new mine.ts")
    .description("write a starter: .ts, .js, .py or .cpp")
    .option("--adversary", "write an adversary in place of an algorithm")
    .action(action(() => import("../commands/new.js")));

  withFlags(program.command("list"), ["json"], "sumduel list")
    .description("the built-in algorithms and adversaries")
    .action(action(() => import("../commands/list.js")));
}
