// From what a user gave to parsed options, and back to flags. The command line and the library each
// call `readOptions` once, and everything below them takes its result.

import type { Exact } from "../support/exact/exact.js";
import { spell } from "../support/exact/show.js";
import { UsageError } from "../support/messages/errors.js";
import type { UnreadSource } from "../support/messages/refusals/options.js";
import { flagOf } from "../support/messages/wording.js";
import { isOneValue, readSeries } from "./series.js";
import { type CommandName, ONE_DUEL, OPTIONS, type Option } from "./table.js";
import { UNDER_BOUND } from "./values.js";

type Table = typeof OPTIONS;
export type OptionName = keyof Table;
type Parsed<Name extends OptionName> = ReturnType<Table[Name]["read"]>;
type Given<Name extends OptionName> = Parameters<Table[Name]["read"]>[0];
type RowIncludes<Row, Key extends string, Command> =
  Row extends Record<Key, readonly (infer Listed)[]> ? (Command extends Listed ? true : false) : false;

/** An option that was not given is absent. `d` arrives as `epsilon`. */
export type Options = { readonly [Name in Exclude<OptionName, "d">]?: Parsed<Name> } & {
  /** The options that this command takes several values of. */
  readonly series?: { readonly [Name in OptionName]?: readonly Parsed<Name>[] };
  /** What `sweep` is given as its claim. */
  readonly claimFormula?: string;
  /** The budget was given as `bound-1`. */
  readonly underBound?: boolean;
  /** Notes for the user on how the options were read. */
  readonly notes?: readonly string[];
};

/** A command's options as the library takes them. A string is read as on the command line, so "2^64" works. */
export type LibraryOptions<Command extends CommandName> = {
  readonly [Name in OptionName as Table[Name] extends { flagOnly: true }
    ? never
    : RowIncludes<Table[Name], "commands", Command> extends true
      ? Name
      : never]?: RowIncludes<Table[Name], "series", Command> extends true
    ? Given<Name> | readonly Given<Name>[]
    : Given<Name>;
};

const ROWS = Object.entries(OPTIONS) as [OptionName, Option][];

export const optionsOf = (command: CommandName): [OptionName, Option][] =>
  ROWS.filter(([, row]) => row.commands.includes(command)).map(([name, row]) => [
    name,
    { ...row, ...row.in?.[command] },
  ]);

const isUnderBound = (command: CommandName, budget: unknown): boolean =>
  ONE_DUEL.some((name) => name === command) && UNDER_BOUND.test(String(budget));

export function readOptions(command: CommandName, given: { [Name in OptionName]?: unknown }): Options {
  if ((given.d ?? null) !== null && (given.epsilon ?? null) !== null)
    throw new UsageError({ kind: "d-and-epsilon" });
  const [options, series]: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
  const notes: string[] = [];
  for (const [name, row] of optionsOf(command)) {
    const [value, key] = [given[name], row.key ?? name];
    if (value === undefined || value === null) continue;
    const isSeries = row.series?.includes(command) && !(row.oneIfItCanBe && isOneValue(value));
    if (isSeries) series[key] = readSeries(name, row, value, notes);
    else if (name === "budget" && isUnderBound(command, value)) options.underBound = true;
    else options[key] = row.read(value as never, name);
  }
  return { ...options, series, notes };
}

/** Values of options, to be written out again. One that is undefined or false is not set. */
export type OptionValues = { [Name in OptionName]?: string | number | bigint | boolean | Exact };

/** The options that are set, in the order given, each with its value as a user would type it. A switch has `true`. */
export function spelledOptions(options: OptionValues): [name: string, value: string | true][] {
  return Object.entries(options).flatMap(([name, value]): [string, string | true][] => {
    if (value === undefined || value === false) return [];
    if (value === true) return [[name, true]];
    return [[name, typeof value === "bigint" || typeof value === "object" ? spell(value) : String(value)]];
  });
}

export const flagsOf = (options: OptionValues): string[] =>
  spelledOptions(options).flatMap(([name, value]) =>
    value === true ? [flagOf(name)] : [flagOf(name), value],
  );

type ReadingName = {
  [Name in OptionName]: Table[Name]["group"] extends "table" ? Name : never;
}[OptionName];

/** The options that say how to read a list's file. */
export type Reading = Pick<Options, ReadingName>;

export function readingOf(options: Options): Reading {
  const names = ROWS.filter(([, { group }]) => group === "table");
  return Object.fromEntries(names.map(([name]) => [name, options[name as ReadingName]]));
}

/** Refuses options for reading a file where they would have no effect, so that the user is not misled. */
export function refuseReading(options: Options, unread: UnreadSource): void {
  const [option] =
    Object.entries(readingOf(options)).find(([, value]) => value !== undefined && value !== false) ?? [];
  if (option !== undefined) throw new UsageError({ kind: "idle-reading-option", option, ...unread });
}
