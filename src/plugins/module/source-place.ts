// From a place in a running script to the place in the user's own file.
import { SourceMap } from "node:module";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { CodePlace } from "../../messages/wording.js";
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
