// The cause of a failure, by experiment: change one thing about the failing run, and see it come right.

import type { Runs } from "../../core/runs.js";
import { wasCutShort } from "../../duel/duel.js";
import { Exact } from "../../exact/exact.js";
import { decimalExponent, powerOfTen } from "../../exact/round.js";
import { showNumber, showSize } from "../../exact/show.js";
import { isRight, measure, rightRange, rulesOf } from "../../problems/rules.js";
import { mapped, scaled } from "../lists/fit.js";
import type { Attempt } from "./attempt.js";
import type { Examiner } from "./examiner.js";
import { type Experiments, experimentsOn } from "./experiments.js";
import { lengthOverflow, valueOverflow } from "./overflow.js";

export type MistakeName =
  "parameter" | "endless-loop" | "overflow" | "threshold" | "few-digits" | "small-values";

export interface Mistake {
  readonly name: MistakeName;
  /** The cause, the experiment that shows it, and the remedy. Safe for a terminal. */
  readonly words: string;
}

/** Null where no experiment singles out a cause. The narrowest causes are tried first. */
export async function diagnose(examiner: Examiner, failure: Attempt): Promise<Mistake | null> {
  examiner.begin("finding the cause");
  const lab = experimentsOn(examiner, failure);
  const tests: [MistakeName, (lab: Experiments) => Promise<string | null>][] = wasCutShort(failure.run)
    ? [
        ["parameter", misspelling],
        ["endless-loop", endlessLoop],
      ]
    : [
        ["parameter", misspelling],
        ["threshold", looseComparison],
        ["few-digits", fewDigits],
        ["overflow", valueOverflow],
        ["overflow", lengthOverflow],
        ["small-values", smallValues],
      ];
  for (const [name, test] of tests) {
    const words = await test(lab);
    if (words !== null) return { name, words };
  }
  return null;
}

async function misspelling({ examiner, failure, list, rerun }: Experiments): Promise<string | null> {
  const { code, broken } = examiner.algorithm;
  const isCalled = "array" in code || (code.kind === "program" && code.program.python?.functionName);
  if (broken || !isCalled) return null;
  const again = await rerun(list, { forgiving: true });
  const names = again?.run.notes.filter((note) => !failure.run.notes.includes(note)) ?? [];
  return again?.finding === "fine" && names.length > 0
    ? `a parameter that it does not get. ${names.join(" ")} Given that value, it is right on this list.`
    : null;
}

async function endlessLoop(lab: Experiments): Promise<string | null> {
  const { examiner, failure } = lab;
  const { hang, algorithm } = examiner;
  const { fault } = failure.run;
  if (hang?.attempt !== failure) {
    // A program that has never answered may only be waiting for us, and its fault says so.
    const isLoop = fault?.cause === "timeout" && !fault.endless && algorithm.code.kind !== "program";
    return isLoop ? "an endless loop. This list is too short for slowness to explain it." : null;
  }
  const cliff = `an endless loop. On such lists of length ${showSize(hang.quickAt)} it ends at once, so this is not slowness.`;
  const overflow = await lengthOverflow(lab);
  return overflow ? `${cliff} Behind it lies ${overflow}` : cliff;
}

/** Its answer is that of a list with some entries on the wrong side, and it is right once they are moved. */
async function looseComparison({ examiner, failure, list, isRightOn }: Experiments): Promise<string | null> {
  const { settings } = failure.match;
  const { answer } = failure.run;
  const cutoff = rulesOf(examiner.settings).cutoff(examiner.settings);
  if (cutoff === null || answer === null) return null;
  type Picks = (value: Exact) => boolean;
  const withAll = (picks: Picks, to: Exact): Runs => mapped(list, (value) => (picks(value) ? to : value));
  const takes = (picks: Picks, to: Exact): boolean =>
    isRight(settings, measure(settings, withAll(picks, to)), answer);
  const moved = async (picks: Picks, to: Exact): Promise<boolean> =>
    list.some(({ first }) => picks(first) && !first.eq(to)) && isRightOn(withAll(picks, to));
  const under: Picks = (value) => value.lt(cutoff);
  const equal: Picks = (value) => value.eq(cutoff);
  const over: Picks = (value) => value.gt(cutoff);

  const [b, remedy] = [showNumber(cutoff, 17), "Test entry >= threshold, with no tolerance and no rounding."];
  const countsSome = list.some(({ first }) => under(first) && takes((value) => value.ge(first), cutoff));
  if (countsSome && (await moved(under, Exact.ZERO)))
    return `a loose comparison with the threshold. It counts entries under ${b}: with 0 in their place it is right. ${remedy}`;
  const above = list.find(({ first }) => over(first))?.first ?? cutoff.mul(2n);
  if (takes(equal, Exact.ZERO) && (await moved(equal, above)))
    return `a strict comparison with the threshold. It misses entries of exactly ${b}: with larger ones it is right. ${remedy}`;
  if (takes(() => true, Exact.ZERO) && (await moved(over, cutoff)))
    return `a wrong comparison with the threshold. It misses entries above ${b}: with exactly ${b} in their place it is right. ${remedy}`;
  return null;
}

