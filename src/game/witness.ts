import { byPosition } from "../core/envelope.js";
import { type Runs, readerOf } from "../core/runs.js";
import type { Settings, Transcript } from "../core/types.js";
import type { PairFlaw } from "../messages/breaches.js";
import { commonRange, extremeLists, isRight, measure } from "../problems/rules.js";
import { breachInList } from "./breach.js";
import type { Judgement } from "./referee.js";

export type Pair = readonly [Runs, Runs];

/** The lists that prove a verdict: two for `forced`, one for `wrong`, none otherwise. */
export interface Witness {
  readonly witness: "proof" | "envelope" | null;
  readonly lists: readonly Runs[];
}

/** Why an adversary's pair is not two inputs that agree with the transcript; null if it is. */
export function flawInPair(settings: Settings, queries: Transcript, pair: Pair): PairFlaw | null {
  for (const [at, list] of pair.entries()) {
    const breach = breachInList(settings, list);
    if (breach !== null) return { list: at + 1, breach };
    const read = readerOf(list);
    const denied = queries.find(({ index, value }) => !read(index).eq(value));
    if (denied) return { list: at + 1, disagreesAt: String(denied.index), n: String(settings.n) };
  }
  return null;
}

/**
 * Picks the lists that prove the verdict. It prefers the adversary's `pair` if no answer is right for both of
 * its lists. That pair must already have passed `flawInPair`.
 */
export function witnessOf(settings: Settings, judgement: Judgement, pair: Pair | null = null): Witness {
  const { verdict, queries, answer, low } = judgement;
  if (verdict !== "forced" && verdict !== "wrong") return { witness: null, lists: [] };
  if (pair && commonRange(settings, measure(settings, pair[0]), measure(settings, pair[1])) === null) {
    return { witness: "proof", lists: pair };
  }
  const [light, heavy] = extremeLists(settings, byPosition(queries));
  if (verdict === "forced") return { witness: "envelope", lists: [light, heavy] };
  return { witness: "envelope", lists: [isRight(settings, low!, answer!) ? heavy : light] };
}
