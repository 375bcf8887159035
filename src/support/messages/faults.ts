// A fault is the reason that a run ended without a valid answer.
import { countQueries, quote } from "../plain-text.js";
import { type Breach, breachWords, type EntryFacts, entryWords } from "./breaches.js";
import {
  applyRow,
  type CodePlace,
  codePlace,
  type Exit,
  entry,
  exitWords,
  forTermSetter,
  type MessageIn,
  type Numeral,
  number,
  position,
  type Remedy,
  says,
  sentencesOf,
  TERMINAL,
  type Voice,
  type Wording,
  type WordTable,
} from "./wording.js";

export type Role = "algorithm" | "adversary";

/** The coarse names by which reports and certificates group the kinds of fault. */
export const CAUSES = [
  "timeout",
  "memory",
  "crash",
  "bad-query",
  "bad-answer",
  "protocol",
  "budget",
  "query-limit",
  "adversary",
] as const;

export type Cause = (typeof CAUSES)[number];

type CauseFromFacts = (facts: { readonly error?: string }) => Cause;

/** A row of the table: the cause of one kind of fault, and its words. */
const row = <Facts extends object = object>(
  cause: Cause | CauseFromFacts,
  words: (facts: Facts, voice: Voice) => Wording,
): typeof words & { readonly cause: typeof cause } => Object.assign(words, { cause });

/** A program's own error message is the only sign that it crashed for lack of memory. */
const crashOrMemory: CauseFromFacts = ({ error = "" }) =>
  /MemoryError|bad_alloc|out of memory|memory allocation of/i.test(error) ? "memory" : "crash";

const raise = (name: string, { option }: Voice): Remedy => forTermSetter(`raise ${option(name)}`);
export const MAIN_GUARD = 'Put that code under the line `if __name__ == "__main__":`';
const SMALLER_N = forTermSetter("Try a smaller n");

/** Either player's code can fail in these ways. */
const OF_CODE = {
  threw: row("crash", ({ role, error }: { role: Role; error: string }, voice) => ({
    ...says(`${voice[role]} threw `),
    ownText: error,
  })),
  "allocation-failed": row("memory", ({ role, error }: { role: Role; error: string }, voice) => ({
    ...says(`${voice[role]} ran out of memory with `),
    ownText: error,
  })),
  "stack-overflow": row("crash", ({ role }: { role: Role }, voice) =>
    says(`${voice[role]} overflowed the stack: look for recursion that never ends`),
  ),
  "called-exit": row("crash", ({ role, call }: { role: Role; call: string }, voice) =>
    says(`${voice[role]} called ${voice.ownText(call)}`, "It must return its result instead"),
  ),
  "exited-on-load": row("crash", ({ call, guard }: { call: string; guard?: "python" }, voice) =>
    says(
      `The file called ${voice.ownText(call)} as it loaded, before its function could be called`,
      guard ? MAIN_GUARD : "Remove that call, or move it into a file of its own",
    ),
  ),
  "promise-never-settles": row("timeout", ({ role }: { role: Role }, voice) =>
    says(`${voice[role]} waits on a promise that never settles: nothing is left that could resolve it`),
  ),
} satisfies WordTable;

