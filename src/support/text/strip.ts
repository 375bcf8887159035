import { type Line, marksOf, type Piece, type Style, widthOf } from "./line.js";

/** One row of cells to draw on. A wide character fills its cell and leaves the next one empty. */
export class Strip {
  private readonly cells: Piece[];

  constructor(readonly width: number) {
    this.cells = new Array<Piece>(width).fill({ text: " ", style: "plain" });
  }

  put(column: number, text: string, style: Style): this {
    let at = column;
    for (const mark of marksOf(text)) {
      const size = widthOf(mark);
      if (size > 0 && at >= 0 && at + size <= this.width) {
        // If this overwrites half of a wide character, replace the other half with a space.
        if (this.cells[at]!.text === "") this.cells[at - 1] = { text: " ", style };
        if (this.cells[at + size]?.text === "") this.cells[at + size] = { text: " ", style };
        this.cells.fill({ text: "", style }, at, at + size)[at] = { text: mark, style };
      }
      at += size;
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
    const text = texts.find((each) => widthOf(each) <= room);
    return text === undefined ? this : this.put(from + ((room - widthOf(text)) >> 1), text, style);
  }

  toLine(): Line {
    const pieces: { text: string; style: Style }[] = [];
    for (const { text, style } of this.cells) {
      const last = pieces.at(-1);
      if (last && (last.style === style || text === " ")) last.text += text;
      else pieces.push({ text, style });
    }
    return pieces;
  }
}
