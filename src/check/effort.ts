// A check counts its work in nominal microseconds: fixed estimates of what a run and a query cost. So it
// tries the same lists on every machine. Real time matters only for code several times slower than that.
import { QUERY_LIMIT } from "../game/game.js";
import type { AlgorithmKind } from "../players/kinds/kind.js";

export interface Effort {
  readonly perRun: number;
  readonly perQuery: number;
  /** A share is the unit in which stages.ts gives each stage its allowance. This is the work in one share. */
  readonly perShare: number;
  /** A run is cut off after this many queries, and longer lists are then not tried. */
  readonly queryCap: number;
  /** A higher cap, for the few runs that look at what the algorithm does past `queryCap`. */
  readonly highQueryCap: number;
  /** No time limit is shorter than this, since the first run in a new host must also load the code. */
  readonly leastLimitMs: number;
}

/** A program costs a new process for each run, and a round trip for each query. */
const PROCESS = {
  perRun: 25_000,
  perQuery: 60,
  perShare: 2_000_000,
  queryCap: 25_000,
  highQueryCap: 125_000,
  leastLimitMs: 1000,
};

const EFFORTS: Record<AlgorithmKind["startsAs"], Effort> = {
  call: {
    perRun: 200,
    perQuery: 4,
    perShare: 600_000,
    queryCap: 120_000,
    highQueryCap: QUERY_LIMIT,
    leastLimitMs: 300,
  },
  // Forking an interpreter that is already running is far quicker than starting a new process.
  fork: { ...PROCESS, perRun: 2000, perQuery: 30, perShare: 780_000 },
  process: PROCESS,
};

/** SUMDUEL_EFFORT scales every allowance, so that a test of what surrounds the search need not wait for all of it. */
export function effortOf(startsAs: AlgorithmKind["startsAs"]): Effort {
  const effort = EFFORTS[startsAs];
  return { ...effort, perShare: effort.perShare * (Number(process.env.SUMDUEL_EFFORT) || 1) };
}

/** A budget is also spent once its runs have taken this many times their nominal time. */
const CLOCK_SLACK = 5;
/** A busy machine adds about this much to any run. */
const NOISE_MS = 2;
/** The cost of a run covers a list of this many stretches. Each further stretch must be built, checked and sent. */
const FREE_STRETCHES = 50;
const PER_STRETCH = 8;

/** What is left of one allowance. */
export class Budget {
  private readonly total: number;
  private work: number;
  private clockMs: number;
  private runs = 0;

  constructor(
    private readonly effort: Effort,
    shares: number,
  ) {
    this.total = this.work = shares * effort.perShare;
    this.clockMs = (CLOCK_SLACK * this.total) / 1000;
  }

  get spent(): boolean {
    return this.work <= 0 || this.clockMs <= 0;
  }

  /** Whether the real time ran out before the nominal work did. */
  get isLate(): boolean {
    return this.work > 0 && this.clockMs <= 0;
  }

  get sharesLeft(): number {
    return this.work / this.effort.perShare;
  }

  /** About how many more runs it pays for, at the average cost of those so far. */
  get runsLeft(): number {
    const each = this.runs === 0 ? this.effort.perRun : (this.total - this.work) / this.runs;
    return this.spent ? 0 : Math.ceil(this.work / each);
  }

  /** `stretches` is the number of stretches in the list that was played. */
  charge(queries: number, stretches: number, ms: number): void {
    this.runs++;
    this.work -=
      this.effort.perRun +
      this.effort.perQuery * queries +
      PER_STRETCH * Math.max(0, stretches - FREE_STRETCHES);
    this.clockMs -= Math.max(0, ms - NOISE_MS);
  }
}
