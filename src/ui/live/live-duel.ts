// Plays the chosen duel in a child process, and again whenever one of its files is saved.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { CompileError, UsageError } from "../../base/errors.js";
import { Arena, ArenaClosed } from "../../duel/arena.js";
import { playDuel } from "../../duel/play-duel.js";
import { type Recording, recordingOf } from "../model/recording.js";
import { adversaryName, algorithmName, type Choice, matchOf } from "./choice.js";
import { FileWatcher } from "./file-watcher.js";
import { narrate } from "./narrate.js";

export interface Listener {
  /** A run has begun, for a new choice or because a file was saved. */
  onStart(reloading: boolean): void;
  onRecording(recording: Recording, reloaded: boolean): void;
  onRefusal(error: UsageError): void;
  onWords(): void;
  onBug(error: unknown): void;
}

export class LiveDuel {
  private arena: Arena | null = null;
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
    this.arena?.close();
    this.arena = null;
    this.watcher.close();
  }

  private async play(choice: Choice, reloading: boolean): Promise<void> {
    const named = namedFiles(choice);
    this.watcher.follow([...named, ...this.imported]);
    // Closing the last arena ends a run that hangs.
    this.arena?.close();
    let arena = this.arena;
    try {
      arena = this.arena = new Arena({ ...choice.options, isolateAll: true });
      const match = await matchOf(arena, choice);
      if (arena !== this.arena) return;
      this.imported = [...match.contender.files, ...match.rival.files];
      this.watcher.follow([...named, ...this.imported]);
      const duel = await playDuel(arena, match, choice.options);
      if (arena !== this.arena) return;
      const narrator = narrate(arena, match, duel.queries, this.listener.onWords);
      this.listener.onRecording(recordingOf(duel, narrator), reloading);
    } catch (error) {
      if (error instanceof ArenaClosed || arena !== this.arena) return;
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
