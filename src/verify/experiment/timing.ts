// Times the sum of x(i) = i, by a plain loop and by `approximateSum`. The command and the benchmark share this.
import { approximateSum, type SumOptions } from "../../sum/sum.js";

export interface Way {
  readonly method: SumOptions["method"];
  readonly epsilon: number;
}

/** Each time is the median over the rounds, in milliseconds for one sum. */
export interface Timings {
  readonly rounds: number;
  readonly loopMs: number;
  /** One for each way, in the order given. */
  readonly ms: number[];
  /** Other programs took much of the processor, which lengthens long times more than short ones. */
  readonly busy: boolean;
}

/** The paper repeats each sum this many times. */
export const MOST_ROUNDS = 100;
/** No round begins that would end later than this, apart from the first. */
const TIME_LIMIT_MS = 12_000;
/** The clock is too coarse for a shorter time, so a quicker sum is repeated until it has taken this long. */
const SHORTEST_MS = 0.05;

const x = (i: number): number => i;

function plainLoop(n: number): number {
  let sum = 0;
  for (let i = 1; i <= n; i++) sum += x(i);
  return sum;
}

function timeOf(sum: () => number): number {
  for (let calls = 1; ; calls *= 4) {
    let total = 0;
    const start = performance.now();
    for (let call = 0; call < calls; call++) total += sum();
    const elapsed = performance.now() - start;
    // Using the total keeps the compiler from leaving the work out.
    if (!(total > 0)) throw new Error(`A sum of positive entries came to ${total}`);
    if (elapsed >= SHORTEST_MS) return elapsed / calls;
  }
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1]!;

/** Every round times the loop and then each way, so that a busy moment slows them all alike. */
export function timeSums(n: number, ways: readonly Way[], onRound = (_round: number): void => {}): Timings {
  const sums = [
    () => plainLoop(n),
    ...ways.map(({ method, epsilon }) => {
      const options = { n, method };
      return () => approximateSum(x, epsilon, options);
    }),
  ];
  const samples = sums.map((): number[] => []);
  const [start, usedBefore] = [performance.now(), process.cpuUsage()];
  let rounds = 0;
  do {
    for (const [at, sum] of sums.entries()) {
      onRound(rounds + 1);
      samples[at]!.push(timeOf(sum));
    }
    rounds++;
  } while (rounds < MOST_ROUNDS && ((performance.now() - start) / rounds) * (rounds + 1) < TIME_LIMIT_MS);
  const [loopMs, ...ms] = samples.map(median);
  const { user, system } = process.cpuUsage(usedBefore);
  const [elapsed, used] = [performance.now() - start, (user + system) / 1000];
  // Some systems count processor time in coarse ticks, so a short experiment is never called busy.
  return { rounds, loopMs: loopMs!, ms, busy: elapsed > 500 && used < 0.75 * elapsed };
}

/**
 * One more sum, with its queries counted. Call it after the timing: once `approximateSum` has seen a second
 * function, the compiler makes slower code for it.
 */
export function countedSum(n: number, { method, epsilon }: Way): { estimate: number; queries: number } {
  let queries = 0;
  const counting = (i: number): number => {
    queries++;
    return x(i);
  };
  const estimate = approximateSum(counting, epsilon, { n, method });
  return { estimate, queries };
}