const significantDigits = (value: Exact): number =>
  value.toDecimal()?.replace(/^[-0.]+|\.|0+$/g, "").length ?? Number.POSITIVE_INFINITY;
/** An answer with more digits than this misses by less than the tolerance. */
const FEW = 9;

/** It misses by less than its last digit, and on multiples of the list its answers are rounded multiples. */
async function fewDigits({ examiner, failure, list, rerun }: Experiments): Promise<string | null> {
  const { settings, algorithm } = examiner;
  const { answer } = failure.run;
  if (!answer?.sign() || !rulesOf(settings).tolerant) return null;
  const { from, to } = rightRange(settings, measure(settings, list));
  const miss = from.sub(answer).max(answer.sub(to));
  if (miss.div(answer).abs().gt("0.005")) return null;

  const singles = mapped(list, (value) => Exact.tryFrom(Math.fround(value.toNumber())) ?? value);
  const onSingles = singles.some(({ first }, at) => !list[at]?.first.eq(first)) ? await rerun(singles) : null;
  if (onSingles?.finding === "fine" && onSingles.run.answer?.eq(answer) && miss.div(answer).abs().lt("2e-7"))
    return "too few digits. It answers the same when the entries are rounded to 32-bit floats, and is then right. Hold them in doubles.";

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
  if (digits <= FEW && miss.le(lastDigit)) {
    const remedy =
      algorithm.code.kind === "program"
        ? 'Print more digits: 17 are enough, as with setprecision(17) or "%.17g".'
        : "Return the answer with all its digits, unrounded.";
    return `too few digits. On this list and on multiples of it, its answers have at most ${digits} significant digits, and the miss is within the last. ${remedy}`;
  }
  const isSingle = (value: Exact): boolean => Math.fround(value.toNumber()) === value.toNumber();
  return answers.every(isSingle) && miss.div(answer).abs().lt("1e-5")
    ? "too few digits. Its answers are all 32-bit floats, which hold about 7. Compute in doubles."
    : null;
}

const isWhole = (list: Runs): boolean => list.every(({ first, step }) => first.isWhole() && step.isWhole());

async function smallValues({ examiner, failure, list, isRightOn }: Experiments): Promise<string | null> {
  const least = list.find(({ first }) => first.sign() !== 0)?.first;
  if (!least || rulesOf(examiner.settings).cutoff(examiner.settings) !== null) return null;
  const start = Math.max(0, -decimalExponent(least));
  const larger = [3, 6, 1]
    .map((more) => start + more)
    .filter((power) => examiner.admit(scaled(list, powerOfTen(power))));
  // Two scales, where the promise allows, so that it is no luck of rounding.
  const powers = larger.slice(0, 2);
  for (const power of powers) if (!(await isRightOn(scaled(list, powerOfTen(power))))) return null;
  if (powers.length === 0) return null;
  // A failure that needs its very values comes right at any other scale, a smaller one too.
  const smaller = scaled(list, powerOfTen(-6));
  if (examiner.admit(smaller) === smaller ? await isRightOn(smaller) : least.gt(1e6)) return null;
  const promise = isWhole(list) ? "" : " If your entries are never so small, say so with --whole or --min.";
  const suspects = failure.run.answer
    ? "an absolute tolerance, or rounding to a fixed place"
    : "code that expects values of at least 1";
  return `small values. It is right on the same list times ${showSize(10n ** BigInt(powers[0]!))}, so look for ${suspects}.${promise}`;
}
