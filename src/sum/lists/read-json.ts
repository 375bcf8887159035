// Reads a list from JSON: an array of numbers, of stretches (as in a certificate) or of table rows, or an object
// whose fields are arrays of numbers. JSON lines are read as the array of their records.

import { append, lengthOf, type Stretch, type Stretches } from "../../game/stretches.js";
import type { Reading } from "../../options/options.js";
import { LARGEST_N } from "../../options/values.js";
import { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import type { ListPlace, Spot } from "../../support/messages/file-notes.js";
import { describeValue, quote } from "../../support/plain-text.js";
import { isMissing, LONGEST_NUMERAL } from "./numerals.js";
import { MOST_ENTRIES, noNumbers, tooMany } from "./source.js";
import { missingNote, suspectDate } from "./suspects.js";
import { chooseColumn } from "./table/columns.js";
import { splitUnit, withoutUnit } from "./table/units.js";
import { firstSummary, SUMMARY } from "./totals.js";
import { sizeGuard, type Values } from "./values.js";

type Item = Record<string, unknown>;

const TOKEN =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|-?Infinity|NaN|null|true|false|[[\]{}\n]/g;

/**
 * An opening bracket does not prove that a text is JSON, because a heading such as `[ms]` starts with one too. A
 * line that starts a record does, even below a line that is not JSON.
 */
export const looksLikeJson = (text: string): boolean =>
  /^\s*(\[\s*([-+.\d"'[\]{]|null|true|false|NaN|Infinity|$)|\{)/.test(text) ||
  /^\{ ?"[^"\n]*" ?:/m.test(text);

/** Blanks the lines that are comments. No string of JSON spans lines, so none is touched. */
export const withoutComments = (text: string): string => text.replace(/(?<=^|\n)[ \t]*(#|\/\/)[^\n]*/g, "");

export function readJson(
  name: string,
  text: string,
  { column, skipMissing = false }: Reading,
): Values | { readonly stretches: Stretches } {
  const isLines = areJsonLines(text);
  const stray = isLines ? text.search(STRAY_LINE) : -1;
  if (stray >= 0)
    throw new UsageError({
      kind: "invalid-json",
      file: name,
      line: text.slice(0, stray).split("\n").length,
      isLines,
    });
  const { document, lines: itemLines } = parse(name, isLines ? asArray(text) : text, isLines);
  if (!Array.isArray(document)) return readField(name, document as Item, column, skipMissing);
  if (document.length === 0) throw noNumbers(name);
  const lines =
    itemLines.every((line, at) => line !== itemLines[at - 1]) && (isLines || itemLines[0] !== 1)
      ? itemLines
      : null;
  const entryAt = (at: number): Spot => (lines ? { line: lines[at]! } : { entry: String(at + 1) });
  const placeOf = (at: number): ListPlace => ({ file: name, ...entryAt(at) });
  const first = document.find((item) => item !== null);
  const isStretches = isItem(first) && !Array.isArray(first) && "first" in first && "length" in first;
  if (isStretches && column === undefined) return { stretches: readStretches(name, document, placeOf) };
  if (!isItem(first)) {
    chooseColumn(name, { headings: [], width: 1, numeric: [0] }, column);
    return { ...readItems(name, document, lines, entryAt, skipMissing), part: "" };
  }

  const keys = [...new Set(document.flatMap((row) => (isItem(row) ? Object.keys(row) : [])))];
  const cellOf = (row: unknown, key: string): unknown => (isItem(row) ? row[key] : undefined);
  const sample = document.slice(0, 1000);
  const where = (holds: (cell: unknown) => unknown): number[] =>
    keys.flatMap((key, at) => (sample.some((row) => holds(cellOf(row, key))) ? [at] : []));
  const plain = where(exactOf);
  const numeric = plain.length > 0 ? plain : where((cell) => typeof cell === "string" && splitUnit(cell));
  const headings = Array.isArray(first) ? [] : keys;
  const at = chooseColumn(name, { headings, width: keys.length, numeric }, column);
  const cells = document.map((row) => cellOf(row, keys[at]!));
  refuseSummary(cells, (row) => keys.map((key) => cellOf(document[row], key)), placeOf);
  return {
    ...readItems(name, cells, lines, entryAt, skipMissing),
    part: `column ${headings[at] === undefined ? at + 1 : quote(headings[at])}`,
  };
}

/** `rowAt` gives all the values of the record that an entry belongs to. */
function refuseSummary(
  cells: readonly unknown[],
  rowAt: (at: number) => readonly unknown[],
  placeOf: (at: number) => ListPlace,
): void {
  const isLabel = (value: unknown): value is string => typeof value === "string" && SUMMARY.test(value);
  const entries = [...cells.keys()].filter((at) => !isGap(cells[at]));
  const at = firstSummary(
    entries.filter((row) => rowAt(row).some(isLabel)),
    entries.length,
  );
  if (at === undefined) return;
  throw new UsageError({ kind: "summary-row", cell: rowAt(at).find(isLabel)!, place: placeOf(at) });
}

/** A line of words among the records, such as a title. */
const STRAY_LINE = /(?<=^|\n)(?!null|true|false|NaN|Infinity)\p{L}/u;

/** The end of one record and the start of the next. In a single document, a comma would stand between them. */
const BETWEEN_RECORDS = /(?<=[}\]])(?=[ \t]*\n\s*[{[])/g;

/** A file of JSON lines may hold just one record. It is then an object on one line, with no array in it. */
const areJsonLines = (text: string): boolean =>
  /^\s*\{[^[\n]*\}\s*$/.test(text) ||
  (/^\s*([^[\s]|\[.*\][ \t]*\n)/.test(text) && text.search(BETWEEN_RECORDS) >= 0);

const asArray = (lines: string): string => `[${lines.trimEnd().replace(BETWEEN_RECORDS, ",")}]`;

const isItem = (value: unknown): value is Item => typeof value === "object" && value !== null;

/**
 * Parses JSON with every number kept as a string, so that none is rounded to a double. `lines` gives the line
 * on which each item of the outermost array starts.
 */
function parse(name: string, text: string, isLines: boolean): { document: unknown; lines: number[] } {
  const lines: number[] = [];
  const pieces: string[] = [];
  let [line, depth, copied] = [1, 0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "\n") line++;
    else if (token === "]" || token === "}") depth--;
    else {
      if (depth === 1 && lines.push(line) > MOST_ENTRIES) throw tooMany(name);
      if (token === "[" || token === "{") depth++;
      else if (/^[-\dIN]/.test(token)) {
        pieces.push(`${text.slice(copied, index)}"${token}"`);
        copied = index + token.length;
      }
    }
  }
  const quoted = pieces.join("") + text.slice(copied);
  try {
    return { document: JSON.parse(quoted), lines };
  } catch (error) {
    throw new UsageError({
      kind: "invalid-json",
      file: name,
      line: invalidLine(quoted, error as Error),
      isLines,
    });
  }
}

/** Finds the line of a syntax error. Node's message may give a position, an excerpt or neither. */
function invalidLine(text: string, { message }: Error): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  const excerpt = /^Unexpected token '.+?', (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(message)?.[1];
  const at = position
    ? Number(position)
    : excerpt
      ? text.indexOf(excerpt) + Math.min(10, excerpt.length - 1)
      : text.trimEnd().length;
  return text.slice(0, at).split("\n").length;
}

const isGap = (item: unknown): boolean =>
  item === undefined || item === null || (typeof item === "string" && isMissing(item));

const exactOf = (item: unknown): Exact | null =>
  typeof item === "string" && item.length <= LONGEST_NUMERAL ? Exact.tryFrom(item) : null;

function readItems(
  name: string,
  items: readonly unknown[],
  lines: readonly number[] | null,
  entryAt: (at: number) => Spot,
  skipMissing: boolean,
): Omit<Values, "part"> {
  const kept = [...items.keys()].filter((at) => !(skipMissing && isGap(items[at])));
  if (kept.length === 0) throw noNumbers(name);
  const guard = sizeGuard(name);
  const placeOf = (index: number): ListPlace => ({ file: name, ...entryAt(kept[index]!) });
  const texts = kept.map((at) => (typeof items[at] === "string" ? items[at] : ""));
  const { numerals, notes } = withoutUnit(texts, (index) => ({ place: placeOf(index) }));
  const values = kept.map((at, index) =>
    numberIn(guard(numerals[index]!) || items[at], () => placeOf(index), isGap(items[at])),
  );
  const missing = items.length - kept.length;
  return {
    values,
    lines: lines && kept.map((at) => lines[at]!),
    notes: [...missingNote(missing, entryAt(items.findIndex(isGap))), ...notes, ...suspectDate(numerals)],
  };
}

function numberIn(item: unknown, place: () => ListPlace, canSkip = false): Exact {
  const value = exactOf(item);
  if (value !== null) return value;
  const given = item === undefined ? null : typeof item === "string" ? quote(item) : describeValue(item);
  throw new UsageError({ kind: "item-not-a-number", place: place(), given, canSkip });
}

function readField(name: string, document: Item, column: string | undefined, skipMissing: boolean): Values {
  const headings = Object.keys(document).filter((key) => Array.isArray(document[key]));
  if (headings.length === 0) throw noNumbers(name);
  const key = headings[chooseColumn(name, { headings, width: headings.length, numeric: [] }, column)]!;
  const items = document[key] as unknown[];
  if (items.length === 0) throw noNumbers(name);
  if (items.length > MOST_ENTRIES) throw tooMany(name);
  const entryAt = (at: number): Spot => ({ entry: String(at + 1), field: key });
  const columns = headings
    .map((one) => document[one] as unknown[])
    .filter(({ length }) => length === items.length);
  refuseSummary(
    items,
    (at) => columns.map((cells) => cells[at]),
    (at) => ({ file: name, ...entryAt(at) }),
  );
  return { ...readItems(name, items, null, entryAt, skipMissing), part: `field ${quote(key)}` };
}

function readStretches(
  name: string,
  items: readonly unknown[],
  placeOf: (at: number) => ListPlace,
): Stretches {
  const stretches: Stretch[] = [];
  const guard = sizeGuard(name);
  for (const [at, item] of items.entries()) {
    if (
      !isItem(item) ||
      Array.isArray(item) ||
      Object.keys(item).some((key) => !["length", "first", "step"].includes(key))
    ) {
      throw new UsageError({ kind: "bad-run", place: placeOf(at) });
    }
    const field = (key: string): Exact => {
      const given = item[key];
      return numberIn(typeof given === "string" ? guard(given) : given, () => ({ ...placeOf(at), key }));
    };
    const length = field("length");
    if (!length.isWhole() || length.sign() < 0) {
      throw new UsageError({ kind: "bad-run-length", place: placeOf(at) });
    }
    append(stretches, length.floor(), field("first"), item.step === undefined ? Exact.ZERO : field("step"));
  }
  if (stretches.length === 0) throw noNumbers(name);
  if (lengthOf(stretches) > LARGEST_N) throw new UsageError({ kind: "runs-too-long", file: name });
  return stretches;
}
