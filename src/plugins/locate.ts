import { createRequire } from "node:module";
import { dirname, isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Fault } from "../core/types.js";
import type { CodePlace } from "../messages/wording.js";
import type { Bundle } from "./job.js";
import { sourcePlaces } from "./module/source-place.js";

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
    if (bundle) return [sourcePlaces(bundle)(Number(line), Number(column)) ?? []].flat();
    const path = script.startsWith("file:") ? fileURLToPath(script) : script;
    // A bundle's CommonJS files are compiled apart, under their own paths.
    const isTheirs =
      isAbsolute(path) &&
      (bundles.length === 0 ? !path.startsWith(ours()) : bundles.some(({ files }) => files.includes(path)));
    return isTheirs ? [{ file: relative(".", path), line: Number(line) }] : [];
  });
  const place = places.find(({ file }) => !file.includes("node_modules")) ?? places[0];
  return place ? { ...fault, place } : fault;
}
