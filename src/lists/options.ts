import { UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import { readCount } from "../exact/read-number.js";

export const DELIMITERS = {
  tab: "\t",
  semicolon: ";",
  pipe: "|",
  comma: ",",
  space: " ",
  none: "\0",
} as const;
export type Delimiter = keyof typeof DELIMITERS;

const MARKS = { point: ".", comma: "," } as const;
export type Decimal = keyof typeof MARKS;

/** How to read a list's file. */
export interface ReadOptions {
  /** A column's name, or its number from 1. */
  readonly column?: string | number;
  /** Sort the entries first. */
  readonly sort?: boolean;
  /** The decimal mark: "point" or "comma". */
  readonly decimal?: string;
  /** What parts the columns: "comma", "semicolon", "tab", "pipe", "space" or "none". */
  readonly delimiter?: string;
  /** The number of lines to pass over at the top. */
  readonly skip?: string | number;
}

/** The same, checked. */
export interface Reading {
  readonly column?: string;
  readonly sort: boolean;
  readonly decimal?: Decimal;
  readonly delimiter?: Delimiter;
  readonly skip?: number;
}

const FLAGS = ["column", "sort", "decimal", "delimiter", "skip"] as const;

export function readingOf({ column, sort = false, decimal, delimiter, skip }: ReadOptions): Reading {
  return {
    column: column?.toString().trim(),
    sort,
    decimal: named("--decimal", decimal, MARKS),
    delimiter: named("--delimiter", delimiter === "\\t" ? "tab" : delimiter, DELIMITERS),
    skip: skip === undefined ? undefined : readCount("--skip", skip, 0),
  };
}

/** The options as a command line gives them. */
export function readingWords(options: ReadOptions): string[] {
  return FLAGS.flatMap((flag) => {
    const value = options[flag];
    if (value === undefined || value === false) return [];
    return value === true ? [`--${flag}`] : [`--${flag}`, String(value)];
  });
}

/** A flag that would do nothing is refused, so that nobody believes that it did something. */
export function refuseReadOptions(options: ReadOptions, reason: string): void {
  const [flag] = readingWords(options);
  if (flag !== undefined) throw new UsageError(`${flag} ${reason}. Drop it.`);
}

function named<Name extends string>(
  flag: string,
  given: string | undefined,
  marks: Record<Name, string>,
): Name | undefined {
  if (given === undefined) return undefined;
  const names = Object.keys(marks) as Name[];
  const name = names.find((known) => known === given || marks[known] === given);
  if (name !== undefined) return name;
  throw new UsageError(`${flag} is ${quote(String(given))}. Give one of: ${names.join(", ")}.`);
}
