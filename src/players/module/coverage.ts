// Finds which lines of a user's JavaScript or TypeScript a run ran, from V8's counts of the blocks that it entered.
// A line such as `if (done) return sum;` can be run in part. It is then listed both as run and as not run.
import { type Profiler, Session } from "node:inspector";
import { SourceMap } from "node:module";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { firstWhere } from "../../support/exact/integer.js";
import type { Bundle, FileCoverage } from "../job.js";
import { commonJsSources, compileAgain } from "./evaluate.js";
import { sourceFile } from "./source-place.js";
import { withoutComments } from "./without-comments.js";

/** A word of the user's code: its offset in the script that V8 runs, and its place in the user's file. */
interface Word {
  readonly offset: number;
  readonly file: string;
  readonly line: number;
}

/** Lines that hold only brackets or `else` are not code of their own. */
const WORD = /(?<![\w$])(?!else\b)[\w$]+/g;

let session: Session | undefined;
/** The words of each script of the latest bundle, by the script's address. */
let latest: { readonly id: string; readonly scripts: Map<string, Word[]> } | undefined;

/** Starts counting, if that has not begun. Until `stopCounting`, every run must end with `takeCoverage`. */
export function startCounting(): void {
  if (session) return;
  session = new Session();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  // V8 counts blocks only in code that it compiles from now on.
  compileAgain();
}

export function stopCounting(): void {
  session?.post("Profiler.stopPreciseCoverage");
  session?.disconnect();
  session = undefined;
}

/** Gives the lines that have run since the last call. */
export function takeCoverage(bundle: Bundle): FileCoverage[] {
  let counted: Profiler.ScriptCoverage[] = [];
  // A session in the same thread answers at once.
  session!.post("Profiler.takePreciseCoverage", (error, taken) => {
    if (!error) counted = taken.result;
  });
  const files = new Map<string, { ran: Set<number>; notRun: Set<number> }>();
  for (const [address, words] of scriptsOf(bundle)) {
    const ran = wordsRun(words, counted.findLast(({ url }) => addressOf(url) === address)?.functions ?? []);
    for (const [at, { file, line }] of words.entries()) {
      if (!files.has(file)) files.set(file, { ran: new Set(), notRun: new Set() });
      files.get(file)![ran[at] ? "ran" : "notRun"].add(line);
    }
  }
  const inOrder = (lines: Set<number>): number[] => [...lines].sort((a, b) => a - b);
  return [...files].map(([file, { ran, notRun }]) => ({ file, ran: inOrder(ran), notRun: inOrder(notRun) }));
}

/** Files are compared by path, since V8 and Node escape different characters in a URL. */
const addressOf = (url: string): string => (url.startsWith("file:") ? fileURLToPath(url) : url);

/** V8 lists each range before the ranges inside it, so the last one that holds a word has its count. */
function wordsRun(words: readonly Word[], functions: readonly Profiler.FunctionCoverage[]): Uint8Array {
  const ran = new Uint8Array(words.length);
  const firstFrom = (offset: number): number => firstWhere(words.length, (at) => words[at]!.offset >= offset);
  for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges))
    ran.fill(count > 0 ? 1 : 0, firstFrom(startOffset), firstFrom(endOffset));
  return ran;
}

function scriptsOf(bundle: Bundle): Map<string, Word[]> {
  if (latest?.id !== bundle.id)
    latest = { id: bundle.id, scripts: new Map([[bundle.id, wordsOfBundle(bundle)]]) };
  const { scripts } = latest;
  // A CommonJS file is a script of its own. The bundle holds it only as a string.
  for (const [path, source] of commonJsSources(bundle)) {
    const [address, file] = [path, relative(".", path)];
    if (scripts.has(address) || !isUsers(file)) continue;
    scripts.set(
      address,
      wordsIn(withoutComments(source, "slashes"), (line) => ({ file, line: line + 1 })),
    );
  }
  return scripts;
}

const isUsers = (file: string): boolean => !/node_modules|<sumduel>|^provided:|\.json$/.test(file);

function wordsOfBundle({ code, sourceMap }: Bundle): Word[] {
  const map = new SourceMap(JSON.parse(sourceMap));
  const words = wordsIn(code, (line, column) => {
    // The script's first line is ours, and the source map starts after it.
    const entry = map.findEntry(line - 1, column);
    if (!("originalSource" in entry) || entry.generatedLine !== line - 1 || entry.generatedColumn !== column)
      return null;
    const file = sourceFile(entry.originalSource);
    return isUsers(file) ? { file, line: entry.originalLine + 1 } : null;
  });
  const commonJs = words
    .filter(({ offset }) => code.startsWith("runCommonJs(", offset))
    .map(({ file }) => file);
  return words.filter(({ file }) => !commonJs.includes(file));
}

/** `placeOf` is given a line and a column that count from 0. It gives null for a word that is not the user's. */
function wordsIn(
  code: string,
  placeOf: (line: number, column: number) => Omit<Word, "offset"> | null,
): Word[] {
  const words: Word[] = [];
  let start = 0;
  for (const [line, text] of code.split("\n").entries()) {
    for (const { index } of text.matchAll(WORD)) {
      const place = placeOf(line, index);
      if (place) words.push({ offset: start + index, ...place });
    }
    start += text.length + 1;
  }
  return words;
}
