import type { Command } from "commander";
import { type FlagName, ONE_DUEL, withFlags } from "../flags.js";
import { action } from "./action.js";

const OF_THE_ALGORITHM: readonly FlagName[] = ["exec", "array", "randomized"];

export function declareScreens(program: Command): void {
  withFlags(
    program.command("watch [algorithm|certificate]"),
    [...ONE_DUEL, "json", "save", "force"],
    "sumduel watch ./mine.ts --vs blocks",
  )
    .description("the same duel on screen, step by step")
    .action(action(() => import("../commands/watch.js")));

  withFlags(
    program.command("play"),
    [...ONE_DUEL.filter((name) => !OF_THE_ALGORITHM.includes(name)), "save", "force"],
    "sumduel play --vs region --n 1e9",
  )
    .description("be the algorithm yourself")
    .action(action(() => import("../commands/play.js")));
}
