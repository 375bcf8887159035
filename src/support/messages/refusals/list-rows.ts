// Refusals of a table's columns, rows and cells, in text or in JSON.
import { counted, quote } from "../../plain-text.js";
import { type ListPlace, where } from "../file-notes.js";
import { type Numeral, type Remedy, says, type Voice, type WordTable } from "../wording.js";

type File = { file: string };

/** `footer` is the number of lines from this place to the end of the file, if they may be a footer. */
export type At = { place: ListPlace; footer?: number };

const skipFooter = ({ footer }: At, { option }: Voice): Remedy =>
  footer !== undefined && `If the data end above it, pass ${option("skipFooter", footer)}`;

/** The options that would start the data lower down, where the rows at the top may not be data. */
export type Restart = { skip?: number; column?: number };

const restart = ({ skip, column }: Restart, { option }: Voice): Remedy =>
  skip !== undefined &&
  `If the data start after line ${skip}, pass ${option("skip", skip)}${column ? ` ${option("column", column)}` : ""}`;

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

export const LIST_ROW_REFUSALS = {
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
  "uneven-row": (
    at: At &
      Restart & {
        cells: number;
        modelLine: number;
        width: number;
        delimiter: string;
        otherDelimiter?: string;
      },
    voice,
  ) =>
    says(
      `${where(at.place, voice)} has ${counted(at.cells, "cell")}, but line ${at.modelLine} has ${at.width}`,
      [
        "Fix the row",
        `put quotes round any cell with a ${at.delimiter} in it`,
        at.otherDelimiter && `pass ${voice.option("delimiter", at.otherDelimiter)}`,
      ],
      restart(at, voice),
      skipFooter(at, voice),
    ),
  "missing-cell": (at: Cell, voice) =>
    says(
      `${where(at.place, voice)}: ${at.cell === "" ? "the cell is empty" : `${quote(at.cell)} is not a number`}`,
      fillIn(voice),
      skipFooter(at, voice),
    ),
  /** `fitting` is the other mark, if every cell is a number under it. */
  "other-decimal-mark": (at: Cell & { mark: string; fitting?: string }, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} is not a number where the decimal mark is a ${at.mark}`,
      at.fitting ? `Pass ${voice.option("decimal", at.fitting)}` : "Use one mark throughout",
      skipFooter(at, voice),
    ),
  "units-differ": (at: Cell & Restart & { other: string; mayBeNames?: boolean }, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} has a unit or mark that ${quote(at.other)} does not have`,
      "Write every entry in the same unit, or with none",
      at.mayBeNames && `If these are counts with names, and not units, pass ${voice.option("column", 1)}`,
      restart(at, voice),
      skipFooter(at, voice),
    ),
  "cell-not-a-number": (at: Cell & Restart, voice) =>
    says(
      `${where(at.place, voice)}: ${quote(at.cell)} is not a number`,
      "Fix or remove it",
      restart(at, voice),
      skipFooter(at, voice),
    ),
  /** `column` is set if the rest of the cell may be a name, and not a part of the number. */
  "partly-a-number": ({ place, cell, column }: Cell & { column?: number }, voice) =>
    says(
      `${where(place, voice)}: only a part of ${quote(cell)} is a number`,
      "Write each entry as one number, like 1500 or 1.5e3",
      column !== undefined && `If the rest is a name, pass ${voice.option("column", column)}`,
    ),
  /** `given` is the JSON value in brief, or null where there is none. */
  "item-not-a-number": ({ place, given, canSkip }: At & { given: string | null; canSkip: boolean }, voice) =>
    says(
      `${where(place, voice)}: ${given === null ? "the number is missing" : `${given} is not a number`}`,
      canSkip ? fillIn(voice) : "Fix or remove it",
    ),
  "bad-run": ({ place }: At, voice) =>
    says(
      `${where(place, voice)}: a stretch has "length", "first" and perhaps "step", and nothing else`,
      "Fix it",
    ),
  "bad-run-length": ({ place }: At, voice) =>
    says(`${where(place, voice)}: the length of a stretch must be a whole number of at least 0`, "Fix it"),
} satisfies WordTable;
