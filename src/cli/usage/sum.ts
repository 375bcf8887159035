import type { Command } from "commander";
import { READING, withFlags } from "../flags.js";
import { action } from "./action.js";

export function declareSum(program: Command): void {
  withFlags(
    program.command("sum [file]"),
    ["d", "epsilon", ...READING, "formula", "json"],
    "sumduel sum latencies.csv --column latency_ms --epsilon 0.01\n  sumduel sum --formula 'i*i' --n 1e12",
  )
    .description("approximate the sum of a sorted list: text, CSV, TSV, JSON, .npy, or - for stdin")
    .option("--n <size>", "the length of a formula's list, such as 1e12 (default: 1e6)")
    .option("--budget <queries>", "read at most this many entries, for as tight a range as they give")
    .option("--method <name>", "bracket, fu (the paper's), coreset, ladder or scan (default: bracket)")
    .action(action(() => import("../commands/sum.js")));
}
