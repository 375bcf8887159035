import { ADVERSARY_NAMES, ALGORITHM_NAMES, adversaryEntry, algorithmEntry } from "../../catalog.js";
import { PROBLEMS, type Problem } from "../../game/types.js";
import type { Options } from "../../options/options.js";
import { GROUP_HEADINGS, type Group, groupOf, standingWord } from "../../scene/built-in-groups.js";
import { toJson } from "../../support/files/json.js";
import { paragraphs, table } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  summary: "the built-in algorithms and adversaries",
  example: "sumduel list",
};

const problemWords = (problems: readonly Problem[]): string =>
  problems.length === PROBLEMS.length ? "any problem" : problems.join(", ");

export function run({ json }: Options): number {
  const algorithms = ALGORITHM_NAMES.map((name) => {
    const { solves, standing, summary } = algorithmEntry(name);
    return { name, problems: solves, standing, summary };
  });
  const adversaries = ADVERSARY_NAMES.map((name) => {
    const { problem: problems, about } = adversaryEntry(name);
    return { name, problems, source: about.source ?? "", summary: about.summary ?? "" };
  });
  if (json) {
    print(toJson({ algorithms, adversaries }), { json: true });
    return EXIT.ok;
  }
  const section = (group: Group): Text[] => {
    const isIn = ({ name }: { name: string }): boolean => groupOf(name) === group;
    const rows = [
      algorithms
        .filter(isIn)
        .map((row) => [row.name, row.problems[0]!, standingWord(row.standing), row.summary]),
      adversaries.filter(isIn).map((row) => [row.name, problemWords(row.problems), row.source, row.summary]),
    ];
    const [algorithmLines, adversaryLines] = rows.map((cells) => table(cells, "", "  "));
    const heading = GROUP_HEADINGS[group];
    return [`${heading}: algorithms`, ...algorithmLines!, `${heading}: adversaries`, ...adversaryLines!];
  };
  print(paragraphs(section("paper"), section("beyond"), ["Try: sumduel duel stride --vs blocks"]));
  return EXIT.ok;
}
