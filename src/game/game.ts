// One run in progress. Every driver, whether function, program or keyboard, goes through `ask`.

import { UsageError } from "../base/errors.js";
import { countQueries } from "../base/text.js";
import type { Cause, Play, Query, Settings } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { keyOf } from "../exact/integer.js";
import { digitsToTellApart, showNumber, showPosition } from "../exact/show.js";
import { rulesOf } from "../problems/rules.js";
import type { ActiveAdversary } from "./active-adversary.js";
import { Breakdown, describeValue, thrownBy } from "./breakdown.js";

export const QUERY_LIMIT = 2_000_000;

/** Made once, since an error's stack trace costs more than a short run. */
const ANSWERED = new Breakdown("bad-query", "The algorithm asked after it had answered.", "");

export interface GameOptions {
  readonly maxQueries?: number;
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
  /** The replies by position. While positions only rise none can be a repeat, so it is not yet built. */
  private replies: Map<number | string, Exact> | null = null;

  constructor(
    private readonly adversary: ActiveAdversary,
    readonly settings: Settings,
    private readonly options: GameOptions = {},
  ) {
    this.state = adversary.start;
  }

  ask(position: bigint): Exact {
    if (this.stopped) throw this.stopped;
    const { n, budget } = this.settings;
    if (position < 1n || position > n) {
      const hint = position === 0n ? "Positions start at 1 and end at n" : "Positions run from 1 to n";
      this.fail(
        "bad-query",
        `The algorithm asked for position ${showPosition(position, n)}. ${hint} = ${showNumber(n)}.`,
      );
    }
    const known = this.replyTo(position);
    if (known) return this.adversary.untrusted ? this.confirmed(position, known) : known;

    const count = this.queries.length;
    if (count === budget) {
      this.fail("budget", `The algorithm asked for more than its budget of ${countQueries(count)}.`);
    }
    if (count === (this.options.maxQueries ?? QUERY_LIMIT)) {
      this.fail(
        "query-limit",
        `The algorithm was still asking at the limit of ${countQueries(count)}. Try a smaller n.`,
      );
    }
    try {
      const reply = this.adversary.reply(this.state, position);
      const query = { index: position, value: reply[0] };
      this.state = reply[1];
      this.queries.push(query);
      this.replies?.set(keyOf(position), query.value);
      this.options.onQuery?.(query);
      return query.value;
    } catch (error) {
      throw this.stop(error);
    }
  }

  /** A position as a user's code gives it. */
  positionOf(given: unknown): bigint {
    if (typeof given === "bigint") return given;
    if (Number.isInteger(given)) return BigInt(given as number);
    const exact = Exact.tryFrom(given);
    if (exact?.isWhole()) return exact.floor();
    const shown = exact ? showNumber(exact, 17) : describeValue(given);
    const remedy = exact ? "Round it to a whole number" : "A position is a whole number";
    return this.fail("bad-query", `The algorithm asked for position ${shown}. ${remedy} from 1 to n.`);
  }

  fail(cause: Cause, message: string): never {
    throw this.stop(new Breakdown(cause, message));
  }

  /** Records why the run ends, unless it has ended already, and gives the reason that stands. */
  stop(thrown: unknown): Breakdown | UsageError {
    if (this.stopped === null) {
      this.stopped = thrown instanceof UsageError ? thrown : thrownBy("algorithm", thrown);
      this.options.onStop?.(this.stopped);
    }
    return this.stopped;
  }

  /** Ends the run on what the algorithm returned. Throws a UsageError if one stopped it. */
  finish(returned: unknown): Play {
    const answer = Exact.tryFrom(returned);
    const flaw = this.flawInAnswer(returned, answer);
    if (this.stopped || flaw) return this.abandon(new Breakdown("bad-answer", flaw ?? "", ""));
    // Code that the algorithm left running must not add to the transcript.
    this.stopped = ANSWERED;
    return { queries: this.queries, answer, fault: null };
  }

  /** Ends the run on what was thrown. Throws a UsageError if one stopped it. */
  abandon(thrown: unknown): Play {
    const reason = this.stop(thrown);
    if (reason instanceof UsageError) throw reason;
    return { queries: this.queries, answer: null, fault: reason.fault };
  }

  private flawInAnswer(returned: unknown, answer: Exact | null): string | null {
    if (returned === undefined) return "The algorithm returned nothing. It must return its answer, a number.";
    if (answer === null)
      return `The algorithm answered ${describeValue(returned)}. An answer is a finite number.`;
    return rulesOf(this.settings).flawInAnswer(this.settings, answer);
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
      const entry = `X[${showPosition(position, this.settings.n)}]`;
      const [first, second] = [known, again].map((value) =>
        showNumber(value, digitsToTellApart([known, again])),
      );
      const message = `The adversary went back on its reply: first ${entry} = ${first}, and then ${entry} = ${second}.`;
      throw new Breakdown("adversary", message, "");
    } catch (error) {
      throw this.stop(error);
    }
  }
}
