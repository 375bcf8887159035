// Finds, in what a program wrote on stderr, the line in which its language says why it crashed.

export interface Crash {
  readonly why: string;
  /** The user's file and line, as "path:line". */
  readonly place?: string;
}

/** Gives undefined if the text holds no crash in its language. */
export type CrashReader = (stderr: string) => Crash | undefined;

const lastMatch = (text: string, pattern: RegExp): RegExpExecArray | undefined =>
  [...text.matchAll(pattern)].at(-1);

const isOwn = (file: string): boolean => !/[\\/]lib[\\/]python|[\\/]dist[\\/]python[\\/]|^</i.test(file);

/** The user's frames in a Python traceback or stack dump, in the order printed. */
export const pythonPlaces = (text: string): string[] =>
  [...text.matchAll(/File "([^"]+)", line (\d+)/g)].flatMap(([, file, line]) =>
    isOwn(file!) ? `${file}:${line}` : [],
  );

export const pythonCrash: CrashReader = (stderr) => {
  const frame = lastMatch(stderr, /^ {2}File "[^"]+", line \d+.*$/gm);
  const why = frame && /^\S.*/m.exec(stderr.slice(frame.index))?.[0];
  return why ? { why, place: pythonPlaces(stderr).at(-1) } : undefined;
};

export const nodeCrash: CrashReader = (stderr) => {
  const found = lastMatch(stderr, /^(\w*Error\b.*)\n(?:.*\n){0,5}? {4}at .*/gm);
  if (!found || !/^Node\.js v\d/m.test(stderr)) return undefined;
  return { why: found[1]!, place: /([^\s(]+\.[cm]?[jt]s:\d+):\d+/.exec(stderr.slice(found.index))?.[1] };
};

export const cCrash: CrashReader = (stderr) => {
  const found = lastMatch(
    stderr,
    /^(?:.*?: )?(.+?:\d+):(?:\d+:)? .*?(Assertion .*|runtime error: .*)|(Assertion failed.*|\w+Sanitizer: .*|\*\*\* .* \*\*\*.*|(?:free|malloc)\(\): .*|double free.*)/gm,
  );
  return found && { why: found[2] ?? found[3]!, place: found[1] };
};

export const cppCrash: CrashReader = (stderr) => {
  const found = lastMatch(
    stderr,
    /terminate called after throwing an instance of '(.*)'(?:\s+what\(\):\s+(.*))?|uncaught exception of type (.*)/g,
  );
  return found ? { why: found.slice(1).filter(Boolean).join(": ") } : cCrash(stderr);
};

export const javaCrash: CrashReader = (stderr) => {
  const found = lastMatch(stderr, /(?:Exception in thread ".*?"|^Caused by:) (.*)/gm);
  // Skip the JDK's own stack frames, which have a module name and a slash before the class.
  const place = found && /^\s+at [^/(]+\((.+\.java:\d+)\)/m.exec(stderr.slice(found.index))?.[1];
  return found && { why: found[1]!, place };
};

export const rustCrash: CrashReader = (stderr) => {
  const found =
    /panicked at (?<place>.+?:\d+):\d+:\n(?<why>.*)/.exec(stderr) ??
    /panicked at '(?<why>[\s\S]*?)', (?<place>.+?:\d+):\d+/.exec(stderr) ??
    /(?<why>thread .* has overflowed its stack|memory allocation of \d+ bytes failed)/.exec(stderr);
  const { why, place } = found?.groups ?? {};
  return why === undefined ? undefined : { why, place: place?.includes("library/") ? undefined : place };
};

export const goCrash: CrashReader = (stderr) => {
  const found = /^(?:panic|fatal error): .*/m.exec(stderr);
  return found
    ? { why: found[0], place: /^main\..*\n\t(.+\.go:\d+)/m.exec(stderr.slice(found.index))?.[1] }
    : undefined;
};
