// The sentences that the report and the JSON share, and the JSON itself.

import { Exact } from "../../support/exact/exact.js";
import { showNumber, showSize } from "../../support/exact/show.js";
import { pairFlawWords } from "../../support/messages/breaches.js";
import { faultWords } from "../../support/messages/faults.js";
import { refusalWords } from "../../support/messages/refusals.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { settled } from "../fewest/search.js";
import type { Flaw, OwnRun, Setting, VerifyFacts, VerifyResult, Weakness } from "../results.js";

export function weaknessWords(weakness: Weakness, bound: bigint): string {
  const figure = showNumber(bound);
  switch (weakness.kind) {
    case "runs-too-short":
      return `Each duel was held to ${countQueries(weakness.budget)}, the most that a test allows. That is only weak evidence for ${figure}.`;
    case "no-failure-allowed":
      return "No number of draws can show that a strategy never fails, so none could break it.";
    case "close-call": {
      const { strategy, wins, draws } = weakness.test;
      return `${oneLine(strategy)} was right on ${withCommas(wins)} of ${withCommas(draws)} draws, which would break it, but not at 99% confidence.`;
    }
    case "few-draws":
      return `Its lists are long, so the strategies were fitted to only ${weakness.fitted} draws.`;
    case "shallow-tree":
      return `There were only enough draws to fit a decision tree of ${countQueries(weakness.depth)}. One of ${countQueries(bound - 1n)} might do far better.`;
    case "above-best-known":
      return `${figure} is above ${showNumber(BigInt(weakness.best))}, the best lower bound known here, so it needs a proof of its own.`;
    case "no-own-bound":
      return "The adversary states no lower bound at this setting, and no search has proved the claim.";
    case "above-own-bound":
      return `${figure} is above ${showNumber(BigInt(weakness.ownBound))}, the adversary's own lower bound, and no search has proved it.`;
    case "few-strategies":
      return `At so high a bound there was time for only ${weakness.strategies} strategies beside the built-ins.`;
  }
}

export function flawWords(flaw: Flaw): string {
  if (flaw.kind === "bad-pair") return `Its own pair of lists does not hold up: ${pairFlawWords(flaw.flaw)}.`;
  return `${flaw.kind === "no-pair" ? "It gave no pair of lists. " : ""}${faultWords(flaw.fault)}`;
}

export function failureWords({ failure }: OwnRun): string | null {
  if (failure === null) return null;
  if ("refusal" in failure) return refusalWords(failure.refusal);
  return `${failure.seed === undefined ? "" : `With --seed ${failure.seed}: `}${faultWords(failure.fault)}`;
}

export const ASSUMPTION =
  "At a large n, the proof assumes one thing: that the list is sorted between the entries read.";

type Ends = { readonly atLeast: number | null; readonly enough: number | null };

/** The fewest queries that win, for a cell of a table: `4`, or as much as is known, such as `223–224` or `≤7`. */
export function fewestCell({ atLeast, enough }: Ends): string {
  if (atLeast === null) return enough === null ? "?" : `≤${withCommas(enough)}`;
  if (enough === null) return `≥${withCommas(atLeast)}`;
  return atLeast === enough ? withCommas(enough) : `${withCommas(atLeast)}–${withCommas(enough)}`;
}

/** The same in words that follow "takes". */
export function fewestWords({ atLeast, enough }: Ends): string {
  if (atLeast === null)
    return enough === null ? "an unknown number of queries" : `at most ${countQueries(enough)}`;
  if (atLeast === enough) return countQueries(enough);
  const upper = enough === null ? "" : `, and ${withCommas(enough)} ${enough === 1 ? "is" : "are"} enough`;
  return `at least ${countQueries(atLeast)}${upper}`;
}

/** What is proved of the problem itself, beyond what the tests show of the adversary. */
export function proofSentences({ proof, bound }: VerifyResult): string[] {
  if (proof === null) return [];
  const queries = countQueries(BigInt(bound!));
  return [
    proof.by === "counting" &&
      `Counting proves that the problem needs ${queries}: ${withCommas(proof.lists)} lists of zeros and ones each need a different answer, and fewer replies cannot tell them all apart.`,
    proof.by === "search" && proof.assumesSorted && ASSUMPTION,
    proof.metBy !== null && `The problem takes exactly ${queries}, since ${proof.metBy} never needs more.`,
  ].filter((sentence) => sentence !== false);
}

export interface ResultJson extends Omit<VerifyResult, "fault" | "with" | "weak" | "tree"> {
  fault: { message: string; positions: string[] } | null;
  with: (Omit<OwnRun, "failure"> & { message: string | null })[];
  weak: string | null;
  tree: { reads: string[]; moves: { index: string; value: string; fewest: number | null }[] } | null;
}

/** What `verify --json` prints, and what the library returns. */
export interface Verification extends Omit<VerifyFacts, "results" | "skipped"> {
  results: ResultJson[];
  skipped: (Setting & { reason: string })[];
}

export const verificationJson = (facts: VerifyFacts): Verification => ({
  ...facts,
  results: facts.results.map((result) => ({
    ...result,
    fault: result.fault && { message: flawWords(result.fault.flaw), positions: result.fault.positions },
    with: result.with.map((own) => {
      const { failure: _, ...shown } = own;
      return { ...shown, message: failureWords(own) };
    }),
    weak: result.weak && weaknessWords(result.weak, BigInt(result.bound!)),
    tree: result.tree && {
      reads: result.tree.reads,
      moves: result.tree.moves.map((move) => ({
        index: move.index,
        value: move.value,
        fewest: settled(move),
      })),
    },
  })),
  skipped: facts.skipped.map(({ refusal, ...setting }) => ({ ...setting, reason: refusalWords(refusal) })),
});

export const showExact = (text: string): string => showNumber(Exact.from(text), 12);

export function settingWords({ n, d, ratio }: Setting): string {
  return `n = ${showSize(BigInt(n))}, d = ${showExact(d)}${ratio ? `, ratio ≤ ${showExact(ratio)}` : ""}`;
}
