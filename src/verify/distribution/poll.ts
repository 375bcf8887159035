// A fitted poll always reads the same positions: those where the list varies most from draw to draw. It adds up the
// replies, and gives the answer that was most often right for such a total. It suits high bounds, where a fitted tree
// would need twice the draws for each further query.

import { weightOf } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { firstWhere } from "../../support/exact/integer.js";
import { bestGuess, type Guess, guessesRight } from "./best-guess.js";
import { type Drawn, edgesOf, type Strategy } from "./sample.js";

/** The limit on how many entries are looked up while fitting. */
const WORK = 300_000;

/** Totals that differ only by the rounding of doubles must fall together. */
const rounded = (total: number): number => Number(total.toPrecision(11));

function variance(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}

export function fitPoll(settings: Settings, draws: readonly Drawn[], budgets: readonly number[]): Strategy {
  const starts = edgesOf(draws, Math.max(2, Math.floor(WORK / draws.length)), "starts");
  const scale = draws.reduce((most, { truth }) => most.max(truth.abs()), Exact.ZERO);
  const stretches = starts
    .map((start, at) => {
      const length = Exact.of((starts[at + 1] ?? settings.n + 1n) - start);
      const share = scale.sign() > 0 ? length.div(scale) : length;
      const weigh = (drawn: Drawn): number => weightOf(settings, drawn.read(start)).mul(share).toNumber();
      const weights = draws.map(weigh);
      return { weigh, weights, variance: variance(weights) };
    })
    .sort((a, b) => b.variance - a.variance);

  const totals = draws.map(() => 0);
  let added = 0;
  const tables = new Map<number, { least: number; guess: Guess }[]>();
  for (const budget of budgets) {
    for (; added < Math.min(budget, stretches.length); added++)
      for (const [at, weight] of stretches[added]!.weights.entries()) totals[at]! += weight;
    const sorted = draws
      .map(({ truth }, at) => ({ truth, total: rounded(totals[at]!) }))
      .sort((a, b) => a.total - b.total);
    const rows: { least: number; truths: Exact[] }[] = [];
    for (const [at, { truth, total }] of sorted.entries()) {
      const full = (rows.at(-1)?.truths.length ?? draws.length) >= Math.sqrt(draws.length) / 2;
      if (full && total !== sorted[at - 1]?.total) rows.push({ least: total, truths: [] });
      rows.at(-1)!.truths.push(truth);
    }
    tables.set(
      budget,
      rows.map(({ least, truths }) => ({ least, guess: bestGuess(settings, truths) })),
    );
  }

  return {
    name: "a fitted poll",
    wins(drawn, wanted) {
      let [total, read] = [0, 0];
      return wanted.map((budget) => {
        for (; read < Math.min(budget, stretches.length); read++) total += stretches[read]!.weigh(drawn);
        const [table, key] = [tables.get(budget)!, rounded(total)];
        const { guess } = table[firstWhere(table.length - 1, (at) => table[at + 1]!.least > key)]!;
        return guessesRight(settings, guess, drawn.truth);
      });
    },
  };
}
