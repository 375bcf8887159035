// Stands between the terminal and Ink's input. Ink throws on some sequences that it does not know and passes
// others on as text, so this hands it only known keys, one at a time, and drops the rest.
import { EventEmitter } from "node:events";
import { pasteKey } from "./paste.js";

const ESC = "\x1b";
/** Ink would join a bare Esc to the next key, so Esc is passed on as this complete escape sequence. */
const ESCAPE_KEY = `${ESC}[27u`;
/** How long to wait for the rest of an escape sequence: after Esc alone, and after Esc and more bytes. */
const [ESCAPE_MS, SEQUENCE_MS] = [15, 300];

// What may follow Esc: a control sequence (with the Linux console's and rxvt's forms), a keypad key, or a string.
const WHOLE_SEQUENCE = new RegExp(
  `^(?:\\[\\[[A-E]|\\[\\d+\\$|\\[(?!\\[)[0-?]*[ -/]*[@-~]|O[\\d;]*[@-~]|[\\]P_^][^]*?(?:\x07|${ESC}\\\\))`,
);
const PARTIAL_SEQUENCE = /^(?:\[\[?[0-?]*[ -/]*|O[\d;]*|[\]P_^].*)?$/s;

const [PASTE_START, PASTE_END] = [`${ESC}[200~`, `${ESC}[201~`];
/** Some terminals do not mark a paste. Words that arrive in a single read were not typed. */
const WORDS = /\p{L}{2}\S* +\S*\p{L}{2}/u;
const isUnmarkedPaste = (chunk: string): boolean => !chunk.includes(ESC) && WORDS.test(chunk.slice(0, 500));

const TILDE_KEYS: Record<string, string> = {
  1: "[H",
  7: "[H",
  4: "[F",
  8: "[F",
  3: "[3~",
  5: "[5~",
  6: "[6~",
};
const CONTROLS: Record<string, string> = {
  "\r": "\r",
  "\n": "\r",
  "\b": "\x7f",
  "\x7f": "\x7f",
  "\x03": "\x03",
  "\x15": "\x15",
  "\x1a": "\x1a",
};

/**
 * Maps an escape sequence to the standard one for its key, without modifiers. Unknown keys give undefined.
 */
function knownKey(sequence: string): string | undefined {
  if (sequence === "OM") return "\r";
  const arrow = /^[[O](?:1;\d+)?([A-DHF])$/.exec(sequence)?.[1];
  const spelling = arrow ? `[${arrow}` : TILDE_KEYS[/^\[(\d)(?:;\d+)?~$/.exec(sequence)?.[1] ?? ""];
  return spelling && ESC + spelling;
}

/** As much of a terminal's input stream as Ink uses. */
export class Keyboard extends EventEmitter {
  readonly isTTY = true;
  private readonly keys: string[] = [];
  private pending = "";
  /** True between the two marks that a terminal puts round a paste. */
  private pasting = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly terminal: NodeJS.ReadStream) {
    super();
    terminal.setEncoding("utf8").setRawMode(true);
    terminal.on("data", this.hear);
  }

  read(): string | null {
    return this.keys.shift() ?? null;
  }

  /** Ink calls this once it is about to listen, so keys typed ahead go to it then. */
  setRawMode(raw: boolean): void {
    if (raw) queueMicrotask(() => this.emit("readable"));
  }

  setEncoding(): void {}
  ref(): void {}
  unref(): void {}

  close(): void {
    clearTimeout(this.timer);
    this.terminal.off("data", this.hear).pause();
    // On a terminal that has hung up, setRawMode fails by emitting an "error" event, which we ignore.
    this.terminal.on("error", () => {}).setRawMode(false);
  }

  private readonly hear = (chunk: string): void => {
    clearTimeout(this.timer);
    // Ctrl-C must still work if the mark at the end of a paste was lost.
    if (this.pasting && chunk === "\x03") [this.pasting, this.pending] = [false, ""];
    if (!this.pasting && this.pending === "" && isUnmarkedPaste(chunk)) this.keys.push(pasteKey(chunk));
    else this.pending += chunk;
    while (this.pasting ? this.takePaste() : this.takeKey());
    if (this.pending !== "" && !this.pasting)
      this.timer = setTimeout(this.giveUp, this.pending === ESC ? ESCAPE_MS : SEQUENCE_MS);
    this.emit("readable");
  };

  /** Takes one key from what has arrived. False if no whole key is there. */
  private takeKey(): boolean {
    const rest = this.pending;
    if (rest === "") return false;
    const mark = String.fromCodePoint(rest.codePointAt(0)!);
    const sequence = (mark === ESC && WHOLE_SEQUENCE.exec(rest.slice(1))?.[0]) || "";
    if (mark === ESC && !sequence && PARTIAL_SEQUENCE.test(rest.slice(1))) return false;
    const plain = mark === ESC ? ESCAPE_KEY : /\p{Cc}/u.test(mark) ? CONTROLS[mark] : mark;
    const key = sequence ? knownKey(sequence) : plain;
    if (key) this.keys.push(key);
    this.pasting = mark + sequence === PASTE_START;
    this.pending = rest.slice(mark.length + sequence.length);
    return true;
  }

  private takePaste(): boolean {
    const end = this.pending.indexOf(PASTE_END);
    if (end < 0) return false;
    this.keys.push(pasteKey(this.pending.slice(0, end)));
    [this.pasting, this.pending] = [false, this.pending.slice(end + PASTE_END.length)];
    return true;
  }

  private readonly giveUp = (): void => {
    if (this.pending === ESC) this.keys.push(ESCAPE_KEY);
    this.pending = "";
    this.emit("readable");
  };
}
