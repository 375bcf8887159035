// The one reader behind `sum` and `--list`.

import { UsageError } from "../base/errors.js";
import { oneLine, quote } from "../base/text.js";
import { lastOf, type Runs } from "../core/runs.js";
import { showNumber } from "../exact/show.js";
import { flagsOf, type Options, type Reading, readingOf, refuseReading } from "../options/options.js";
import { DEFAULTS } from "../options/settings.js";
import { type ListData, openList } from "./list-data.js";
import { readNpyHeader } from "./npy-header.js";
import { looksLikeJson, readJson } from "./read-json.js";
import { MOST_ENTRIES, openSource, type Source, textOf, tooMany } from "./source.js";
import { toSortedList, type Values } from "./values.js";

export interface ReadList {
  readonly list: ListData;
  /** What was read, such as `data.csv, column "ms", lines 2 to 41`. Safe for a terminal. */
  readonly label: string;
  /** What the reader worked out for itself, as sentences. */
  readonly notes: readonly string[];
  /** The flags that name this list to `duel`. */
  readonly words: readonly string[];
  /** The absolute paths of the files that hold it. */
  readonly files: readonly string[];
}

/** Reads a file, or stdin for `-`. A list that is read whole comes back sorted, or not at all. */
export async function readList(path: string, options: Options = {}): Promise<ReadList> {
  const reading = readingOf(options);
  const source = openSource(path);
  const { name, content } = source;
  const read = await parse(source, reading);
  const {
    part = reading.column && `column ${oneLine(reading.column)}`,
    notes = [],
    decimal,
  }: Partial<Values> = "values" in read ? read : {};
  return {
    list: "values" in read ? toSortedList(name, read, reading.sort ?? false) : read,
    label: [name, part, reading.sort && "sorted"].filter(Boolean).join(", "),
    notes,
    words: ["--list", path, ...flagsOf({ ...reading, decimal: decimal ?? options.decimal })],
    files: typeof content === "string" ? [content] : [],
  };
}

/** The list whose entry i is given by a formula in i and n. */
export function formulaList(formula: string, options: Options): ReadList {
  refuseReading(options, "is for a file, not for --formula");
  return {
    list: { kind: "formula", formula, n: options.n ?? DEFAULTS.n },
    label: `the formula ${quote(formula)}`,
    notes: [],
    words: ["--formula", formula],
    files: [],
  };
}

async function parse(source: Source, reading: Reading): Promise<Values | ListData> {
  const { name } = source;
  const { column, sort = false, ...forText } = reading;
  if (source.isNpy) {
    refuseReading(forText, `is for text, and ${name} is a .npy file`);
    const list = readNpyHeader(source, column);
    if (!sort) return list;
    if (list.n > MOST_ENTRIES) throw tooMany(`${name}, with --sort,`);
    const { read } = openList(list);
    return {
      values: Array.from({ length: Number(list.n) }, (_, at) => read(BigInt(at + 1))),
      lines: null,
      part: "",
    };
  }
  const text = textOf(source);
  // --skip or --delimiter says that it is a table, whatever its title starts with.
  const isJson = looksLikeJson(text) || (/\.json$/i.test(name) && text.includes("["));
  if (!isJson || reading.skip !== undefined || reading.delimiter !== undefined) {
    const { readTable } = await import("./read-table.js");
    return readTable(name, text, reading);
  }
  refuseReading(forText, `is for a table, and ${name} is JSON`);
  const json = readJson(name, text, column);
  return "runs" in json ? sortedRuns(name, json.runs, sort) : json;
}

function sortedRuns(name: string, given: Runs, sort: boolean): ListData {
  const rising = given.map((run) =>
    sort && run.step.sign() < 0 ? { ...run, first: lastOf(run), step: run.step.neg() } : run,
  );
  const runs = sort ? rising.toSorted((a, b) => a.first.compare(b.first) || a.step.compare(b.step)) : given;
  let position = 1n;
  for (const [at, run] of runs.entries()) {
    const falls = at > 0 && run.first.lt(lastOf(runs[at - 1]!));
    if (falls || run.step.sign() < 0) {
      throw new UsageError(
        sort
          ? `${name} has runs that overlap, which --sort cannot merge. Split them where they meet.`
          : `${name}, entry ${showNumber(falls ? position : position + 1n, 30)}: it is below the one before, so the list is not sorted. Pass --sort to sort it.`,
      );
    }
    position += run.length;
  }
  return { kind: "runs", runs, origin: { name: sort ? `${name} once sorted` : name, lines: null } };
}
