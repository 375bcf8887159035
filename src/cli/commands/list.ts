import { ADVERSARY_NAMES, ALGORITHM_NAMES, adversaryEntry, algorithmEntry } from "../../catalog.js";
import { toJson } from "../../files/json.js";
import type { Options } from "../../options/options.js";
import { paragraphs, table } from "../../text/layout.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  summary: "the built-in algorithms and adversaries",
  example: "sumduel list",
};

export function run({ json }: Options): number {
  const algorithms = ALGORITHM_NAMES.map((name) => {
    const { solves, standing, summary } = algorithmEntry(name);
    return { name, problems: solves, standing, summary };
  });
  const adversaries = ADVERSARY_NAMES.map((name) => {
    const { problem: problems, about } = adversaryEntry(name);
    return { name, problems, source: about.source ?? "", summary: about.summary ?? "" };
  });
  print(
    json
      ? toJson({ algorithms, adversaries })
      : paragraphs(
          [
            "Algorithms",
            ...table(
              algorithms.map((row) => [row.name, row.problems[0]!, row.standing, row.summary]),
              "",
              "  ",
            ),
          ],
          [
            "Adversaries",
            ...table(
              adversaries.map((row) => [row.name, row.problems.join(", "), row.source, row.summary]),
              "",
              "  ",
            ),
          ],
          ["Try: sumduel duel stride --vs blocks"],
        ),
  );
  return EXIT.ok;
}
