import { counted, countQueries, oneLine, withCommas } from "../base/text.js";
import { adversaryEntry, isAdversaryName } from "../catalog.js";
import { termsOf } from "../duel/from-certificate.js";
import { Exact } from "../exact/exact.js";
import { showNumber, showPosition, showSize } from "../exact/show.js";
import type { Setting, Verification, VerifyResult } from "../lab/verify/results.js";
import { rulesOf } from "../problems/rules.js";
import { bullets, paragraphs, table, wrap } from "../text/layout.js";
import type { Text } from "../text/line.js";
import { settingLabel } from "./sweep/chart-scales.js";

const MOST_LISTED = 24;

export function verifyReport(verification: Verification, width?: number): string {
  const { results, status } = verification;
  const groups = new Map<string, VerifyResult[]>();
  for (const result of results.filter((each) => each.status !== "fault")) {
    const title = titleOf(result);
    groups.set(title, [...(groups.get(title) ?? []), result]);
  }
  const decisive = results.find((result) => result.status === status)!;
  return paragraphs(
    wrap(headline(verification, decisive), width),
    ...details(decisive, results.length === 1, width),
    ...[...groups].map(([title, group]) => [...wrap(title, width), ...resultTable(group, verification)]),
    groups.size > 0 ? bullets(columnWords(verification), width) : [],
    bullets(remarks(verification), width),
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
      if (results.length > 1)
        return `HOLDS: nothing escaped under the bound at ${counted(proofs + evidence, "setting")}. That is ${proofs && evidence ? `proof at ${proofs} of them and evidence at ${evidence}` : proofs ? "proof at each" : "evidence, not proof"}.`;
      const basis = proofs ? "The search makes that a proof for this setting" : "That is evidence, not proof";
      return `HOLDS: nothing escaped ${name} under the ${figure}, at ${settingWords(decisive)}. ${basis}.`;
    }
    case "broken": {
      const others = count((result) => result.status === "broken") - 1;
      const also = others > 0 ? ` It is false at ${counted(others, "more setting")} too.` : "";
      const { counterexample } = decisive;
      const how = counterexample
        ? `in ${countQueries(counterexample.queries.length)}`
        : "by reading all n entries";
      return `BROKEN: the ${figure} is false for ${name} at ${settingWords(decisive)}, where an algorithm survives ${how}.${also}`;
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
    if (rows.length > MOST_LISTED)
      rows.splice(MOST_LISTED / 2, rows.length - MOST_LISTED, [
        "",
        `… ${withCommas(rows.length - MOST_LISTED)} more (--save writes them all) …`,
      ]);
    const settings = termsOf(counterexample);
    const { measures: measure, words } = rulesOf(settings);
    const right = `the answer ${words.answer(settings, Exact.from(answer!))}`;
    const [from, to] = [low!, high!].map((end) => showNumber(Exact.from(end)));
    return [
      [
        ...wrap(
          `The play that breaks it, from ${algorithm}${rows.length === 0 ? ", reads nothing." : ":"}`,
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

function resultWords({ status, basis }: VerifyResult): string {
  if (status === "holds") return basis!;
  return status === "no-claim" ? "no claim" : status === "broken" ? "BROKEN" : "BAD PAIR";
}

function resultTable(results: readonly VerifyResult[], { claim }: Verification): Text[] {
  const withRatio = results.some(({ ratio }) => ratio !== null);
  const rows = results.map((result) => {
    const { n, d, ratio, bound, held, fewest, atLeast, best } = result;
    return [
      settingLabel(Exact.from(n)),
      showExact(d),
      ratio ? settingLabel(Exact.from(ratio)) : "",
      bound ? showNumber(BigInt(bound)) : "–",
      held ? `${held.forced}/${held.builtIns + held.strategies}` : "–",
      fewest !== null ? withCommas(fewest) : atLeast !== null ? `at least ${withCommas(atLeast)}` : "–",
      best ? withCommas(best.queries) : "–",
      best?.algorithm ?? "",
      resultWords(result),
    ];
  });
  const head = [
    "n",
    "d",
    "ratio",
    claim === null ? "bound" : "claim",
    "forced",
    "fewest",
    "best",
    "",
    "result",
  ];
  const kept = [head, ...rows].map((row) => (withRatio ? row : row.toSpliced(2, 1)));
  return table(kept, withRatio ? "rrrrrrr" : "rrrrrr", "  ");
}

const columnWords = ({ claim }: Verification): string[] => [
  `forced: of the built-in algorithms and generated strategies, each held one query under the ${claim === null ? "bound" : "claim"}, how many were forced. Each has an audited certificate. This is evidence.`,
  'fewest: the fewest queries that escape, from a search over every deterministic algorithm. This is proof for that n and d. It is for small n, and past a cap on its work it says "at least".',
  "best: the correct built-in that survives in the fewest queries. This is proof that the adversary cannot force more.",
];

function remarks({ results, skipped, notes }: Verification): string[] {
  const short = results.find(
    ({ holds, held, bound }) => holds && held && BigInt(held.budget) + 1n < BigInt(bound!),
  );
  const loose = results.find(({ held }) => held?.loosePairs);
  const badPair = results.find(({ status, fault }) => status === "broken" && fault);
  return [
    short &&
      `At ${settingWords(short)}, plays were held to ${countQueries(short.held!.budget)}, the most that each is given. That is only weak evidence for ${showNumber(BigInt(short.bound!))}.`,
    loose &&
      `At ${settingWords(loose)}, one answer fitted both lists in the pair of ${oneLine(loose.adversary)} in ${counted(loose.held!.loosePairs, "forced play")}, so the lightest and heaviest lists were the witness there.`,
    badPair && `At ${settingWords(badPair)}: ${oneLine(badPair.fault!.message, 600)}`,
    ...skipped.map(
      (setting) =>
        `Not tested: ${oneLine(setting.adversary)}, playing ${setting.problem}, at ${settingWords(setting)}. ${oneLine(setting.reason, 600)}`,
    ),
    ...notes,
  ].filter((sentence) => typeof sentence === "string");
}
