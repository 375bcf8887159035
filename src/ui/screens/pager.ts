import { plainText, withCommas } from "../../base/text.js";
import { clamp, rule, wrap } from "../../text/layout.js";
import type { Line, Size } from "../../text/line.js";
import { type Binding, type Screen, scrolling } from "./screen.js";

/** Text that is safe to show, whoever wrote it, broken to a width. */
export const textLines = (text: string, width: number): Line[] =>
  plainText(text)
    .replaceAll("\t", "    ")
    .trimEnd()
    .split("\n")
    .flatMap((row) => wrap(row, width));

/** A page of text to scroll through. */
export class Pager implements Screen {
  private top = 0;
  private last = 0;
  private page = 1;

  constructor(
    private readonly title: string,
    private readonly content: (size: Size) => Line[],
  ) {}

  draw({ width, height }: Size): Line[] {
    this.page = height - 1;
    const lines = this.content({ width, height: this.page });
    this.last = Math.max(0, lines.length - this.page);
    this.top = Math.min(this.top, this.last);
    const place =
      this.last === 0
        ? ""
        : `lines ${withCommas(this.top + 1)}–${withCommas(this.top + this.page)} of ${withCommas(lines.length)}`;
    return [rule(this.title, place, width), ...lines.slice(this.top, this.top + this.page)];
  }

  bindings(): Binding[] {
    const move = (rows: number): void => {
      this.top = clamp(this.top + rows, 0, this.last);
    };
    return this.last === 0 ? [] : scrolling(move, () => this.page);
  }
}
