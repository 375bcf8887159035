// Turns JavaScript values into short text. It reads only property descriptors, so none of the user's code runs: no
// getter, no toString and no trap of a proxy. The hidden array is a proxy, so looking at it makes no query.
import { types } from "node:util";
import { plainVariable, type Variable } from "../../game/trace.js";
import { Exact } from "../../support/exact/exact.js";
import { oneLine } from "../../support/plain-text.js";

const MOST_ITEMS = 6;
const MOST_FIELDS = 8;
const LONGEST_TEXT = 60;

const isObject = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

const isBuffer = (value: unknown): boolean =>
  types.isUint8Array(value) && Object.getPrototypeOf(value) === Buffer.prototype;

function dataOf(object: object, key: string): { readonly value: unknown } | null {
  try {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    return descriptor && "value" in descriptor ? { value: descriptor.value } : null;
  } catch {
    // A variable that has no value yet throws when it is read.
    return null;
  }
}

/** The exact number that an object stands for. The class can exist in several bundles, so this goes by its fields. */
function exactOf(object: object): Exact | null {
  const [num, den] = ["num", "den"].map((key) => dataOf(object, key)?.value);
  return typeof num === "bigint" && typeof den === "bigint" && den > 0n ? Exact.of(num, den) : null;
}

function listed(open: string, items: readonly string[], count: number, close: string): string {
  return `${open}${[...items, ...(count > items.length ? [`… ${count} in all`] : [])].join(", ")}${close}`;
}

/** Is told of each string and each key that goes into a value's text. */
type OnText = (key: string | null) => void;

function textOf(value: unknown, depth: number, onText: OnText): string {
  // A buffer's numbers are the bytes of a text.
  if (typeof value === "string" || typeof value === "symbol" || isBuffer(value)) onText(null);
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_TEXT));
  if (!isObject(value)) return plainVariable("", value).text;
  if (types.isProxy(value)) return "(a proxy)";
  if (typeof value === "function") return "(a function)";
  const exact = exactOf(value);
  if (exact) return plainVariable("", exact).text;
  if (types.isMap(value)) return `Map(${Reflect.get(Map.prototype, "size", value)})`;
  if (types.isSet(value)) return `Set(${Reflect.get(Set.prototype, "size", value)})`;
  const item = (key: string | number): string => {
    const data = dataOf(value, String(key));
    return data ? textOf(data.value, depth + 1, onText) : "?";
  };
  if (Array.isArray(value) || types.isTypedArray(value)) {
    const length: number = Array.isArray(value)
      ? value.length
      : Reflect.get(Uint8Array.prototype, "length", value);
    const shown = depth > 1 ? 0 : Math.min(length, MOST_ITEMS);
    return listed(
      "[",
      Array.from({ length: shown }, (_, at) => item(at)),
      length,
      "]",
    );
  }
  if (depth > 1 || types.isModuleNamespaceObject(value)) return "{…}";
  const keys = Object.keys(value);
  keys.slice(0, MOST_ITEMS).forEach(onText);
  return listed(
    "{",
    keys.slice(0, MOST_ITEMS).map((key) => `${key}: ${item(key)}`),
    keys.length,
    "}",
  );
}

/** A key counts as text unless it is one of `words`, the words of the code. */
function variableOf(name: string, value: unknown, words?: ReadonlySet<string>): Variable {
  const plain = isObject(value) ? !types.isProxy(value) && exactOf(value) : typeof value !== "string";
  if (plain) return plainVariable(name, plain === true ? value : plain);
  let isNumeric = true;
  const text = textOf(value, 0, (key) => {
    isNumeric &&= key !== null && Boolean(words?.has(key));
  });
  return { name: oneLine(name, 40), text: oneLine(text, LONGEST_TEXT), isNumeric };
}

/** The values that a note gives. */
export const notedVariables = (values: object): Variable[] =>
  types.isProxy(values)
    ? []
    : Object.keys(values).flatMap((name) => {
        const data = dataOf(values, name);
        if (data === null) return [];
        return typeof data.value === "string"
          ? { ...plainVariable(name, data.value), isNumeric: false }
          : variableOf(name, data.value);
      });

/** What we hand to the algorithm says nothing of its state, and nor do its functions and imported modules. */
function isScenery(value: unknown): boolean {
  if (!isObject(value)) return value === undefined;
  if (typeof value === "function" || types.isProxy(value) || types.isModuleNamespaceObject(value))
    return true;
  if (value === globalThis || value === process || value === process.env) return true;
  return ["query", "failureRate", "__esModule"].some((key) => Object.hasOwn(value, key));
}

export const scopeValue = (scope: object, key: string): unknown => dataOf(scope, key)?.value;

/** The keys of an object that is no collection and no number, if the code names them all. */
function fieldsOf(value: unknown, words: ReadonlySet<string>): string[] {
  if (!isObject(value) || Array.isArray(value) || types.isTypedArray(value) || exactOf(value)) return [];
  const keys = Object.keys(value);
  return keys.every((key) => words.has(key) && !/^\d/.test(key)) ? keys : [];
}

/** What to show for a variable of paused code: nothing, its value, or each of its own fields. */
export function variablesFor(name: string, value: unknown, words: ReadonlySet<string>): Variable[] {
  if (isScenery(value)) return [];
  const keys = fieldsOf(value, words);
  if (keys.length === 0) return name === "this" ? [] : [variableOf(name, value, words)];
  return keys
    .map((key) => [key, scopeValue(value as object, key)] as const)
    .filter(([, field]) => !isScenery(field))
    .slice(0, MOST_FIELDS)
    .map(([key, field]) => variableOf(`${name}.${key}`, field, words));
}
