// The display for a screen reader. It prints what is new in each frame as lines of plain text, and never redraws.
import { Writable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { lacksUtf8, toAscii } from "../../support/text/ascii.js";
import { CARET } from "./display.js";
import { MARK_PASTES, UNMARK_PASTES } from "./paste.js";

export const hasScreenReader = ({ INK_SCREEN_READER = "" }: NodeJS.ProcessEnv): boolean =>
  !/^(0|false|)$/.test(INK_SCREEN_READER);

/** Frames that come closer together than this are told as one. */
const SETTLE_MS = 100;
/** Lines, blocks and shapes. */
const DRAWING = /[\u2500-\u25ff]/g;

/** The rows of a frame that say something. A row of a picture counts only if it holds a word. */
function wordsIn(frame: string): string[] {
  return stripVTControlCharacters(frame.replace(CARET, ""))
    .split("\n")
    .flatMap((row) => {
      const words = row.replace(DRAWING, " ");
      const saysSomething = (words === row ? /[\p{L}\p{N}]/u : /\p{L}{3}/u).test(words);
      return saysSomething ? words.replace(/ {2,}/g, "  ").trim() : [];
    });
}

export class SpokenDisplay extends Writable {
  /** A larger screen has panels side by side, whose rows would be read as one. */
  readonly columns = 80;
  readonly rows = 24;
  private frame = "";
  private told: readonly string[] = [];
  private showing = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly terminal: NodeJS.WriteStream,
    private readonly env = process.env,
  ) {
    super({ decodeStrings: false });
  }

  show(): void {
    if (this.showing) return;
    [this.showing, this.told] = [true, []];
    this.terminal.write(MARK_PASTES);
    process.on("exit", this.restore);
    this.tellSoon();
  }

  readonly restore = (): void => {
    if (!this.showing) return;
    this.tell();
    this.showing = false;
    process.off("exit", this.restore);
    this.terminal.write(UNMARK_PASTES);
  };

  override _write(frame: string, _: BufferEncoding, done: () => void): void {
    if (frame.trim() !== "") this.frame = frame;
    this.tellSoon();
    done();
  }

  private tellSoon(): void {
    if (this.showing) this.timer ??= setTimeout(() => this.tell(), SETTLE_MS);
  }

  private tell(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const rows = wordsIn(this.frame);
    const news = rows.filter((row) => !this.told.includes(row)).join("\n");
    this.told = rows;
    if (news !== "") this.terminal.write(`${lacksUtf8(this.env) ? toAscii(news) : news}\n\n`);
  }
}
