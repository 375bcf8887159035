// Summarises the checks of many algorithms, one row each, as a table or as CSV.

import { refusalInBrief } from "../../check/report/check-result.js";
import { showSize } from "../../support/exact/show.js";
import { type Columns, toCsv } from "../../support/files/csv.js";
import { oneLine, withCommas } from "../../support/plain-text.js";
import { bullets, paragraphs, table } from "../../support/text/layout.js";
import { startOf, widthOf } from "../../support/text/line.js";
import type { Grade } from "./grade.js";

/** A name is always shown whole if it is no wider than this, or not much wider than most in its column. */
const WIDE = 48;
const SLACK = 16;
const ENDING = 12;

/** Cuts the middle out of names that would widen the whole table. The CSV and the JSON have them whole. */
export function evenedOut(names: readonly string[]): string[] {
  const usual = names.map(widthOf).sort((a, b) => a - b)[(names.length - 1) >> 1] ?? 0;
  const widest = Math.max(WIDE, usual + SLACK);
  return names.map((name) => {
    if (widthOf(name) <= widest) return name;
    const ending = `…${[...name].slice(-ENDING).join("")}`;
    return `${startOf(name, widest - widthOf(ending))}${ending}`;
  });
}

function whyOf({ result: { ground, counterexample, mistake }, warnings }: Grade): string {
  const why = mistake ?? (ground === "fault" ? (counterexample?.cause ?? "not loaded") : ground);
  return [why, ...warnings.map(({ brief }) => brief)].filter(Boolean).join("; ");
}

/** Every warning in full, and the code that no row accounts for. Rows with the same warning share a line. */
export function warningLines(grades: readonly Grade[], passedOver: readonly string[]): string[] {
  const listed = (names: readonly string[]): string => names.map((name) => oneLine(name, 1000)).join(", ");
  const rows = new Map<string, string[]>();
  for (const { result, warnings } of grades)
    for (const { text } of warnings) rows.set(text, [...(rows.get(text) ?? []), result.algorithm]);
  return [
    ...[...rows].map(([text, names]) => `${listed(names)}: ${text}`),
    ...(passedOver.length === 0
      ? []
      : [
          `Not checked: ${listed(passedOver)}. Archives, tests, build folders and replaced uploads are not submissions. If one is a student's work, unpack or rename it.`,
        ]),
  ];
}

const namesStudents = (grades: readonly Grade[]): boolean => grades.some(({ student }) => student !== null);

export function gradesTable(grades: readonly Grade[], passedOver: readonly string[], advice: string): string {
  const results = grades.map(({ result }) => result);
  const names = evenedOut(results.map(({ algorithm }) => oneLine(algorithm, 1000)));
  const rows = results.map(({ verdict, counterexample, reached }, at) => [
    names[at]!,
    verdict,
    whyOf(grades[at]!),
    counterexample ? showSize(BigInt(counterexample.n)) : "",
    reached ? `${withCommas(reached.queries)} at n = ${showSize(BigInt(reached.n))}` : "",
    oneLine(grades[at]!.student ?? ""),
  ]);
  const headings = [
    "algorithm",
    "verdict",
    "why",
    "fails at n",
    "queries",
    namesStudents(grades) ? "student" : "",
  ];
  const passed = results.filter(({ verdict }) => verdict === "passed").length;

  return paragraphs(
    table([headings, ...rows], "lllr"),
    bullets([
      ...grades.map(({ refusal }) => refusal && `Not loaded: ${refusalInBrief(refusal)}`),
      ...warningLines(grades, passedOver),
    ]),
    [`${passed} of ${results.length} passed. A pass is evidence, not proof. ${advice}`.trimEnd()],
  );
}

type Row = Grade["result"] & Pick<Grade, "student" | "warnings">;

const COLUMNS: Columns<Row> = {
  algorithm: (row) => oneLine(row.algorithm, 1000),
  verdict: (row) => row.verdict,
  ground: (row) => row.ground,
  cause: (row) => row.counterexample?.cause,
  failingN: (row) => row.counterexample?.n,
  randomized: (row) => row.randomized,
  failureRate: (row) => row.failureRate?.rate,
  reachedN: (row) => row.reached?.n,
  queries: (row) => row.reached?.queries,
  message: (row) => row.message,
  command: (row) => row.command,
  mistake: (row) => row.mistake,
  failsAt: (row) => row.failsAt,
};

export const gradesCsv = (grades: readonly Grade[]): string =>
  toCsv(
    {
      ...COLUMNS,
      ...(namesStudents(grades) && { student: (row: Row) => row.student }),
      warnings: (row: Row) => row.warnings.map(({ text }) => text).join(" "),
    },
    grades.map(({ result, student, warnings }) => ({ ...result, student, warnings })),
  );
