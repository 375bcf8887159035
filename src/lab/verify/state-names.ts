// Names an adversary's states so that two with one name must behave alike, whatever a state is made of.
import { Exact } from "../../exact/exact.js";

const DEEPEST = 200;

/** All that plain data holds, in order; null for what may hide something, as a function or a class does. */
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
  /** How many values it has looked at. */
  work = 0;
  private count = 0;
  private readonly byIdentity = new WeakMap<object, string>();
  private readonly byContent = new Map<string | symbol, string>();

  /**
   * `twin` is the same state, made by a second call. A part that was built anew both times is named by its
   * content. A part that both share may be a constant that the adversary tells by identity, so it is too.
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
