// From a place in a running script to the place in the user's own file.
import { readFileSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { dirname, isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { causeOf, type Fault } from "../../support/messages/faults.js";
import type { CodePlace } from "../../support/messages/wording.js";
import type { Bundle } from "../job.js";

/** Gives a function that maps a line and column of the bundle, both counted as in a stack trace, to the user's line. */
export function sourcePlaces(bundle: Bundle): (line: number, column: number) => CodePlace | null {
  const map = new SourceMap(JSON.parse(bundle.sourceMap));
  return (line, column) => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!("originalSource" in entry) || entry.originalSource.includes("<sumduel>")) return null;
    return { file: sourceFile(entry.originalSource), line: entry.originalLine + 1 };
  };
}

/** The path of a source in a source map, from the working directory. */
export function sourceFile(source: string): string {
  try {
    return source.startsWith("file:") ? relative(".", fileURLToPath(source)) : decodeURI(source);
  } catch {
    return source;
  }
}

/** A file's text, or nothing if it has gone since it was bundled. */
export function sourceText(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** Gives an editor's number for a line of this text. JavaScript also ends a line at U+2028 and U+2029, and an editor does not. */
export function editorLines(text: string): (line: number) => number {
  let count = 1;
  const breaks = text.match(/\r\n|[\n\r\u2028\u2029]/g) ?? [];
  const numbers = [1, ...breaks.map((mark) => (mark < "\u2028" ? ++count : count))];
  return (line) => numbers[line - 1] ?? line;
}

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;
/** The built package, whose frames are ours and not the user's. */
const ours = (): string => dirname(createRequire(import.meta.url).resolve("#host"));

/** Replaces a fault's stack with the user's own file and line, where it has one. */
export function locate({ stack = "", ...fault }: Fault, bundles: readonly Bundle[]): Fault {
  const cause = causeOf(fault);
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
  if (!place) return fault;
  return { ...fault, place: { ...place, line: editorLines(sourceText(place.file))(place.line) } };
}
