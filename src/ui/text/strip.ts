import type { Line, Span, Style } from "./line.js";

/** One row of cells to draw on. It takes our own narrow characters, never a user's words. */
export class Strip {
  private readonly cells: Span[];

  constructor(readonly width: number) {
    this.cells = new Array<Span>(width).fill({ text: " ", style: "plain" });
  }

  put(column: number, text: string, style: Style): this {
    for (const [at, mark] of [...text].entries()) {
      if (column + at >= 0 && column + at < this.width) this.cells[column + at] = { text: mark, style };
    }
    return this;
  }

  /** Fills the columns `from` to `to`, both included. */
  fill(from: number, to: number, mark: string, style: Style): this {
    return this.put(from, mark.repeat(Math.max(0, to - from + 1)), style);
  }

  /** Writes the first of the texts that fits in the middle of the columns `from` to `to`. */
  label(from: number, to: number, texts: readonly string[], style: Style): this {
    const room = to - from + 1;
    const text = texts.find(({ length }) => length <= room);
    return text === undefined ? this : this.put(from + ((room - text.length) >> 1), text, style);
  }

  toLine(): Line {
    const spans: { text: string; style: Style }[] = [];
    for (const { text, style } of this.cells) {
      const last = spans.at(-1);
      if (last && (last.style === style || text === " ")) last.text += text;
      else spans.push({ text, style });
    }
    return spans;
  }
}
