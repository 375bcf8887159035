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

function whyOf({ result: { ground, counterexample, mistake, failsAt }, archives }: Grade): string {
  const why =
    mistake ??
    (ground === "fault"
      ? (counterexample?.cause ?? "not loaded")
      : (ground ?? (failsAt ? `but not at ε = ${failsAt}` : "")));
  const unopened = archives.length > 0 && `${oneLine(archives.join(", "), WIDE)} not opened`;
  return [why, unopened].filter(Boolean).join("; ");
}

const namesStudents = (grades: readonly Grade[]): boolean => grades.some(({ student }) => student !== null);

export function gradesTable(grades: readonly Grade[], advice: string): string {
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
    bullets(grades.map(({ refusal }) => refusal && `Not loaded: ${refusalInBrief(refusal)}`)),
    [`${passed} of ${results.length} passed. A pass is evidence, not proof. ${advice}`.trimEnd()],
  );
}

type Row = Grade["result"] & Pick<Grade, "student">;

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
    namesStudents(grades) ? { ...COLUMNS, student: (row: Row) => row.student } : COLUMNS,
    grades.map(({ result, student }) => ({ ...result, student })),
  );
