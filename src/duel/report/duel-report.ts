// A duel as text. The report fits one screen, and --verbose adds what that leaves out.

import { rightRange, totalOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import { showMarked } from "../../support/exact/show.js";
import { faultWords } from "../../support/messages/faults.js";
import { counted, oneLine, withCommas } from "../../support/plain-text.js";
import { hanging, paragraphs, table, wrap } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import type { Duel } from "../duel.js";
import { commandLine, pipedCommand } from "../repeat.js";
import { onListsWords } from "./alongside-words.js";
import { factsOf } from "./duel-facts.js";
import { digitsFor, headline, rangeWords, totalName, trueErrorWords, worstCaseWords } from "./duel-words.js";
import { listRows, showQuery } from "./list-words.js";
import { type Remark, scopeRemarks, warnings } from "./remarks.js";

const SCREEN_LINES = 24;
const MOST_REMARKS = 3;
const LAST_QUERIES = 5;

/** How much a report shows. */
interface Detail {
  /** The rows of the table of lists. */
  readonly rows: number;
  /** How many remarks follow the warnings, as long as there are at most `mostRemarks` in all. */
  readonly extraRemarks: number;
  readonly mostRemarks: number;
  readonly leftOut: readonly string[];
  /** Blank lines stand between its parts. */
  readonly isSpaced: boolean;
}

const FULL: Detail = {
  rows: 40,
  extraRemarks: Number.POSITIVE_INFINITY,
  mostRemarks: Number.POSITIVE_INFINITY,
  leftOut: [],
  isSpaced: true,
};
const LEAST: Detail = {
  rows: 3,
  extraRemarks: 0,
  mostRemarks: MOST_REMARKS,
  leftOut: ["task", "known", "duel", "alongside"],
  isSpaced: false,
};

/** What a short report gains as long as it still fits the screen, the most useful first. */
const ADDITIONS: readonly Partial<Detail>[] = [
  { leftOut: ["task", "known", "alongside"] },
  { isSpaced: true },
  { leftOut: ["task", "known"] },
  { leftOut: ["known"] },
  ...[4, 5, 6].map((rows) => ({ rows })),
  { extraRemarks: 1 },
  ...[7, 8, 9, 10, 11, 12].map((rows) => ({ rows })),
  { leftOut: [] },
  { extraRemarks: 2 },
];

export interface ReportOptions {
  readonly verbose?: boolean;
}

export function duelReport(duel: Duel, { verbose }: ReportOptions = {}): string {
  const { parts, isSpaced } = fittedParts(duel, verbose);
  return isSpaced ? paragraphs(...Object.values(parts)) : paragraphs(Object.values(parts).flat());
}

/** The report in two halves, for `--explain` to list every query between them. */
export function reportAround(duel: Duel, { verbose }: ReportOptions = {}): [before: string, after: string] {
  const { lead, facts, lists, ending } = fittedParts(duel, verbose).parts;
  return [paragraphs(lead, facts), lists.length + ending.length > 0 ? `\n${paragraphs(lists, ending)}` : ""];
}

type Parts = Record<"lead" | "facts" | "queries" | "lists" | "ending", readonly Text[]>;

function fittedParts(duel: Duel, verbose = false): { parts: Parts; isSpaced: boolean } {
  const partsAt = reportParts(duel);
  const heightOf = (detail: Detail): number =>
    Object.values(partsAt(detail)).reduce(
      (sum, { length }) => sum + length + (length > 0 && detail.isSpaced ? 1 : 0),
      detail.isSpaced ? -1 : 0,
    );
  let detail = verbose ? FULL : LEAST;
  for (const more of verbose ? [] : ADDITIONS) {
    if (heightOf({ ...detail, ...more }) <= SCREEN_LINES) detail = { ...detail, ...more };
  }
  return { parts: partsAt(detail), isSpaced: detail.isSpaced };
}

/** Works out all that takes a pass over the lists once, and gives a function that lays it out in more or less detail. */
function reportParts(duel: Duel): (detail: Detail) => Parts {
  const { verdict, fault } = duel;
  const lead = [
    ...[trueErrorWords(duel) ?? [], headline(duel)].flat().flatMap((sentence) => wrap(sentence)),
    ...(verdict === "fault" && fault ? [oneLine(faultWords(fault), 1000)] : []),
  ];
  const facts = factsOf(duel);
  const listsAt = listLines(duel);
  const urgent = warnings(duel);
  const extra = [worstCaseWords(duel), scopeRemarks(duel)].flat().map((text) => ({ text }));
  return ({ rows, extraRemarks, mostRemarks, leftOut }) => ({
    lead,
    facts: facts.flatMap(([label, words]) =>
      leftOut.includes(label) ? [] : hanging(`  ${label.padEnd(11)}`, words),
    ),
    queries: verdict === "fault" ? lastQueries(duel, Math.min(rows, LAST_QUERIES)) : [],
    lists: listsAt(rows),
    ending: [
      ...[...urgent, ...extra.slice(0, extraRemarks)].slice(0, mostRemarks).flatMap(remarkLines),
      ...(urgent.length > mostRemarks
        ? [`--verbose shows ${counted(urgent.length - mostRemarks, "more remark")}.`]
        : []),
      ...repeatLines(duel),
    ],
  });
}

/** A command stays on one line, so that it can be copied. */
const remarkLines = ({ text, command }: Remark): Text[] => [
  ...hanging("- ", text),
  ...(command ? [`  ${command}`] : []),
];

export function repeatLines({ args, piped }: Duel): string[] {
  if (args === null) return [];
  const command = piped ? pipedCommand(piped, args) : commandLine(["duel", ...args]);
  return [
    command ? `Repeat: ${command}` : `Repeat, with the same list on stdin: ${commandLine(["duel", ...args])}`,
  ];
}

function listLines(duel: Duel): (rows: number) => Text[] {
  const { settings, lists, witness, alongside } = duel;
  if (lists.length === 0) return () => [];
  const digits = digitsFor(duel);
  const truths = lists.map((list) => totalOf(settings, list));
  const two = witness === "proof" ? "The adversary's two lists" : "Two lists that";
  const title =
    lists.length === 1
      ? "A list that fits the replies, and on which the answer is wrong:"
      : `${two} both fit the replies (≠ marks where they differ):`;
  const totals = [
    ["", totalName(settings), ...truths.map((truth) => showMarked(truth, digits))],
    [
      "",
      `right ${wordsOf(settings).estimate}s`,
      ...truths.map((truth) => rangeWords(rightRange(settings, truth), digits)),
    ],
  ];
  const compared = onListsWords(duel);
  const rowsAt = listRows(lists, alongside?.apartAt);
  return (rows) => [
    ...wrap(title),
    ...table([...rowsAt(rows), ...totals], "", lists.length > 1 ? "  " : ""),
    ...(compared ? wrap(compared) : []),
  ];
}

function lastQueries(duel: Duel, count: number): Text[] {
  const first = Math.max(0, duel.queries.length - count);
  const rows = duel.queries
    .slice(first)
    .map((query, at) => [withCommas(first + at + 1), showQuery(query, duel.settings.n)]);
  return rows.length === 0
    ? []
    : [first > 0 ? "Its last queries:" : "Its queries:", ...table(rows, "r", "  ")];
}
