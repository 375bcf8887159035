// Finds the cause of a failure by experiment. A cause is named only if changing that one thing makes the run right.

import { wasCutShort } from "../../duel/duel.js";
import { isRight, maxWeight, rightRange, rulesOf, totalOf } from "../../game/problems/rules.js";
import { lengthOf, type Stretches } from "../../game/stretches.js";
import { algorithmKind } from "../../players/kinds/algorithm-kinds.js";
import { decimalExponent, Exact, powerOfTen } from "../../support/exact/exact.js";
import { least } from "../../support/exact/integer.js";
import { causeOf } from "../../support/messages/faults.js";
import { type Mistake, mistakeName } from "../../support/messages/mistakes.js";
import { isAboutParameter } from "../../support/messages/notes.js";
import type { Attempt } from "../attempt.js";
import { admit } from "../known.js";
import { mapped, scaled, step } from "../lists/fit.js";
import { type Experiments, isRightWhenCut } from "./experiments.js";
import { lengthOverflow, valueOverflow } from "./overflow.js";

type Test = (experiments: Experiments) => Promise<Mistake | null>;

/** The tests for the most specific causes come first. */
const TESTS_FOR_ANSWER: readonly Test[] = [
  misnamedParameter,
  returnsMean,
  looseComparison,
  fewDigits,
  valueOverflow,
  lengthOverflow,
  smallValues,
];
const TESTS_FOR_TIMEOUT: readonly Test[] = [misnamedParameter, endlessLoop];

/**
 * Gives null where no experiment singles out a cause. The smallest failing list fails by so little that almost any
 * change can cure it, so a cause must hold on the clearest failing list too.
 */
export async function diagnose(
  experiments: Experiments,
  clearest: Experiments | null,
): Promise<Mistake | null> {
  for (const test of wasCutShort(experiments.failure.run) ? TESTS_FOR_TIMEOUT : TESTS_FOR_ANSWER) {
    const mistake = await test(experiments);
    if (mistake && (!clearest || (await holdsOn(clearest, mistake, test)))) return mistake;
  }
  return null;
}

/** An overflow of the length begins at the smallest failing list, so on a longer one only its cure can be tested. */
const holdsOn = async (clearest: Experiments, mistake: Mistake, test: Test): Promise<boolean> =>
  mistake.kind === "length-overflow"
    ? isRightWhenCut(clearest, BigInt(mistake.safeLength))
    : mistakeName(await test(clearest)) === mistakeName(mistake);

async function misnamedParameter({ known, list, rerun }: Experiments): Promise<Mistake | null> {
  const { code, broken } = known.algorithm;
  if (broken || !algorithmKind(code).isUsersFunction) return null;
  const again = await rerun(list, { forgiving: true });
  const notes = again?.run.notes.filter(isAboutParameter) ?? [];
  return again?.outcome === "fine" && notes.length > 0 ? { kind: "misnamed-parameter", notes } : null;
}

async function endlessLoop(experiments: Experiments): Promise<Mistake | null> {
  const { known, failure } = experiments;
  const { hang, algorithm } = known;
  const { fault } = failure.run;
  if (hang?.attempt === failure)
    return {
      kind: "loop-past-length",
      quickAt: String(hang.quickAt),
      overflow: await lengthOverflow(experiments),
    };
  // A separate process that has not answered may only be waiting for our input, and its fault says so already.
  const isLoop =
    causeOf(fault) === "timeout" && !fault?.endless && algorithmKind(algorithm.code).startsAs === "call";
  return isLoop ? { kind: "loop-on-short-list" } : null;
}

/**
 * Tests whether the algorithm puts some entries on the wrong side of the threshold. Its answer would then be right
 * had those entries been on the other side, and it comes right once they are moved away from the threshold.
 */
async function looseComparison({ known, failure, list, isRightOn }: Experiments): Promise<Mistake | null> {
  const { settings } = failure.match;
  const { answer } = failure.run;
  const cutoff = rulesOf(known.settings).cutoff(known.settings);
  if (cutoff === null || answer === null) return null;
  type Picks = (value: Exact) => boolean;
  const withAll = (picks: Picks, to: Exact): Stretches =>
    mapped(list, (value) => (picks(value) ? to : value));
  const isRightIf = (picks: Picks, to: Exact): boolean =>
    isRight(settings, totalOf(settings, withAll(picks, to)), answer);
  const isCuredBy = async (picks: Picks, to: Exact): Promise<boolean> =>
    list.some(({ first }) => picks(first) && !first.eq(to)) && isRightOn(withAll(picks, to));
  const under: Picks = (value) => value.lt(cutoff);
  const equal: Picks = (value) => value.eq(cutoff);
  const over: Picks = (value) => value.gt(cutoff);

  const threshold = String(cutoff);
  const countsSome = list.some(({ first }) => under(first) && isRightIf((value) => value.ge(first), cutoff));
  if (countsSome && (await isCuredBy(under, Exact.ZERO)))
    return { kind: "counts-under-threshold", threshold };
  const above = list.find(({ first }) => over(first))?.first ?? cutoff.mul(2n);
  if (isRightIf(equal, Exact.ZERO) && (await isCuredBy(equal, above)))
    return { kind: "misses-threshold", threshold };
  if (isRightIf(() => true, Exact.ZERO) && (await isCuredBy(over, cutoff)))
    return { kind: "misses-over-threshold", threshold };
  return null;
}

