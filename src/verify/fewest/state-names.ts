// Two states of an adversary may be merged only if they are sure to behave alike. A state can be any JavaScript value,
// so this gives each a name, and gives two the same name only when that is certain.
import { Exact } from "../../support/exact/exact.js";

const DEEPEST = 200;

/**
 * Lists the prototype, keys and values of plain data, in order. Returns null for anything that may have
 * hidden contents, such as a function, a class instance or an object with a getter.
 */
function partsOf(item: unknown): unknown[] | null {
  if (typeof item !== "object" || item === null) return null;
  const prototype = Object.getPrototypeOf(item);
  const collection = prototype === Map.prototype || prototype === Set.prototype;
  const plain = prototype === Object.prototype || prototype === Array.prototype || prototype === null;
  const typed = ArrayBuffer.isView(item) && Symbol.iterator in item;
  if (!collection && !plain && !typed) return null;
  const parts: unknown[] = [prototype];
  if (collection) parts.push((item as Set<unknown>).size, ...[...(item as Set<unknown>).entries()].flat());
  for (const key of Reflect.ownKeys(item)) {
    const property = Object.getOwnPropertyDescriptor(item, key)!;
    if (!("value" in property)) return null;
    parts.push(key, property.value);
  }
  return parts;
}

export class StateNames {
  /** The number of values visited so far, which counts towards the search's work limit. */
  work = 0;
  private count = 0;
  private readonly byIdentity = new WeakMap<object, string>();
  private readonly byContent = new Map<string | symbol, string>();

  /**
   * `twin` is the same state, made by a second call to the adversary. An object that was built anew in both
   * calls is named by its content. An object that both calls share is named by its identity, because it may
   * be a constant that the adversary compares with ===.
   */
  nameOf(state: unknown, twin: unknown, depth = 0): string {
    this.work++;
    if (typeof state === "symbol") return this.interned(state);
    if (typeof state === "string") return JSON.stringify(state);
    if (typeof state === "bigint") return `${state}n`;
    if (Object(state) !== state) return Object.is(state, -0) ? "-0" : String(state);
    if (Exact.isExact(state)) return `${state.num}/${state.den}`;

    const item = state as object;
    const known = this.byIdentity.get(item);
    if (known) return known;
    // Set first, so that a state that contains itself ends the walk and matches no other.
    const unique = `#${this.count++}`;
    this.byIdentity.set(item, unique);
    const parts = item === twin || depth > DEEPEST ? null : partsOf(item);
    const twinParts = parts && partsOf(twin);
    if (!parts || parts.length !== twinParts?.length) return unique;
    const name = this.interned(parts.map((part, at) => this.nameOf(part, twinParts[at], depth + 1)).join());
    this.byIdentity.set(item, name);
    return name;
  }

  private interned(content: string | symbol): string {
    const name = this.byContent.get(content) ?? `#${this.count++}`;
    this.byContent.set(content, name);
    return name;
  }
}
