// Refusals of a fixed list: of its file as a whole, of one of its rows or entries, or of its formula.
import { counted, quote, withCommas } from "../../base/text.js";
import { Exact } from "../../exact/exact.js";
import type { FormulaFlaw } from "../../exact/expression.js";
import { digitsToTellApart } from "../../exact/show.js";
import { type Breach, breachWords } from "../breaches.js";
import { type Spot, spotWords } from "../file-notes.js";
import { formulaFlawWords } from "../formula-flaws.js";
import { type Note, noteWords } from "../notes.js";
import type { Voice } from "../voice.js";
import { type Numeral, number, type Remedy, says, type WordTable } from "../wording.js";

type File = { file: string };

/** Where the user will find an entry of a list. */
export type ListPlace =
  | (File & Spot & { readonly sorted?: boolean; readonly key?: string })
  | { readonly formula: string; readonly i: Numeral };

function where(place: ListPlace, { option, path }: Voice): string {
  if ("formula" in place) return `${option("formula", quote(place.formula))}, at i = ${number(place.i, 30)}`;
  const key = place.key === undefined ? "" : `, "${place.key}"`;
  return `${path(place.file)}${place.sorted ? " once sorted" : ""}, ${spotWords(place)}${key}`;
}

/** `footer` is the number of lines from this place to the end of the file, if they may be a footer. */
type At = { place: ListPlace; footer?: number };

const skipFooter = ({ footer }: At, { option }: Voice): Remedy =>
  footer !== undefined && `If the data end above it, pass ${option("skipFooter", footer)}`;

const USE_NPY = "Save it, sorted, as a NumPy .npy file, which may be of any size";

const OTHER_FORMATS = {
  zip: ["a zip archive, as .xlsx and .npz files are", "Save the list as CSV or .npy"],
  excel: ["an Excel workbook", "Save the sheet as CSV"],
  gzip: ["compressed", "Unpack it, or pipe it in: gunzip -c FILE | sumduel sum -"],
  parquet: ["a Parquet file", "Save the column as CSV or .npy"],
} as const;
export type OtherFormat = keyof typeof OTHER_FORMATS;

const WHOLE_FILE = {
  "empty-list-name": () => says("The name of the list's file is empty", ["Give a file", "- for stdin"]),
  "no-pipe": () => says("- reads the list from a pipe, and there is none", ["Pipe one in", "name a file"]),
  "other-format": ({ file, format }: File & { format: OtherFormat }, { path }) =>
    says(`${path(file)} is ${OTHER_FORMATS[format][0]}`, OTHER_FORMATS[format][1]),
  "no-numbers": ({ file }: File, { path }) =>
    says(`${path(file)} holds no numbers`, "Give one a line, a CSV or TSV table, or a JSON array"),
  /** `because` is the option that makes a .npy file be read whole. */
  "too-many-entries": ({ file, limit, because }: File & { limit: number; because?: string }, voice) =>
    says(
      `${voice.path(file)}${because ? `, with ${voice.option(because)},` : ""} is past the limit of ${withCommas(limit)} entries for a list that is read whole`,
      USE_NPY,
    ),
  "file-too-large": ({ file, mib }: File & { mib: number }, { path }) =>
    says(`${path(file)} is past the limit of ${mib} MiB for a list that is read whole`, USE_NPY),
  "entry-too-long": ({ file, limit, cell }: File & { limit: number; cell: string }, { path }) =>
    says(
      `${path(file)} has an entry of more than ${withCommas(limit)} characters: ${quote(cell)}`,
      "Put one number on each line",
    ),
  "too-many-digits": ({ file, limit, long }: File & { limit: number; long: number }, { path }) =>
    says(
      `${path(file)} is past the limit of ${withCommas(limit)} digits in all for numbers of over ${long}, with exponents written out`,
      "Scale the entries",
    ),
  "footer-leaves-nothing": ({ file, lines, footer }: File & { lines: number; footer: number }, voice) =>
    says(
      `${voice.path(file)} has ${counted(lines, "line")}, so ${voice.option("skipFooter", footer)} leaves none to read`,
      "Give a smaller number",
    ),
  "invalid-json": ({ file, line }: File & { line: number }, { path }) =>
    says(
      `${path(file)}, near line ${line}, is not valid JSON`,
      "Write it like [1, 2.5, 4], with no comments and no comma after the last entry",
    ),
  "runs-too-long": ({ file }: File, { path }) =>
    says(`${path(file)} has more than 2^4096 entries`, "Use shorter runs"),
  "runs-overlap": ({ file }: File, { option, path }) =>
    says(
      `${path(file)} has runs that overlap, which ${option("sort")} cannot merge`,
      "Split them where they meet",
    ),
} satisfies WordTable;

