// For a terminal whose locale has no UTF-8. Each stand-in takes the cells of what it replaces, so layout holds.
import { widthOf } from "./line.js";

/** An unset locale says nothing about the terminal, and nearly all of them take UTF-8. */
export function lacksUtf8({ LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): boolean {
  const locale = LC_ALL || LC_CTYPE || LANG;
  return Boolean(locale) && !/utf-?8/i.test(locale!);
}

/** Signs that need two characters borrow a space from beside them. */
const PHRASES: readonly [RegExp, string][] = [
  [/ ≤ /g, " <="],
  [/ ≥ /g, " >="],
  [/ ≤/g, "<="],
  [/ ≥/g, ">="],
  [/² /g, "^2"],
];

// biome-ignore format: a table
const STAND_INS: Record<string, string> = {
  "-": "─−–—╌", "=": "═", "#": "━█■┃", "|": "│║┤", "+": "┘┌╝╔┛┏└┐╋┳", ":": "░", ".": "·…", o: "●", "@": "◆",
  "^": "▲↑", v: "▼↓√", "<": "←≤", ">": "→≥»►", "!": "≠", x: "×", e: "ε", "2": "²", "~": "∞≈", " ": "\u00a0",
};
const BY_MARK = new Map(
  Object.entries(STAND_INS).flatMap(([ascii, marks]) => [...marks].map((mark) => [mark, ascii])),
);

export const toAscii = (text: string): string =>
  PHRASES.reduce((result, [phrase, ascii]) => result.replace(phrase, ascii), text).replace(
    /\P{ASCII}/gu,
    (mark) => BY_MARK.get(mark) ?? "?".repeat(widthOf(mark)),
  );
