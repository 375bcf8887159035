import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { oneLine } from "../base/text.js";
import { declareBounds } from "./usage/bounds.js";
import { declareDuels } from "./usage/duels.js";
import { declareScreens } from "./usage/screens.js";
import { declareSum } from "./usage/sum.js";

const usageLine = (text: string): string =>
  `sumduel: ${oneLine(
    text
      .replace(/^error: /, "")
      .trim()
      .replaceAll("\n", " "),
    400,
  )}. See --help.\n`;

export function createProgram(): Command {
  const program = new Command("sumduel")
    .description("Duel a query algorithm against the adversaries that prove lower bounds for sorted lists.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(usageLine(text)) })
    .addHelpText(
      "after",
      "\nWith no command, sumduel opens the playground.\n\nExample:\n  sumduel duel stride --vs blocks",
    );

  for (const declare of [declareDuels, declareScreens, declareBounds, declareSum]) declare(program);
  return program;
}
