// Plays the chosen duel in a child process, and again whenever one of its files is saved.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { CompileError, UsageError } from "../../base/errors.js";
import { playDuel } from "../../duel/play-duel.js";
import { Runner, RunnerClosed } from "../../duel/runner.js";
import { viewOf } from "../../scene/adversary-view.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";
import { adversaryName, algorithmName, type Choice, matchOf } from "./choice.js";
import { FileWatcher } from "./file-watcher.js";

export interface Listener {
  /** A run has begun, for a new choice or because a file was saved. */
  onStart(reloading: boolean): void;
  onVerdict(verdictScene: VerdictScene, reloaded: boolean): void;
  onRefusal(error: UsageError): void;
  onWords(): void;
  onBug(error: unknown): void;
}

export class LiveDuel {
  private runner: Runner | null = null;
  private readonly watcher = new FileWatcher(() => this.start(true));
  private imported: readonly string[] = [];

  constructor(
    private readonly choice: () => Choice,
    private readonly listener: Listener,
  ) {}

  get followsFiles(): boolean {
    return this.watcher.active;
  }

  start(reloading = false): void {
    if (!reloading) this.imported = [];
    this.listener.onStart(reloading);
    this.play(this.choice(), reloading).catch(this.listener.onBug);
  }

  close(): void {
    this.runner?.close();
    this.runner = null;
    this.watcher.close();
  }

  private async play(choice: Choice, reloading: boolean): Promise<void> {
    const named = namedFiles(choice);
    this.watcher.follow([...named, ...this.imported]);
    // Closing the last runner ends a run that hangs.
    this.runner?.close();
    let runner = this.runner;
    try {
      runner = this.runner = new Runner({ ...choice.options, isolateAll: true });
      const match = await matchOf(runner, choice);
      if (runner !== this.runner) return;
      this.imported = [...match.algorithm.files, ...match.adversary.files];
      this.watcher.follow([...named, ...this.imported]);
      const duel = await playDuel(runner, match, choice.options);
      if (runner !== this.runner) return;
      const adversaryView = viewOf(runner, match, duel.queries, this.listener.onWords);
      this.listener.onVerdict(verdictSceneOf(duel, adversaryView), reloading);
    } catch (error) {
      if (error instanceof RunnerClosed || runner !== this.runner) return;
      if (!(error instanceof UsageError)) throw error;
      // A helper that has never compiled is not among the imports yet, but the error names it.
      const blamed = error instanceof CompileError && error.file;
      this.watcher.follow([...named, ...this.imported, ...(blamed ? [blamed] : [])], true);
      this.listener.onRefusal(error);
    }
  }
}

/** The files that the choice names outright, a script in an --exec command among them. */
function namedFiles(choice: Choice): string[] {
  const source = algorithmName(choice);
  const words = typeof choice.algorithm === "string" ? [source] : source.split(/\s+/);
  return [...words, adversaryName(choice)]
    .map((name) => name.replace(/#\w+$/, ""))
    .filter((name) => /[./\\]/.test(name) && existsSync(name))
    .map((name) => resolve(name));
}
