// Control characters, and the marks that reorder text, would let a user's words redraw the terminal.

const UNSAFE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey. Keeps line breaks and tabs. */
export function plainText(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(UNSAFE, (mark) => {
    const code = mark.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code}`;
  });
}

/** A user's words, safe to put inside one line of ours. */
export function oneLine(text: string, limit = 200): string {
  const line = plainText(text.slice(0, limit)).replaceAll("\n", "\\n").replaceAll("\t", " ");
  return text.length > limit ? `${line}…` : line;
}

export function quote(text: string): string {
  return `"${oneLine(text, 80)}"`;
}

/** Commas between thousands, without the start-up cost of Intl. */
export function withCommas(whole: number | bigint | string): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number | bigint, one: string, many = `${one}s`): string {
  return `${withCommas(count)} ${Number(count) === 1 ? one : many}`;
}

export const countQueries = (count: number | bigint): string => counted(count, "query", "queries");

const MOST_KEYS = 5;

/**
 * Names any value from a user's code, briefly. It never looks inside an array or calls a getter, because the
 * value may be the hidden list itself, where a look would count as a query.
 */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return `'${oneLine(value, 80)}'`;
  if (typeof value === "bigint") return oneLine(`${value}n`, 80);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return oneLine(String(value), 80);
  if (value instanceof Promise) return "a promise (it must not be async)";
  if (Array.isArray(value)) return "an array";
  const keys = Object.keys(value);
  const shown = [...keys.slice(0, MOST_KEYS), ...(keys.length > MOST_KEYS ? ["…"] : [])];
  return keys.length === 0 ? "an object" : `an object { ${oneLine(shown.join(", "), 80)} }`;
}
