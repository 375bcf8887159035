// Stands between Ink and the terminal. Left alone, Ink erases and rewrites every line, wipes the scrollback
// when the terminal shrinks, and shows nothing under CI=true. This rewrites just the rows that changed.
import { Writable } from "node:stream";

const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
/** A terminal that knows these shows all that lies between them at once. */
const [HOLD, RELEASE] = ["\x1b[?2026h", "\x1b[?2026l"];

export class Display extends Writable {
  private painted: string[] = [];
  private showing = true;

  constructor(private readonly terminal: NodeJS.WriteStream) {
    super({ decodeStrings: false });
    terminal.write(ENTER);
    terminal.on("resize", this.resized);
    process.on("exit", this.restore);
  }

  get columns(): number {
    return this.terminal.columns || 80;
  }

  get rows(): number {
    return this.terminal.rows || 24;
  }

  readonly restore = (): void => {
    if (!this.showing) return;
    this.showing = false;
    this.terminal.off("resize", this.resized);
    process.off("exit", this.restore);
    this.terminal.write(LEAVE);
  };

  /** Each write is one whole frame. */
  override _write(frame: string, _: BufferEncoding, done: () => void): void {
    const lines = frame.split("\n");
    let changes = "";
    for (let row = 0; row < this.rows; row++) {
      const text = lines[row] ?? "";
      if (text !== this.painted[row]) changes += `\x1b[${row + 1};1H${text}\x1b[K`;
      this.painted[row] = text;
    }
    if (this.showing && changes !== "") this.terminal.write(HOLD + changes + RELEASE);
    done();
  }

  private readonly resized = (): void => {
    this.painted = [];
    this.emit("reshape");
  };
}
