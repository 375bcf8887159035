import { type FSWatcher, statSync, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isClutter } from "../../grade/submission.js";
import { languageOf } from "../../players/languages.js";
import type { UsageError } from "../../support/messages/errors.js";

/** One save can be several writes. */
const SETTLE_MS = 60;

function mayHoldCode(folder: string, name: string): boolean {
  if (name.startsWith(".")) return false;
  if (languageOf(name) !== undefined || /\.(json|[jt]sx|h|hpp)$/.test(name)) return true;
  try {
    return !isClutter(name) && statSync(join(folder, name)).isDirectory();
  } catch {
    return false;
  }
}

/**
 * What to follow once these files have been refused. The save that mends them may be of an import that has never
 * compiled, or of one that is still missing.
 */
export function whatMayMend(
  { refusal }: UsageError,
  known: readonly string[],
): [files: string[], folders: string[]] {
  const blamed = refusal.kind === "does-not-compile" && refusal.place ? [resolve(refusal.place.file)] : [];
  const files = [...known, ...blamed];
  return [files, files.map((file) => dirname(file))];
}

/** Calls back when a file is saved. It watches folders, since editors save by renaming. */
export class FileWatcher {
  private readonly folders = new Map<string, FSWatcher>();
  private files = new Set<string>();
  private whole = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onSave: () => void) {}

  /** In the folders listed as `whole`, any source file or subfolder counts too. */
  follow(files: readonly string[], whole: readonly string[] = []): void {
    this.files = new Set(files.filter((file) => !/[/\\]node_modules[/\\]/.test(file)));
    this.whole = new Set(whole);
    const wanted = new Set([...whole, ...[...this.files].map((file) => dirname(file))]);
    for (const [folder, watcher] of this.folders) {
      if (wanted.has(folder)) continue;
      watcher.close();
      this.folders.delete(folder);
    }
    for (const folder of wanted) if (!this.folders.has(folder)) this.start(folder);
  }

  get active(): boolean {
    return this.folders.size > 0;
  }

  close(): void {
    clearTimeout(this.timer);
    this.follow([]);
  }

  private start(folder: string): void {
    const hear = (_: string, name: string | null): void => {
      if (
        name !== null &&
        !this.files.has(join(folder, name)) &&
        !(this.whole.has(folder) && mayHoldCode(folder, name))
      )
        return;
      clearTimeout(this.timer);
      this.timer = setTimeout(this.onSave, SETTLE_MS);
    };
    try {
      this.folders.set(
        folder,
        watch(folder, hear).on("error", () => this.folders.delete(folder)),
      );
    } catch {
      // If a folder cannot be watched, only automatic reloading is lost. The user can still press R.
    }
  }
}
