// A frame is a list of lines, and a line is a row of styled spans.

/** What a span means. The look of each is chosen in ansi.ts, and no meaning may rest on it alone. */
export type Style = "plain" | "strong" | "faint" | "open" | "latest" | "real" | "good" | "bad" | "key";

export interface Span {
  readonly text: string;
  readonly style: Style;
}

export type Line = readonly Span[];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const BLANK: Line = [];

export const styled = (style: Style, text: string): Line => [{ text, style }];

export const line = (...parts: (string | Line | false | null)[]): Line =>
  parts.flatMap((part) => (typeof part === "string" ? styled("plain", part) : part || []));

const ALL_NARROW = /^[ -\u02ff\u2010-\u2027\u2190-\u22ff\u2500-\u25fc]*$/;
const WIDE =
  /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;

const cellsOfMark = (mark: string): number => (/[\p{M}\p{Cf}]/u.test(mark) ? 0 : WIDE.test(mark) ? 2 : 1);

/** How many terminal cells a text takes. A user's file name may hold wide characters. */
export const cellsOf = (text: string): number =>
  ALL_NARROW.test(text) ? text.length : [...text].reduce((sum, mark) => sum + cellsOfMark(mark), 0);

export const widthOf = (spans: Line): number => spans.reduce((sum, { text }) => sum + cellsOf(text), 0);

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
export function clip(spans: Line, width: number): Line {
  if (widthOf(spans) <= width) return spans;
  const kept: Span[] = [];
  let room = width - 1;
  for (const { text, style } of spans) {
    if (cellsOf(text) > room)
      return width < 1 ? BLANK : [...kept, { text: `${startOf(text, room)}…`, style }];
    kept.push({ text, style });
    room -= cellsOf(text);
  }
  return kept;
}

/** Cuts or pads a line to exactly this width. */
export function fit(spans: Line, width: number): Line {
  const clipped = clip(spans, width);
  return line(clipped, " ".repeat(Math.max(0, width - widthOf(clipped))));
}

/** One part at each end of a line. The left one gives way. */
export const spread = (left: Line, right: Line, width: number): Line =>
  line(fit(left, width - widthOf(right) - 1), " ", right);
