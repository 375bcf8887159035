import { oneLine } from "../plain-text.js";

/** One argument of a command that can be pasted into a POSIX shell, or on Windows into cmd.exe. */
export function shellWord(word: string): string {
  if (process.platform === "win32") return cmdWord(word);
  if (/^[\w@%+=:,./-][\w@%+=:,./#^-]*$/.test(word)) return word;
  if (oneLine(word, word.length) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const escaped = [...new TextEncoder().encode(word)].map((byte) =>
    byte < 32 || byte > 126 || byte === 39 || byte === 92
      ? `\\x${byte.toString(16).padStart(2, "0")}`
      : String.fromCharCode(byte),
  );
  return `$'${escaped.join("")}'`;
}

/** cmd.exe knows only double quotes. Outside them it drops ^, and even inside them it expands %NAME%. */
function cmdWord(word: string): string {
  if (/^[\w+:./\\-][\w+:./\\#-]*$/.test(word)) return word;
  const escaped = oneLine(word, word.length)
    .replace(/(\\+)(?=["%]|$)/g, "$1$1")
    .replaceAll('"', '""')
    .replaceAll("%", '"^%"');
  return `"${escaped}"`;
}
