// The chosen duel: run, replayed, and run again when a setting or a file changes.
import type { UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import { rule, wrap } from "../../text/layout.js";
import { BLANK, type Line, line, type Size, styled } from "../../text/line.js";
import { adversaryName, algorithmName } from "../live/choice.js";
import { LiveDuel } from "../live/live-duel.js";
import type { Shell } from "../shell.js";
import { ListBrowser } from "./list-browser.js";
import { textLines } from "./pager.js";
import { QueryList } from "./query-list.js";
import { Replay } from "./replay.js";
import type { Binding } from "./screen.js";
import { SETTINGS, settingBinding } from "./settings.js";

export class Watch extends Replay {
  private readonly live: LiveDuel;
  private running = true;
  private refusal: UsageError | null = null;

  /** `onFirst` hears once how the first run ended: null if it could be played. */
  constructor(shell: Shell, onFirst?: (refusal: UsageError | null) => void) {
    super(shell);
    let [first, runs] = [onFirst, 0];
    const settle = (refusal: UsageError | null): void => {
      [this.running, this.refusal] = [false, refusal];
      first?.(refusal);
      first = undefined;
      shell.changed();
    };
    this.live = new LiveDuel(() => shell.choice, {
      onStart: (reloading) => {
        // Once the user has moved on from the first run, a refusal is no longer about the call.
        if (runs++ > 0) first = undefined;
        this.running = true;
        if (!reloading) [this.verdictScene, this.refusal] = [null, null];
        shell.changed();
      },
      onVerdict: (verdictScene, reloaded) => {
        shell.backTo(this, (above) => above instanceof ListBrowser || above instanceof QueryList);
        this.show(verdictScene, reloaded);
        if (reloaded) shell.say(`Reloaded: ${verdictScene.duel.verdict}.`, "strong");
        settle(null);
      },
      onRefusal: (refusal) => {
        this.playback.stop();
        settle(refusal);
      },
      onWords: shell.changed,
      onBug: shell.fail,
    });
    this.live.start();
  }

  override draw(size: Size): Line[] {
    if (this.verdictScene && !this.refusal) return super.draw(size);
    const { choice } = this.shell;
    const { width } = size;
    const players = line(
      styled("strong", oneLine(algorithmName(choice))),
      " vs ",
      styled("strong", oneLine(adversaryName(choice))),
    );
    if (this.running || this.refusal === null) {
      return [
        players,
        BLANK,
        ...wrap("Running the duel… It is recorded first, and then shown step by step.", width),
      ];
    }
    const onSave = this.live.followsFiles ? "Save the file and the duel runs again. Or change" : "Change";
    return [
      players,
      BLANK,
      rule(styled("bad", "This duel cannot be played"), "", width),
      ...textLines(this.refusal.message, width),
      BLANK,
      ...wrap(styled("faint", `${onSave} the algorithm (a), adversary (v), n, ε (e) or budget (b).`), width),
    ];
  }

  override bindings(): Binding[] {
    const { shell, live } = this;
    const [algorithm, ...others] = Object.values(SETTINGS).map((setting) =>
      settingBinding(shell, setting, () => live.start()),
    );
    return [
      ...(this.refusal ? [] : super.bindings()),
      { ...algorithm!, briefKeys: "a v n e b", brief: "change", urgent: true },
      ...others,
      { keys: ["R"], does: "run the duel again", run: () => live.start(true) },
    ];
  }

  override close(): void {
    super.close();
    this.live.close();
  }

  protected override status(count: number): Line {
    return this.running ? styled("latest", "running again…") : super.status(count);
  }
}
