// A message is plain data: a `kind`, the facts of that kind, and a place where it has one. It survives JSON, so
// an exact number in it is a string. Each kind is a row in a table, and the row gives its words and remedies.
// The type of the messages is derived from the table, so a kind without words does not compile.
import { Exact } from "../exact/exact.js";
import { showEntry, showNumber, showPosition, showSize } from "../exact/show.js";
import { oneLine } from "../plain-text.js";

/** An exact number as text: an integer, a decimal or p/q. */
export type Numeral = string;

/** A place in a user's source file. */
export interface CodePlace {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

/** Advice without its full stop. `false` and `undefined` stand for advice that does not apply. */
export type Remedy = string | { readonly forTermSetter: string } | false | undefined;

export interface Wording {
  /** What happened, without a full stop. It is empty where `inner` says it all. */
  readonly what: string;
  /** The whole sentences of another message that this one passes on. */
  readonly inner?: string;
  /** Text from the user's code, such as an exception's message, which completes the sentence in `what`. */
  readonly ownText?: string;
  /** Each item becomes one sentence. An array holds alternatives, which are joined with "or". */
  readonly remedies: readonly (Remedy | readonly Remedy[])[];
  /** Lines to show indented under the message, such as what a compiler said. */
  readonly details?: readonly string[];
}

export type WordTable = Record<string, (facts: never, voice: Voice) => Wording>;

/** The messages that a table can word: one of its keys as `kind`, with the facts that this row takes. */
export type MessageIn<Table extends Record<string, (...args: never[]) => unknown>> = {
  [Kind in keyof Table]: { readonly kind: Kind } & Readonly<FactsOf<Parameters<Table[Kind]>>>;
}[keyof Table];

type FactsOf<Args> = Args extends [infer Facts extends object, ...unknown[]] ? Facts : object;

export const says = (what: string, ...remedies: Wording["remedies"]): Wording => ({ what, remedies });

/**
 * Marks advice that is hidden from students, such as to relax a check's limits or to look at starter code.
 */
export const forTermSetter = (advice: string): Remedy => ({ forTermSetter: advice });

/** Finds a message's row and calls it. The cast is safe because `MessageIn` pairs each kind with its facts. */
export const applyRow = <Result>(
  table: Record<string, (facts: never, voice: Voice) => Result>,
  message: { readonly kind: string },
  voice: Voice,
): Result => table[message.kind]!(message as never, voice);

/** Joins a wording into whole sentences, leaving out the remedies that are not for this reader. */
export function sentencesOf({ what, ownText, inner, remedies, details = [] }: Wording, voice: Voice): string {
  const own = ownText === undefined ? "" : voice.ownText(ownText);
  const statement = what && `${what}${own}${own.endsWith(".") ? "" : "."}`;
  const advice = remedies
    .map((sentence) => [sentence].flat().flatMap((remedy) => offered(remedy, voice)))
    .filter((alternatives) => alternatives.length > 0)
    .map((alternatives) => `${joinAlternatives(alternatives)}.`);
  return [
    [statement, inner, ...advice].filter(Boolean).join(" "),
    ...details.map((line) => `  ${line}`),
  ].join("\n");
}

function offered(remedy: Remedy, voice: Voice): string[] {
  if (!remedy) return [];
  if (typeof remedy === "string") return [remedy];
  return voice.setsTheTerms ? [remedy.forTermSetter] : [];
}

function joinAlternatives(alternatives: readonly string[]): string {
  const [others, last] = [alternatives.slice(0, -1), alternatives.at(-1)!];
  return others.length === 0 ? last : `${others.join(", ")}, or ${last}`;
}

export const number = (value: Numeral, digits?: number): string => showNumber(Exact.from(value), digits);
export const size = (n: Numeral): string => showSize(BigInt(n));
export const position = (index: Numeral, n: Numeral): string => showPosition(BigInt(index), BigInt(n));

export const entry = (index: Numeral, n: Numeral): string => showEntry(BigInt(index), BigInt(n));

export const codePlace = ({ file, line, column }: CodePlace, voice: Voice): string =>
  `${voice.path(file)}:${line}${column === undefined ? "" : `:${column}`}`;

// The same facts are worded for several readers. A voice holds all that differs from one reader to another.

export interface Voice {
  /** What a sentence calls each player, as its first words. */
  readonly algorithm: string;
  readonly adversary: string;
  /** Spells an option, such as `maxN`, as this reader would write it, with a value if one is given. */
  option(name: string, value?: string | number): string;
  /** Spells the path of a user's file. */
  path(path: string): string;
  /** Presents text that a user's code produced, such as the message of an exception. */
  ownText(text: string): string;
  /**
   * Whether the reader chooses the check's options. A student does not, so is never advised to relax a limit
   * or to look at starter code.
   */
  readonly setsTheTerms: boolean;
  /** Advice in the programming language of the reader's code, where that is known. */
  readonly language?: { readonly wideTypes?: string; readonly allDigits?: string };
}

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** The voice of the command line. Every other voice starts from this one. */
export const TERMINAL: Voice = {
  algorithm: "The algorithm",
  adversary: "The adversary",
  option: (name, value) => (value === undefined ? flagOf(name) : `${flagOf(name)} ${value}`),
  path: (path) => oneLine(path, 1000),
  ownText: (text) => oneLine(text, 400),
  setsTheTerms: true,
};

/** How a process ended: with an exit code, or by a signal. */
export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
}

const SIGNAL_MEANINGS: Record<string, string> = {
  SIGSEGV: "a bad memory access or a stack overflow",
  SIGFPE: "an arithmetic error, such as division by zero",
  SIGABRT: "an abort",
};

/** Gives the words that follow the process's name, such as "exited with code 1". */
export function exitWords({ code, signal }: Exit): string {
  if (signal === null) return `exited with code ${code}`;
  const meaning = SIGNAL_MEANINGS[signal];
  return `was ended by ${signal}${meaning ? ` (${meaning})` : ""}`;
}
