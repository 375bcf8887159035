import { BLANK, cellsOf, clip, fit, type Line, line, type Style, startOf, styled, widthOf } from "./line.js";

/** Breaks a line at spaces, keeping its styles. A word longer than the width is broken too. */
export function flow(text: string | Line, width: number): Line[] {
  const lines: Line[] = [];
  let [current, used] = [BLANK, 0];
  const add = (style: Style, word: string): void => {
    if (used > 0 && used + cellsOf(word.trimEnd()) > width) {
      lines.push(current);
      [current, used] = [BLANK, 0];
    }
    const fitting = startOf(word, width - used);
    const rest = word.slice(fitting.length);
    current = line(current, styled(style, fitting));
    used += cellsOf(fitting) + (rest === "" ? 0 : 1);
    if (rest.trim() !== "") add(style, rest);
  };
  for (const { text: words, style } of line(text)) {
    for (const word of words.match(/[^ ]+ *| +/g) ?? []) add(style, word);
  }
  return [...lines, current];
}

/** Flows text after a lead, such as a bullet, with later lines indented to match. */
export function hang(lead: Line, text: string | Line, width: number): Line[] {
  const indent = widthOf(lead);
  return flow(text, width - indent).map((row, at) => line(at === 0 ? lead : " ".repeat(indent), row));
}

/** Pads lines to exactly this height, or cuts them and ends the last with `more`. */
export function toHeight(lines: readonly Line[], height: number, width: number, more = "…"): Line[] {
  const rows = Array.from({ length: Math.max(0, height) }, (_, at) => lines[at] ?? BLANK);
  if (lines.length > height && height > 0) {
    rows[height - 1] = line(clip(rows[height - 1]!, width - more.length), styled("faint", more));
  }
  return rows;
}

/** A section's title on a rule, with a remark at the far end if there is room for it. */
export function rule(title: string | Line, remark: string | Line, width: number): Line {
  const left = line(typeof title === "string" ? styled("strong", title) : title, " ");
  const right = line(" ", typeof remark === "string" ? styled("faint", remark) : remark);
  const shown = widthOf(right) > 1 && widthOf(left) + widthOf(right) < width ? right : BLANK;
  const dashes = Math.max(0, width - widthOf(left) - widthOf(shown));
  return clip(line(left, styled("faint", "─".repeat(dashes)), shown), width);
}

export const DIVIDER = styled("faint", " │ ");

export function beside(left: readonly Line[], leftWidth: number, right: readonly Line[]): Line[] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) =>
    line(fit(left[at] ?? BLANK, leftWidth), DIVIDER, right[at] ?? BLANK),
  );
}

/** Pads cells into columns, each as wide as its widest cell. */
export function columns(rows: readonly (readonly Line[])[]): Line[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, widthOf(cell));
  return rows.map((row) =>
    line(...row.map((cell, at) => (at === row.length - 1 ? cell : fit(cell, widths[at]! + 2)))),
  );
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** The indices of a window of `height` rows over `count`, with the chosen one near its middle. */
export function windowAround(chosen: number, count: number, height: number): number[] {
  const first = clamp(chosen - (height >> 1), 0, Math.max(0, count - height));
  return Array.from({ length: clamp(height, 0, count) }, (_, at) => first + at);
}

export const pointer = (chosen: boolean): Line => styled("latest", chosen ? "» " : "  ");
