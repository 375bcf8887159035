import { counted, countQueries, oneLine, withCommas } from "../base/text.js";
import { adversaryEntry, isAdversaryName } from "../catalog.js";
import { termsOf } from "../duel/from-certificate.js";
import { Exact } from "../exact/exact.js";
import { showNumber, showPosition, showSize } from "../exact/show.js";
import type { OwnPlay, Setting, Verification, VerifyResult } from "../lab/verify/results.js";
import { rulesOf } from "../problems/rules.js";
import { wordsOf } from "../problems/words.js";
import { bullets, paragraphs, table, wrap } from "../text/layout.js";
import type { Text } from "../text/line.js";
import { settingLabel } from "./sweep/chart-scales.js";
import {
  brokenWords,
  CURVE_LEGEND,
  curveCells,
  curveTable,
  formulaRemark,
  scoreWords,
} from "./verify-curve.js";

const MOST_LISTED = 24;
const MOST_QUERIES_SHOWN = 10;

export function verifyReport(verification: Verification, width?: number, { legend = false } = {}): string {
  const { results, status } = verification;
  const groups = new Map<string, VerifyResult[]>();
  for (const result of results.filter((each) => each.status !== "fault")) {
    const title = titleOf(result);
    groups.set(title, [...(groups.get(title) ?? []), result]);
  }
  const decisive = results.find((result) => result.status === status)!;
  // Choose the result whose success curve is shown: the first that broke the bound, or else, if there is only
  // one table of results, the last setting tested.
  const curveResult = status === "broken" ? decisive : groups.size === 1 ? results.at(-1) : undefined;
  return paragraphs(
    wrap(headline(verification, decisive), width),
    ...details(decisive, results.length === 1, width),
    curveResult?.distribution ? curveTable(curveResult, settingWords(curveResult), width) : [],
    ...[...groups].map(([title, group]) => [...wrap(title, width), ...resultTable(group, verification)]),
    bullets([...remarks(verification), ...(legend ? columnWords(verification) : [])], width),
    groups.size > 0 && !legend ? ["Add --legend for what the columns mean."] : [],
  );
}

function titleOf({ adversary, problem }: Setting): string {
  const source = isAdversaryName(adversary) ? ` (${adversaryEntry(adversary).about.source})` : "";
  return `${oneLine(adversary)}${source}, playing ${problem}`;
}

const showExact = (text: string): string => showNumber(Exact.from(text), 12);

function settingWords({ n, d, ratio }: Setting): string {
  return `n = ${showSize(BigInt(n))}, d = ${showExact(d)}${ratio ? `, ratio ≤ ${showExact(ratio)}` : ""}`;
}

