// The pens and shapes from which every SVG figure is drawn.
import { plainText } from "../support/plain-text.js";
import { wrap } from "../support/text/layout.js";
import { unstyled, widthOf } from "../support/text/line.js";

/**
 * The lists' colours suit eyes that confuse red and green, and L2 is dashed for print in grey. A page swaps
 * each for its dark twin by its value, so a figure uses no other colour, and no two of these are equal.
 */
export const COLOURS = {
  ink: "#1a1a1a",
  faint: "#565d67",
  grid: "#e2e5e9",
  one: "#0067a5",
  other: "#b04600",
  bad: "#c1121f",
  good: "#00754a",
  tint: "#fdeee0",
  paper: "#ffffff",
  panel: "#f3f4f6",
  shade: "#c9ced4",
  solid: "#49515b",
  goodTint: "#e3f2ea",
  oneTint: "#d5e8f6",
  oneWash: "#e8f1f8",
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
  /** The size of its type, if the drawing chose that for itself. */
  readonly type?: number;
}

export const round = (value: number): number => Math.round(value * 10) / 10;

/** Escapes untrusted text for XML or HTML. Characters that XML forbids are spelled out or replaced. */
export const escaped = (words: string): string =>
  plainText(words)
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");

export const textWidth = (words: string, size: number): number => widthOf(words) * size * GLYPH;

export interface Type {
  readonly colour?: string;
  readonly anchor?: "middle" | "end";
  readonly bold?: boolean;
  /** Turns the text to run up the page, as the label of a vertical axis does. */
  readonly upright?: boolean;
}

export function text(
  x: number,
  y: number,
  words: string,
  size: number,
  { colour = COLOURS.ink, anchor, bold, upright }: Type = {},
): string {
  const looks = [
    anchor ? ` text-anchor="${anchor}"` : "",
    bold ? ' font-weight="bold"' : "",
    upright ? ` transform="rotate(-90 ${round(x)} ${round(y)})"` : "",
  ].join("");
  return `<text x="${round(x)}" y="${round(y)}" font-size="${round(size)}" fill="${colour}"${looks}>${escaped(words)}</text>`;
}

export const box = (x: number, y: number, width: number, height: number, fill: string, extra = ""): string =>
  `<rect x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" fill="${fill}"${extra && ` ${extra}`}/>`;

export const stroke = (path: string, colour: string, width: number, dash = ""): string =>
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linejoin="round"${dash && ` stroke-dasharray="${dash}"`}/>`;

export const filled = (path: string, fill: string, outline = "none", width = 1): string =>
  `<path d="${path}" fill="${fill}" stroke="${outline}" stroke-width="${width}"/>`;

/** The size of a slide. */
export const SLIDE = { width: 1280, height: 720 } as const;

/** A whole SVG file as wide as a slide, on white. `title` and `description` are for screen readers. */
export function svgFile(
  height: number,
  shapes: readonly string[],
  { title, description }: { title?: string; description?: string },
): string {
  const { width } = SLIDE;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" role="img">`,
    title && `<title>${escaped(title)}</title>`,
    description && `<desc>${escaped(description)}</desc>`,
    box(0, 0, width, height, COLOURS.paper),
    ...shapes,
    "</svg>\n",
  ]
    .filter(Boolean)
    .join("\n");
}

export const moved = (x: number, y: number, shapes: string): string =>
  `<g transform="translate(${round(x)} ${round(y)})">${shapes}</g>`;

export function paragraph(words: string, width: number, size: number, type?: Type): Drawing {
  const rows = wrap(words, Math.floor(width / (size * PROSE_GLYPH))).map(unstyled);
  return {
    shapes: rows.map((row, at) => text(0, size * (1 + 1.3 * at), row, size, type)).join(""),
    height: rows.length * size * 1.3,
  };
}

/** Stacks the drawings vertically, with `gap` between them. */
export function stacked(drawings: readonly Drawing[], spacing: number): Drawing {
  let [shapes, y] = ["", 0];
  for (const drawing of drawings) {
    shapes += `${moved(0, y, drawing.shapes)}\n`;
    y += drawing.height + spacing;
  }
  return { shapes, height: Math.max(0, y - spacing) };
}
