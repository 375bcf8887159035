import { countQueries } from "../../base/text.js";
import type { Scene } from "../../scene/scene.js";
import { stepWords } from "../../scene/story.js";
import { clamp, rule, toHeight, wrap } from "../../text/layout.js";
import { BLANK, type Line, type Size } from "../../text/line.js";
import { drawQueryTable } from "../draw/query-table.js";
import { type Binding, type Screen, scrolling } from "./screen.js";

const WORD_ROWS = 4;

/** Every query of a duel, to scroll through and jump to. */
export class QueryList implements Screen {
  private page = 1;

  constructor(
    private readonly scene: Scene,
    private k: number,
    private readonly jump: (k: number) => void,
  ) {
    this.move(0);
  }

  draw({ width, height }: Size): Line[] {
    const { scene, k } = this;
    const count = scene.timeline.length;
    this.page = height - 3 - WORD_ROWS;
    return [
      rule("Queries", countQueries(count), width),
      ...drawQueryTable(scene, k, count, this.page + 1),
      BLANK,
      ...toHeight(wrap(stepWords(scene, k), width), WORD_ROWS, width),
    ];
  }

  bindings(): Binding[] {
    return [
      ...scrolling(
        (rows) => this.move(rows),
        () => this.page,
      ),
      {
        keys: ["enter"],
        shown: "Enter",
        does: "show the duel at this query",
        brief: "show",
        run: () => this.jump(this.k),
      },
    ];
  }

  private move(rows: number): void {
    const count = this.scene.timeline.length;
    this.k = clamp(this.k + rows, Math.min(1, count), count);
  }
}
