// A module is evaluated afresh for each run, but it can still leave state behind in process.env or on a built-in
// object, such as `Math.cache = ...`. A later run would then differ from the same run in a new process, and that
// could hide a failure. This file remembers how those objects were, and puts them back.

interface Snapshot {
  readonly keys: Set<PropertyKey>;
  /** The properties whose values are compared too. */
  readonly values: readonly (readonly [PropertyKey, unknown])[];
}

const TYPED_ARRAYS = [Uint8Array, Int32Array, Uint32Array, Float32Array, Float64Array, BigInt64Array];
const BUILT_INS: readonly object[] = [
  ...[Object, Function, Array, Number, BigInt, Boolean, String, Symbol, Date, RegExp, Error, Promise, Proxy],
  ...[Map, Set, WeakMap, WeakSet, ArrayBuffer, DataView, ...TYPED_ARRAYS, Math, JSON, Reflect, Atomics, Intl],
];

const snapshots = new Map<object, Snapshot>();
let environment: { readonly object: NodeJS.ProcessEnv; readonly copy: NodeJS.ProcessEnv } | undefined;

/** Settings of `process` that code can assign. They have setters, so they need naming. */
const PROCESS_SETTINGS = ["exitCode", "title"] as const;

function remember(object: object, withValues: boolean): void {
  const keys = Reflect.ownKeys(object);
  const values = (withValues ? keys : []).flatMap((key) => {
    const { writable, value } = Reflect.getOwnPropertyDescriptor(object, key)!;
    return writable ? [[key, value] as const] : [];
  });
  snapshots.set(object, { keys: new Set(keys), values });
}

/** Call this before any code of the user's runs. Later calls do nothing. */
export function watchBuiltIns(): void {
  if (environment) return;
  environment = { object: process.env, copy: { ...process.env } };
  for (const builtIn of BUILT_INS) {
    remember(builtIn, true);
    if ("prototype" in builtIn) remember(builtIn.prototype as object, true);
  }
  for (const object of [process.argv, process.execArgv, process.versions]) remember(object, true);
  const methods = [Math, JSON, Number].flatMap((owner) =>
    snapshots.get(owner)!.values.map(([, value]) => value),
  );
  for (const object of [globalThis, process, console, Buffer, Buffer.prototype, ...methods]) watched(object);
  const values = PROCESS_SETTINGS.map((name) => [name, process[name]] as const);
  snapshots.set(process, { ...snapshots.get(process)!, values });
}

/** Watches one of Node's own objects for new properties. Node itself changes their values, so those are let be. */
export function watched<Value>(value: Value): Value {
  if (value instanceof Object && !snapshots.has(value)) remember(value, false);
  return value;
}

/** Undoes every change since `watchBuiltIns`, and says whether there was one. */
export function removeLeftovers(): boolean {
  let found = restoreEnvironment();
  for (const [object, { keys, values }] of snapshots) {
    for (const key of Reflect.ownKeys(object)) {
      if (keys.has(key)) continue;
      // A property that can be neither deleted nor emptied is a constant, as a polyfill is, and so it may stay.
      if (Reflect.deleteProperty(object, key) || Reflect.set(object, key, undefined)) found = true;
      else keys.add(key);
    }
    for (const [key, value] of values)
      if (!Object.is(Reflect.get(object, key), value) && Reflect.set(object, key, value)) found = true;
  }
  return found;
}

function restoreEnvironment(): boolean {
  if (!environment) return false;
  const { object, copy } = environment;
  const wasReplaced = process.env !== object;
  if (wasReplaced) process.env = object;
  const names = new Set([...Object.keys(copy), ...Object.getOwnPropertyNames(object)]);
  const changed = [...names].filter((name) => object[name] !== copy[name]);
  for (const name of changed) {
    if (copy[name] === undefined) delete object[name];
    else object[name] = copy[name];
  }
  return wasReplaced || changed.length > 0;
}

/**
 * Tracks the timers that code sets, and returns a function that cancels them. Correct code can leave one
 * pending, as with `Promise.race`. It must not fire in the next run or force a restart of the host.
 */
export function trackTimers(): () => void {
  const timers = new Set<NodeJS.Timeout>();
  const tracking = <Start extends (...args: never[]) => unknown>(start: Start): Start =>
    new Proxy(start, {
      apply(target, self, args) {
        const timer = Reflect.apply(target, self, args) as NodeJS.Timeout;
        timers.add(timer);
        return timer;
      },
    });
  globalThis.setTimeout = tracking(setTimeout);
  globalThis.setInterval = tracking(setInterval);
  return () => {
    for (const timer of timers) clearTimeout(timer);
    timers.clear();
  };
}
