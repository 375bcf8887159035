import { AsyncLocalStorage } from "node:async_hooks";
import { SeededRandom } from "../game/random.js";
import type { Redraw } from "./job.js";

const current = new AsyncLocalStorage<() => number>();
let outside = Math.random;
let activeCalls = 0;

/** Makes Math.random draw from `random` within `work`, and only there, even while other runs are awaited. */
export async function withMathRandom<Result>(
  random: () => number,
  work: () => Promise<Result>,
): Promise<Result> {
  if (activeCalls++ === 0) {
    outside = Math.random;
    Math.random = () => (current.getStore() ?? outside)();
  }
  try {
    return await current.run(random, work);
  } finally {
    if (--activeCalls === 0) {
      Math.random = outside;
      current.disable();
    }
  }
}

/** Within `withMathRandom`, lets one call draw from another source. */
export const drawingFrom = <Result>(random: () => number, call: () => Result): Result =>
  current.run(random, call);

/** An algorithm's random numbers in one run. */
export class Draws extends SeededRandom {
  count = 0;

  constructor({ seed, extreme }: Redraw) {
    super(seed);
    const seeded = this.random;
    const random = (): number => (this.count++ < (extreme?.count ?? 0) ? extreme!.value : seeded());
    Object.assign(this, { random });
  }
}
