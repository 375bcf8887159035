export const WIDTH = 80;

/** Breaks text into lines at spaces. A word longer than the width gets a line of its own. */
export function wrap(text: string, width = WIDTH): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Wraps text after a lead, such as a bullet or a label, with later lines indented to match. */
export function hanging(lead: string, text: string, width = WIDTH): string[] {
  return wrap(text, width - lead.length).map(
    (line, at) => (at === 0 ? lead : " ".repeat(lead.length)) + line,
  );
}

/** Each different sentence once, as an item of a list. What is not a sentence is left out. */
export const bullets = (sentences: readonly (string | null | false)[], width = WIDTH): string[] =>
  [...new Set(sentences)].flatMap((sentence) => (sentence ? hanging("- ", sentence, width) : []));

/** Pads cells into columns. `align` has an "l" or an "r" for each column; the rest are left. */
export function table(rows: readonly (readonly string[])[], align = "", indent = "  "): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  const pad = (cell: string, at: number): string =>
    align[at] === "r" ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!);
  return rows.map((row) => (indent + row.map(pad).join("  ")).trimEnd());
}

/** Joins groups of lines with a blank line between, leaving out the empty ones. */
export function paragraphs(...groups: readonly (readonly string[])[]): string {
  return `${groups
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}