/** In these rows, `given` is a value of the user's as `describeValue` shows it. */
const OF_ALGORITHM = {
  "position-out-of-range": row("bad-query", ({ index, n }: { index: Numeral; n: Numeral }, { algorithm }) =>
    says(
      `${algorithm} asked for position ${position(index, n)}`,
      `${index === "0" ? "Positions start at 1 and end at n" : "Positions run from 1 to n"} = ${number(n)}`,
    ),
  ),
  "position-not-whole": row("bad-query", ({ index }: { index: Numeral }, { algorithm }) =>
    says(`${algorithm} asked for position ${number(index, 17)}`, "Round it to a whole number from 1 to n"),
  ),
  "position-not-a-number": row("bad-query", ({ given }: { given: string }, { algorithm }) =>
    says(`${algorithm} asked for position ${given}`, "A position is a whole number from 1 to n"),
  ),
  "asked-after-answering": row("bad-query", (_: object, { algorithm }) =>
    says(`${algorithm} asked after it had answered`),
  ),
  "over-budget": row("budget", ({ budget }: { budget: number }, { algorithm }) =>
    says(`${algorithm} asked for more than its budget of ${countQueries(budget)}`),
  ),
  "over-query-limit": row("query-limit", ({ limit }: { limit: number }, { algorithm }) =>
    says(`${algorithm} was still asking at the limit of ${countQueries(limit)}`, SMALLER_N),
  ),
  "listed-every-index": row("query-limit", (_: object) =>
    says("The function listed every index of the array", SMALLER_N),
  ),
  "numbers-too-long": row("query-limit", (_: object) =>
    says("The numbers grew too long to go on", SMALLER_N),
  ),
  "wrote-to-list": row("bad-query", ({ noun, key }: { noun: "array" | "list"; key?: string }) =>
    says(
      `The function tried to write to the ${noun}${key === undefined ? "" : `, at ${key}`}`,
      "It is read-only and already sorted: drop the write, or work on a copy",
    ),
  ),
  "no-answer": row("bad-answer", ({ given = "nothing" }: { given?: string }, { algorithm }) =>
    says(`${algorithm} returned ${given}`, "It must return its answer, a number"),
  ),
  "answer-not-a-number": row("bad-answer", ({ given }: { given: string }, { algorithm, ownText }) =>
    says(`${algorithm} answered ${ownText(given)}`, "An answer is a finite number"),
  ),
  "answer-too-long": row("bad-answer", (_: object) => says("The answer is too long to read")),
  "answer-not-a-start": row("bad-answer", ({ answer }: { answer: Numeral }, { algorithm }) =>
    says(
      `${algorithm} answered ${number(answer, 17)}`,
      "A region's start is a whole position from 1 to n + 1, where n + 1 is the empty region",
    ),
  ),
  "answer-not-an-index": row("bad-answer", ({ answer }: { answer: Numeral }) =>
    says(
      `The function returned ${number(answer, 17)}`,
      "For an array, a region's start is a whole index from 0 to the length, where the length is the empty region",
    ),
  ),
  "still-running": row("timeout", ({ seconds }: { seconds: number }, voice) =>
    says(`${voice.algorithm} was still running after ${seconds} s`, [
      "Look for an endless loop",
      forTermSetter(`try a smaller ${voice.option("n")}`),
      raise("timeout", voice),
    ]),
  ),
  "built-in-too-slow": row("timeout", ({ seconds }: { seconds: number }, voice) =>
    says(`${voice.algorithm} was still running after ${seconds} s`, [SMALLER_N, raise("timeout", voice)]),
  ),
  "over-memory": row("memory", ({ mib }: { mib: number }, voice) =>
    says(`${voice.algorithm} used more than ${mib} MiB of memory`, [
      "Look for something that grows with n or without end",
      raise("memory", voice),
    ]),
  ),
  "process-ended": row("crash", ({ exit }: { exit: Exit }, { algorithm }) =>
    says(`${algorithm}'s process ended (${exit.signal ?? `exit code ${exit.code}`}) before it had answered`),
  ),
  "read-input-on-load": row("crash", (_: object) =>
    says("The file read its input as it loaded, and a function is given none", MAIN_GUARD),
  ),
  "python-raised": row(crashOrMemory, ({ error }: { error: string }, { algorithm }) => ({
    ...says(`${algorithm} raised `),
    ownText: error,
  })),
  "python-ended": row(crashOrMemory, ({ exit }: { exit: Exit }, { algorithm }) =>
    says(`${algorithm} ${exitWords(exit)} before it had returned`),
  ),
} satisfies WordTable;

