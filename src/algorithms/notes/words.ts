// What the built-ins' notes have in common.
import type { Query } from "../../core/types.js";
import type { Exact } from "../../exact/exact.js";
import { keyOf } from "../../exact/integer.js";
import { showNumber, showPosition } from "../../exact/show.js";
import type { ExactList } from "../../game/algorithm.js";
import { IGNORE_NOTE } from "../../game/algorithm-note.js";

/** Whether anyone looks at this play. If not, an algorithm need keep no record for its notes. */
export const isWatched = (note: unknown): boolean => note !== IGNORE_NOTE;

/** A number short enough to leave room for the sentence round it. */
export const brief = (number: Exact | bigint | number): string => showNumber(number, 4);

/** `X[1000]`. A comma inside the brackets would read as two positions. */
export const entryAt = (position: bigint, n: bigint): string =>
  `X[${showPosition(position, n).replaceAll(",", "")}]`;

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
    return `${entryAt(position, this.n)} = ${showNumber(this.valueAt(position)!)}`;
  }
}
