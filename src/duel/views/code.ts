// What the algorithm's side shows at one step: its current line, its variables, and what it printed or noted.

import type { Bar } from "../../game/algorithm.js";
import type { Mark, PictureRow } from "../../game/picture.js";
import { numberText, type TraceStep, type Variable } from "../../game/trace.js";
import type { Query, Transcript } from "../../game/types.js";
import { showMarked } from "../../support/exact/show.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Untraced } from "../../support/messages/untraced.js";
import type { CodePlace } from "../../support/messages/wording.js";
import type { Duel } from "../duel.js";
import type { AlgorithmView } from "./algorithm-view.js";

export interface ShownVariable extends Variable {
  /** Its text at the step before, if that was different. */
  readonly was?: string;
}

export interface CodeStep {
  /** The user's file, or null for a built-in's listing. */
  readonly file: string | null;
  readonly lines: readonly string[];
  /** The current line, counting from 1. */
  readonly line: number | null;
  /** A flawed built-in has just gone wrong at this line, or the user's code broke down at it. */
  readonly goesWrong: boolean;
  readonly variables: readonly ShownVariable[];
  readonly printed: string;
  /** The texts of its notes, in order. */
  readonly said: readonly string[];
  /** The one of those texts that belongs to the current line. */
  readonly saidHere: string;
  /** The picture of its note, and the variables that hold positions. */
  readonly rows: readonly PictureRow[];
  readonly pointers: readonly Mark[];
  readonly bars: readonly Bar[];
  readonly untraced: Untraced | null;
}

const NO_STEP: TraceStep = { frame: null, printed: "", notes: [] };

/** The values of the last note that has any come first, and hide a variable of the same name. */
function variablesOf({ frame, notes }: TraceStep): readonly Variable[] {
  const noted = notes.findLast(({ variables }) => variables.length > 0)?.variables ?? [];
  return [
    ...noted,
    ...(frame?.variables ?? []).filter(({ name }) => !noted.some((one) => one.name === name)),
  ];
}

const MOST_DIGITS = 24;

export const markedText = ({ text, exact }: Variable): string => (exact ? `≈${text}` : text);

type Named = Pick<ShownVariable, "name" | "text" | "was" | "exact">;

export const variableWords = ({ name, text, was, exact }: Named): string =>
  `${name} ${exact ? "≈" : "="} ${text}${was === undefined ? "" : ` (was ${was})`}`;

/** Adds what a variable was, if it has changed, with enough digits to see the change. */
function withChange(now: Variable, before: Variable | undefined): ShownVariable {
  if (before === undefined) return now;
  if (before.text !== now.text || !now.exact !== !before.exact) return { ...now, was: markedText(before) };
  if (!now.exact || !before.exact || now.exact.eq(before.exact)) return now;
  for (let digits = 7; digits <= MOST_DIGITS; digits++) {
    const [text, was] = [numberText(now.exact, digits), numberText(before.exact, digits)];
    if (text !== was) return { ...now, text, was: `≈${was}` };
  }
  const change = before.exact.sub(now.exact);
  return { ...now, was: `${showMarked(change.abs())} ${change.sign() > 0 ? "more" : "less"}` };
}

/**
 * The step that leads to query k. With k one past the last query it is the step that leads to the answer or the fault,
 * and `faultPlace` then stands in where that step has no line. With k = 0 it is the code before it starts.
 */
export function codeAt(
  view: AlgorithmView,
  queries: Transcript,
  k: number,
  faultPlace?: CodePlace,
): CodeStep {
  const step = view.steps[k - 1] ?? NO_STEP;
  const { frame, notes, printed } = step;
  const earlier = variablesOf(view.steps[k - 2] ?? NO_STEP);
  const variables = variablesOf(step).map((variable) =>
    withChange(
      variable,
      earlier.find(({ name }) => name === variable.name),
    ),
  );
  const place = frame?.place ?? (faultPlace && view.sources.has(faultPlace.file) ? faultPlace : undefined);
  const file = place?.file ?? view.sources.keys().next().value ?? null;
  const note = notes.findLast(({ goesWrong }) => goesWrong) ?? notes.at(-1);
  const shift = view.countsFromZero ? 1n : 0n;
  const positions = positionNames(view, queries);
  const lacksLine = view.hasLines && frame === null && k >= 1 && k <= queries.length;
  const isUntraced =
    k > view.steps.length || ["minified", "other-output"].includes(view.untraced?.kind ?? "");
  return {
    file,
    lines: file === null ? (view.listing ?? []) : (view.sources.get(file) ?? []),
    line: file === null ? (note?.line ?? null) : (place?.line ?? null),
    goesWrong: file === null && Boolean(note?.goesWrong),
    variables,
    printed,
    said: notes.map(({ text }) => text).filter(Boolean),
    saidHere: note?.text ?? "",
    rows: notes.findLast(({ picture }) => picture)?.picture?.rows ?? [],
    pointers: (frame?.variables ?? []).flatMap(({ name, whole }) =>
      whole !== undefined && positions.has(name) && whole + shift >= 1n && whole + shift <= view.n
        ? [{ at: whole + shift, label: name }]
        : [],
    ),
    bars: notes.at(-1)?.bars ?? [],
    untraced: isUntraced ? view.untraced : lacksLine ? { kind: "no-line" } : null,
  };
}