const programTimedOut = (seconds: number, seen: string, advice: Remedy, voice: Voice): Wording =>
  says(`The program was still running after ${seconds} s. ${seen}`, [advice, raise("timeout", voice)]);

/** A program talks over stdin and stdout, so it can also break the protocol. */
const OF_PROGRAM = {
  "bad-query-line": row("bad-query", ({ line }: { line: string }) =>
    says(`The program printed ${quote(line)}`, 'After "?" comes one whole position from 1 to n'),
  ),
  "bad-answer-line": row("bad-answer", ({ line }: { line: string }) =>
    says(`The program printed ${quote(line)}`, 'After "!" comes its answer, one finite number'),
  ),
  "stray-line": row("protocol", ({ line }: { line: string }) =>
    says(
      `The program printed ${quote(line)} on stdout, which is neither "? position" nor "! answer"`,
      "Print debug text on stderr",
    ),
  ),
  "exited-without-answer": row("protocol", ({ asked }: { asked: boolean }) =>
    says(
      "The program exited without answering",
      asked
        ? 'Its last line must be "! answer"'
        : 'It must read "n d", print "? i" for each entry that it wants, and end with "! answer"',
      !asked && forTermSetter("sumduel new mine.c writes an example"),
    ),
  ),
  "program-crashed": row(crashOrMemory, ({ exit, error }: { exit: Exit; error: string }) => ({
    ...says(`The program ${exitWords(exit)} before answering${error === "" ? "" : ": "}`),
    ownText: error,
  })),
  "never-flushed": row("timeout", (facts: { seconds: number; flush?: string; mayAwaitEnd: boolean }) =>
    says(
      `The program waited ${facts.seconds} s for a reply to a query that it had not sent`,
      `This is not a wrong answer: end each line with a newline${facts.flush ? ` and flush stdout (${facts.flush})` : ""}`,
      facts.mayAwaitEnd && "If it does flush, it waits for the end of its input: read one line at a time",
    ),
  ),
  "awaits-end-of-input": row("timeout", ({ seconds }: { seconds: number }) =>
    says(
      `The program waits for the end of its input, or for more than it was sent: after ${seconds} s it went on only when its input was closed`,
      "It gets one line at the start and one after each query, so read one line at a time",
    ),
  ),
  "went-silent": row("timeout", ({ seconds }: { seconds: number }, voice) =>
    programTimedOut(seconds, "It had gone silent", "Look for an endless loop", voice),
  ),
  "sent-nothing": row("timeout", ({ seconds, buffers }: { seconds: number; buffers: boolean }, voice) => {
    const seen = `It had sent nothing${buffers ? ": check that it flushes stdout after each line" : ""}`;
    return programTimedOut(seconds, seen, "Look for an endless loop", voice);
  }),
  "repeating-queries": row("timeout", ({ seconds }: { seconds: number }, voice) => {
    const seen = "It was still asking, for positions that it had already read";
    return programTimedOut(seconds, seen, "Look for an endless loop", voice);
  }),
  "still-asking": row("timeout", ({ seconds }: { seconds: number }, voice) => {
    const advice = forTermSetter(`Try a smaller ${voice.option("n")}`);
    return programTimedOut(seconds, "It was still asking, for new positions", advice, voice);
  }),
} satisfies WordTable;

