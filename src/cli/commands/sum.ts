import type { Options } from "../../options/options.js";
import { formulaList, type ReadList, readList } from "../../sum/lists/read-list.js";
import { sumNotes, sumReport } from "../../sum/report.js";
import { goalOf, type ListSum, sumList } from "../../sum/sum-list.js";
import { toJson } from "../../support/files/json.js";
import { UsageError } from "../../support/messages/errors.js";
import { counted } from "../../support/plain-text.js";
import { type Declaration, EXIT, print } from "../command.js";
import { startProgress } from "../progress.js";

export const declaration: Declaration = {
  operands: "[file]",
  summary: "approximate the sum of a sorted list: text, CSV, TSV, JSON, .npy, or - for stdin",
  example:
    "sumduel sum latencies.csv --column latency_ms --epsilon 0.01\n  sumduel sum --formula 'i*i' --n 1e12",
};

export async function run(options: Options, [path]: string[]): Promise<number> {
  const goal = goalOf(options);
  const read = await listNamed(path, options);
  const progress = startProgress();
  let sum: ListSum;
  try {
    sum = sumList(read.list, goal, (count) => {
      if (count % 16 === 0) progress.show(`Read ${counted(count, "entry", "entries")}`);
    });
  } finally {
    progress.clear();
  }
  print(options.json ? toJson(documentOf(read, sum)) : sumReport(read, sum), options);
  return EXIT.ok;
}

function listNamed(path: string | undefined, options: Options): ReadList | Promise<ReadList> {
  const { formula, n } = options;
  if (formula !== undefined) {
    if (path === undefined) return formulaList(formula, options);
    throw new UsageError({ kind: "formula-and-file" });
  }
  if (path === undefined) throw new UsageError({ kind: "no-list-named" });
  if (n !== undefined) throw new UsageError({ kind: "n-with-file" });
  return readList(path, options, "either");
}

function documentOf(read: ReadList, sum: ListSum): object {
  const { n, estimate, low, high, queries, exact, method, epsilon, budget } = sum;
  return {
    n: String(n),
    estimate: String(estimate),
    low: String(low),
    high: String(high),
    ifSorted: sum.ifSorted,
    queries,
    exact: exact?.toString() ?? null,
    method,
    epsilon: epsilon?.toString() ?? null,
    budget: budget ?? null,
    notes: sumNotes(read, sum),
  };
}
