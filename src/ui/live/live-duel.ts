// Plays the chosen duel in a child process, and again whenever one of its files is saved.
import type { Match } from "../../players/players.js";
import { Runner, RunnerClosed } from "../../players/runner.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { UsageError } from "../../support/messages/errors.js";
import { type Choice, matchOf, namedFiles } from "./choice.js";
import { FileWatcher, whatMayMend } from "./file-watcher.js";
import { recordScene } from "./record-scene.js";

export interface Listener {
  /** A file was saved, and a new run has begun. */
  onReload(): void;
  onVerdict(verdictScene: VerdictScene, match: Match, reloaded: boolean): void;
  onRefusal(error: UsageError): void;
  onArrival(): void;
  onBug(error: unknown): void;
}

export class LiveDuel {
  private runner: Runner | null = null;
  private stopper = new AbortController();
  private readonly watcher = new FileWatcher(() => this.start(true));
  private imported: readonly string[] = [];

  constructor(
    private readonly choice: Choice,
    private readonly listener: Listener,
  ) {}

  get followsFiles(): boolean {
    return this.watcher.active;
  }

  start(reloading = false): void {
    if (reloading) this.listener.onReload();
    this.play(this.choice, reloading).catch(this.listener.onBug);
  }

  close(): void {
    this.stop();
    this.runner = null;
    this.watcher.close();
  }

  /** Ends the last run, even one that hangs. */
  private stop(): void {
    this.runner?.close();
    this.stopper.abort();
    this.stopper = new AbortController();
  }

  private async play(choice: Choice, reloading: boolean): Promise<void> {
    const named = namedFiles(choice);
    this.watcher.follow([...named, ...this.imported]);
    this.stop();
    let runner = this.runner;
    try {
      runner = this.runner = new Runner({ ...choice.options, isolateAll: true });
      const match = await matchOf(runner, choice);
      if (runner !== this.runner) return;
      this.imported = [...match.algorithm.files, ...match.adversary.files, ...(match.alongside?.files ?? [])];
      this.watcher.follow([...named, ...this.imported]);
      const { signal } = this.stopper;
      const verdictScene = await recordScene(runner, match, choice.options, signal, this.listener.onArrival);
      if (runner === this.runner) this.listener.onVerdict(verdictScene, match, reloading);
    } catch (error) {
      if (error instanceof RunnerClosed || runner !== this.runner) return;
      if (!(error instanceof UsageError)) throw error;
      this.watcher.follow(...whatMayMend(error, [...named, ...this.imported]));
      this.listener.onRefusal(error);
    }
  }
}
