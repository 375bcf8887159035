// ASCII replacements for a terminal whose locale lacks UTF-8. Each is as wide as the text it replaces, so the
// layout does not shift.
import { widthOf } from "./line.js";

/** An unset locale says nothing about the terminal, and nearly all of them take UTF-8. */
export function lacksUtf8({ LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): boolean {
  const locale = LC_ALL || LC_CTYPE || LANG;
  return Boolean(locale) && !/utf-?8/i.test(locale!);
}

/** A symbol whose ASCII form has two characters also replaces a space next to it, to keep the same width. */
const PHRASES: readonly [RegExp, string][] = [
  [/ ≤ /g, " <="],
  [/ ≥ /g, " >="],
  [/ ≤/g, "<="],
  [/ ≥/g, ">="],
  [/² /g, "^2"],
];

// biome-ignore format: a table
const STAND_INS: Record<string, string> = {
  "-": "─−–—╌", "=": "═", "#": "━█■┃", "|": "│║┤", "+": "┘┌╝╔┛┏└┐╋┳┬┴△", "*": "○", "%": "□", "&": "◇", ":": "░", ".": "·…", o: "●", "@": "◆",
  "^": "▲↑", v: "▼↓√", "<": "←≤", ">": "→≥»►", "!": "≠", x: "×", e: "ε", d: "δ", "2": "²", "~": "∞≈", " ": "\u00a0",
};
const BY_MARK = new Map(
  Object.entries(STAND_INS).flatMap(([ascii, marks]) => [...marks].map((mark) => [mark, ascii])),
);

const replaceSymbols = (text: string, other: (mark: string) => string): string =>
  PHRASES.reduce((result, [phrase, ascii]) => result.replace(phrase, ascii), text).replace(
    /\P{ASCII}/gu,
    (mark) => BY_MARK.get(mark) ?? other(mark),
  );

/** For a screen, whose layout breaks if the terminal takes one character for several. */
export const toAscii = (text: string): string => replaceSymbols(text, (mark) => "?".repeat(widthOf(mark)));

/**
 * For a text report. A file name or a formula must still work when it is copied from there. So the words that the
 * user typed are left as they are, and so is any character that is not one of our symbols.
 */
export function forLocale(text: string, { env, argv }: Pick<NodeJS.Process, "env" | "argv">): string {
  if (!lacksUtf8(env)) return text;
  // A flag and its value may be typed as one word, and a path may be shown by its last part alone.
  const typed = argv.flatMap((word) => word.split(/[=/\\']/)).filter((part) => /\P{ASCII}/u.test(part));
  const around = (part: string, [word, ...rest]: readonly string[]): string =>
    word === undefined
      ? replaceSymbols(part, (mark) => mark)
      : part
          .split(word)
          .map((piece) => around(piece, rest))
          .join(word);
  return around(
    text,
    typed.sort((a, b) => b.length - a.length),
  );
}
