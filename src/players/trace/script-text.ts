// What the text of a running script says of its variables. The debugger knows neither which of them a function names,
// nor whether a declaration has run: in a loop, it gives a constant the value of the pass before.

/** A place in a script, as the debugger counts it. */
export interface Spot {
  readonly lineNumber: number;
  readonly columnNumber?: number;
}

export interface Token extends Required<Spot> {
  readonly text: string;
  /** It may be the name of a variable: it is a word, and no dot precedes it. */
  readonly isName: boolean;
}

const ESCAPE = /\\u\{?([\da-f]{4}|(?<=\{)[\da-f]+)\}?/gi;
const BREAK = /\r\n|[\n\r\u2028\u2029]/g;
const TOKEN = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)/,
    /"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`/,
    // A slash starts a regular expression where no value precedes it.
    /\/(?<=[=(,:[!&|?;{]\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//,
    /(?<word>(?:[\p{ID_Continue}$]|\\u\{?[\da-fA-F]+\}?)+)/u,
    /\.\.\.|\S/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/** The tokens of a script whose first line has the number `firstLine`. */
export function tokensOf(source: string, firstLine: number): Token[] {
  const starts = [0, ...Array.from(source.matchAll(BREAK), (found) => found.index + found[0].length)];
  const tokens: Token[] = [];
  let line = 0;
  for (const { 0: found, index, groups } of source.matchAll(TOKEN)) {
    if (groups!.comment) continue;
    while (starts[line + 1]! <= index) line++;
    tokens.push({
      text:
        groups!.word?.replace(ESCAPE, (_, code) => String.fromCodePoint(Number.parseInt(code, 16))) ?? found,
      isName: groups!.word !== undefined && tokens.at(-1)?.text !== ".",
      lineNumber: line + firstLine,
      columnNumber: index - starts[line]!,
    });
  }
  return tokens;
}

export const isBefore = (one: Spot, other: Spot): boolean =>
  (one.lineNumber - other.lineNumber || (one.columnNumber ?? 0) - (other.columnNumber ?? 0)) < 0;

const depthChange = ({ text }: Token): number => (/^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0);

/** Whether a statement with no semicolon ends between these tokens: a value ends one line, and a word starts the next. */
const endsByLine = (last: Token, next: Token): boolean =>
  next.lineNumber > last.lineNumber &&
  next.isName &&
  !/^(in|of|instanceof)$/.test(next.text) &&
  /[\p{ID_Continue}$)\]}"'`]$/u.test(last.text) &&
  !/^(await|new|typeof|yield|in|of|instanceof)$/.test(last.text);

/**
 * For each name that `let` or `const` declares among a scope's tokens, the token that follows its declaration. Of two
 * declarations of one name, the outer one is the scope's own.
 */
export function declarationEnds(tokens: readonly Token[]): Map<string, Token> {
  const found = new Map<string, { readonly depth: number; readonly end: Token }>();
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    depth += depthChange(token);
    if (!token.isName || (token.text !== "let" && token.text !== "const")) continue;
    for (const [name, end] of declarators(tokens, at + 1))
      if (depth < (found.get(name)?.depth ?? Number.POSITIVE_INFINITY)) found.set(name, { depth, end });
  }
  return new Map([...found].map(([name, { end }]) => [name, end]));
}

function* declarators(tokens: readonly Token[], from: number): Generator<[name: string, end: Token]> {
  let names: string[] = [];
  let [depth, inValue] = [0, false];
  for (let at = from; at < tokens.length; at++) {
    const [last, token] = [tokens[at - 1]!, tokens[at]!];
    const { text } = token;
    const isLast =
      depth === 0 && (text === ";" || depthChange(token) < 0 || (at > from && endsByLine(last, token)));
    if (isLast || (depth === 0 && text === ",")) {
      for (const name of names) yield [name, token];
      if (isLast) return;
      [names, inValue] = [[], false];
      continue;
    }
    if (depth === 0 && at > from && /^(=|of|in)$/.test(text)) inValue = true;
    // In a pattern, a word before a colon is a key, and one after "=" is a default value.
    const isBound =
      token.isName && tokens[at + 1]?.text !== ":" && (at === from || /^([[{,:]|\.\.\.)$/.test(last.text));
    if (!inValue && isBound) names.push(text);
    depth += depthChange(token);
  }
}
