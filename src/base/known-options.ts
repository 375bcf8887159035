import { UsageError } from "./errors.js";
import { quote } from "./text.js";

/** Every key of a type of options. The compiler holds the two together. */
export type OptionNames<Options> = Record<keyof Options, true>;

/** A misspelt option would otherwise change a verdict in silence. */
export function refuseUnknownOptions(caller: string, options: unknown, known: Record<string, true>): void {
  const names = Object.keys(known).join(", ");
  if (typeof options !== "object" || options === null) {
    throw new UsageError(`The options of ${caller} must be an object, with any of: ${names}.`);
  }
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined)
    throw new UsageError(`${caller} has no option ${quote(unknown)}. It has: ${names}.`);
}
