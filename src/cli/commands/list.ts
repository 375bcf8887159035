import { toJson } from "../../base/json.js";
import { ADVERSARY_NAMES, ALGORITHM_NAMES, adversaryEntry, algorithmEntry } from "../../catalog.js";
import { paragraphs, table } from "../../report/layout.js";
import { EXIT } from "../exit.js";
import type { OutputFlags } from "../flags.js";
import { print } from "../print.js";

export function run({ json }: OutputFlags): number {
  const algorithms = ALGORITHM_NAMES.map((name) => {
    const { solves, standing, summary } = algorithmEntry(name);
    return { name, problems: solves, standing, summary };
  });
  const adversaries = ADVERSARY_NAMES.map((name) => {
    const { plays, source, summary } = adversaryEntry(name);
    return { name, problems: plays, source, summary };
  });
  print(
    json
      ? toJson({ algorithms, adversaries })
      : paragraphs(
          [
            "Algorithms",
            ...table(algorithms.map((row) => [row.name, row.problems[0]!, row.standing, row.summary])),
          ],
          [
            "Adversaries",
            ...table(adversaries.map((row) => [row.name, row.problems.join(", "), row.source, row.summary])),
          ],
          ["Try: sumduel duel stride --vs blocks"],
        ),
  );
  return EXIT.ok;
}
