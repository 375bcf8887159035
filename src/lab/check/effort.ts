// Work is counted in nominal microseconds and not by the clock, so that a check tries the same lists on
// every machine. The clock has a say only where code is several times slower than these figures.

import type { LoadedAlgorithm } from "../../duel/players.js";
import { QUERY_LIMIT } from "../../game/game.js";

export interface Effort {
  readonly perRun: number;
  readonly perQuery: number;
  /** The unit in which the stages are given their work. */
  readonly perShare: number;
  /** Past this many queries a run is cut off, and larger lists are left alone. */
  readonly queryCap: number;
  /** The same for the one run that looks past that. */
  readonly lastCap: number;
  /** No time limit is shorter, since the first run in a new host must also start the code. */
  readonly leastLimitMs: number;
}

const IN_PROCESS = {
  perRun: 200,
  perQuery: 4,
  perShare: 600_000,
  queryCap: 120_000,
  lastCap: QUERY_LIMIT,
  leastLimitMs: 300,
};
/** A program costs a process for each run and a round trip for each query. */
const PROGRAM = {
  perRun: 25_000,
  perQuery: 60,
  perShare: 2_000_000,
  queryCap: 25_000,
  lastCap: 125_000,
  leastLimitMs: 1000,
};
/** A fork of a warm interpreter starts far sooner than a process. */
const FORKED = { ...PROGRAM, perRun: 2000, perQuery: 30, perShare: 780_000 };

export function effortFor({ code }: LoadedAlgorithm): Effort {
  if (code.kind !== "program") return IN_PROCESS;
  return code.program.python?.forks ? FORKED : PROGRAM;
}

/** A stage also ends once its runs have taken this many times their nominal time. */
const CLOCK_SLACK = 5;
/** A busy machine adds about this much to any run. */
const NOISE_MS = 2;

/** What one stage may still spend. */
export class Budget {
  private work: number;
  private clock: number;
  private runs = 0;

  constructor(
    private readonly effort: Effort,
    private readonly total: number,
  ) {
    this.work = total;
    this.clock = (CLOCK_SLACK * total) / 1000;
  }

  get spent(): boolean {
    return this.work <= 0 || this.clock <= 0;
  }

  /** The clock has ended it, with work still to spend. */
  get isLate(): boolean {
    return this.work > 0 && this.clock <= 0;
  }

  /** About how many more runs it allows, at the cost of those so far. */
  get runsLeft(): number {
    const each = this.runs === 0 ? this.effort.perRun : (this.total - this.work) / this.runs;
    return this.spent ? 0 : Math.ceil(this.work / each);
  }

  charge(queries: number, ms: number): void {
    this.runs++;
    this.work -= this.effort.perRun + this.effort.perQuery * queries;
    this.clock -= Math.max(0, ms - NOISE_MS);
  }
}
