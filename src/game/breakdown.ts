import { inspect } from "node:util";
import { oneLine } from "../base/text.js";
import type { Cause, Fault } from "../core/types.js";

/** Thrown through a player's code to end its run. */
export class Breakdown extends Error {
  readonly fault: Fault;

  constructor(cause: Cause, message: string, stack?: string, endless?: boolean) {
    super(message);
    this.fault = { cause, message, stack: stack ?? this.stack, ...(endless && { endless }) };
  }
}

/** Any value from a user's code, briefly. */
export function describeValue(value: unknown): string {
  if (value instanceof Promise) return "a promise (it must not be async)";
  return oneLine(inspect(value, { depth: 1, maxArrayLength: 5, breakLength: Number.POSITIVE_INFINITY }), 80);
}

/** The breakdown for something that a player's code threw. */
export function thrownBy(player: "algorithm" | "adversary", thrown: unknown): Breakdown {
  if (thrown instanceof Breakdown) return thrown;
  const { name, message, stack } = (thrown ?? {}) as Partial<Error>;
  const what =
    typeof message === "string" ? oneLine(`${name ?? "Error"}: ${message}`, 400) : describeValue(thrown);
  const exhausted = /^RangeError: (Array buffer allocation failed|Invalid string length)/.test(what);
  const words = what.startsWith("RangeError: Maximum call stack")
    ? "overflowed the stack: look for recursion that never ends"
    : `${exhausted ? "ran out of memory with" : "threw"} ${what.replace(/\.$/, "")}`;
  const cause = player === "adversary" ? player : exhausted ? "memory" : "crash";
  return new Breakdown(cause, `The ${player} ${words}.`, typeof stack === "string" ? stack : "");
}
