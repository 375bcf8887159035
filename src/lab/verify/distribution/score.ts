// A strategy's record on fresh draws, and the test of whether it breaks a bound.
import { failureRate } from "../../failure-rate.js";
import type { Score, Test } from "../results.js";

export function scoreOf(strategy: string, queries: number, wins: number, draws: number, risk: number): Score {
  const { low, high } = failureRate(draws - wins, draws, risk);
  return { strategy, queries, wins, draws, low: 1 - high, high: 1 - low };
}

/** Draws are added in rounds while the answer is open. Each look at the record takes its share of the risk. */
export class SequentialTest {
  private wins = 0;
  private draws = 0;

  constructor(
    private readonly strategy: string,
    private readonly queries: number,
    /** The success rate that breaks the bound. */
    private readonly target: number,
    private readonly looks: readonly number[],
    private readonly risk: number,
  ) {}

  /** Gives the result once there is one. */
  record(won: boolean): Test | null {
    this.draws++;
    if (won) this.wins++;
    if (!this.looks.includes(this.draws)) return null;
    const score = scoreOf(this.strategy, this.queries, this.wins, this.draws, this.risk / this.looks.length);
    const breaks = score.low >= this.target;
    const ends = breaks || score.high < this.target || this.draws === this.looks.at(-1);
    return ends ? { ...score, breaks, close: !breaks && this.wins >= this.target * this.draws } : null;
  }
}
