// What the built-ins' notes have in common.

import { type BuiltInNote, type ExactList, IGNORE_NOTE, type NoteFunction } from "../../game/algorithm.js";
import type { Query } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { keyOf } from "../../support/exact/integer.js";
import { showEntry, showEquals, showNumber } from "../../support/exact/show.js";

export type Note = NoteFunction<BuiltInNote>;

/**
 * The note function if anyone looks at this run, and else undefined, so that `note?.(…)` costs nothing.
 * A caller of the library may pass parameters of their own, with no `note` at all.
 */
export const whenWatched = ({ note }: { note?: Note }): Note | undefined =>
  note === IGNORE_NOTE ? undefined : note;

/** A number short enough to leave room for the sentence round it. */
export const brief = (number: Exact | bigint | number): string => showNumber(number, 4);

/** Notes why a position is read next. `why` gives a sentence that "Read X[i]." can follow. */
export function noteRead(
  note: Note,
  n: bigint,
  position: bigint,
  why: () => string,
  values?: Record<string, unknown>,
): void {
  note(() => ({ text: `${why()} Read ${showEntry(position, n)}.`, values }));
}

/** A list that remembers what has been read, so that a note can quote an entry without asking again. */
export class RememberedList implements ExactList {
  readonly n: bigint;
  private readonly known = new Map<number | string, Query>();

  constructor(private readonly list: ExactList) {
    this.n = list.n;
  }

  query(position: bigint): Exact {
    const value = this.list.query(position);
    this.known.set(keyOf(position), { index: position, value });
    return value;
  }

  valueAt(position: bigint): Exact | undefined {
    return this.known.get(keyOf(position))?.value;
  }

  get reads(): Query[] {
    return [...this.known.values()];
  }

  /** `X[3] = 7`, for a position that has been read. */
  quote(position: bigint): string {
    return `${showEntry(position, this.n)} ${showEquals(this.valueAt(position)!)}`;
  }
}
