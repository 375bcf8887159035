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
