import { UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import { rule, wrap } from "../../text/layout.js";
import { BLANK, type Line, line, type Size, styled } from "../../text/line.js";
import { tailOf } from "../draw/title-bar.js";
import type { Shell } from "../shell.js";
import type { Binding, Screen } from "./screen.js";

/** A line being typed. */
export class Field {
  text = "";

  /** In a number, `q` and `?` keep their jobs: the only q that one can hold is that of `sqrt`. */
  constructor(readonly takesLetters: boolean) {}

  /** True if the key was typing. */
  type(key: string): boolean {
    const isCommand = key === "?" || (key === "q" && !this.text.endsWith("s"));
    if (key === "backspace") this.text = [...this.text].slice(0, -1).join("");
    else if (key === "ctrl-u") this.text = "";
    else if ([...key].length === 1 && (this.takesLetters || !isCommand)) this.text += key;
    else return false;
    return true;
  }

  draw(room: number): Line {
    return line(styled("strong", tailOf(oneLine(this.text, this.text.length), room - 1)), styled("key", "_"));
  }
}

export interface Question {
  readonly title: string;
  readonly about: string;
  readonly takesLetters?: boolean;
  /** Throws a UsageError to ask again. */
  accept(text: string): void;
}

export class Prompt implements Screen {
  readonly takesLetters: boolean;
  private readonly field: Field;
  private complaint = "";

  constructor(
    private readonly shell: Shell,
    private readonly question: Question,
  ) {
    this.takesLetters = question.takesLetters ?? false;
    this.field = new Field(this.takesLetters);
  }

  type(key: string): boolean {
    return this.field.type(key);
  }

  draw({ width }: Size): Line[] {
    return [
      rule(this.question.title, "", width),
      BLANK,
      ...wrap(this.question.about, width),
      BLANK,
      line(styled("latest", "» "), this.field.draw(width - 2)),
      BLANK,
      ...wrap(styled("bad", this.complaint), width),
    ];
  }

  bindings(): Binding[] {
    return [{ keys: ["enter"], shown: "Enter", does: "accept", brief: "accept", run: () => this.submit() }];
  }

  private submit(): void {
    try {
      this.question.accept(this.field.text.trim());
      this.shell.back();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.complaint = oneLine(error.message, 600);
    }
  }
}
