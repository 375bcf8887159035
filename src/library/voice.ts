// The library's callers write options and not flags, so its messages name `maxN` where the terminal names --max-n.

import { OPTIONS, type Option } from "../options/table.js";
import { UsageError } from "../support/messages/errors.js";
import { refusalWords } from "../support/messages/refusals.js";
import { TERMINAL, type Voice } from "../support/messages/wording.js";

const ROWS: Record<string, Option | undefined> = OPTIONS;

function option(name: string, value?: string | number): string {
  if (name === "exec") return value === undefined ? "{ exec }" : `{ exec: ${value} }`;
  const row = ROWS[name];
  if (row?.flagOnly) return TERMINAL.option(name, value);
  if (value !== undefined) return `${name}: ${value}`;
  return row && row.value === undefined ? `${name}: true` : name;
}

export const LIBRARY: Voice = { ...TERMINAL, option };

/** Gives a UsageError the library's words for its refusal. Any other error is returned as it is. */
export function inLibraryWords(error: unknown): unknown {
  if (error instanceof UsageError) error.message = refusalWords(error.refusal, LIBRARY);
  return error;
}
