import {
  BLANK,
  clip,
  type Line,
  line,
  type Style,
  startOf,
  styled,
  type Text,
  unstyled,
  widthOf,
} from "./line.js";

/** The width of a report. */
export const WIDTH = 80;

/**
 * Breaks text at spaces, keeping its styles. A given `width` is a hard limit. Without one, a word too long
 * for a report stays whole, so that it can be copied.
 */
export function wrap(text: Text, width?: number, indent = 0): Line[] {
  const room = (width ?? WIDTH) - indent;
  const lines: Line[] = [];
  let [current, used] = [BLANK, 0];
  const add = (style: Style, word: string): void => {
    if (used > 0 && used + widthOf(word.trimEnd()) > room) {
      lines.push(current);
      [current, used] = [BLANK, 0];
    }
    const fitting = width === undefined ? word : startOf(word, Math.max(room - used, used === 0 ? 2 : 0));
    const rest = word.slice(fitting.length);
    current = line(current, styled(style, fitting));
    used += widthOf(fitting) + (rest === "" ? 0 : 1);
    if (rest.trim() !== "") add(style, rest);
  };
  for (const { text: words, style } of line(text)) {
    for (const word of words.match(/[^ ]+ *| +/g) ?? []) add(style, word);
  }
  return [...lines, current];
}

/** Wraps text after a lead, such as a bullet or a label, with later lines indented to match. */
export function hanging(lead: Text, text: Text, width?: number): Line[] {
  const indent = widthOf(lead);
  return wrap(text, width, indent).map((row, at) => line(at === 0 ? lead : " ".repeat(indent), row));
}

/** Formats sentences as a bulleted list, skipping duplicates and any that are null, false or empty. */
export const bullets = (sentences: readonly (string | null | false)[], width?: number): Line[] =>
  [...new Set(sentences)].flatMap((sentence) => (sentence ? hanging("- ", sentence, width) : []));

/** Pads cells into columns. `align` has an "l" or an "r" for each column; the rest are left. */
export function table(rows: readonly (readonly Text[])[], align = "", indent = ""): Line[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, widthOf(cell));
  return rows.map((row) => {
    const cells = row.map((cell, at) => {
      const [padding, isLast] = [" ".repeat(widths[at]! - widthOf(cell)), at === row.length - 1];
      return line(align[at] === "r" && padding, cell, !isLast && (align[at] === "r" ? "  " : `${padding}  `));
    });
    return line(indent, ...cells);
  });
}

/** A report: groups of lines with a blank line between, leaving out the empty ones. */
export function paragraphs(...groups: readonly (readonly Text[])[]): string {
  const filled = groups.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.map(unstyled).join("\n")).join("\n\n")}\n`;
}

/** Pads lines to exactly this height, or cuts them and ends the last with `more`. */
export function toHeight(lines: readonly Line[], height: number, width: number, more = "…"): Line[] {
  const rows = Array.from({ length: Math.max(0, height) }, (_, at) => lines[at] ?? BLANK);
  if (lines.length > height && height > 0) {
    rows[height - 1] = line(
      wrap(rows[height - 1]!, Math.max(1, width - more.length))[0]!,
      styled("faint", more),
    );
  }
  return rows;
}

/** A horizontal line that starts with a section's title, and ends with a remark if there is room for it. */
export function rule(title: Text, remark: Text, width: number): Line {
  const left = line(typeof title === "string" ? styled("strong", title) : title, " ");
  const right = line(" ", typeof remark === "string" ? styled("faint", remark) : remark);
  const shown = widthOf(right) > 1 && widthOf(left) + widthOf(right) < width ? right : BLANK;
  const dashes = Math.max(0, width - widthOf(left) - widthOf(shown));
  return clip(line(left, styled("faint", "─".repeat(dashes)), shown), width);
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** The indices of a window of `height` rows over `count`, with the chosen one near its middle. */
export function windowAround(chosen: number, count: number, height: number): number[] {
  const first = clamp(chosen - (height >> 1), 0, Math.max(0, count - height));
  return Array.from({ length: clamp(height, 0, count) }, (_, at) => first + at);
}

export const pointer = (chosen: boolean): Line => styled("latest", chosen ? "» " : "  ");

/** Wraps columns of these widths into bands that fit in `room`. Each band lists its columns' indices. */
export function inBands(widths: readonly number[], room: number): number[][] {
  const bands: number[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const [at, width] of widths.entries()) {
    if (used + width > room) [bands[bands.length], used] = [[], 0];
    bands.at(-1)!.push(at);
    used += width;
  }
  return bands;
}
