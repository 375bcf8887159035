import { type Fault, faultWords, type Role } from "../support/messages/faults.js";
import { describeValue } from "../support/plain-text.js";

/** An error that carries a fault. It is thrown through a player's code to end the run. */
export class Breakdown extends Error {
  readonly fault: Fault;

  /**
   * The fault's place is found later from its stack. Pass an empty `stack` where no line of the user's is to
   * blame.
   */
  constructor(fault: Fault, stack = fault.stack) {
    super(faultWords(fault));
    this.fault = { ...fault, stack: stack ?? this.stack };
  }
}

/** The most characters that are kept of an exception's message. */
export const LONGEST_ERROR = 2000;

/** The engine's own messages for an allocation that is too large. */
const ALLOCATION_FAILED = /^(Array buffer allocation failed|Invalid string length)/;

/** The breakdown for something that a player's code threw. */
export function thrownBy(role: Role, thrown: unknown): Breakdown {
  if (thrown instanceof Breakdown) return thrown;
  const { name = "Error", message, stack } = (thrown ?? {}) as Partial<Error>;
  const trace = typeof stack === "string" ? stack : "";
  if (typeof message !== "string")
    return new Breakdown({ kind: "threw", role, error: describeValue(thrown) }, trace);

  const error = `${name}: ${message.slice(0, LONGEST_ERROR)}${message.length > LONGEST_ERROR ? "…" : ""}`;
  if (name === "RangeError" && message.startsWith("Maximum call stack"))
    return new Breakdown({ kind: "stack-overflow", role }, trace);
  if (name === "RangeError" && ALLOCATION_FAILED.test(message))
    return new Breakdown({ kind: "allocation-failed", role, error }, trace);
  return new Breakdown({ kind: "threw", role, error }, trace);
}
