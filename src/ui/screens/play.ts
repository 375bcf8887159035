// The user is the algorithm.

import { UsageError } from "../../base/errors.js";
import { countQueries } from "../../base/text.js";
import { RunnerClosed } from "../../duel/runner.js";
import { greatest, least } from "../../exact/integer.js";
import { showPosition } from "../../exact/show.js";
import { rulesOf } from "../../problems/rules.js";
import { type Hint, hintFor } from "../../scene/hint.js";
import type { Scene } from "../../scene/scene.js";
import { taskOf } from "../../scene/story.js";
import { wrap } from "../../text/layout.js";
import { BLANK, type Line, line, type Size, spread, styled } from "../../text/line.js";
import { defaultScale, type PositionAxis, type Scale } from "../draw/position-axis.js";
import { axisFor, drawStep } from "../draw/step-frame.js";
import { drawTitleBar } from "../draw/title-bar.js";
import { drawVerdict } from "../draw/verdict-frame.js";
import { adversaryName, playsList } from "../live/choice.js";
import { HandGame } from "../live/hand-game.js";
import { readPosition, readTyped } from "../live/typed-number.js";
import type { Shell } from "../shell.js";
import { textLines } from "./pager.js";
import { Field } from "./prompt.js";
import type { Binding, Screen } from "./screen.js";
import { SETTINGS, settingBinding } from "./settings.js";
import { verdictKeys } from "./verdict-keys.js";

