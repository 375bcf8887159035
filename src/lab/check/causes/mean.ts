import { lengthOf, type Runs } from "../../../core/runs.js";
import { least } from "../../../exact/integer.js";
import type { Mistake } from "../../../messages/mistakes.js";
import { isRight, maxWeight, measure } from "../../../problems/rules.js";
import { step } from "../../lists/fit.js";
import type { Attempt } from "../attempt.js";
import type { Experiments } from "./experiments.js";

/** A sample's mean may be off by chance, so a randomised algorithm gets this many tries on each list. */
const TRIES = 6;

/** Tests whether the answer is right once it is multiplied by n, on the failing list and on a few easy ones. */
export async function returnsMean({
  known,
  failure,
  list,
  underNewSeed,
}: Experiments): Promise<Mistake | null> {
  const { settings, randomized } = known;
  if (maxWeight(settings) !== null || failure.play.answer === null) return null;
  const isMeanOf = (given: Runs, attempt: Attempt | null): boolean => {
    const answer = attempt?.play.answer;
    return Boolean(answer && isRight(settings, measure(settings, given), answer.mul(lengthOf(given))));
  };
  const givesMeanOf = async (given: Runs): Promise<boolean> => {
    for (let tries = randomized ? TRIES : 1; tries > 0; tries--)
      if (isMeanOf(given, await underNewSeed(given))) return true;
    return false;
  };
  if (!isMeanOf(list, failure) && !(await givesMeanOf(list))) return null;

  const [short, long] = [least(10n, settings.n), least(1000n, known.affordable)];
  // On the lists with a step, the median, the least entry and the greatest are all far from the mean.
  const others = [
    step(settings, long, 0n, 7n, 7n),
    step(settings, short, (2n * short) / 5n, 2n, 4n),
    step(settings, long, (2n * long) / 5n, 20n, 40n),
  ];
  for (const other of others) if (!(await givesMeanOf(other))) return null;
  return { kind: "returns-mean" };
}