const significantDigits = (value: Exact): number =>
  value.toDecimal()?.replace(/^[-0.]+|\.|0+$/g, "").length ?? Number.POSITIVE_INFINITY;
/** An answer with more digits than this misses by less than the tolerance. */
const FEW_DIGITS = 9;

/**
 * Tests whether the answer was rounded. If so, its error is less than one unit of its last digit, and
 * multiplying the list by a constant does not multiply the answer by exactly that constant.
 */
async function fewDigits({ known, failure, list, rerun }: Experiments): Promise<Mistake | null> {
  const { settings, algorithm } = known;
  const { answer } = failure.run;
  if (!answer?.sign() || !rulesOf(settings).tolerant) return null;
  const { from, to } = rightRange(settings, totalOf(settings, list));
  const miss = from.sub(answer).max(answer.sub(to));
  if (miss.div(answer).abs().gt("0.005")) return null;

  const singles = mapped(list, (value) => Exact.tryFrom(Math.fround(value.toNumber())) ?? value);
  const onSingles = singles.some(({ first }, at) => !list[at]?.first.eq(first)) ? await rerun(singles) : null;
  if (onSingles?.outcome === "fine" && onSingles.run.answer?.eq(answer) && miss.div(answer).abs().lt("2e-7"))
    return { kind: "float32-entries" };

  const answers = [answer];
  let rounded = false;
  for (const times of ["3", "7", "13", "0.7", "0.3"]) {
    const other = (await rerun(scaled(list, Exact.from(times))))?.run.answer;
    if (!other) continue;
    answers.push(other);
    rounded ||= other.div(answer.mul(times)).sub(1n).abs().gt("1e-11");
  }
  if (!rounded) return null;
  const digits = Math.max(...answers.map(significantDigits));
  const lastDigit = powerOfTen(decimalExponent(answer) + 1 - significantDigits(answer));
  if (digits <= FEW_DIGITS && miss.le(lastDigit))
    return { kind: "rounded-answers", digits, printed: !algorithmKind(algorithm.code).isUsersFunction };
  const isSingle = (value: Exact): boolean => Math.fround(value.toNumber()) === value.toNumber();
  return answers.every(isSingle) && miss.div(answer).abs().lt("1e-5") ? { kind: "float32-answers" } : null;
}

const isWhole = (list: Stretches): boolean =>
  list.every(({ first, step }) => first.isWhole() && step.isWhole());

async function smallValues({ known, failure, list, isRightOn }: Experiments): Promise<Mistake | null> {
  const least = list.find(({ first }) => first.sign() !== 0)?.first;
  if (!least || rulesOf(known.settings).cutoff(known.settings) !== null) return null;
  const start = Math.max(0, -decimalExponent(least));
  const larger = [3, 6, 1]
    .map((more) => start + more)
    .filter((power) => admit(known, scaled(list, powerOfTen(power))));
  // Try two scales if the promise allows, since the answer could be right at one of them by luck.
  const powers = larger.slice(0, 2);
  for (const power of powers) if (!(await isRightOn(scaled(list, powerOfTen(power))))) return null;
  if (powers.length === 0) return null;
  // Any scaling fixes a failure that depends on the exact values. So if scaling down fixes it too, small
  // values are not the cause.
  const smaller = scaled(list, powerOfTen(-6));
  if (admit(known, smaller) === smaller ? await isRightOn(smaller) : least.gt(1e6)) return null;
  const times = String(10n ** BigInt(powers[0]!));
  return {
    kind: "small-values",
    times,
    answered: failure.run.answer !== null,
    hasFractions: !isWhole(list),
  };
}

/** A sample's mean may be off by chance, so a randomised algorithm gets this many tries on each list. */
const TRIES = 6;

/** Tests whether the answer is right once it is multiplied by n, on the failing list and on a few easy ones. */
async function returnsMean({ known, failure, list, underNewSeed }: Experiments): Promise<Mistake | null> {
  const { settings, randomized } = known;
  if (maxWeight(settings) !== null || failure.run.answer === null) return null;
  const isMeanOf = (given: Stretches, attempt: Attempt | null): boolean => {
    const answer = attempt?.run.answer;
    return Boolean(answer && isRight(settings, totalOf(settings, given), answer.mul(lengthOf(given))));
  };
  const givesMeanOf = async (given: Stretches): Promise<boolean> => {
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
