// A recorded duel, played step by step to its verdict.
import { withCommas } from "../../base/text.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { type Line, line, type Size, styled } from "../../text/line.js";
import { defaultScale, type Scale } from "../draw/position-axis.js";
import { drawStep } from "../draw/step-frame.js";
import { drawTitleBar } from "../draw/title-bar.js";
import { drawVerdict } from "../draw/verdict-frame.js";
import { Playback } from "../live/playback.js";
import type { Shell } from "../shell.js";
import { Pager, textLines } from "./pager.js";
import { QueryList } from "./query-list.js";
import type { Binding, Screen } from "./screen.js";
import { verdictKeys } from "./verdict-keys.js";

export class Replay implements Screen {
  protected verdictScene: VerdictScene | null = null;
  protected readonly playback: Playback;
  /** Null leaves it to the duel. */
  private scale: Scale | null = null;

  constructor(protected readonly shell: Shell) {
    this.playback = new Playback(() => shell.isShowing(this), shell.changed);
  }

  show(verdictScene: VerdictScene, resume = false): this {
    const { duel } = verdictScene;
    this.playback.load(duel.queries.length, resume && this.verdictScene !== null);
    // Whoever wrote code that broke down wants to know where, not to watch it get there.
    if (duel.verdict === "fault") this.playback.seek(Number.POSITIVE_INFINITY);
    this.verdictScene = verdictScene;
    this.shell.lastDuel = duel;
    warmUp(verdictScene);
    this.shell.changed();
    return this;
  }

  draw({ width, height }: Size): Line[] {
    const { verdictScene, playback } = this;
    if (verdictScene === null) return [];
    const { scene } = verdictScene;
    const scale = this.scale ?? defaultScale(scene.settings);
    const size = { width, height: height - 1 };
    return [
      drawTitleBar(scene, this.status(scene.timeline.length), width),
      ...(playback.atVerdict
        ? drawVerdict(verdictScene, scale, size)
        : drawStep(scene, { k: playback.position, scale }, size)),
    ];
  }

  bindings(): Binding[] {
    const { verdictScene, playback, shell } = this;
    if (verdictScene === null) return [];
    const { scene, duel } = verdictScene;
    const { atVerdict, position } = playback;
    const seek = (back: readonly string[], steps: number) => (key: string) =>
      playback.seek(position + (back.includes(key) ? -steps : steps));
    const jump = (k: number): void => {
      playback.seek(k);
      shell.back();
    };
    const rescale = (): void => {
      this.scale = (this.scale ?? defaultScale(duel.settings)) === "log" ? "even" : "log";
    };
    const output = new Pager("Its own output", ({ width }) =>
      textLines(this.verdictScene?.duel.output || "It printed nothing.", width),
    );
    return [
      {
        keys: [" "],
        shown: "Space",
        does: "play or pause",
        brief: atVerdict ? "replay" : playback.playing ? "pause" : "play",
        run: () => playback.toggle(),
      },
      {
        keys: ["left", "right"],
        shown: "←→",
        does: "step back or on by one query",
        brief: "step",
        run: seek(["left"], 1),
      },
      {
        keys: ["pageup", "pagedown"],
        shown: "PgUp PgDn",
        does: "step by a tenth of the duel",
        run: seek(["pageup"], Math.ceil((scene.timeline.length + 1) / 10)),
      },
      {
        keys: ["g", "G", "home", "end"],
        shown: "g G",
        does: "jump to the start, or to the verdict",
        brief: atVerdict ? undefined : "verdict",
        briefKeys: "G",
        run: seek(["g", "home"], Number.POSITIVE_INFINITY),
      },
      {
        keys: ["o"],
        does: "show what the plug-in printed",
        brief: duel.output && "output",
        urgent: true,
        run: () => shell.open(output),
      },
      ...verdictKeys(shell, verdictScene, atVerdict),
      {
        keys: ["l"],
        does: "list the queries",
        brief: "queries",
        run: () => shell.open(new QueryList(scene, position, jump)),
      },
      {
        keys: ["+", "=", "-", "_"],
        shown: "+ -",
        does: "play faster or slower",
        brief: atVerdict ? undefined : "speed",
        run: (key) => playback.hasten("+=".includes(key) ? 2 : 1 / 2),
      },
      { keys: ["z"], does: "space the positions evenly, or by the log of their rank", run: rescale },
    ];
  }

  close(): void {
    this.playback.stop();
  }

  protected status(count: number): Line {
    const { atVerdict, playing, position, speed } = this.playback;
    if (atVerdict) return styled("strong", "verdict");
    const pace = speed === 1 ? "" : speed > 1 ? `${speed}× ` : `1/${1 / speed}× `;
    return line(
      styled("key", `${playing ? "►" : "paused"} ${pace}`),
      `${withCommas(position)} of ${withCommas(count)}`,
    );
  }
}

/** A first drawing takes several times as long as any later one, so it is done unseen, before any key. */
function warmUp(verdictScene: VerdictScene): void {
  const { scene } = verdictScene;
  const [scale, size] = [defaultScale(scene.settings), { width: 78, height: 21 }];
  // Within the first page of a user's `explain`, which is about to be fetched anyway.
  drawStep(scene, { k: Math.min(1000, scene.timeline.length), scale }, size);
  drawVerdict(verdictScene, scale, size);
}
