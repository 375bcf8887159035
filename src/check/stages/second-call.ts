// Every other run loads the user's file afresh, but a real caller loads it once. This stage calls one loaded function
// on two lists in turn, to catch a cache or a total that is kept from the first call.

import { wasCutShort } from "../../duel/duel.js";
import type { Stretches } from "../../game/stretches.js";
import { algorithmKind } from "../../players/kinds/algorithm-kinds.js";
import { least } from "../../support/exact/integer.js";
import { type Attempt, failsOn } from "../attempt.js";
import { admit, type Findings, failingAttempt, type Known, shortLimitMs } from "../known.js";
import { HUGE, step } from "../lists/fit.js";
import type { Examiner } from "../stage.js";

/** A randomised algorithm may fail by chance, so it must fail the second call under this many seeds in a row. */
const SEEDS = 12;

export const canBeCalledTwice = (known: Known): boolean =>
  algorithmKind(known.algorithm.code).isUsersFunction && failingAttempt(known) === null;

export async function callTwice(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const work = examiner.allow(shares);
  const timeout = (4 * shortLimitMs(known)) / 1000;
  const fails = (attempt: Attempt, list: Stretches): boolean =>
    !wasCutShort(attempt.run) && failsOn(attempt, list);

  /** Gives the last failure, if the second list fails under every seed after the first, and seldom fails alone. */
  async function failureAfter(first: Stretches, second: Stretches): Promise<Attempt | null> {
    const seeds = Array.from({ length: known.randomized ? SEEDS : 1 }, () => examiner.freshSeed());
    let failure: Attempt | null = null;
    for (const seed of seeds) {
      failure = await work.onList(second, seed, { calledBefore: first, timeout });
      if (!fails(failure, second)) return null;
    }
    let failuresAlone = 0;
    for (const seed of seeds)
      if (failsOn(await work.onList(second, seed, { timeout }), second)) failuresAlone++;
    return 2 * failuresAlone < seeds.length ? failure : null;
  }

  for (const [first, second] of pairsOf(known)) {
    if (work.spent) break;
    const failure = await failureAfter(first, second);
    if (failure) return { secondCall: { first, second, answer: failure.run.answer } };
  }
  return {};
}

/** Pairs of lists that differ in length, in values or in neither, each in both orders. The shortest come first. */
function pairsOf(known: Known): (readonly [Stretches, Stretches])[] {
  const { settings, affordable, evidence } = known;
  const high = settings.max ? HUGE : 7n;
  const flat = (n: bigint): Stretches => step(settings, n, 0n, 1n, 1n);
  const stepped = (n: bigint, count: bigint): Stretches => step(settings, n, count, 0n, high);
  // Code that reads every entry would spend the whole allowance on one long list.
  const isCheap = (evidence.hardest?.run.queries.length ?? 0) < 10_000;
  const lengths = new Set(
    [1n, 2n, 5n, 100n, 1000n, isCheap ? 10n ** 6n : 1n].map((n) => least(n, affordable)),
  );
  return [...lengths]
    .flatMap((n): Stretches[][] => {
      const half = (n + 1n) / 2n;
      return [
        [flat(half), flat(n)],
        [stepped(n, 0n), stepped(n, n)],
        [stepped(n, 1n), stepped(n, half)],
        [stepped(half, 1n), stepped(n, half)],
        // These two agree in their length and in both of their ends, of which a cache's key is often made.
        [stepped(n, 1n), stepped(n, n - 1n)],
      ];
    })
    .flatMap((pair) => {
      const [one, other] = pair.map((list) => admit(known, list));
      return one && other ? [[one, other] as const, [other, one] as const] : [];
    });
}
