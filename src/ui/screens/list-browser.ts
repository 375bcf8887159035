import { UsageError } from "../../base/errors.js";
import { firstWhere, greatest, least } from "../../exact/integer.js";
import { showSize } from "../../exact/show.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { rule } from "../../text/layout.js";
import type { Line, Size } from "../../text/line.js";
import { drawSliceTable, type Grain, rowAt } from "../draw/slice-table.js";
import { readPosition } from "../live/typed-number.js";
import type { Shell } from "../shell.js";
import { Prompt } from "./prompt.js";
import { type Binding, type Screen, scrolling } from "./screen.js";

/** The lists behind a verdict, run by run or entry by entry. */
export class ListBrowser implements Screen {
  private grain: Grain = "runs";
  private position: bigint;
  private page = 1;
  private readonly n: bigint;

  constructor(
    private readonly shell: Shell,
    private readonly verdictScene: VerdictScene,
  ) {
    this.n = verdictScene.duel.settings.n;
    this.position = verdictScene.layers.differences[0]?.from ?? 1n;
  }

  draw({ width, height }: Size): Line[] {
    const { grain, position, verdictScene } = this;
    const { lists } = verdictScene.duel;
    const what = ["What the replies settle", "The list it fails on", "The two lists"][lists.length];
    this.page = height - 2;
    return [
      rule(
        `${what}, ${grain === "runs" ? "run by run" : "entry by entry"}`,
        lists.length > 1 ? "≠ they differ  ● read" : "● read",
        width,
      ),
      ...drawSliceTable(verdictScene, { grain, position, pointed: true }, { width, height: height - 1 }),
    ];
  }

  bindings(): Binding[] {
    const other = this.grain === "runs" ? "entries" : "runs";
    const regrain = (): void => {
      this.grain = other;
    };
    const difference = {
      keys: ["d"],
      does: "go to the next place where the lists differ",
      brief: "next ≠",
      run: () => this.nextDifference(),
    };
    return [
      {
        keys: ["enter"],
        shown: "Enter",
        does: "switch between runs and single entries",
        brief: other,
        run: regrain,
      },
      ...(this.verdictScene.layers.differences.length > 0 ? [difference] : []),
      { keys: ["/"], does: "go to a position", brief: "go to", run: () => this.askForPosition() },
      ...scrolling(
        (rows) => this.move(rows),
        () => this.page,
      ),
    ];
  }

  private move(rows: number): void {
    if (!Number.isFinite(rows)) this.position = rows < 0 ? 1n : this.n;
    for (let left = Number.isFinite(rows) ? Math.abs(rows) : 0; left > 0; left--) {
      const { from, to } = rowAt(this.verdictScene.layers, this.grain, this.position);
      this.position = rows < 0 ? greatest(1n, from - 1n) : least(this.n, to + 1n);
    }
  }

  private nextDifference(): void {
    const { differences } = this.verdictScene.layers;
    const next = firstWhere(differences.length, (at) => differences[at]!.from > this.position);
    this.position = differences[next % differences.length]!.from;
  }

  private askForPosition(): void {
    const accept = (text: string): void => {
      const position = readPosition(text, this.n);
      if (position < 1n || position > this.n)
        throw new UsageError(`Positions run from 1 to n = ${showSize(this.n)}.`);
      [this.position, this.grain] = [position, "entries"];
    };
    this.shell.open(
      new Prompt(this.shell, { title: "Go to a position", about: "Such as 500, n-10, n/2 or 2^40.", accept }),
    );
  }
}
