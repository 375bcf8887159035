import { oneLine } from "../../base/text.js";
import { clamp, pointer, rule, table, toHeight, windowAround, wrap } from "../../text/layout.js";
import { BLANK, type Line, line, type Size, styled } from "../../text/line.js";
import { tailOf } from "../draw/title-bar.js";
import type { Shell } from "../shell.js";
import { type Binding, type Screen, scrolling } from "./screen.js";

export interface Option {
  readonly name: string;
  readonly kind: string;
  readonly summary: string;
  /** Shown in full while the option is under the pointer. */
  readonly about: string;
  choose(): void;
}

const ABOUT_ROWS = 4;

export class Picker implements Screen {
  private chosen: number;
  private page = 1;

  constructor(
    private readonly shell: Shell,
    private readonly title: string,
    private readonly options: readonly Option[],
    current: string | undefined,
  ) {
    this.chosen = Math.max(0, options.map(({ name }) => name).indexOf(current ?? ""));
  }

  draw({ width, height }: Size): Line[] {
    const { options, chosen } = this;
    this.page = height - 2 - ABOUT_ROWS;
    const rows = table(
      options.map(({ name, kind, summary }, at) => [
        line(pointer(at === chosen), styled(at === chosen ? "latest" : "strong", tailOf(oneLine(name), 24))),
        styled("faint", kind),
        line(summary),
      ]),
    );
    return [
      rule(this.title, `${chosen + 1} of ${options.length}`, width),
      ...windowAround(chosen, options.length, this.page).map((at) => rows[at]!),
      BLANK,
      ...toHeight(wrap(options[chosen]!.about, width), ABOUT_ROWS, width),
    ];
  }

  bindings(): Binding[] {
    const move = (rows: number): void => {
      this.chosen = clamp(this.chosen + rows, 0, this.options.length - 1);
    };
    const choose = (): void => {
      this.shell.back();
      this.options[this.chosen]!.choose();
    };
    return [
      { keys: ["enter"], shown: "Enter", does: "choose it", brief: "choose", run: choose },
      ...scrolling(move, () => this.page),
    ];
  }
}
