import { countQueries, oneLine, withCommas } from "../base/text.js";
import type { Duel } from "../duel/duel.js";
import {
  caveats,
  digitsFor,
  factsOf,
  failureWords,
  headline,
  measureName,
  rangeWords,
  trueErrorWords,
} from "../duel/duel-words.js";
import { commandLine, pipedCommand } from "../duel/repeat.js";
import { showNumber } from "../exact/show.js";
import { faultWords } from "../messages/faults.js";
import { measure, rightRange } from "../problems/rules.js";
import { wordsOf } from "../problems/words.js";
import { showQuery } from "../scene/numbers.js";
import { boundRemark, taskOf } from "../scene/story.js";
import { bullets, hanging, paragraphs, table, wrap } from "../text/layout.js";
import type { Text } from "../text/line.js";
import { listRows } from "./list-words.js";

const LAST_QUERIES = 5;

/** `explanations` has the adversary's words for each query, if they were asked for. */
export function duelReport(duel: Duel, explanations?: readonly (string | null)[]): string {
  const { verdict, fault } = duel;
  return paragraphs(
    [...wrap(headline(duel)), ...(verdict === "fault" && fault ? [oneLine(faultWords(fault), 1000)] : [])],
    [["task", taskOf(duel.settings)] as const, ...factsOf(duel)].flatMap(([label, fact]) =>
      hanging(`  ${label.padEnd(9)}`, fact),
    ),
    explanations ? explained(duel, explanations) : verdict === "fault" ? lastQueries(duel) : [],
    witnessLines(duel),
    bullets([...failureWords(duel), trueErrorWords(duel), boundRemark(duel), ...caveats(duel)]),
    repeatLines(duel),
  );
}

export function repeatLines({ args, piped }: Duel): string[] {
  if (args === null) return [];
  const command = piped ? pipedCommand(piped, args) : commandLine(["duel", ...args]);
  return [
    command ? `Repeat: ${command}` : `Repeat, with the same list on stdin: ${commandLine(["duel", ...args])}`,
  ];
}

function witnessLines(duel: Duel): Text[] {
  const { settings, lists, witness, queries } = duel;
  if (lists.length === 0) return [];
  const digits = digitsFor(duel);
  const truths = lists.map((list) => measure(settings, list));
  const agreed =
    queries.length === 0 ? "Nothing was read" : `Both agree with the ${countQueries(queries.length)}`;
  const title =
    lists.length === 1
      ? "The list it fails on, from the envelope of those that agree:"
      : `The two lists, ${witness === "proof" ? "the proof's own pair" : "from the envelope: the lightest and the heaviest"}. ${agreed}; ≠ marks where they differ.`;
  const right = `right ${wordsOf(settings).claim}s`;
  return [
    ...wrap(title),
    ...table(
      [
        ...listRows(lists),
        ["", measureName(settings), ...truths.map((truth) => showNumber(truth, digits))],
        ["", right, ...truths.map((truth) => rangeWords(rightRange(settings, truth), digits))],
      ],
      "",
      lists.length > 1 ? "  " : "",
    ),
  ];
}

function explained(duel: Duel, explanations: readonly (string | null)[]): Text[] {
  const width = withCommas(duel.queries.length).length + 2;
  return duel.queries.flatMap((query, at) =>
    hanging(
      `${withCommas(at + 1).padStart(width)}  `,
      [showQuery(query, duel.settings.n), explanations[at]].filter(Boolean).join(". "),
    ),
  );
}

function lastQueries(duel: Duel): Text[] {
  const first = Math.max(0, duel.queries.length - LAST_QUERIES);
  const rows = duel.queries
    .slice(first)
    .map((query, at) => [withCommas(first + at + 1), showQuery(query, duel.settings.n)]);
  return rows.length === 0
    ? []
    : [first > 0 ? "Its last queries:" : "Its queries:", ...table(rows, "r", "  ")];
}
