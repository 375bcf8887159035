// The library, the screens and each process have their own copy of these classes, and a plug-in can throw
// from one copy into another. So `instanceof` goes by a mark that all the copies share.
import { quote } from "./text.js";

const USAGE: unique symbol = Symbol.for("sumduel.UsageError");

/** The call or an input file is wrong. The message names the cause and the remedy; commands exit 2. */
export class UsageError extends Error {
  override name = "UsageError";
  readonly [USAGE] = true;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return USAGE in Object(value);
  }
}

/** A valid setting that one player cannot take, such as an n too large for it. Ends a climb over n. */
export class OutOfReach extends UsageError {
  override name = "OutOfReach";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof UsageError && value.name === "OutOfReach";
  }
}

/** A user's code does not compile. The screens stay up for this, and wait for the file to be saved. */
export class CompileError extends UsageError {
  override name = "CompileError";

  /** `file` is the one at fault, where that may be another than the one the user named. */
  constructor(
    message: string,
    readonly file?: string,
  ) {
    super(message);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof UsageError && value.name === "CompileError";
  }
}

/** Each class by its name, to rebuild an error that has crossed from another process. */
export const USAGE_ERRORS: Record<string, new (message: string) => UsageError> = {
  UsageError,
  OutOfReach,
  CompileError,
};

const FILE_TROUBLE: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "part of the path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission was denied. Check its permissions",
  EPERM: "permission was denied. Check its permissions",
  EROFS: "the disk is read-only. Choose another folder",
  ENOSPC: "the disk is full. Free some space",
  ENAMETOOLONG: "the name is too long. Choose a shorter one",
};

/** Words for an error from the file system. */
export function fileError(action: "read" | "write" | "run", path: string, error: unknown): UsageError {
  const { code = "", message } = error as { code?: string; message: string };
  return new UsageError(`Cannot ${action} ${path}: ${FILE_TROUBLE[code] ?? message}.`);
}

/** A misspelt option would otherwise change a verdict in silence. */
export function refuseUnknownOptions(caller: string, options: unknown, known: readonly string[]): void {
  const names = known.join(", ");
  if (typeof options !== "object" || options === null) {
    throw new UsageError(`The options of ${caller} must be an object, with any of: ${names}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`${caller} has no option ${quote(unknown)}. It has: ${names}.`);
}
