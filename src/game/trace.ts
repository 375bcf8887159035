// The algorithm's side of a duel: where its code stood before each query, and what it held, printed and noted.
// A trace comes from a second run on the recorded replies, which is made only when someone looks.

import { Exact } from "../support/exact/exact.js";
import { showBare, valueShown } from "../support/exact/show.js";
import type { CodePlace } from "../support/messages/wording.js";
import { oneLine, plainText } from "../support/plain-text.js";
import type { Bar, BuiltInNote, NoteFunction } from "./algorithm.js";
import { checkedPicture, type Picture } from "./picture.js";
import type { Transcript } from "./types.js";

/** A trace covers this many queries at most. */
export const TRACE_LIMIT = 2_000;
const MOST_VARIABLES = 24;
const MOST_NOTES = 8;
const MOST_PRINTED = 400;
const LONGEST_VALUE = 60;

export interface Variable {
  readonly name: string;
  /** Its value as text, safe for a terminal. */
  readonly text: string;
  /** Its value, where that is a whole number and so may be a position. */
  readonly whole?: bigint;
  /** Its value, where `text` is rounded. */
  readonly exact?: Exact;
  /** It holds only numbers and booleans, so a page that is passed on may show it. */
  readonly isNumeric: boolean;
}

/** Where the user's code stands at one moment. */
export interface Frame {
  readonly place: CodePlace;
  readonly variables: readonly Variable[];
}

/** A note as it was at the moment it was made. Its text is safe for a terminal. */
export interface TracedNote {
  readonly text: string;
  readonly variables: readonly Variable[];
  readonly picture?: Picture;
  readonly line?: number;
  readonly goesWrong?: boolean;
  readonly bars?: readonly Bar[];
  /** Its function threw, and `text` holds the error. */
  readonly failed?: true;
}

/** All that the algorithm did between one query and the next. */
export interface TraceStep {
  /** Null for a built-in, for a program, and where none of the user's lines was running. */
  readonly frame: Frame | null;
  /** Safe for a terminal. It may hold line breaks. */
  readonly printed: string;
  readonly notes: readonly TracedNote[];
}

/** Gathers the steps of a run. Step k − 1 leads to query k, and the last step leads to the answer or the fault. */
export class TraceRecorder {
  private readonly steps: TraceStep[] = [];
  private frame: Frame | null = null;
  private printed = "";
  private notes: TracedNote[] = [];
  /** True while a note's function runs. The game makes no query then, since looking must not change a duel. */
  isNoting = false;

  /** `variablesOf` turns the values of a note into text. The default is enough for the built-ins' notes. */
  constructor(
    private readonly n: bigint,
    private readonly variablesOf: (values: object) => Variable[] = plainVariables,
  ) {}

  /** Says where the code stands as it makes its next query, or with null that this is unknown. */
  at(frame: Frame | null): void {
    this.frame = frame && { place: frame.place, variables: frame.variables.slice(0, MOST_VARIABLES) };
  }

  print(text: string): void {
    if (this.printed.length <= MOST_PRINTED) this.printed += text.slice(0, MOST_PRINTED + 1);
  }

  readonly note: NoteFunction<BuiltInNote> = (given) => {
    if (this.isNoting) return;
    this.isNoting = true;
    try {
      this.notes.push(this.traced(typeof given === "function" ? given() : given));
    } catch (error) {
      // In the real duel the function was never called, so its failure must not end this run either.
      const reason = error instanceof Error ? error.message : "it threw something that is not an Error";
      this.notes.push({
        text: `This note could not be shown: ${oneLine(reason)}`,
        variables: [],
        failed: true,
      });
    } finally {
      this.isNoting = false;
    }
    if (this.notes.length > MOST_NOTES) this.notes.shift();
  };

  /** Closes the current step. Call it at each new query, and once more when the run has ended. */
  endStep(): void {
    const cut = this.printed.length > MOST_PRINTED ? "…" : "";
    const printed = plainText(this.printed.slice(0, MOST_PRINTED)).trimEnd() + cut;
    this.steps.push({ frame: this.frame, printed, notes: this.notes });
    [this.frame, this.printed, this.notes] = [null, "", []];
  }

  finish(): readonly TraceStep[] {
    this.endStep();
    return this.steps;
  }

  private traced(note: BuiltInNote | string): TracedNote {
    if (typeof note !== "object" || note === null) return { text: oneLine(String(note), 600), variables: [] };
    const { text = "", values = {}, picture, line, goesWrong, bars } = note;
    return {
      text: oneLine(String(text), 600),
      variables: this.variablesOf(values).slice(0, MOST_VARIABLES),
      picture: picture && checkedPicture(picture, this.n),
      line,
      goesWrong,
      bars: bars && [...bars],
    };
  }
}

/** A whole number of up to this many digits is written in full. */
const WHOLE_DIGITS = 24;

/** A variable's number as text. Only a whole number of modest length is never rounded. */
export const numberText = (value: Exact, digits?: number): string =>
  value.isWhole() && value.abs().lt(10n ** BigInt(WHOLE_DIGITS)) ? String(value) : showBare(value, digits);

/** How Python writes numbers, booleans and collections of them. It writes a string in quotes, which this never matches. */
const NUMERIC_TEXT = /^(?:[-+\d.,:/ ()[\]{}…ejE]|True|False|None|inf|nan|range|list)*$/;

/**
 * A variable for a value that can be shown without looking inside it: a number of any kind, a boolean or the like.
 * A string is taken for the text of a value that has been written out already.
 */
export function plainVariable(name: string, value: unknown): Variable {
  const safeName = oneLine(name, 40);
  if (typeof value === "bigint" || Exact.isExact(value)) {
    const exact = Exact.from(value);
    const whole = exact.isWhole() ? exact.floor() : undefined;
    const text = numberText(exact);
    return {
      name: safeName,
      text,
      whole,
      exact: valueShown(text).eq(exact) ? undefined : exact,
      isNumeric: true,
    };
  }
  const text = oneLine(String(value), LONGEST_VALUE);
  const whole = Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
  const isNumeric = typeof value === "string" ? NUMERIC_TEXT.test(value) : typeof value !== "symbol";
  return { name: safeName, text, whole, isNumeric };
}

const plainVariables = (values: object): Variable[] =>
  Object.entries(values).map(([name, value]) => plainVariable(name, value));

/** The number of queries on which two runs agree, from the start. */
export function queriesInCommon(first: Transcript, second: Transcript): number {
  let count = 0;
  while (count < first.length && first[count]!.index === second[count]?.index) count++;
  return count;
}
