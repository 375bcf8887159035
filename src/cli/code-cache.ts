// Compiling is most of what a quick command costs, so the build saves V8's compiled code beside its bundle.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

/**
 * Each of these commands has its own small bundle, because without a code cache Node scans a whole file
 * before it runs any of it.
 */
export const QUICK_COMMANDS = ["duel", "sum", "bounds"];

/** Compiled code suits only the Node that made it. Any other finds no such file, and compiles as usual. */
export const cacheOf = (bundle: string): string =>
  `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

/**
 * Runs a bundle as `require` would, but with the code cache. The bundle must be ASCII and must never execute
 * an import().
 */
export function runBundle(bundle: string): Script {
  const cache = cacheOf(bundle);
  const script = new Script(`(function (require, __filename) {${readFileSync(bundle, "latin1")}\n})`, {
    filename: bundle,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  script.runInThisContext()(createRequire(bundle), bundle);
  return script;
}
