// The pens and shapes that a duel's figures share.
import { plainText } from "../../base/text.js";
import { wrap } from "../../text/layout.js";
import { unstyled, widthOf } from "../../text/line.js";

/** The lists' colours suit eyes that confuse red and green, and L2 is dashed for print in grey. */
export const COLOURS = {
  ink: "#1a1a1a",
  faint: "#5f6670",
  grid: "#e2e5e9",
  one: "#0067a5",
  other: "#c65100",
  bad: "#c1121f",
  good: "#00754a",
  tint: "#fdeee0",
};
export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
/** A generous width of one character, as a share of the font's size. */
export const GLYPH = 0.56;
/** Spaces and small letters make prose narrower. */
const PROSE_GLYPH = 0.51;

/** Shapes that start at the origin, and the height that they take. */
export interface Drawing {
  readonly shapes: string;
  readonly height: number;
}

export const round = (value: number): number => Math.round(value * 10) / 10;

/** Anyone's words as text, in XML or HTML. What XML cannot hold at all is spelled out or replaced. */
export const escaped = (words: string): string =>
  plainText(words)
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");

export const textWidth = (words: string, size: number): number => widthOf(words) * size * GLYPH;

export interface Type {
  readonly colour?: string;
  readonly anchor?: "middle" | "end";
  readonly bold?: boolean;
}

export function text(
  x: number,
  y: number,
  words: string,
  size: number,
  { colour = COLOURS.ink, anchor, bold }: Type = {},
): string {
  const looks = `${anchor ? ` text-anchor="${anchor}"` : ""}${bold ? ' font-weight="bold"' : ""}`;
  return `<text x="${round(x)}" y="${round(y)}" font-size="${round(size)}" fill="${colour}"${looks}>${escaped(words)}</text>`;
}

export const box = (x: number, y: number, width: number, height: number, fill: string, extra = ""): string =>
  `<rect x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" fill="${fill}"${extra && ` ${extra}`}/>`;

export const stroke = (path: string, colour: string, width: number, dash = ""): string =>
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"${dash && ` stroke-dasharray="${dash}"`}/>`;

export const moved = (x: number, y: number, shapes: string): string =>
  `<g transform="translate(${round(x)} ${round(y)})">${shapes}</g>`;

export function paragraph(words: string, width: number, size: number, type?: Type): Drawing {
  const rows = wrap(words, Math.floor(width / (size * PROSE_GLYPH))).map(unstyled);
  return {
    shapes: rows.map((row, at) => text(0, size * (1 + 1.3 * at), row, size, type)).join(""),
    height: rows.length * size * 1.3,
  };
}

/** One under another. */
export function stacked(drawings: readonly Drawing[], gap: number): Drawing {
  let [shapes, y] = ["", 0];
  for (const drawing of drawings) {
    shapes += `${moved(0, y, drawing.shapes)}\n`;
    y += drawing.height + gap;
  }
  return { shapes, height: Math.max(0, y - gap) };
}
