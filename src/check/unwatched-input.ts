// One run proves something only if the same input always gives the same run. Repeating runs cannot show that: a
// seed from the clock stays the same for a whole second, and a coin may be flipped on one list alone. So no proof is
// claimed for code whose source names a clock, or a source of random numbers whose draws we do not see.
import { readFileSync, statSync } from "node:fs";
import { relative } from "node:path";
import { algorithmKind } from "../players/kinds/algorithm-kinds.js";
import { withoutComments } from "../players/module/without-comments.js";
import type { LoadedAlgorithm } from "../players/players.js";
import type { CodePlace } from "../support/messages/wording.js";

export type UnwatchedInput =
  /** The place is null for a function that was given to the library. */
  | { readonly kind: "clock" | "random"; readonly name: string; readonly place: CodePlace | null }
  /** It is a command, and none of the code behind it could be read. */
  | { readonly kind: "no-source" };

const anyOf = (...names: string[]): RegExp => new RegExp(`\\b(?:${names.join("|")})`);

const CLOCKS = anyOf(
  String.raw`(?:time|clock|now|Now|today|utcnow|uptime|monotonic)(?=\s*\()`,
  String.raw`(?:Date|timeOrigin|hrtime|time_ns|gettimeofday|clock_gettime|timespec_get|nanoTime|currentTimeMillis)\b`,
  String.raw`(?:perf_counter|process_time|monotonic)(?:_ns)?(?=\s*\()|_*rdtsc\b`,
  // With no argument, awk's `srand` takes the time of day.
  String.raw`srand(?=\s*\(\s*\))`,
  // Python can import a clock under another name.
  String.raw`(?:time|perf_counter|process_time|monotonic)(?:_ns)?(?=\s+as\b)`,
);
/** What the operating system hands out differs from run to run, whatever the seed is. */
const SYSTEM_RANDOM = anyOf(
  String.raw`(?:urandom|getrandom|getpid|SystemRandom|uuid4|getRandomValues|randomBytes|randomUUID)\b`,
  String.raw`process\.pid\b|secrets(?=\.| import)|crypto(?=["'.])`,
);
/** A function's draws from its language's usual generator are seen as they happen. A program's are not. */
const ANY_RANDOM = anyOf(
  String.raw`(?:s?rand|s?random|[dls]rand48|arc4random|random_device|\w*Random(?:State)?|thread_rng|RANDOM|SUMDUEL_SEED)\b`,
);

/** A clock is named first, wherever it stands. Lines in `unreached` are passed over, since no run ran them. */
export function findUnwatchedInput(
  algorithm: LoadedAlgorithm,
  unreached: readonly CodePlace[],
): UnwatchedInput | null {
  const { isBuiltIn, isUsersFunction, sourceText } = algorithmKind(algorithm.code);
  if (isBuiltIn) return null;
  // A command has no files of its own, but it may name one, as `ruby sum.rb` does.
  const paths = algorithm.files.length > 0 ? algorithm.files : algorithm.name.split(/[\s"']+/);
  const sources = sourceText === null ? paths.flatMap(readSource) : [{ file: null, text: sourceText }];
  if (sources.length === 0) return { kind: "no-source" };
  const patterns = [
    { kind: "clock", pattern: CLOCKS },
    { kind: "random", pattern: SYSTEM_RANDOM },
    ...(isUsersFunction ? [] : [{ kind: "random", pattern: ANY_RANDOM } as const]),
  ] as const;
  const lines = sources.flatMap(({ file, text }) => {
    const code = withoutComments(text, /\.(py|rb|sh|pl|r|jl)$/i.test(file ?? "") ? "hash" : "slashes");
    const skipped = new Set(unreached.filter((place) => place.file === file).map(({ line }) => line));
    return code.split("\n").flatMap((text, at) => (skipped.has(at + 1) ? [] : { file, line: at + 1, text }));
  });
  for (const { kind, pattern } of patterns) {
    for (const { file, line, text } of lines) {
      const name = pattern.exec(text)?.[0];
      if (name) return { kind, name, place: file === null ? null : { file, line } };
    }
  }
  return null;
}

export function mayReadClock(algorithm: LoadedAlgorithm): boolean {
  const found = findUnwatchedInput(algorithm, []);
  return found !== null && found.kind !== "random";
}

/** Gives nothing for a path that is no file, or that holds compiled code and not text. */
function readSource(path: string): { file: string | null; text: string }[] {
  try {
    if (!statSync(path).isFile()) return [];
    const text = readFileSync(path, "latin1");
    return text.includes("\0") ? [] : [{ file: relative(".", path), text }];
  } catch {
    return [];
  }
}
