// An adversary's state as plain data, for the screens to draw along the list's positions.

import { greatest, least } from "../support/exact/integer.js";
import { oneLine } from "../support/plain-text.js";

/**
 * `zeros`, `known` and `open` shade entries that are low, settled and undecided. `interval` and `inner` are
 * brackets. `block`, `read` and `differs` are boxes: plain, already read, and different in the two lists.
 */
export const LOOKS = ["zeros", "known", "open", "interval", "inner", "block", "read", "differs"] as const;
export type Look = (typeof LOOKS)[number];

/** The positions `from` to `to`, both included. One that is empty is not drawn. */
export interface Span {
  readonly from: bigint;
  readonly to: bigint;
  readonly look: Look;
  readonly label?: string;
}

export interface Mark {
  readonly at: bigint;
  readonly label: string;
}

/** Later spans cover earlier ones, and marks cover both. A row with `text` shows only that. */
export interface PictureRow {
  readonly label: string;
  readonly spans?: readonly Span[];
  readonly marks?: readonly Mark[];
  readonly text?: string;
}

export interface Picture {
  readonly caption?: string;
  readonly rows: readonly PictureRow[];
  /** Where the proof's two lists now differ, in a sentence. */
  readonly difference?: string;
}

const MOST_ROWS = 4;

/** A user's picture, kept within the list and safe for a terminal. Throws on what is not a picture. */
export function checkedPicture({ caption, rows, difference }: Picture, n: bigint): Picture {
  if (!Array.isArray(rows as unknown)) throw new TypeError("a picture needs an array of rows");
  const text = (given: string | undefined): string | undefined =>
    given === undefined ? undefined : oneLine(String(given), 600);
  const span = ({ from, to, look, label }: Span): Span => {
    if (!LOOKS.includes(look)) throw new TypeError(`a span's look must be one of ${LOOKS.join(", ")}`);
    return { from: greatest(1n, BigInt(from)), to: least(n, BigInt(to)), look, label: text(label) };
  };
  return {
    caption: text(caption),
    difference: text(difference),
    rows: rows.slice(0, MOST_ROWS).map((row) => ({
      label: text(row.label) ?? "",
      text: text(row.text),
      spans: row.spans?.map(span),
      marks: row.marks
        ?.map(({ at, label }) => ({ at: BigInt(at), label: text(label) ?? "" }))
        .filter(({ at }) => at >= 1n && at <= n),
    })),
  };
}
