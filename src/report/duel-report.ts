import { countQueries, oneLine, withCommas } from "../base/text.js";
import { adversaryEntry, isAdversaryName } from "../catalog.js";
import type { Duel } from "../duel/record.js";
import { showNumber, showPosition } from "../exact/show.js";
import { measure, rightRange } from "../game/problem.js";
import {
  answerWords,
  caveats,
  commandLine,
  digitsFor,
  envelopeWords,
  failureWords,
  headline,
  measureName,
  queriesWords,
  rangeWords,
  settingsWords,
  trueErrorWords,
} from "./duel-words.js";
import { bullets, hanging, paragraphs, table, wrap } from "./layout.js";
import { pipedCommand } from "./list-literal.js";
import { listRows } from "./list-words.js";

const LAST_QUERIES = 5;

/** `explanations` has the adversary's words for each query, if they were asked for. */
export function duelReport(duel: Duel, explanations?: readonly (string | null)[]): string {
  const { settings, adversary, verdict, fault } = duel;
  const source = isAdversaryName(adversary) ? ` (${adversaryEntry(adversary).source})` : "";
  return paragraphs(
    [...wrap(headline(duel)), ...(verdict === "fault" && fault ? [oneLine(fault.message, 1000)] : [])],
    [
      ...hanging("  duel     ", `${oneLine(duel.algorithm)} vs ${oneLine(adversary)}${source}`),
      ...hanging("  setting  ", settingsWords(settings)),
      ...hanging("  queries  ", queriesWords(duel)),
      ...hanging("  known    ", envelopeWords(duel)),
      ...hanging("  answer   ", answerWords(duel, digitsFor(duel))),
    ],
    explanations ? explained(duel, explanations) : verdict === "fault" ? lastQueries(duel) : [],
    witnessLines(duel),
    bullets([...failureWords(duel), trueErrorWords(duel), ...caveats(duel)]),
    repeatLines(duel),
  );
}

export function repeatLines({ words, piped }: Duel): string[] {
  if (words === null) return [];
  const command = piped ? pipedCommand(piped, words) : commandLine(["duel", ...words]);
  return [
    command
      ? `Repeat: ${command}`
      : `Repeat, with the same list on stdin: ${commandLine(["duel", ...words])}`,
  ];
}

function witnessLines(duel: Duel): string[] {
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
  const right = settings.problem === "region" ? "right sizes" : "right answers";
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

function queryWords({ queries, settings }: Duel, at: number): string {
  const { index, value } = queries[at]!;
  return `X[${showPosition(index, settings.n)}] = ${showNumber(value)}`;
}

function explained(duel: Duel, explanations: readonly (string | null)[]): string[] {
  const width = withCommas(duel.queries.length).length + 2;
  return duel.queries.flatMap((_, at) =>
    hanging(
      `${withCommas(at + 1).padStart(width)}  `,
      [queryWords(duel, at), explanations[at]].filter(Boolean).join(". "),
    ),
  );
}

function lastQueries(duel: Duel): string[] {
  const first = Math.max(0, duel.queries.length - LAST_QUERIES);
  const rows = duel.queries
    .slice(first)
    .map((_, at) => [withCommas(first + at + 1), queryWords(duel, first + at)]);
  return rows.length === 0 ? [] : [first > 0 ? "Its last queries:" : "Its queries:", ...table(rows, "r")];
}
