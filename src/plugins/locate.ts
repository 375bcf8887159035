import { createRequire, SourceMap } from "node:module";
import { dirname, isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { oneLine } from "../base/text.js";
import type { Fault } from "../core/types.js";
import type { Bundle } from "./job.js";

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;
/** The built package, whose frames are ours and not the user's. */
const ours = (): string => dirname(createRequire(import.meta.url).resolve("#host"));

/** Replaces a fault's stack with the user's own file and line, where it has one. */
export function locate({ stack = "", ...fault }: Fault, bundles: readonly Bundle[]): Fault {
  const { cause, message } = fault;
  // Where the budget or the query limit fell says nothing about a mistake.
  if (cause === "budget" || cause === "query-limit") return fault;
  const places = [...stack.matchAll(FRAME)].flatMap(([, script = "", line, column]) => {
    const bundle = bundles.find(({ id }) => id === script);
    if (bundle) {
      const entry = new SourceMap(JSON.parse(bundle.sourceMap)).findEntry(
        Number(line) - 1,
        Number(column) - 1,
      );
      return "originalSource" in entry ? [`${decoded(entry.originalSource)}:${entry.originalLine + 1}`] : [];
    }
    const path = script.startsWith("file:") ? fileURLToPath(script) : script;
    // A bundle's CommonJS files are compiled apart, under their own paths.
    const isTheirs =
      isAbsolute(path) &&
      (bundles.length === 0 ? !path.startsWith(ours()) : bundles.some(({ files }) => files.includes(path)));
    return isTheirs ? [`${relative(".", path)}:${line}`] : [];
  });
  const known = places.filter((place) => !place.includes("<sumduel>"));
  const place = known.find((candidate) => !candidate.includes("node_modules")) ?? known[0];
  return { ...fault, message: place ? `${message} (at ${oneLine(place)})` : message };
}

function decoded(source: string): string {
  try {
    return source.startsWith("file:") ? relative(".", fileURLToPath(source)) : decodeURI(source);
  } catch {
    return source;
  }
}
