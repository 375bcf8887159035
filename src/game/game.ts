// One run in progress. Every player, whether a function, a program or a person, reads the list through
// `ask`.

import { Exact } from "../support/exact/exact.js";
import { keyOf } from "../support/exact/integer.js";
import type { EntryFacts } from "../support/messages/breaches.js";
import { UsageError } from "../support/messages/errors.js";
import type { Fault } from "../support/messages/faults.js";
import { describeValue } from "../support/plain-text.js";
import type { ActiveAdversary } from "./active-adversary.js";
import { entryFacts } from "./breach.js";
import { Breakdown, thrownBy } from "./breakdown.js";
import { rulesOf } from "./problems/rules.js";
import type { TraceRecorder } from "./trace.js";
import type { Query, Run, Settings } from "./types.js";

export const QUERY_LIMIT = 2_000_000;

/** This error is made once, because capturing a stack trace takes longer than a short run. */
const ANSWERED = new Breakdown({ kind: "asked-after-answering" }, "");

export interface GameOptions {
  readonly maxQueries?: number;

  /** Set for a run that someone looks at. */
  readonly trace?: TraceRecorder;

  /** Called with each new query. It may throw a Breakdown to end the run. */

  onQuery?(query: Query): void;
  /** Called once, when the run can no longer end in an answer. */
  onStop?(reason: Breakdown | UsageError): void;
}

export class Game {
  readonly queries: Query[] = [];
  /** The first reason to stop. It stands even if the algorithm catches it and carries on. */
  private stopped: Breakdown | UsageError | null = null;
  private state: unknown;
  /**
   * The replies by position. It is built only when a query is not above the one before, since until then no
   * query can be a repeat.
   */
  private replies: Map<number | string, Exact> | null = null;

  constructor(
    private readonly adversary: ActiveAdversary,
    readonly settings: Settings,
    private readonly options: GameOptions = {},
  ) {
    this.state = adversary.start;
  }

  get trace(): TraceRecorder | undefined {
    return this.options.trace;
  }

  ask(position: bigint): Exact {
    if (this.stopped) throw this.stopped;
    const { n, budget } = this.settings;
    if (position < 1n || position > n)
      this.fail({ kind: "position-out-of-range", index: String(position), n: String(n) });
    const known = this.replyTo(position);
    if (known) return this.adversary.untrusted ? this.confirmed(position, known) : known;

    const { trace } = this.options;
    if (trace?.isNoting) throw new Error("a note may not read an entry that the algorithm has not read.");
    const count = this.queries.length;
    if (count === budget) this.fail({ kind: "over-budget", budget });
    if (count === (this.options.maxQueries ?? QUERY_LIMIT))
      this.fail({ kind: "over-query-limit", limit: count });
    try {
      const reply = this.adversary.reply(this.state, position);
      const query = { index: position, value: reply[0] };
      this.state = reply[1];
      this.queries.push(query);
      this.replies?.set(keyOf(position), query.value);
      this.options.onQuery?.(query);
      trace?.endStep();
      return query.value;
    } catch (error) {
      throw this.stop(error);
    }
  }

  /** Converts a position from a user's code to a bigint. Ends the run if it is not a whole number. */
  positionOf(given: unknown): bigint {
    if (typeof given === "bigint") return given;
    if (Number.isInteger(given)) return BigInt(given as number);
    const exact = Exact.tryFrom(given);
    if (exact?.isWhole()) return exact.floor();
    if (exact) return this.fail({ kind: "position-not-whole", index: String(exact) });
    return this.fail({ kind: "position-not-a-number", given: describeValue(given) });
  }

  fail(fault: Fault): never {
    throw this.stop(new Breakdown(fault));
  }

  /** Records why the run ends, unless it has ended already. Returns the first reason recorded. */
  stop(thrown: unknown): Breakdown | UsageError {
    if (this.stopped === null) {
      this.stopped = thrown instanceof UsageError ? thrown : thrownBy("algorithm", thrown);
      this.options.onStop?.(this.stopped);
    }
    return this.stopped;
  }

  /**
   * Ends the run with the value that the algorithm returned. Throws a UsageError if one stopped the run.
   */
  finish(returned: unknown): Run {
    const answer = Exact.tryFrom(returned);
    const fault = this.faultInAnswer(returned, answer);
    if (this.stopped || fault) return this.abandon(fault && new Breakdown(fault, ""));
    // Code that the algorithm left running must not add to the transcript.
    this.stopped = ANSWERED;
    return { queries: this.queries, answer, fault: null };
  }

  /** Ends the run with a fault for what was thrown. Throws a UsageError if one stopped the run. */
  abandon(thrown: unknown): Run {
    const reason = this.stop(thrown);
    if (reason instanceof UsageError) throw reason;
    return { queries: this.queries, answer: null, fault: reason.fault };
  }

  private faultInAnswer(returned: unknown, answer: Exact | null): Fault | null {
    if (returned === undefined) return { kind: "no-answer" };
    if (answer === null) return { kind: "answer-not-a-number", given: describeValue(returned) };
    return rulesOf(this.settings).faultInAnswer(this.settings, answer);
  }

  private replyTo(position: bigint): Exact | undefined {
    if (this.replies === null) {
      const last = this.queries.at(-1);
      if (last === undefined || position > last.index) return undefined;
      this.replies = new Map(this.queries.map(({ index, value }) => [keyOf(index), value]));
    }
    return this.replies.get(keyOf(position));
  }

  private confirmed(position: bigint, known: Exact): Exact {
    try {
      const [again] = this.adversary.reply(this.state, position);
      if (again.eq(known)) return known;
      const facts = (value: Exact): EntryFacts => entryFacts(this.settings.n, { index: position, value });
      throw new Breakdown({ kind: "changed-reply", first: facts(known), second: facts(again) }, "");
    } catch (error) {
      throw this.stop(error);
    }
  }
}