const OF_ADVERSARY = {
  "not-an-adversary": row("adversary", ({ given }: { given: string }, { adversary }) =>
    says(
      `${adversary} returned ${given}`,
      "It must return { value(i) }, { start, reply(state, i) } or { draw(random) }",
    ),
  ),
  "bad-reply": row(
    "adversary",
    (facts: { given: string; index: Numeral; n: Numeral; wanted: "pair" | "number" }, voice) =>
      says(
        `${voice.adversary} replied ${facts.given} for ${entry(facts.index, facts.n)}`,
        `It must give ${facts.wanted === "pair" ? "[value, nextState]" : "a finite number"}`,
      ),
  ),
  "bad-bound": row("adversary", ({ given }: { given: string }, { adversary }) =>
    says(`${adversary}'s bound is ${given}`, "It must be a whole number"),
  ),
  "bad-draw": row("adversary", ({ given }: { given: string }, { adversary }) =>
    says(`${adversary} drew ${given}`, "It must give an array of stretches, each { length, first, step }"),
  ),
  "draw-breaks-rules": row("adversary", ({ breach }: { breach: Breach }, voice) =>
    says(`${voice.adversary} drew a list that breaks the rules: ${breachWords(breach, voice)}`),
  ),
  "ends-break-rules": row("adversary", ({ breach }: { breach: Breach }, voice) =>
    says(
      `${voice.adversary}'s list ${breach.kind === "out-of-order" ? "is not sorted" : "breaks the rules"}: ${breachWords(breach, voice)}`,
      breach.kind === "out-of-order" && "Make sure that value(i) never falls as i grows",
    ),
  ),
  "bad-success": row("adversary", ({ queries, given }: { queries: number; given: string }, { adversary }) =>
    says(`${adversary}'s success(${queries}) is ${given}`, "It must be a chance from 0 to 1, or null"),
  ),
  "changed-reply": row(
    "adversary",
    ({ first, second }: { first: EntryFacts; second: EntryFacts }, { adversary }) =>
      says(
        `${adversary} went back on its reply: first ${entryWords(first, second.value)}, and then ${entryWords(second, first.value)}`,
      ),
  ),
  "broke-rules": row("adversary", ({ query, breach }: { query: number; breach: Breach }, voice) =>
    says(`${voice.adversary} broke the rules at query ${query}: ${breachWords(breach, voice)}`),
  ),
  impure: row("adversary", (_: object, { adversary }) =>
    says(
      `${adversary} is not pure: the same queries drew other replies once it had played before`,
      "Keep all that it remembers in its state, return a new state in place of changing the old one, and draw no random numbers",
    ),
  ),
  "slow-call": row("adversary", ({ seconds }: { seconds: number }, { adversary }) =>
    says(`${adversary} spent ${seconds} s on one call`, "Look for an endless loop"),
  ),
  "adversary-over-memory": row("adversary", ({ mib }: { mib: number }, { adversary }) =>
    says(`${adversary} used more than ${mib} MiB of memory`),
  ),
} satisfies WordTable;

const FAULTS = { ...OF_CODE, ...OF_ALGORITHM, ...OF_PROGRAM, ...OF_ADVERSARY };

/** A certificate keeps only the cause and the words of a fault, so one that was read from it has no other facts. */
type SavedFault = { readonly kind: "saved"; readonly cause: Cause; readonly message: string | null };

export type Fault = (MessageIn<typeof FAULTS> | SavedFault) & {
  /** Whose code was running. A fault of any kind in the adversary's code has the cause `adversary`. */
  readonly role?: Role;
  /** True for a time-out where the run could never have ended, so a higher time limit would not help. */
  readonly endless?: boolean;
  /** The raw stack trace. It is kept only until it has been turned into the user's file and line. */
  readonly stack?: string;
  /** The line of the user's code at which it arose, where that is known. */
  readonly place?: CodePlace;
};

export function faultWords(fault: Fault, voice = TERMINAL): string {
  if (fault.kind === "saved") return fault.message ?? "The certificate gives no more detail.";
  const sentences = sentencesOf(applyRow(FAULTS, fault, voice), voice);
  return fault.place ? `${sentences} (at ${codePlace(fault.place, voice)})` : sentences;
}

export function causeOf(fault: Fault): Cause;
export function causeOf(fault: Fault | null | undefined): Cause | null;
export function causeOf(fault: Fault | null | undefined): Cause | null {
  if (!fault) return null;
  if (fault.role === "adversary") return "adversary";
  const { cause } = fault.kind === "saved" ? fault : FAULTS[fault.kind];
  return typeof cause === "string" ? cause : cause(fault as object);
}