function headline({ status, results, claim }: Verification, decisive: VerifyResult): string {
  const name = oneLine(decisive.adversary);
  const figure = `${claim === null ? "bound" : "claim"} of ${decisive.bound && showNumber(BigInt(decisive.bound))}`;
  const count = (wanted: (result: VerifyResult) => boolean): number => results.filter(wanted).length;
  switch (status) {
    case "holds": {
      const proofs = count(({ basis }) => basis === "proof");
      const evidence = count(({ basis }) => basis === "evidence");
      const weak = count((result) => result.weak !== null);
      if (results.length > 1)
        return `HOLDS: nothing escaped under the ${claim === null ? "bound" : "claim"} at ${counted(proofs + evidence, "setting")}. That is ${proofs && evidence ? `proof at ${proofs} of them and evidence at ${evidence}` : proofs ? "proof at each" : "evidence, not proof"}.${weak ? ` The evidence is weak at ${weak}.` : ""}`;
      const prover = decisive.distribution ? "Its exact formula" : "The search";
      const basis = proofs
        ? `${prover} makes that a proof for this setting`
        : `That is ${weak ? "weak " : ""}evidence, not proof`;
      return `HOLDS: nothing ${decisive.distribution ? "was right often enough on" : "escaped"} ${name} under the ${figure}, at ${settingWords(decisive)}. ${basis}.`;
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
      return `FAULT (adversary): ${name} broke down at ${settingWords(decisive)}, so no bound of its can stand.`;
    case "bad-pair":
      return `FAULT (pair): nothing escaped ${name} under the bound, but the two lists of its proof are flawed at ${settingWords(decisive)}.`;
    case "no-claim":
      return `NO CLAIM: ${name} states no bound here, so none was tested. Give --claim Q, or have the adversary return a bound. What it forces is below.`;
  }
}

function listed(items: readonly string[]): string {
  if (items.length <= MOST_LISTED) return items.join("; ");
  const half = MOST_LISTED / 2;
  return [
    ...items.slice(0, half),
    `… ${withCommas(items.length - MOST_LISTED)} more …`,
    ...items.slice(-half),
  ].join("; ");
}

function details(result: VerifyResult, alone: boolean, width?: number): Text[][] {
  const { counterexample, fault, sequence, status } = result;
  const position = (index: string): string => showPosition(BigInt(index), BigInt(result.n));
  if (counterexample) {
    const { queries, algorithm, low, high, answer } = counterexample;
    const rows = queries.map(({ index, value }, at) => [
      withCommas(at + 1),
      `X[${position(index)}] = ${showNumber(Exact.from(value))}`,
    ]);
    if (rows.length > MOST_QUERIES_SHOWN + 1)
      rows.splice(MOST_QUERIES_SHOWN / 2, rows.length - MOST_QUERIES_SHOWN, [
        "",
        `… ${withCommas(rows.length - MOST_QUERIES_SHOWN)} more (--save writes them all) …`,
      ]);
    const settings = termsOf(counterexample);
    const [measure, words] = [rulesOf(settings).measures, wordsOf(settings)];
    const right = `the answer ${words.answer(settings, Exact.from(answer!))}`;
    const [from, to] = [low!, high!].map((end) => showNumber(Exact.from(end)));
    return [
      [
        ...wrap(
          `The play that breaks it, from ${oneLine(algorithm)}${rows.length === 0 ? ", reads nothing." : ":"}`,
          width,
        ),
        ...table(rows, "r", "  "),
        ...wrap(
          `The ${measure} then lies from ${from} to ${to}, so ${right} is right for every list that agrees.`,
          width,
        ),
      ],
    ];
  }
  if (fault && status !== "broken") {
    const asked =
      fault.positions.length > 0
        ? `The positions asked, in order: ${listed(fault.positions.map(position))}.`
        : "";
    return [[fault.message, asked].filter(Boolean).flatMap((words) => wrap(oneLine(words, 1000), width))];
  }
  if (!alone || !sequence?.length) return [];
  return [
    wrap(
      `These ${counted(sequence.length, "position")} escape, and no fewer do: ${listed(sequence.map(position))}.`,
      width,
    ),
  ];
}

function resultWords({ status, basis, weak }: VerifyResult): string {
  if (status === "holds") return weak ? "weak evidence" : basis!;
  return status === "no-claim" ? "no claim" : status === "broken" ? "BROKEN" : "BAD PAIR";
}

function playCells({ held, fewest, atLeast, best }: VerifyResult): string[] {
  return [
    held ? `${held.forced}/${held.builtIns + held.strategies}` : "–",
    fewest !== null ? withCommas(fewest) : atLeast !== null ? `at least ${withCommas(atLeast)}` : "–",
    best ? withCommas(best.queries) : "–",
    best?.algorithm ?? "",
  ];
}

function resultTable(results: readonly VerifyResult[], { claim }: Verification): Text[] {
  const drawn = results[0]!.distribution !== null;
  const rows = results.map((result) => {
    const { n, d, ratio, bound, known } = result;
    return [
      settingLabel(Exact.from(n)),
      showExact(d),
      ratio ? settingLabel(Exact.from(ratio)) : "",
      bound ? showNumber(BigInt(bound)) : "–",
      known ? showNumber(BigInt(known.forced)) : "",
      ...(result.distribution ? curveCells(result) : playCells(result)),
      resultWords(result),
    ];
  });
  const tests = drawn ? ["exact", "reached"] : ["forced", "fewest", "best"];
  const numbers = ["n", "d", "ratio", claim === null ? "bound" : "claim", "known", ...tests];
  const filled = (_: string, column: number): boolean => rows.some((row) => row[column] !== "");
  const kept = [[...numbers, "", "result"], ...rows].map((row) => row.filter(filled));
  return table(kept, "r".repeat(numbers.filter(filled).length), "  ");
}

const columnWords = ({ claim, results }: Verification): string[] => [
  ...(results.some(({ distribution }) => !distribution)
    ? [
        `forced: of the built-in algorithms and generated strategies, each held one query under the ${claim === null ? "bound" : "claim"}, how many were forced. Each has an audited certificate. This is evidence.`,
        'fewest: the fewest queries that escape, from a search over every deterministic algorithm. This is proof for that n and d. It is for small n, and past a cap on its work it says "at least".',
        "best: the correct built-in that survives in the fewest queries. This is proof that the adversary cannot force more.",
      ]
    : []),
  ...(results.some(({ distribution }) => distribution) ? CURVE_LEGEND : []),
  ...(results.some(({ known }) => known)
    ? ["known: the highest bound that a built-in proves at that setting."]
    : []),
];

/** How a user's bound stands beside the best known. */
function comparison(result: VerifyResult): string {
  const { adversary, forced, algorithm, needed } = result.known!;
  const [bound, best] = [BigInt(result.bound!), BigInt(forced)];
  const stands =
    bound === best
      ? "equals"
      : `is ${showNumber(bound > best ? bound - best : best - bound)} ${bound > best ? "above" : "below"}`;
  return `${showNumber(bound)} ${stands} the best known bound, ${showNumber(best)} by ${adversary}. None can pass ${showNumber(BigInt(needed))}, the most that ${algorithm} reads.`;
}

function ownWords({ algorithm, queries, verdict, message, test }: OwnPlay): string {
  if (test) return `${scoreWords(test)}.`;
  if (verdict === "fault") return `${oneLine(algorithm)} broke down. ${oneLine(message ?? "", 600)}`;
  return `${oneLine(algorithm)} ${verdict === "survived" ? verdict : `was ${verdict}`} after ${countQueries(queries)}.`;
}

function remarks({ results, skipped, notes }: Verification): (string | null | false)[] {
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
  const faulted = (result: VerifyResult): OwnPlay[] =>
    result.with.filter(({ verdict }) => verdict === "fault");
  return [
    ...onEach(({ weak }) => weak && `The evidence is weak. ${weak}`),
    ...onEach((result) => result.with.map(ownWords).join(" ")),
    ...onEach((result) => faulted(result).map(ownWords).join(" ")),
    ...onEach((result) => result.holds === true && result.known !== null && comparison(result)),
    ...onEach(formulaRemark),
    ...onEach(
      ({ held, adversary }) =>
        Boolean(held?.loosePairs) &&
        `In ${counted(held!.loosePairs, "forced play")}, one answer fitted both lists in the pair of ${oneLine(adversary)}, so the lightest and heaviest lists were the witness.`,
    ),
    ...onEach(({ status, fault }) => status === "broken" && fault && oneLine(fault.message, 600)),
    ...skipped.map(
      (setting) =>
        `Not tested: ${oneLine(setting.adversary)}, playing ${setting.problem}, at ${settingWords(setting)}. ${oneLine(setting.reason, 600)}`,
    ),
    ...notes,
  ];
}
