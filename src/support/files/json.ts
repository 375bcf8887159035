import { UsageError } from "../messages/errors.js";

const isFlat = (value: object): boolean =>
  Object.values(value).every((item) => typeof item !== "object" || item === null);

// JSON.stringify does not escape these control characters, and a terminal may act on them.
const UNSAFE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Indented JSON with each small object, such as a query, on a line of its own. */
export function toJson(document: unknown): string {
  try {
    return `${layOut(document, "")}\n`.replace(
      UNSAFE,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UsageError({ kind: "json-too-large" });
  }
}

function layOut(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null || isFlat(value)) return JSON.stringify(value) ?? "null";
  const inner = `${indent}  `;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const items = Array.isArray(value)
    ? value.map((item) => layOut(item, inner))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : [`${JSON.stringify(key)}: ${layOut(item, inner)}`],
      );
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}