/** What a position can start with. While nothing is typed, any other key is a command. */
const OPENERS = /^[\dn(.s]$/;

export class Play implements Screen {
  private game!: HandGame;
  /** Moves are made one after another, however fast they are typed. */
  private moves: Promise<void> = Promise.resolve();
  private refusal: UsageError | null = null;
  private readonly field = new Field(false);
  private answering = false;
  private cursor = 1n;
  private hint: Hint | null = null;
  private scale: Scale = "log";
  private axis: PositionAxis | null = null;

  /** `onFirst` hears once whether the game could be set up. */
  constructor(
    private readonly shell: Shell,
    onFirst?: (refusal: UsageError | null) => void,
  ) {
    this.restart();
    void this.moves.then(() => onFirst?.(this.refusal));
  }

  draw({ width, height }: Size): Line[] {
    const { scene, verdictScene } = this.game;
    if (this.refusal)
      return [
        ...textLines(this.refusal.message, width),
        BLANK,
        ...wrap("Change the adversary (v) or n (N).", width),
      ];
    if (scene === null) return [line("Setting up the adversary…")];
    const { scale, cursor } = this;
    if (verdictScene) {
      const title = drawTitleBar(scene, styled("strong", "verdict"), width);
      return [title, ...drawVerdict(verdictScene, scale, { width, height: height - 1 })];
    }
    const k = scene.timeline.length;
    const opening =
      k === 0
        ? line(`${taskOf(scene.settings)} Type a position and press Enter. Press a to answer.`)
        : undefined;
    const words = this.hint ? line(styled("key", "Hint: "), this.hint.words) : opening;
    this.axis = axisFor(scene, width, scale);
    return [
      drawTitleBar(scene, line(countQueries(k)), width),
      ...drawStep(scene, { k, scale, cursor, words }, { width, height: height - 2 }),
      this.drawField(scene, width),
    ];
  }

  type(key: string): boolean {
    if (this.game.scene === null || this.game.verdictScene) return false;
    const typing = this.answering || this.field.text !== "";
    if (!typing) return OPENERS.test(key) && this.field.type(key);
    if (key !== "escape") return this.field.type(key);
    [this.answering, this.field.text] = [false, ""];
    return true;
  }

  bindings(): Binding[] {
    const { scene, verdictScene } = this.game;
    const { adversary, length, accuracy, budget } = SETTINGS;
    const settings = [adversary, { ...length, keys: ["N"] }, accuracy, budget].map((setting) =>
      settingBinding(this.shell, setting, () => this.restart()),
    );
    if (scene === null) return settings;
    const rescale = (): void => {
      this.scale = this.scale === "log" ? "even" : "log";
    };
    const always = [
      { keys: ["u"], does: "undo the last move", brief: "undo", run: () => this.move((game) => game.undo()) },
      {
        keys: ["R"],
        does: "start again",
        brief: verdictScene ? "again" : undefined,
        run: () => this.restart(),
      },
      { keys: ["z"], does: "space the positions evenly, or by the log of their rank", run: rescale },
      ...settings,
    ];
    return [
      ...(verdictScene ? verdictKeys(this.shell, verdictScene, true) : this.moveKeys(scene)),
      ...always,
    ];
  }

  close(): void {
    this.game.close();
  }

  private moveKeys(scene: Scene): Binding[] {
    const { n } = scene.settings;
    const startAnswer = (): void => {
      this.answering = true;
      this.field.text = this.hint && "answer" in this.hint ? String(this.hint.answer) : "";
    };
    const moveTo = (position: bigint): void => {
      this.cursor = greatest(1n, least(n, position));
    };
    return [
      {
        keys: ["enter"],
        shown: "Enter",
        does: "read the position typed (500, n, n-10, n/2, 2^40), or else the one at the cursor",
        brief: this.answering ? "answer" : "read",
        run: () => this.submit(n),
      },
      {
        keys: ["left", "right"],
        shown: "←→",
        does: "move the cursor by a column",
        brief: "move",
        run: (key) => moveTo(this.nextColumn(key === "left" ? -1 : 1)),
      },
      {
        keys: ["up", "down"],
        shown: "↑↓",
        does: "move the cursor by one position",
        run: (key) => moveTo(this.cursor + (key === "up" ? 1n : -1n)),
      },
      {
        keys: ["home", "end"],
        shown: "Home End",
        does: "move the cursor to 1 or to n",
        run: (key) => moveTo(key === "home" ? 1n : n),
      },
      {
        keys: ["h"],
        does: "get a hint",
        brief: "hint",
        run: () => this.move(async (game) => this.advise(game.scene!)),
      },
      { keys: ["a"], does: "answer", brief: this.answering ? undefined : "answer", run: startAnswer },
    ];
  }

  private drawField({ settings }: Scene, width: number): Line {
    const { field, answering } = this;
    const asked = rulesOf(settings).words.prompt;
    const lead = answering ? `${asked}: ` : "Read position: ";
    const cursor = `or Enter for X[${showPosition(this.cursor, settings.n)}] at ▲`;
    const remark = answering || field.text !== "" ? "Esc cancels" : cursor;
    const room = width - lead.length - remark.length - 4;
    return spread(line(styled("latest", `» ${lead}`), field.draw(room)), styled("faint", remark), width);
  }

  /** The nearest position, in a direction, that shows in another column. */
  private nextColumn(direction: 1 | -1): bigint {
    const { axis, cursor } = this;
    if (axis === null) return cursor;
    for (
      let column = axis.columnOf(cursor) + direction;
      column >= 0 && column < axis.width;
      column += direction
    ) {
      if (axis.positionAt(column) !== cursor) return axis.positionAt(column);
    }
    return direction < 0 ? 1n : axis.n;
  }

  private advise({ settings, timeline }: Scene): void {
    this.hint = hintFor(settings, timeline.queries);
    if ("position" in this.hint) this.cursor = this.hint.position;
  }

  private submit(n: bigint): void {
    const text = this.field.text.trim();
    if (this.answering) {
      if (text === "") throw new UsageError("Type your answer first, or press Esc to read on.");
      const answer = readTyped(text, n, "a number");
      this.move(async (game) => {
        await game.answer(answer);
        this.shell.lastDuel = game.verdictScene!.duel;
      });
    } else {
      const typed = text === "" ? null : readPosition(text, n);
      this.move(async (game) => {
        const position = typed ?? this.cursor;
        await game.read(position);
        this.cursor = position;
      });
    }
    [this.answering, this.field.text] = [false, ""];
  }

  private restart(): void {
    this.game?.close();
    const { choice, changed } = this.shell;
    // The adversary that home shows, which by default follows the algorithm chosen there.
    const vs = playsList(choice) ? choice.options.vs : adversaryName(choice);
    this.game = new HandGame({ ...choice.options, vs }, changed);
    [this.refusal, this.answering, this.field.text] = [null, false, ""];
    this.move(async (game) => {
      await game.start();
      const { settings } = game.scene!;
      [this.cursor, this.scale] = [settings.n, defaultScale(settings)];
    });
  }

  private move(make: (game: HandGame) => Promise<void>): void {
    const { game, shell } = this;
    this.moves = this.moves.then(async () => {
      try {
        this.hint = null;
        if (game === this.game) await make(game);
      } catch (error) {
        if (error instanceof RunnerClosed || game !== this.game) return;
        if (!(error instanceof UsageError)) return shell.fail(error);
        if (game.scene) shell.say(error.message, "bad");
        else this.refusal = error;
      }
      shell.changed();
    });
  }
}
