// The referee's envelope, for the authors of algorithms and adversaries. They may give plain numbers, so
// everything is read and checked here first.

import { Exact, type ExactLike } from "../support/exact/exact.js";
import { UsageError } from "../support/messages/errors.js";
import type { ARGUMENTS_OF_ENVELOPE } from "../support/messages/refusals/library.js";
import { describeValue } from "../support/plain-text.js";
import { breachAmong } from "./breach.js";
import { byPosition, type Envelope } from "./envelope.js";
import { DEFAULT_PROBLEM, envelopeOf, takes } from "./problems/rules.js";
import { PROBLEMS, type Problem, type Query, type Settings } from "./types.js";

/** An adversary's `Settings` fit this, and so does an algorithm's `{ ...parameters, n: list.n }`. */
export interface EnvelopeSettings {
  readonly n: ExactLike;
  readonly problem?: Problem;
  readonly threshold?: ExactLike | null;
  readonly ratio?: ExactLike | null;
  readonly min?: ExactLike | null;
  readonly max?: ExactLike | null;
}

/** A position from 1 to n, and the entry there. A Map from positions to entries yields the second form. */
export type EntryRead =
  { readonly index: ExactLike; readonly value: ExactLike } | readonly [index: ExactLike, value: ExactLike];

/** Two entries that were rounded to doubles can be further apart than the promised ratio by this factor. */
const DOUBLE_ROUNDING = Exact.of((1n << 50n) + 1n, 1n << 50n);

/**
 * The least and greatest sum, or count for `region`, of any list that agrees with the entries read. An end is
 * null where there is no limit. Throws a UsageError if no list agrees with them.
 */
export function envelope(settings: EnvelopeSettings, transcript: Iterable<EntryRead>): Envelope {
  let terms = readSettings(settings);
  const sorted = readTranscript(terms.n, transcript);
  let breach = breachAmong(terms, sorted);
  if (breach?.kind === "past-ratio" && typeof settings.ratio === "number") {
    terms = { ...terms, ratio: terms.ratio!.mul(DOUBLE_ROUNDING) };
    breach = breachAmong(terms, sorted) && breach;
  }
  if (breach) throw new UsageError({ kind: "no-list-agrees", breach });
  return envelopeOf(terms, sorted);
}

function refuse(name: keyof typeof ARGUMENTS_OF_ENVELOPE, given: unknown): never {
  throw new UsageError({ kind: "bad-envelope-argument", name, given: describeValue(given) });
}

function readSettings(given: EnvelopeSettings): Settings {
  if (typeof given !== "object" || given === null) refuse("settings", given);
  const problem = given.problem ?? DEFAULT_PROBLEM;
  if (!PROBLEMS.includes(problem))
    throw new UsageError({ kind: "not-a-problem", given: String(problem), problems: PROBLEMS });
  const optional = (name: "threshold" | "ratio" | "min" | "max", passes: (value: Exact) => boolean) => {
    if (given[name] === undefined || given[name] === null) return undefined;
    const value = Exact.tryFrom(given[name]);
    if (value === null || !passes(value)) refuse(name, given[name]);
    // Every duel's settings hold a threshold, which is 1 where the problem takes none.
    if (takes(problem, name) || (name === "threshold" && value.eq(1n))) return value;
    const owner = PROBLEMS.find((other) => takes(other, name))!;
    throw new UsageError({ kind: "option-of-other-problem", option: name, owner, problem });
  };
  const n = Exact.tryFrom(given.n);
  if (!n?.isWhole() || n.lt(1n)) refuse("n", given.n);
  const threshold = optional("threshold", (value) => value.sign() > 0) ?? Exact.ONE;
  const ratio = optional("ratio", (value) => value.ge(1n));
  const min = optional("min", (value) => value.sign() >= 0);
  const max = optional("max", (value) => value.sign() >= 0);
  if (ratio && (min ?? max)) throw new UsageError({ kind: "two-promises" });
  if (min && max?.lt(min))
    throw new UsageError({ kind: "min-above-max", min: String(min), max: String(max) });
  // The envelope depends on none of the other settings.
  return { problem, n: n.floor(), threshold, ratio, min, max } as Settings;
}

/** Sorts the entries by position, and keeps each position once, since an algorithm may read it again. */
function readTranscript(n: bigint, given: Iterable<EntryRead>): Query[] {
  if (typeof given !== "object" || given === null || !(Symbol.iterator in given)) refuse("transcript", given);
  const sorted = byPosition(Array.from(given, (read) => readEntry(n, read)));
  return sorted.filter(({ index, value }, at) => {
    const before = sorted[at - 1];
    if (before?.index !== index) return true;
    if (before.value.eq(value)) return false;
    const values = [String(before.value), String(value)];
    throw new UsageError({ kind: "two-values-at-position", index: String(index), n: String(n), values });
  });
}

function readEntry(n: bigint, read: EntryRead): Query {
  if (typeof read !== "object" || read === null) refuse("read", read);
  const parts = Array.isArray(read) ? read : "index" in read ? [read.index, read.value] : [];
  if (parts.length !== 2) refuse("read", read);
  const [index, value] = [Exact.tryFrom(parts[0]), Exact.tryFrom(parts[1])];
  if (!index?.isWhole() || index.lt(1n) || index.gt(n)) refuse("index", parts[0]);
  return { index: index.floor(), value: value ?? refuse("value", parts[1]) };
}
