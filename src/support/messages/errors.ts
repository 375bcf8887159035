// The errors that carry a refusal. The library, the screens and each process have their own copy of these
// classes, and a plug-in can throw from one copy into another. So `instanceof` goes by a mark that all copies share.
import { type Refusal, refusalWords } from "./refusals.js";

const USAGE: unique symbol = Symbol.for("sumduel.UsageError");

/** The call or an input file is wrong. The message names the cause and the remedy; commands exit 2. */
export class UsageError extends Error {
  override name = "UsageError";
  readonly [USAGE] = true;
  /** The facts behind the message. */
  readonly refusal: Refusal;

  /** Users' code gives a message as text. Our own code always gives a refusal. */
  constructor(given: Refusal | string) {
    const refusal: Refusal =
      typeof given === "object" && given?.kind ? given : { kind: "own-words", message: String(given ?? "") };
    super(refusalWords(refusal));
    this.refusal = refusal;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return USAGE in Object(value);
  }
}

/** A valid setting that one player cannot take, such as an n too large for it. A search then tries no larger n. */
export class OutOfReach extends UsageError {
  override name = "OutOfReach";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof UsageError && value.name === "OutOfReach";
  }
}

/**
 * A user's code does not compile. Interactive screens stay open after this, and wait for the file to change.
 */
export class CompileError extends UsageError {
  override name = "CompileError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof UsageError && value.name === "CompileError";
  }
}

/** A UsageError as plain data, which can be sent to another process or thread. */
export interface SentError {
  readonly name: string;
  readonly refusal: Refusal;
}

const CLASSES: Record<string, typeof UsageError> = { OutOfReach, CompileError };

export const errorToSend = ({ name, refusal }: UsageError): SentError => ({ name, refusal });

export const receivedError = ({ name, refusal }: SentError): UsageError =>
  new (CLASSES[name] ?? UsageError)(refusal);

/** Turns an error from the file system into a refusal. */
export function fileError(action: "read" | "write" | "run", file: string, error: unknown): UsageError {
  const { code = "", message } = error as { code?: string; message: string };
  return new UsageError({ kind: "system-error", action, file, code, said: message });
}

/** Refuses unknown options, since ignoring a misspelt one could change a verdict without warning. */
export function refuseUnknownOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null)
    throw new UsageError({ kind: "options-not-an-object", caller, known });
  const name = Object.keys(options).find((given) => !known.includes(given));
  if (name !== undefined) throw new UsageError({ kind: "unknown-option", caller, name, known });
}
