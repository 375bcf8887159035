import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";
import { languageOf } from "../../players/languages.js";

/** One save can be several writes. */
const SETTLE_MS = 60;
const isImportable = (name: string): boolean =>
  !name.startsWith(".") && (languageOf(name) !== undefined || /\.(json|[jt]sx)$/.test(name));

/** Calls back when a file is saved. It watches folders, since editors save by renaming. */
export class FileWatcher {
  private readonly folders = new Map<string, FSWatcher>();
  private files = new Set<string>();
  private anySource = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onSave: () => void) {}

  /** With `anySource`, a source file beside these counts too: it may be the import that was missing. */
  follow(files: readonly string[], anySource = false): void {
    this.files = new Set(files.filter((file) => !/[/\\]node_modules[/\\]/.test(file)));
    this.anySource = anySource;
    const wanted = new Set([...this.files].map((file) => dirname(file)));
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
      if (name !== null && !this.files.has(join(folder, name)) && !(this.anySource && isImportable(name)))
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
