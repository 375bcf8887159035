// Stands between Ink and the terminal. Left alone, Ink erases and rewrites every line, wipes the scrollback
// when the terminal shrinks, and shows nothing under CI=true. This rewrites just the rows that changed.
import { Writable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { lacksUtf8, toAscii } from "../../support/text/ascii.js";
import { widthOf } from "../../support/text/line.js";
import { coloursFor } from "./colours.js";
import { MARK_PASTES, UNMARK_PASTES } from "./paste.js";

const [HIDE_CURSOR, SHOW_CURSOR] = ["\x1b[?25l", "\x1b[?25h"];
const ENTER = `\x1b[?1049h${HIDE_CURSOR}\x1b[?7l${MARK_PASTES}`;
const LEAVE = `\x1b[0m${UNMARK_PASTES}\x1b[?7h${SHOW_CURSOR}\x1b[?1049l`;
/** Synchronised output: a terminal that supports these codes draws everything between them at once. */
const [HOLD, RELEASE] = ["\x1b[?2026h", "\x1b[?2026l"];
/** How Ink writes the component `Caret`. */
export const CARET = "\x1b[4m_\x1b[24m";

/** The codes that show the cursor at the caret, if these rows have one. */
function cursorIn(rows: readonly string[]): string {
  const row = rows.findIndex((text) => text.includes(CARET));
  if (row < 0) return "";
  const column = widthOf(stripVTControlCharacters(rows[row]!.split(CARET)[0]!));
  return `\x1b[${row + 1};${column + 1}H${SHOW_CURSOR}`;
}

export class Display extends Writable {
  private frame = "";
  private painted: string[] = [];
  private showing = false;
  private readonly recolour: (frame: string) => string;
  private readonly ascii: boolean;

  constructor(
    private readonly terminal: NodeJS.WriteStream,
    env = process.env,
  ) {
    super({ decodeStrings: false });
    this.recolour = coloursFor(env);
    this.ascii = lacksUtf8(env);
  }

  get columns(): number {
    return this.terminal.columns || 80;
  }

  get rows(): number {
    return this.terminal.rows || 24;
  }

  /** Takes over the terminal, or paints it afresh. */
  show(): void {
    if (!this.showing) {
      this.terminal.write(ENTER);
      this.terminal.on("resize", this.resized);
      process.on("exit", this.restore);
    }
    this.showing = true;
    this.painted = [];
    this.paint();
    this.emit("reshape");
  }

  readonly restore = (): void => {
    if (!this.showing) return;
    this.showing = false;
    this.terminal.off("resize", this.resized);
    process.off("exit", this.restore);
    this.terminal.write(LEAVE);
  };

  /** Each write is one whole frame. A blank one is a frame that was skipped. */
  override _write(frame: string, _: BufferEncoding, done: () => void): void {
    if (frame.trim() !== "") {
      this.frame = frame;
      this.paint();
    }
    done();
  }

  private paint(): void {
    if (!this.showing) return;
    const frame = this.recolour(this.frame);
    const lines = (this.ascii ? toAscii(frame) : frame).split("\n");
    let changes = "";
    for (let row = 0; row < this.rows; row++) {
      const text = lines[row] ?? "";
      if (text !== this.painted[row]) changes += `\x1b[${row + 1};1H${text.replace(CARET, " ")}\x1b[K`;
      this.painted[row] = text;
    }
    if (changes !== "") this.terminal.write(HOLD + HIDE_CURSOR + changes + cursorIn(lines) + RELEASE);
  }

  private readonly resized = (): void => {
    this.painted = [];
    this.emit("reshape");
  };
}
