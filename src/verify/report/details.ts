// What `verify` prints under its headline about the deciding result: the run that breaks it, the fault, or the proof.

import { termsOf } from "../../duel/from-certificate.js";
import { rulesOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import { Exact } from "../../support/exact/exact.js";
import { possibleWords, showAbout, showEntry, showEquals, showPosition } from "../../support/exact/show.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { table, wrap } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import type { VerifyResult } from "../results.js";
import { fewestWords, flawWords, proofSentences } from "./words.js";

const MOST_LISTED = 12;
const MOST_QUERIES_SHOWN = 6;

function listed(items: readonly string[]): string {
  if (items.length <= MOST_LISTED) return items.join("; ");
  const half = MOST_LISTED / 2;
  return [
    ...items.slice(0, half),
    `… ${withCommas(items.length - MOST_LISTED)} more …`,
    ...items.slice(-half),
  ].join("; ");
}

export function details(result: VerifyResult, alone: boolean, width?: number): Text[][] {
  const { counterexample, fault, sequence, status } = result;
  const position = (index: string): string => showPosition(BigInt(index), BigInt(result.n));
  if (counterexample) {
    const { queries, algorithm, low, high, answer } = counterexample;
    const rows = queries.map(({ index, value }, at) => [
      withCommas(at + 1),
      `${showEntry(BigInt(index), BigInt(result.n))} ${showEquals(Exact.from(value))}`,
    ]);
    if (rows.length > MOST_QUERIES_SHOWN + 1)
      rows.splice(MOST_QUERIES_SHOWN / 2, rows.length - MOST_QUERIES_SHOWN, [
        "",
        `… ${withCommas(rows.length - MOST_QUERIES_SHOWN)} more (--save writes them all) …`,
      ]);
    const settings = termsOf(counterexample);
    const [total, words] = [rulesOf(settings).total, wordsOf(settings)];
    const right = `the answer ${words.answer(settings, Exact.from(answer!))}`;
    const [from, to] = [Exact.from(low!), Exact.from(high!)];
    return [
      [
        ...wrap(
          `The run that breaks it, from ${oneLine(algorithm)}${rows.length === 0 ? ", reads nothing." : ":"}`,
          width,
        ),
        ...table(rows, "r", "  "),
        ...wrap(
          `The ${total} ${low === high ? `is then ${showAbout(from)}` : `then lies from ${possibleWords(from, to)}`}, so ${right} is right for every list that fits.`,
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
    return [
      [flawWords(fault.flaw), asked].filter(Boolean).flatMap((words) => wrap(oneLine(words, 1000), width)),
    ];
  }
  if (!alone) return [];
  const name = oneLine(result.adversary);
  const fewest = sequence?.length
    ? `An algorithm survives ${name} in ${countQueries(sequence.length)} if it reads ${sequence.length === 1 ? "this position" : "these positions"}: ${listed(sequence.map(position))}. None survives in fewer.`
    : !sequence &&
      (result.atLeast ?? result.enough) !== null &&
      `Surviving ${name} takes ${fewestWords(result)}.`;
  return [proofSentences(result).join(" "), fewest].map((words) => (words ? wrap(words, width) : []));
}
