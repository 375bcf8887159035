// A line is a row of styled pieces of text. Reports and screens are both made of lines.
import { eastAsianWidth } from "get-east-asian-width";

/**
 * The role of a piece of text. `LOOKS` gives the colour for each role. Colour may be turned off, so the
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

/** Our own text is all in these ranges, which spares a short command the slow patterns below. */
const ALL_NARROW = /^[ -\u02ff\u0370-\u03ff\u2010-\u2027\u2190-\u22ff\u2500-\u25fc]*$/;

/** Code points that join their neighbours: accents, the parts of an emoji or a flag, and the parts of a Korean syllable. */
const JOINS = /\p{M}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d|[\u1160-\u11ff]/u;
const EMOJI_FORM = /\p{Emoji}\ufe0f|\p{Regional_Indicator}/u;
let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader sees them. Intl is slow to start, so it is used only where it is needed. */
export function marksOf(text: string): string[] {
  if (ALL_NARROW.test(text) || !JOINS.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function cellsOfMark(mark: string): number {
  if (/^[\p{M}\p{Cf}]+$/u.test(mark)) return 0;
  return EMOJI_FORM.test(mark) ? 2 : eastAsianWidth(mark.codePointAt(0)!);
}

/** How many terminal cells a text takes. A user's file name may hold wide characters. */
const cellsOf = (text: string): number =>
  ALL_NARROW.test(text) ? text.length : marksOf(text).reduce((sum, mark) => sum + cellsOfMark(mark), 0);

export const widthOf = (text: Text): number =>
  typeof text === "string" ? cellsOf(text) : text.reduce((sum, piece) => sum + cellsOf(piece.text), 0);

/** The text as a plain string, without styles or trailing spaces. */
export const unstyled = (text: Text): string =>
  (typeof text === "string" ? text : text.map((piece) => piece.text).join("")).trimEnd();

/** The longest start of a text that fits in so many cells. */
export function startOf(text: string, cells: number): string {
  let [kept, used] = ["", 0];
  for (const mark of marksOf(text)) {
    used += cellsOfMark(mark);
    if (used > cells) break;
    kept += mark;
  }
  return kept;
}

/** Shortens a name to `room` cells by cutting its start, since the end of a path says more. */
export function tailOf(name: string, room: number): string {
  if (cellsOf(name) <= room) return name;
  let [kept, used] = ["", 1];
  for (const mark of marksOf(name).reverse()) {
    used += cellsOfMark(mark);
    if (used > room) break;
    kept = mark + kept;
  }
  return `…${kept}`;
}

/** Cuts a line that is too long, and marks the cut. A word goes whole, unless that would lose half of the room. */
export function clip(pieces: Line, width: number): Line {
  if (widthOf(pieces) <= width) return pieces;
  if (width < 1) return BLANK;
  const whole = pieces.map(({ text }) => text).join("");
  const start = startOf(whole, width - 1);
  const words = /^[,.]?[\p{L}\p{N}]/u.test(whole.slice(start.length)) ? start.replace(/\S+$/, "") : start;
  let left = (2 * cellsOf(words) >= width ? words : start).length;
  const kept: Piece[] = [];
  for (const { text, style } of pieces) {
    if (text.length > left) return [...kept, { text: `${text.slice(0, left)}…`, style }];
    kept.push({ text, style });
    left -= text.length;
  }
  return kept;
}

/** Cuts or pads a line to exactly this width. */
export function fit(pieces: Line, width: number): Line {
  const clipped = clip(pieces, width);
  return line(clipped, " ".repeat(Math.max(0, width - widthOf(clipped))));
}

interface Look {
  /** Its number among 256 colours. Each has a contrast of 4.5 or more on white, and of 4 or more on black. */
  readonly colour?: number;
  /** Its code on a terminal with sixteen colours. Green, yellow and cyan are too pale on white, so none is used. */
  readonly basic?: number;
  readonly bold?: true;
}

export const LOOKS: Record<Style, Look> = {
  plain: {},
  strong: { bold: true },
  faint: { colour: 243, basic: 90 },
  open: { colour: 27, basic: 94 },
  latest: { colour: 130, basic: 35, bold: true },
  alongside: { colour: 97, basic: 35 },
  good: { colour: 29, basic: 39, bold: true },
  bad: { colour: 161, basic: 31, bold: true },
  key: { colour: 27, basic: 94, bold: true },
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
