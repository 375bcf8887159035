import { oneLine } from "../base/text.js";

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