const NPY = {
  "not-npy": ({ file }: File, { path }) =>
    says(`${path(file)} does not start as a .npy file does`, ["Save it with numpy.save", "rename it"]),
  "npy-damaged": ({ file }: File, { path }) =>
    says(`${path(file)} has a damaged .npy header`, "Save it again with numpy.save"),
  "npy-records": ({ file }: File, { path }) =>
    says(`${path(file)} holds records`, "Save one field: numpy.save(file, array['field'])"),
  "npy-type": ({ file, type }: File & { type: string }, { path }) =>
    says(
      `${path(file)} holds entries of type ${quote(type)}`,
      "Save integers or floats: array.astype('float64')",
    ),
  "npy-empty": ({ file }: File, { path }) =>
    says(`${path(file)} holds no numbers`, "Save an array with at least one"),
  "npy-size": ({ file, bytes, expected }: File & { bytes: number; expected: number }, { path }) =>
    says(
      `${path(file)} ${bytes < expected ? "is cut short" : "holds more than one array"}: it has ${counted(bytes, "byte")}, and its header accounts for ${withCommas(expected)}`,
      "Save it again",
    ),
  "npy-shape": ({ file, shape }: File & { shape: readonly number[] }, { option, path }) =>
    says(`${path(file)} has the shape (${shape.join(", ")})`, [
      "Save a list",
      `a table and pass ${option("column")}`,
    ]),
  "npy-column": ({ file, columns }: File & { columns: number }, { option, path }) =>
    says(
      `${path(file)} has ${counted(columns, "column")}`,
      `Choose one with ${option("column")}, by its number from 1 to ${columns}`,
    ),
  "npy-shrank": ({ file }: File, { path }) =>
    says(`${path(file)} became shorter while it was being read`, "Try again once it is written"),
  "npy-not-finite": ({ place, value, isMissing }: At & { value: string; isMissing: boolean }, voice) =>
    says(
      `${where(place, voice)}: ${value} is not a finite number`,
      isMissing
        ? ["Fix it", `pass ${voice.option("skipMissing")} to leave out such entries`]
        : "Fix or remove it",
    ),
} satisfies WordTable;

const MOST_LISTED = 12;
type Columns = File & { columns: readonly { number: number; heading: string | undefined }[] };

function listed({ columns }: Columns): string {
  const labels = columns
    .slice(0, MOST_LISTED)
    .map((column) => `${column.number}${column.heading ? ` ${quote(column.heading)}` : ""}`);
  return labels.join(", ") + (columns.length > MOST_LISTED ? ", …" : "");
}

const RENAME_OR_REMOVE = "Remove the row, or rename it if it is an entry";
const fillIn = ({ option }: Voice): Remedy[] => [
  "Fill it in",
  `pass ${option("skipMissing")} to leave out such entries`,
];
type Cell = At & { cell: string };

