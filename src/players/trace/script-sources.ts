// From the scripts that run to the user's own files: their lines, and the names that the bundler has changed.
import type { Debugger, Session } from "node:inspector";
import { SourceMap } from "node:module";
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { firstWhere } from "../../support/exact/integer.js";
import type { CodePlace } from "../../support/messages/wording.js";
import type { Bundle } from "../job.js";
import { editorLines, sourceFile, sourcePlaces, sourceText } from "../module/source-place.js";
import { declarationEnds, isBefore, type Token, tokensOf } from "./script-text.js";

const wordsIn = (text: string): ReadonlySet<string> => new Set(text.match(/[\p{ID_Continue}$]+/gu));

function cached<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

interface OwnFile {
  readonly words: ReadonlySet<string>;
  editorLine(line: number): number;
}

function readOwnFile(file: string): OwnFile {
  const text = sourceText(file);
  return { words: wordsIn(text), editorLine: editorLines(text) };
}

const keyOf = ({ startLocation, endLocation }: Debugger.Scope): string =>
  JSON.stringify([startLocation, endLocation]);

export class ScriptSources {
  private readonly scripts = new Map<string, Debugger.ScriptParsedEventDataType>();
  private readonly tokens = new Map<string, readonly Token[]>();
  private readonly files = new Map<string, OwnFile>();
  private readonly names = new Map<string, ReadonlyMap<string, string>>();
  private readonly ends = new Map<string, ReadonlyMap<string, Token>>();
  private readonly map: SourceMap;
  private readonly placeInBundle: ReturnType<typeof sourcePlaces>;
  /** Every word in the code, which tells the name of a field from a key that was made at run time. */
  readonly words: ReadonlySet<string>;

  constructor(
    private readonly bundle: Bundle,
    private readonly session: Session,
  ) {
    this.map = new SourceMap(JSON.parse(bundle.sourceMap));
    this.placeInBundle = sourcePlaces(bundle);
    this.words = wordsIn(bundle.code);
    session.on("Debugger.scriptParsed", ({ params }) => this.scripts.set(params.scriptId, params));
  }

  /** Null unless the location is in one of the user's files. */
  placeOf(location: Debugger.Location): CodePlace | null {
    const place = this.scriptPlaceOf(location);
    return place && { ...place, line: this.fileOf(place.file).editorLine(place.line) };
  }

  /** The variables that a function names, from each one's name in the script to its name in `file`. */
  namesIn(local: Debugger.Scope, file: string): ReadonlyMap<string, string> {
    return cached(this.names, keyOf(local) + file, () => {
      const isBundled = this.scripts.get(local.startLocation?.scriptId ?? "")?.url === this.bundle.id;
      const names = new Map<string, string>();
      for (const token of this.tokensIn(local)) {
        const written = token.isName && (isBundled ? this.writtenName(token, file) : token.text);
        // A key can be spelled like the new name of a variable, so a changed name has the last word.
        if (written && (written !== token.text || !names.has(token.text))) names.set(token.text, written);
      }
      return names;
    });
  }

  /** Whether the code at this location has yet to finish the declaration of a variable of this scope. */
  isUndeclared(name: string, scope: Debugger.Scope, location: Debugger.Location): boolean {
    const end = cached(this.ends, keyOf(scope), () => declarationEnds(this.tokensIn(scope))).get(name);
    return end !== undefined && isBefore(location, end);
  }

  private scriptPlaceOf({ scriptId, lineNumber, columnNumber = 0 }: Debugger.Location): CodePlace | null {
    const [url = "", line] = [this.scripts.get(scriptId)?.url, lineNumber + 1];
    if (url === this.bundle.id) return this.placeInBundle(line, columnNumber + 1);
    // A bundle's CommonJS files are compiled apart, under their own paths.
    const path = url.startsWith("file:") ? fileURLToPath(url) : url;
    return isAbsolute(path) && this.bundle.files.includes(path) ? { file: relative(".", path), line } : null;
  }

  /** The source map holds the user's name wherever the bundler has changed it. Null for a name of the bundler's own. */
  private writtenName({ text, lineNumber, columnNumber }: Token, file: string): string | null {
    const entry = this.map.findEntry(lineNumber, columnNumber);
    if (!("originalSource" in entry) || sourceFile(entry.originalSource) !== file) return null;
    const isHere = entry.generatedLine === lineNumber && entry.generatedColumn === columnNumber;
    const name = (isHere && (entry as { name?: string }).name) || text;
    return this.fileOf(file).words.has(name) ? name : null;
  }

  private fileOf(file: string): OwnFile {
    return cached(this.files, file, () => readOwnFile(file));
  }

  private tokensIn({ startLocation: start, endLocation: end }: Debugger.Scope): readonly Token[] {
    if (!start || !end) return [];
    const { scriptId } = start;
    const tokens = cached(this.tokens, scriptId, () => {
      let source = "";
      // A session in the same thread answers before `post` returns.
      this.session.post("Debugger.getScriptSource", { scriptId }, (_, result) => {
        source = result?.scriptSource ?? "";
      });
      return tokensOf(source, this.scripts.get(scriptId)?.startLine ?? 0);
    });
    const [from, to] = [start, end].map((spot) =>
      firstWhere(tokens.length, (at) => !isBefore(tokens[at]!, spot)),
    );
    return tokens.slice(from, to);
  }
}
