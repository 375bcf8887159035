// Refusals of a list's file as a whole: its format, its size, or the header of a .npy file.
import { counted, quote, withCommas } from "../../plain-text.js";
import { says, type WordTable } from "../wording.js";

type File = { file: string };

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
  "invalid-json": ({ file, line, isLines }: File & { line: number; isLines: boolean }, { path }) =>
    says(
      `${path(file)}, near line ${line}, is not valid JSON`,
      isLines
        ? 'Put one whole record on each line, like {"ms": 2.5}'
        : "Write it like [1, 2.5, 4], with no comma after the last entry",
    ),
  "runs-too-long": ({ file }: File, { path }) =>
    says(`${path(file)} has more than 2^4096 entries`, "Use shorter stretches"),
  "runs-overlap": ({ file }: File, { option, path }) =>
    says(
      `${path(file)} has stretches that overlap, which ${option("sort")} cannot merge`,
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
} satisfies WordTable;

export const LIST_FILE_REFUSALS = { ...WHOLE_FILE, ...NPY };
