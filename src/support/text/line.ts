// A line is a row of styled pieces of text. Reports and screens are both made of lines.
import { eastAsianWidth } from "get-east-asian-width";

/**
 * The role of a piece of text. ansi.ts chooses the colour for each role. Colour may be turned off, so the
 * text must make sense without it.
 */
export type Style = "plain" | "strong" | "faint" | "open" | "latest" | "alongside" | "good" | "bad" | "key";

export interface Piece {
  readonly text: string;
  readonly style: Style;
}

export type Line = readonly Piece[];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Text = string | Line;

export const BLANK: Line = [];

export const styled = (style: Style, text: string): Line => [{ text, style }];

export const line = (...parts: (Text | false | null)[]): Line =>
  parts.flatMap((part) => (typeof part === "string" ? styled("plain", part) : part || []));

const ALL_NARROW = /^[ -\u02ff\u2010-\u2027\u2190-\u22ff\u2500-\u25fc]*$/;

const cellsOfMark = (mark: string): number =>
  /[\p{M}\p{Cf}]/u.test(mark) ? 0 : eastAsianWidth(mark.codePointAt(0)!);

/** How many terminal cells a text takes. A user's file name may hold wide characters. */
const cellsOf = (text: string): number =>
  ALL_NARROW.test(text) ? text.length : [...text].reduce((sum, mark) => sum + cellsOfMark(mark), 0);

export const widthOf = (text: Text): number =>
  typeof text === "string" ? cellsOf(text) : text.reduce((sum, piece) => sum + cellsOf(piece.text), 0);

/** The text as a plain string, without styles or trailing spaces. */
export const unstyled = (text: Text): string =>
  (typeof text === "string" ? text : text.map((piece) => piece.text).join("")).trimEnd();

/** The longest start of a text that fits in so many cells. */
export function startOf(text: string, cells: number): string {
  let [kept, used] = ["", 0];
  for (const mark of text) {
    used += cellsOfMark(mark);
    if (used > cells) break;
    kept += mark;
  }
  return kept;
}

/** Cuts a line that is too long, and marks the cut. */
export function clip(pieces: Line, width: number): Line {
  if (widthOf(pieces) <= width) return pieces;
  const kept: Piece[] = [];
  let room = width - 1;
  for (const { text, style } of pieces) {
    if (cellsOf(text) > room)
      return width < 1 ? BLANK : [...kept, { text: `${startOf(text, room)}…`, style }];
    kept.push({ text, style });
    room -= cellsOf(text);
  }
  return kept;
}

/** Cuts or pads a line to exactly this width. */
export function fit(pieces: Line, width: number): Line {
  const clipped = clip(pieces, width);
  return line(clipped, " ".repeat(Math.max(0, width - widthOf(clipped))));
}

/** Mid-tones of the 256-colour cube, which read on a light background and on a dark one. */
export const LOOKS: Record<Style, { readonly colour?: number; readonly bold?: true }> = {
  plain: {},
  strong: { bold: true },
  faint: { colour: 244 },
  open: { colour: 32 },
  latest: { colour: 166, bold: true },
  alongside: { colour: 134 },
  good: { colour: 29, bold: true },
  bad: { colour: 161, bold: true },
  key: { colour: 32, bold: true },
};

export function toAnsi(pieces: Line): string {
  let row = "";
  for (const [at, { text, style }] of pieces.entries()) {
    const { colour, bold } = LOOKS[style];
    const tinted = colour !== undefined;
    if (pieces[at - 1]?.style !== style)
      row += (bold ? "\x1b[1m" : "") + (tinted ? `\x1b[38;5;${colour}m` : "");
    row += text;
    if (pieces[at + 1]?.style !== style) row += (tinted ? "\x1b[39m" : "") + (bold ? "\x1b[22m" : "");
  }
  return row;
}
