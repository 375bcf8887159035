import { createRequire, SourceMap } from "node:module";
import { dirname, isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Fault } from "../core/types.js";
import type { CodePlace } from "../messages/wording.js";
import type { Bundle } from "./job.js";

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;
/** The built package, whose frames are ours and not the user's. */
const ours = (): string => dirname(createRequire(import.meta.url).resolve("#host"));

/** Replaces a fault's stack with the user's own file and line, where it has one. */
export function locate({ stack = "", ...fault }: Fault, bundles: readonly Bundle[]): Fault {
  const { cause } = fault;
  // The line at which the budget or the query limit ran out is not the line of a mistake, so omit it.
  if (cause === "budget" || cause === "query-limit") return fault;
  const places = [...stack.matchAll(FRAME)].flatMap(([, script = "", line, column]): CodePlace[] => {
    const bundle = bundles.find(({ id }) => id === script);
    if (bundle) {
      const entry = new SourceMap(JSON.parse(bundle.sourceMap)).findEntry(
        Number(line) - 1,
        Number(column) - 1,
      );
      return "originalSource" in entry
        ? [{ file: decoded(entry.originalSource), line: entry.originalLine + 1 }]
        : [];
    }
    const path = script.startsWith("file:") ? fileURLToPath(script) : script;
    // A bundle's CommonJS files are compiled apart, under their own paths.
    const isTheirs =
      isAbsolute(path) &&
      (bundles.length === 0 ? !path.startsWith(ours()) : bundles.some(({ files }) => files.includes(path)));
    return isTheirs ? [{ file: relative(".", path), line: Number(line) }] : [];
  });
  const known = places.filter(({ file }) => !file.includes("<sumduel>"));
  const place = known.find(({ file }) => !file.includes("node_modules")) ?? known[0];
  return place ? { ...fault, place } : fault;
}

function decoded(source: string): string {
  try {
    return source.startsWith("file:") ? relative(".", fileURLToPath(source)) : decodeURI(source);
  } catch {
    return source;
  }
}