const ROWS = {
  "several-columns": (facts: Columns, { option, path }) =>
    says(
      `${path(facts.file)} has several columns that could be the list: ${listed(facts)}`,
      `Choose one with ${option("column")}, by name or number`,
    ),
  "columns-share-name": (facts: Columns, { option, path }) =>
    says(
      `${path(facts.file)} has several columns of that name: ${listed(facts)}`,
      `Give ${option("column")} its number`,
    ),
  "no-such-column": (facts: Columns & { wanted: string }, { option, path }) =>
    says(
      `${path(facts.file)} has no column ${quote(facts.wanted)}`,
      `Give ${option("column")} one of: ${listed(facts)}`,
    ),
  "ambiguous-header": ({ file, line, cell }: File & { line: number; cell: string }, voice) =>
    says(`${where({ file, line }, voice)}: this may be a header, with ${quote(cell)} above numbers`, [
      `Pass ${voice.option("skip", line)} if it is`,
      `${voice.option("skip", line - 1)} if it is data`,
    ]),
  "ambiguous-decimal": ({ place, cell, point, comma }: Cell & { point: Numeral; comma: Numeral }, voice) =>
    says(`${where(place, voice)}: ${quote(cell)} is ambiguous`, [
      `Pass ${voice.option("decimal", "point")} if it is ${point}`,
      `${voice.option("decimal", "comma")} if it is ${comma}`,
    ]),
  "one-or-several": (
    facts: Cell & { point?: Numeral; comma?: Numeral; delimiter: string; isOnlyLine: boolean },
    voice,
  ) => {
    const { option } = voice;
    const readings = [
      facts.point && `${option("decimal", "point")} if it is ${facts.point}`,
      facts.comma && `${option("decimal", "comma")} if it is ${facts.comma}`,
      facts.isOnlyLine
        ? `${option("delimiter", facts.delimiter)} if it is several`
        : `${option("column")} with a number if these are columns`,
    ];
    return says(
      `${where(facts.place, voice)}: ${quote(facts.cell)} is ambiguous: it may be one number or several`,
      `Pass ${readings.filter(Boolean).join(", or ")}`,
    );
  },
  "unclosed-quote": (at: At, voice) =>
    says(
      `${where(at.place, voice)}: a quotation mark is not closed`,
      "Close or remove it",
      skipFooter(at, voice),
    ),
  "lone-cell": (at: Cell & { width: number }, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} stands alone, where a row has ${at.width} cells`,
      "Fill in the row or remove it",
      skipFooter(at, voice),
    ),
  "footer-row": (at: Cell, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} looks like a footer, and not an entry`,
      RENAME_OR_REMOVE,
      skipFooter(at, voice),
    ),
  "summary-row": (at: Cell, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} marks a summary of the list`,
      RENAME_OR_REMOVE,
      skipFooter(at, voice),
    ),
  "uneven-row": (at: At & { cells: number; modelLine: number; width: number; delimiter: string }, voice) =>
    says(
      `${where(at.place, voice)} has ${counted(at.cells, "cell")}, but line ${at.modelLine} has ${at.width}`,
      [
        "Fix the row",
        `put quotes round any cell with a ${at.delimiter} in it`,
        `pass ${voice.option("delimiter")} or ${voice.option("skip")}`,
      ],
      skipFooter(at, voice),
    ),
  "missing-cell": (at: Cell, voice) =>
    says(
      `${where(at.place, voice)}: ${at.cell === "" ? "the cell is empty" : `${quote(at.cell)} is not a number`}`,
      fillIn(voice),
      skipFooter(at, voice),
    ),
  "other-decimal-mark": (at: Cell & { mark: string }, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} is not a number where the decimal mark is a ${at.mark}`,
      `Use one mark throughout, and name it with ${voice.option("decimal")}`,
      skipFooter(at, voice),
    ),
  "cell-has-unit": (at: Cell, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} is not a number`,
      "Fix it, and save the column without units, footnote marks or a currency format",
      skipFooter(at, voice),
    ),
  /** `skip` is given where the cell is so near the top that the data may start below it. */
  "cell-not-a-number": (at: Cell & { skip?: number }, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} is not a number`,
      [
        "Fix or remove it",
        at.skip !== undefined && `pass ${voice.option("skip", at.skip)} if the data start below it`,
      ],
      skipFooter(at, voice),
    ),
  /** `given` is the JSON value in brief, or null where there is none. */
  "item-not-a-number": ({ place, given, canSkip }: At & { given: string | null; canSkip: boolean }, voice) =>
    says(
      `${where(place, voice)}: ${given === null ? "the number is missing" : `${given} is not a number`}`,
      canSkip ? fillIn(voice) : "Fix or remove it",
    ),
  "bad-run": ({ place }: At, voice) =>
    says(
      `${where(place, voice)}: a run has "length", "first" and perhaps "step", and nothing else`,
      "Fix it",
    ),
  "bad-run-length": ({ place }: At, voice) =>
    says(`${where(place, voice)}: the length of a run must be a whole number of at least 0`, "Fix it"),
} satisfies WordTable;