/** The step that leads to the answer or the fault. The line at which a user's code broke down is marked. */
export function codeAtEnd(view: AlgorithmView, { queries, fault, verdict }: Duel): CodeStep {
  const code = codeAt(view, queries, queries.length + 1, fault?.place);
  const brokeDown = verdict === "fault" && causeOf(fault) !== "adversary";
  return brokeDown && code.file !== null && code.line !== null ? { ...code, goesWrong: true } : code;
}

/** What a trace has at any of its steps, so that a screen can keep the same room for it at every step. */
export interface CodeShape {
  readonly lines: number;
  readonly lanes: number;
  readonly hasWords: boolean;
  readonly hasBars: boolean;
}

export function codeShape(view: AlgorithmView, queries: Transcript): CodeShape {
  const { steps, sources, listing = [], untraced, hasLines } = view;
  const notes = steps.flatMap((step) => step.notes);
  const most = (counts: readonly number[]): number => counts.reduce((a, b) => Math.max(a, b), 0);
  const sourceLines = [...sources.values(), listing].map(
    (lines) => lines.findLastIndex((text) => text.trim() !== "") + 1,
  );
  return {
    lines: most([...sourceLines, ...steps.map((step) => variablesOf(step).length)]),
    lanes:
      Math.min(1, positionNames(view, queries).size) +
      most(notes.map(({ picture }) => picture?.rows.length ?? 0)),
    hasWords:
      untraced !== null ||
      notes.some(({ text }) => text !== "") ||
      steps.some(
        ({ printed, frame }, at) => printed !== "" || (hasLines && frame === null && at < queries.length),
      ),
    hasBars: notes.some(({ bars }) => bars !== undefined),
  };
}

const knownNames = new WeakMap<AlgorithmView, ReadonlySet<string>>();

/**
 * The names of the variables that hold positions. A variable holds one if most of the values that it changes to are
 * within one place of the position that is being read, or of the one read just before.
 */
function positionNames(view: AlgorithmView, queries: Transcript): ReadonlySet<string> {
  const known = knownNames.get(view);
  if (known) return known;
  const shift = view.countsFromZero ? 1n : 0n;
  const isNear = (value: bigint, query: Query | undefined): boolean =>
    query !== undefined && (value + shift - query.index) ** 2n <= 1n;
  const [latest, votes] = [new Map<string, bigint>(), new Map<string, number>()];
  for (const [at, { frame }] of view.steps.entries()) {
    for (const { name, whole } of frame?.variables ?? []) {
      if (whole === undefined) continue;
      const fits = isNear(whole, queries[at]) || isNear(whole, queries[at - 1]);
      if (latest.has(name) && latest.get(name) !== whole)
        votes.set(name, (votes.get(name) ?? 0) + (fits ? 1 : -1));
      latest.set(name, whole);
    }
  }
  const names = new Set([...votes].flatMap(([name, count]) => (count > 0 ? [name] : [])));
  knownNames.set(view, names);
  return names;
}

export interface CodeLine {
  readonly number: number;
  readonly text: string;
  readonly isCurrent: boolean;
}

/** At most `count` lines around the current one, without the indentation that they all share. */
export function linesAround({ lines, line }: CodeStep, count: number): CodeLine[] {
  const length = lines.findLastIndex((text) => text.trim() !== "") + 1;
  const first = Math.max(0, Math.min((line ?? 1) - 1 - Math.floor(count / 2), length - count));
  const shown = lines.slice(first, Math.min(length, first + count));
  const indent = Math.min(...shown.map((text) => text.search(/\S/)).filter((at) => at >= 0));
  return shown.map((text, at) => ({
    number: first + at + 1,
    text: text.slice(indent),
    isCurrent: first + at + 1 === line,
  }));
}
