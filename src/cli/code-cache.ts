// Compiling is most of what a quick command costs, so the build saves V8's compiled code beside its bundle.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

/** Each has a bundle without the other commands, since with no cache Node scans all of a file before it runs any. */
export const QUICK_COMMANDS = ["duel", "sum"];

/** Compiled code suits only the Node that made it. Any other finds no such file, and compiles as usual. */
export const cacheOf = (bundle: string): string =>
  `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

/** As `require`, for a bundle that is ASCII and never reaches an import(). */
export function runBundle(bundle: string): Script {
  const cache = cacheOf(bundle);
  const script = new Script(`(function (require, __filename) {${readFileSync(bundle, "latin1")}\n})`, {
    filename: bundle,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  script.runInThisContext()(createRequire(bundle), bundle);
  return script;
}
