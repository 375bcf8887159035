// The stack of screens, and the keys that work on all of them. It knows nothing of Ink or of a terminal.
import { UsageError } from "../base/errors.js";
import { oneLine } from "../base/text.js";
import type { Duel } from "../duel/duel.js";
import { toHeight, wrap } from "../text/layout.js";
import { BLANK, clip, type Line, line, type Size, type Style, styled, widthOf } from "../text/line.js";
import type { Choice } from "./live/choice.js";
import { helpScreen } from "./screens/help.js";
import { keyName, type Screen } from "./screens/screen.js";

const SMALLEST: Size = { width: 72, height: 22 };

export class Shell {
  /** The duel last shown in full. It decides the exit code. */
  lastDuel: Duel | null = null;
  /** Settles on leaving: with the signal's name if it was one, or rejected with what went wrong. */
  readonly ended: Promise<NodeJS.Signals | null>;
  private settle!: { resolve(signal: NodeJS.Signals | null): void; reject(error: unknown): void };
  private readonly stack: Screen[] = [];
  private help: Screen | null = null;
  private notice: Line = BLANK;
  private onChange: (() => void) | null = null;
  private redraw: NodeJS.Immediate | null = null;

  constructor(public choice: Choice) {
    this.ended = new Promise((resolve, reject) => {
      this.settle = { resolve, reject };
    });
  }

  /** Whether someone is looking at this screen now. */
  isShowing(screen: Screen): boolean {
    return this.onChange !== null && this.stack.at(-1) === screen;
  }

  open(screen: Screen): void {
    this.stack.push(screen);
    this.changed();
  }

  /** Leaves the top screen, unless it is the only one. */
  back(): void {
    if (this.stack.length > 1) this.stack.pop()!.close?.();
    this.changed();
  }

  /** Leaves the screens above this one, since what they show of it is out of date. */
  backTo(screen: Screen, where: (above: Screen) => boolean): void {
    while (this.stack.includes(screen) && this.stack.at(-1) !== screen && where(this.stack.at(-1)!))
      this.back();
  }

  /** A line above the footer, until the next key. */
  say(text: string, style: Style = "good"): void {
    this.notice = styled(style, oneLine(text, 600));
    this.changed();
  }

  /** Keys that arrive together cost one frame, so that a held key never builds a backlog. */
  readonly changed = (): void => {
    this.redraw ??= setImmediate(() => {
      this.redraw = null;
      this.onChange?.();
    });
  };

  subscribe(onChange: () => void): () => void {
    this.onChange = onChange;
    return () => {
      this.onChange = null;
    };
  }

  quit(signal: NodeJS.Signals | null = null): void {
    this.closeAll();
    this.settle.resolve(signal);
  }

  readonly fail = (error: unknown): void => {
    this.closeAll();
    this.settle.reject(error);
  };

  press(key: string): void {
    const screen = this.stack.at(-1);
    if (screen === undefined) return;
    this.notice = BLANK;
    try {
      if (key === "ctrl-c") this.quit("SIGINT");
      else if (!screen.type?.(key)) this.command(screen, key);
    } catch (error) {
      if (error instanceof UsageError) this.say(error.message, "bad");
      else this.fail(error);
    }
    this.changed();
  }

  /** Exactly as many lines as the terminal has rows, each within its width. */
  draw(terminal: Size): Line[] {
    const screen = this.stack.at(-1);
    if (screen === undefined) return [];
    const width = terminal.width - 2;
    const rows =
      terminal.width < SMALLEST.width || terminal.height < SMALLEST.height
        ? wrap(
            `More room, please: this needs ${SMALLEST.width}×${SMALLEST.height}, and the terminal is ${terminal.width}×${terminal.height}. Enlarge it, or press q to quit.`,
            Math.max(2, width),
          )
        : this.drawScreen(screen, { width, height: terminal.height });
    return toHeight(rows, terminal.height, width).map((row) => line(" ", clip(row, width)));
  }

  private drawScreen(screen: Screen, { width, height }: Size): Line[] {
    const body = toHeight(screen.draw({ width, height: height - 2 }), height - 2, width);
    const notice = wrap(this.notice, width).slice(0, 4);
    return [
      ...body.slice(0, height - 1 - notice.length),
      ...notice,
      footer(screen, this.stack.length > 1, width),
    ];
  }

  private command(screen: Screen, key: string): void {
    if (key === "q") this.quit();
    else if (key === "escape" || (key === "?" && screen === this.help)) this.back();
    else if (key === "?") {
      this.help = helpScreen(screen.bindings());
      this.open(this.help);
    } else
      screen
        .bindings()
        .find(({ keys }) => keys.includes(key))
        ?.run(key);
  }

  private closeAll(): void {
    for (const screen of this.stack.splice(0).reverse()) screen.close?.();
  }
}

function footer(screen: Screen, canGoBack: boolean, width: number): Line {
  const item = (key: string, word: string): Line => line(styled("key", key), styled("faint", ` ${word}  `));
  const always = screen.takesLetters
    ? line(item("Esc", "back"), item("Ctrl-C", "quit"))
    : line(canGoBack && item("Esc", "back"), item("?", "keys"), item("q", "quit"));
  const offered = screen
    .bindings()
    .filter(({ brief }) => brief)
    .map((binding) => ({ ...binding, words: item(binding.briefKeys ?? keyName(binding), binding.brief!) }));
  let room = width - widthOf(always) + 2;
  const fitting = offered
    .toSorted((a, b) => Number(b.urgent ?? false) - Number(a.urgent ?? false))
    .filter(({ words }) => {
      const fits = widthOf(words) <= room;
      if (fits) room -= widthOf(words);
      return fits;
    });
  const own = offered.flatMap((offer) => (fitting.includes(offer) ? offer.words : []));
  const { text, style } = always.at(-1)!;
  return [...own, ...always.slice(0, -1), { text: text.trimEnd(), style }];
}
