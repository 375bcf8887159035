import { adversaryEntry, isAdversaryName } from "../../catalog.js";
import { showNumber, showSize } from "../../support/exact/show.js";
import { refusalWords } from "../../support/messages/refusals.js";
import { counted, countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { bullets, paragraphs, table, WIDTH, wrap } from "../../support/text/layout.js";
import { type Text, unstyled, widthOf } from "../../support/text/line.js";
import type { OwnRun, Setting, VerifyFacts, VerifyResult } from "../results.js";
import { brokenWords, curveCells, curveTable, formulaRemark, scoreWords, targetWords } from "./curve.js";
import { details } from "./details.js";
import { columnWords, figureName, shortLegend } from "./legend.js";
import { treeParagraphs } from "./tree.js";
import {
  ASSUMPTION,
  failureWords,
  fewestCell,
  flawWords,
  settingWords,
  showExact,
  weaknessWords,
} from "./words.js";

const SCOPE_OF_PROOF = "Another adversary may force more queries.";

export function verifyReport(verification: VerifyFacts, width?: number, { legend = false } = {}): string {
  const { results, status } = verification;
  const groups = new Map<string, VerifyResult[]>();
  for (const result of results.filter((each) => each.status !== "fault")) {
    const title = titleOf(result);
    groups.set(title, [...(groups.get(title) ?? []), result]);
  }
  const decisive = results.find((result) => result.status === status)!;
  const trees = results.filter(({ tree }) => tree).flatMap((result) => treeParagraphs(result, width));
  if (trees.length > 0) {
    const isAmiss = status !== "holds" && status !== "no-claim";
    return paragraphs(isAmiss ? wrap(headline(verification, decisive), width) : [], ...trees);
  }
  // Choose the result whose success curve is shown: the first that broke the bound, or else, if there is only
  // one table of results, the last setting tested.
  const curveResult = status === "broken" ? decisive : groups.size === 1 ? results.at(-1) : undefined;
  return paragraphs(
    wrap(headline(verification, decisive), width),
    ...details(decisive, results.length === 1, width),
    curveResult?.distribution
      ? curveTable(curveResult, figureName(verification.claim), settingWords(curveResult), width)
      : [],
    ...[...groups].map(([title, group]) => [
      ...wrap(title, width),
      ...resultTable(group, verification, width),
    ]),
    bullets([...remarks(verification), ...(legend ? columnWords(verification) : [])], width),
    groups.size > 0 && !legend ? wrap(shortLegend(verification), width) : [],
  );
}

function titleOf({ adversary, problem }: Setting): string {
  const source = isAdversaryName(adversary) ? ` (${adversaryEntry(adversary).about.source})` : "";
  return `${oneLine(adversary)}${source}, on the ${problem} problem`;
}

export function headline({ status, results, claim }: VerifyFacts, decisive: VerifyResult): string {
  const name = oneLine(decisive.adversary);
  const figure = `${figureName(claim)} of ${decisive.bound && showNumber(BigInt(decisive.bound))}`;
  const count = (wanted: (result: VerifyResult) => boolean): number => results.filter(wanted).length;
  switch (status) {
    case "holds": {
      const proofs = count(({ basis }) => basis === "proof");
      const evidence = count(({ basis }) => basis === "evidence");
      const weak = count((result) => result.weak !== null);
      const target = decisive.distribution && targetWords(decisive.distribution);
      if (results.length > 1) {
        const isMixed = new Set(results.map(({ distribution }) => distribution === null)).size > 1;
        const won = isMixed ? "won" : target ? `was right on ${target} of the lists` : "survived";
        const lists = count(({ proof }) => proof?.by === "counting");
        const byCounting =
          lists > 0
            ? ` In ${lists === evidence ? "all" : lists} of those, counting proves the bound for the problem itself.`
            : "";
        const basis = !proofs
          ? `That is evidence, not proof.${byCounting}`
          : evidence
            ? `That is proved for every algorithm in ${proofs} of the tests, and is only evidence in the other ${evidence}.${byCounting}`
            : "That is proved for every algorithm, and not just those tried.";
        return `HOLDS: in ${counted(proofs + evidence, "test")}, no algorithm ${won} with fewer queries than the ${figureName(claim)}. ${basis}${weak ? ` The evidence is weak in ${weak}.` : ""}${proofs ? ` ${SCOPE_OF_PROOF}` : ""}`;
      }
      const prover = decisive.distribution ? "Its exact formula" : "A search over every algorithm";
      const basis = proofs
        ? `${prover} proves it for this setting.${decisive.proof?.metBy ? "" : ` ${SCOPE_OF_PROOF}`}`
        : `That is ${weak ? "weak " : ""}evidence about this adversary, not proof.`;
      return `HOLDS: no algorithm ${target ? `was right on ${target} of the lists from` : "survived"} ${name} with fewer queries than the ${figure}, at ${settingWords(decisive)}. ${basis}`;
    }
    case "broken": {
      const others = count((result) => result.status === "broken") - 1;
      const also = others > 0 ? ` It is false at ${counted(others, "more setting")} too.` : "";
      const { counterexample } = decisive;
      const how = decisive.distribution
        ? brokenWords(decisive)
        : `an algorithm survives ${counterexample ? `in ${countQueries(counterexample.queries.length)}` : "by reading all n entries"}.`;
      return `BROKEN: the ${figure} is false for ${name} at ${settingWords(decisive)}, where ${how}${also}`;
    }
    case "fault":
      return `FAULT (adversary): ${name} broke down at ${settingWords(decisive)}, so its lower bound could not be tested.`;
    case "bad-pair":
      return `FAULT (pair): no algorithm survived ${name} with fewer queries than the lower bound, but the two lists of its proof are flawed at ${settingWords(decisive)}.`;
    case "no-claim":
      return `NO CLAIM: ${name} states no lower bound here, so none was tested. Give --claim Q, or have the adversary return a bound. The table shows how few queries survive it.`;
  }
}

export function resultWords({ status, basis, weak }: VerifyResult): string {
  if (status === "holds") return weak ? "weak evidence" : basis!;
  return status === "no-claim" ? "no claim" : status === "broken" ? "BROKEN" : "BAD PAIR";
}

/** What is known of the bound for the problem itself, where the column "result" does not already say so. */
export const provedWords = ({ proof }: VerifyResult): string =>
  [proof?.by === "counting" && "counted", proof?.metBy && "exactly"].filter(Boolean).join(", ");

function runCells(result: VerifyResult): string[] {
  const { held, best } = result;
  return [
    held ? `${held.forced} of ${held.builtIns + held.strategies}` : "–",
    fewestCell(result),
    best ? withCommas(best.queries) : "–",
    best?.algorithm ?? "",
  ];
}

function resultTable(results: readonly VerifyResult[], { claim }: VerifyFacts, width = WIDTH): Text[] {
  const drawn = results[0]!.distribution !== null;
  const rows = results.map((result) => {
    const { n, d, ratio, bound, known } = result;
    return [
      showSize(BigInt(n)),
      showExact(d),
      ratio ? showExact(ratio) : "",
      bound ? showNumber(BigInt(bound)) : "–",
      known ? showNumber(BigInt(known.forced)) : "",
      ...(result.distribution ? curveCells(result) : runCells(result)),
      resultWords(result),
      provedWords(result),
    ];
  });
  // A line break in a heading keeps the table narrow.
  const tests = drawn
    ? ["best in\ntheory", "best\nmeasured"]
    : ["duels\nlost", "fewest\nto win", "best\nbuilt-in"];
  const numbers = ["n", "d", "ratio", claim === null ? "lower\nbound" : "claim", "best\nknown", ...tests];
  const headings = [...numbers, "by", "result", "the\nbound"].map((heading) => heading.split("\n"));
  const headingRows = [-2, -1].map((row) => headings.map((lines) => lines.at(row) ?? ""));
  const without = (dropped: readonly number[]): string[] => {
    const isKept = (_: string, column: number): boolean =>
      !dropped.includes(column) && rows.some((row) => row[column] !== "");
    const kept = [...headingRows, ...rows].map((row) => row.filter(isKept));
    return table(kept, "r".repeat(numbers.filter(isKept).length), "  ").map((line) =>
      unstyled(line).trimEnd(),
    );
  };
  // Where the table is too wide, the best known bound goes first, since a remark repeats it, and then the words.
  const [known, name, proved] = [numbers.indexOf("best\nknown"), numbers.length, headings.length - 1];
  const fits = (lines: string[]): boolean => lines.every((line) => widthOf(line) <= width);
  return [[], [known], [known, name]].map(without).find(fits) ?? without([known, name, proved]);
}

/** How a user's bound stands beside the best known. */
function comparison(result: VerifyResult): string {
  const { adversary, forced, algorithm, needed } = result.known!;
  const [bound, best] = [BigInt(result.bound!), BigInt(forced)];
  const stands =
    bound === best
      ? "equals"
      : `is ${showNumber(bound > best ? bound - best : best - bound)} ${bound > best ? "above" : "below"}`;
  return `${showNumber(bound)} ${stands} the best known lower bound, ${showNumber(best)} by ${adversary}. No lower bound can be above ${showNumber(BigInt(needed))}, since ${algorithm} never needs more.`;
}

/** A figure that is false for one adversary may still be true of the problem, and then the table looks at odds. */
function provedElsewhere({ status, bound, known }: VerifyResult): string | false {
  return (
    status === "broken" &&
    known !== null &&
    BigInt(bound!) <= BigInt(known.forced) &&
    `The problem does need that many queries: ${known.adversary} proves a lower bound of ${showNumber(BigInt(known.forced))}.`
  );
}

function ownWords(own: OwnRun): string {
  const { algorithm, queries, verdict, test } = own;
  if (test) return `${scoreWords(test)}.`;
  if (verdict === "fault")
    return `${oneLine(algorithm)} broke down. ${oneLine(failureWords(own) ?? "", 600)}`;
  return `${oneLine(algorithm)} ${verdict === "survived" ? verdict : `was ${verdict}`} after ${countQueries(queries)}.`;
}

function remarks({ results, skipped, notes }: VerifyFacts): (string | null | false)[] {
  const adversaries = [...new Set(results.map(({ adversary }) => adversary))];
  const at = (result: VerifyResult): string =>
    results.length === 1
      ? ""
      : `${adversaries.length > 1 ? `For ${oneLine(result.adversary)} at` : "At"} ${settingWords(result)}: `;
  /** A remark on each adversary, from the last of its settings that calls for one. */
  const onEach = (words: (result: VerifyResult) => string | null | false): (string | null)[] =>
    adversaries.map((name) => {
      const result = results.findLast((each) => each.adversary === name && words(each));
      return result ? `${at(result)}${words(result)}` : null;
    });
  const faulted = (result: VerifyResult): OwnRun[] =>
    result.with.filter(({ verdict }) => verdict === "fault");
  return [
    ...onEach(({ weak, bound }) => weak && `The evidence is weak. ${weaknessWords(weak, BigInt(bound!))}`),
    ...onEach((result) => result.with.map(ownWords).join(" ")),
    ...onEach((result) => faulted(result).map(ownWords).join(" ")),
    ...onEach((result) => result.holds === true && result.known !== null && comparison(result)),
    ...onEach(provedElsewhere),
    results.length > 1 &&
      results.some(({ proof }) => proof?.by === "search" && proof.assumesSorted) &&
      ASSUMPTION,
    ...onEach(formulaRemark),
    ...onEach(
      ({ held, adversary }) =>
        Boolean(held?.loosePairs) &&
        `In ${counted(held!.loosePairs, "lost duel")}, one answer fitted both lists that ${oneLine(adversary)} gave as its proof. The lists with the least and greatest totals proved the loss in their place.`,
    ),
    ...onEach(({ status, fault }) => status === "broken" && fault && oneLine(flawWords(fault.flaw), 600)),
    ...skipped.map(
      (setting) =>
        `Not tested: ${oneLine(setting.adversary)}, on the ${setting.problem} problem, at ${settingWords(setting)}. ${oneLine(refusalWords(setting.refusal), 600)}`,
    ),
    ...notes,
  ];
}
