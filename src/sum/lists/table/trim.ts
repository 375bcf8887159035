// Removes the text around a table, such as skipped lines and Markdown fences. Lines above the data are
// blanked and not deleted, so that line numbers stay right.

import type { Reading } from "../../../options/options.js";
import { DELIMITERS, type Delimiter } from "../../../options/values.js";
import { UsageError } from "../../../support/messages/errors.js";
import type { Note } from "../../../support/messages/notes.js";

export interface Trimmed {
  readonly text: string;
  /** The delimiter that the file declares in a first line such as Excel's `sep=;`. */
  readonly declared: Delimiter | undefined;
  /** The last line that --skip passed over. */
  readonly lastSkipped: string;
  /** The file's last line that is not blank, from which --skip-footer counts. */
  readonly lastLine: number;
  readonly notes: readonly Note[];
}

const FENCE = /^ {0,3}(?:```|~~~)[^\n`]*$/gm;
/** The rule under the header of a Markdown table. */
const RULE = /^(?=.*\|)(?=.*--)[-|: ]+$/m;

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function trim(name: string, whole: string, { skip = 0, skipFooter = 0 }: Reading): Trimmed {
  const [hint = "", mark] = /^"?sep=(.)"?(?=\n)/i.exec(whole) ?? [];
  const declared = (Object.keys(DELIMITERS) as Delimiter[]).find((key) => DELIMITERS[key] === mark);
  let [start, skipped, lastSkipped] = [hint.length, 0, ""];
  for (; skipped < skip && start < whole.length; skipped++) {
    const next = whole.indexOf("\n", start) + 1 || whole.length;
    [start, lastSkipped] = [next, whole.slice(start, next)];
  }

  let end = whole.trimEnd().length;
  const lastLine = lineAt(whole, end);
  if (skipFooter > 0 && skipped + skipFooter >= lastLine) {
    throw new UsageError({ kind: "footer-leaves-nothing", file: name, lines: lastLine, footer: skipFooter });
  }
  for (let left = skipFooter; left > 0; left--) end = whole.lastIndexOf("\n", end - 1);
  const footer = whole.slice(end).trim().split("\n", 1)[0]!;
  const text = "\n".repeat(skipped) + whole.slice(start, skipFooter > 0 ? end : undefined);
  return {
    text: withoutMarkdown(text),
    declared,
    lastSkipped,
    lastLine,
    notes: skipFooter > 0 ? [{ kind: "skipped-footer", count: skipFooter, text: footer }] : [],
  };
}

/**
 * Removes Markdown's code fences and header rule. Several fenced blocks mean several tables, so their fences
 * are left in, which makes the reader refuse the file.
 */
function withoutMarkdown(text: string): string {
  const unfenced = /```|~~~/.test(text) && text.match(FENCE)?.length === 2 ? text.replace(FENCE, "") : text;
  return unfenced.includes("--") ? unfenced.replace(RULE, "") : unfenced;
}