/** How a list was given, which decides how it can be put in order. */
export type ListSource = "runs" | "formula" | "npy";

function sortRemedy(source: ListSource, { option }: Voice): Remedy {
  if (source === "formula")
    return "Give a formula that never falls as i grows. To reverse one, write (n+1-i) for i";
  return source === "npy" ? `Save it sorted, least first, or pass ${option("sort")}` : "Sort it, least first";
}

function apart(one: Numeral, other: Numeral): string[] {
  const digits = digitsToTellApart([one, other].map(Exact.from));
  return [number(one, digits), number(other, digits)];
}

type Entry = { index: Numeral; value: Numeral };

const ENTRIES = {
  "not-sorted": (
    facts: At & { value: Numeral; before: Numeral; beforeAt: Spot; descends: boolean; header?: Note },
    voice,
  ) => {
    const [value, before] = apart(facts.value, facts.before);
    const sort = voice.option("sort");
    return says(
      `${where(facts.place, voice)}: ${value} follows ${before} (${spotWords(facts.beforeAt)}), so the list is ${facts.descends ? "descending, not sorted least first" : "not sorted"}`,
      facts.header ? `${noteWords(facts.header, voice)} If not, pass ${sort}` : `Pass ${sort} to sort it`,
    );
  },
  "runs-not-sorted": ({ place }: At, voice) =>
    says(
      `${where(place, voice)}: it is below the one before, so the list is not sorted`,
      `Pass ${voice.option("sort")} to sort it`,
    ),
  "list-breaks-promise": (facts: { place: ListPlace | null; breach: Breach; source: ListSource }, voice) =>
    says(
      `${facts.place ? `${where(facts.place, voice)}: the` : "The"} list does not fit this duel: ${breachWords(facts.breach, voice)}`,
      facts.breach.kind === "out-of-order"
        ? sortRemedy(facts.source, voice)
        : ["Fix the list", "change the flag"],
    ),
  "sum-of-negative": ({ place, value }: { place: ListPlace | null; value: Numeral }, voice) =>
    says(
      `${place ? where(place, voice) : "Entry 1"}: ${number(value)} is negative, and no method can approximate such a sum without reading every entry`,
      "Fix or remove the negative entries",
    ),
  "reads-out-of-order": (
    facts: At & { one: Entry; other: Entry; descends: boolean; source: ListSource },
    voice,
  ) => {
    const [one, other] = apart(facts.one.value, facts.other.value);
    return says(
      `${where(facts.place, voice)}: X[${number(facts.one.index, 30)}] = ${one} and X[${number(facts.other.index, 30)}] = ${other} are out of order${facts.descends ? " in a list that descends" : ""}`,
      facts.source === "formula"
        ? "Give a formula that never falls as i grows, or never rises"
        : sortRemedy(facts.source, voice),
    );
  },
  /** `i` is null where the formula cannot be read at all. */
  "bad-list-formula": (
    { formula, i, flaw }: { formula: string; i: Numeral | null; flaw: FormulaFlaw },
    voice,
  ) =>
    says(
      `${voice.option("formula", quote(formula))} ${i === null ? "cannot be read" : `has no value at i = ${number(i, 30)}`}: ${formulaFlawWords(flaw)}`,
      "Write entry i, for i from 1 to n, like 'i*i'",
    ),
} satisfies WordTable;

export const LIST_REFUSALS = { ...WHOLE_FILE, ...NPY, ...ROWS, ...ENTRIES };
