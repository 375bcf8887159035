// Stands between Ink and the terminal. Left alone, Ink erases and rewrites every line, wipes the scrollback
// when the terminal shrinks, and shows nothing under CI=true. This rewrites just the rows that changed.
import { Writable } from "node:stream";
import { lacksUtf8, toAscii } from "../../support/text/ascii.js";

const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
/** Synchronised output: a terminal that supports these codes draws everything between them at once. */
const [HOLD, RELEASE] = ["\x1b[?2026h", "\x1b[?2026l"];
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with Esc
const COLOURS = /\x1b\[(?:38;5;\d+|39)m/g;

export class Display extends Writable {
  private frame = "";
  private painted: string[] = [];
  private showing = false;
  private readonly coloured: boolean;
  private readonly ascii: boolean;

  constructor(
    private readonly terminal: NodeJS.WriteStream,
    env = process.env,
  ) {
    super({ decodeStrings: false });
    this.coloured = !env.NO_COLOR && !/^(0|false)$/.test(env.FORCE_COLOR ?? "");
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
    const frame = this.coloured ? this.frame : this.frame.replace(COLOURS, "");
    const lines = (this.ascii ? toAscii(frame) : frame).split("\n");
    let changes = "";
    for (let row = 0; row < this.rows; row++) {
      const text = lines[row] ?? "";
      if (text !== this.painted[row]) changes += `\x1b[${row + 1};1H${text}\x1b[K`;
      this.painted[row] = text;
    }
    if (changes !== "") this.terminal.write(HOLD + changes + RELEASE);
  }

  private readonly resized = (): void => {
    this.painted = [];
    this.emit("reshape");
  };
}
