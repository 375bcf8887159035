import { readFileSync } from "node:fs";
import { decodeText } from "../base/decode-text.js";
import { fileError, UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import { Exact } from "../exact/exact.js";
import { append, type Run } from "../game/runs.js";
import type { ListData } from "./list-data.js";

/** Reads a JSON array, or one number a line. */
export function readList(path: string): ListData {
  let text: string;
  try {
    text = decodeText(readFileSync(path)).trimEnd();
  } catch (error) {
    throw fileError("read", path, error);
  }
  const array = /^\s*\[(.*)\]$/s.exec(text)?.[1];
  const runs: Run[] = [];
  for (const [at, cell] of (array?.split(",") ?? text.split("\n")).entries()) {
    if (cell.trim() === "") continue;
    const where = `${path}, ${array === undefined ? "line" : "entry"} ${at + 1}`;
    const value = Exact.tryFrom(cell.replaceAll('"', ""));
    if (value === null)
      throw new UsageError(`${where}: ${quote(cell.trim())} is not a number. Mend or remove it.`);
    if (runs.at(-1)?.first.gt(value))
      throw new UsageError(`${where}: the list is not sorted. Sort it, least first.`);
    append(runs, 1n, value);
  }
  if (runs.length === 0) throw new UsageError(`${path} holds no numbers. Give one a line, or a JSON array.`);
  return { kind: "runs", runs };
}
