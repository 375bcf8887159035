// Reads a list from a file. Both the `sum` command and the `--list` option use this reader.

import { lastOf, type Stretches } from "../../game/stretches.js";
import { flagsOf, type Options, type Reading, readingOf, refuseReading } from "../../options/options.js";
import { DEFAULTS } from "../../options/settings.js";
import type { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import type { Note } from "../../support/messages/notes.js";
import { oneLine, quote } from "../../support/plain-text.js";
import { isCheckedWhole, type ListData } from "./list-data.js";
import { type NpyList, npyEntry, npyNumbers } from "./npy-entries.js";
import { readNpyHeader } from "./npy-header.js";
import { looksLikeJson, readJson, withoutComments } from "./read-json.js";
import { MOST_ENTRIES, noNumbers, openSource, type Source, textOf, tooMany } from "./source.js";
import { missingNote } from "./suspects.js";
import { type Order, toList, type Values } from "./values.js";

export interface ReadList {
  readonly list: ListData;
  /** What was read, such as `data.csv, column "ms", lines 2 to 41`. Safe for a terminal. */
  readonly label: string;
  /** Notes that tell the user what the reader guessed or skipped. */
  readonly notes: readonly Note[];
  /** The flags that name this list to `duel`. */
  readonly args: readonly string[];
  /** The absolute paths of the files that hold it. */
  readonly files: readonly string[];
}

/** Reads a file, or stdin for `-`. A list that is read whole is refused unless its order is `accepted`. */
export async function readList(
  path: string,
  options: Options = {},
  accepted: Order = "rising",
): Promise<ReadList> {
  const reading = readingOf(options);
  const source = openSource(path);
  const { name, content } = source;
  const order = reading.sort ? "sort" : accepted;
  const read = await parse(source, reading, order);
  const {
    part = reading.column && `column ${oneLine(reading.column)}`,
    notes = [],
    suspectHeader,
    decimal,
  }: Partial<Values> = "values" in read ? read : {};
  const list = "values" in read ? toList(name, read, order) : read;
  return {
    list,
    label: [name, part, reading.sort && "sorted"].filter(Boolean).join(", "),
    notes: [...(suspectHeader ? [suspectHeader] : []), ...notes, ...orderNotes(list)],
    args: ["--list", path, ...flagsOf({ ...reading, decimal: decimal ?? options.decimal })],
    files: typeof content === "string" ? [content] : [],
  };
}

/** The list whose entry i is given by a formula in i and n. */
export function formulaList(formula: string, options: Options): ReadList {
  refuseReading(options, { source: "formula" });
  const list = { kind: "formula", formula, n: options.n ?? DEFAULTS.n } as const;
  return {
    list,
    label: `the formula ${quote(formula)}`,
    notes: orderNotes(list),
    args: ["--formula", formula],
    files: [],
  };
}

const orderNotes = (list: ListData): Note[] => (isCheckedWhole(list) ? [] : [{ kind: "if-sorted" }]);

async function parse(source: Source, reading: Reading, order: Order): Promise<Values | ListData> {
  const { name } = source;
  const { column, sort, skipMissing = false, ...forText } = reading;
  if (source.isNpy) {
    refuseReading(forText, { source: "npy", file: name });
    const list = readNpyHeader(source, column);
    return sort || skipMissing ? npyValues(list, skipMissing) : list;
  }
  const text = textOf(source);
  // With --skip, --skip-footer or --delimiter the file is read as a table, even if it starts like JSON.
  const records = withoutComments(text);
  const isJson = looksLikeJson(records) || (/\.json$/i.test(name) && text.includes("["));
  if (!isJson || (reading.skip ?? reading.skipFooter ?? reading.delimiter) !== undefined) {
    const { readTable } = await import("./table/read-table.js");
    return readTable(name, text, reading);
  }
  refuseReading(forText, { source: "json", file: name });
  const json = readJson(name, records, reading);
  return "stretches" in json ? sortedStretches(name, json.stretches, order) : json;
}

function npyValues(list: NpyList, skipMissing: boolean): Values {
  if (list.n > MOST_ENTRIES) throw tooMany(list.name, skipMissing ? "skipMissing" : "sort");
  const numberAt = npyNumbers(list);
  const [values, missing]: [Exact[], bigint[]] = [[], []];
  for (let position = 1n; position <= list.n; position++) {
    const number = numberAt(position);
    if (skipMissing && Number.isNaN(number)) missing.push(position);
    else values.push(npyEntry(list, position, number));
  }
  if (values.length === 0) throw noNumbers(list.name);
  return {
    values,
    lines: null,
    part: "",
    notes: missingNote(missing.length, { entry: String(missing[0]) }),
  };
}

function sortedStretches(name: string, given: Stretches, order: Order): ListData {
  const neverRises = given.every(
    (stretch, at) => stretch.step.sign() <= 0 && (at === 0 || stretch.first.le(lastOf(given[at - 1]!))),
  );
  if (order === "either" && neverRises)
    return { kind: "stretches", stretches: given, origin: { name, lines: null } };
  const sort = order === "sort";
  const sorted = given
    .map((stretch) =>
      stretch.step.sign() < 0 ? { ...stretch, first: lastOf(stretch), step: stretch.step.neg() } : stretch,
    )
    .sort((a, b) => a.first.compare(b.first) || a.step.compare(b.step));
  const stretches = sort ? sorted : given;
  const fall = firstFall(stretches);
  if (fall === null) return { kind: "stretches", stretches, origin: { name, lines: null, sorted: sort } };
  if (sort) throw new UsageError({ kind: "runs-overlap", file: name });
  const place = { file: name, entry: String(fall) };
  throw new UsageError({ kind: "runs-not-sorted", place, overlap: firstFall(sorted) !== null });
}

/** The position of the first entry that is below the one before it; null if there is none. */
function firstFall(stretches: Stretches): bigint | null {
  let position = 1n;
  for (const [at, stretch] of stretches.entries()) {
    if (at > 0 && stretch.first.lt(lastOf(stretches[at - 1]!))) return position;
    if (stretch.step.sign() < 0) return position + 1n;
    position += stretch.length;
  }
  return null;
}
