// The algorithm's side of a duel: where its code stood before each query, and what it held, printed and noted.
// A trace comes from a second run on the recorded replies, which is made only when someone looks.

import { Exact } from "../support/exact/exact.js";
import { showBare } from "../support/exact/show.js";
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

  /** Says where the code stands as it makes its next query. */
  at({ place, variables }: Frame): void {
    this.frame = { place, variables: variables.slice(0, MOST_VARIABLES) };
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
      this.notes.push({ text: `This note could not be shown: ${oneLine(reason)}`, variables: [] });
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

/** A variable for a value that can be shown without looking inside it: a number of any kind, a string or the like. */
export function plainVariable(name: string, value: unknown): Variable {
  const safeName = oneLine(name, 40);
  if (typeof value === "bigint" || Exact.isExact(value)) {
    const exact = Exact.from(value);
    return { name: safeName, text: showBare(exact), whole: exact.isWhole() ? exact.floor() : undefined };
  }
  if (typeof value === "number") {
    const text = Number.isInteger(value) ? String(value) : String(Number(value.toPrecision(10)));
    return { name: safeName, text, whole: Number.isSafeInteger(value) ? BigInt(value) : undefined };
  }
  return { name: safeName, text: oneLine(String(value), LONGEST_VALUE) };
}

const plainVariables = (values: object): Variable[] =>
  Object.entries(values).map(([name, value]) => plainVariable(name, value));

/** The number of queries on which two runs agree, from the start. */
export function queriesInCommon(first: Transcript, second: Transcript): number {
  let count = 0;
  while (count < first.length && first[count]!.index === second[count]?.index) count++;
  return count;
}
