import { UsageError } from "../../base/errors.js";
import { toJson } from "../../base/json.js";
import { counted } from "../../base/text.js";
import { formulaList, type ReadList, readList } from "../../lists/read-list.js";
import { goalOf, type ListSum, sumList } from "../../lists/sum-list.js";
import type { Options } from "../../options/options.js";
import { sumCaveats, sumReport } from "../../report/sum-report.js";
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
  print(options.json ? toJson(documentOf(read, sum)) : sumReport(read, sum));
  return EXIT.ok;
}

function listNamed(path: string | undefined, options: Options): ReadList | Promise<ReadList> {
  const { formula, n } = options;
  if (formula !== undefined) {
    if (path === undefined) return formulaList(formula, options);
    throw new UsageError("--formula stands in place of the file. Give one or the other.");
  }
  if (path === undefined)
    throw new UsageError("Name a list: a file, - for stdin, or --formula 'i*i' --n 1e12.");
  if (n !== undefined) throw new UsageError("--n is for --formula: a file has its own length. Drop it.");
  return readList(path, options, "either");
}

function documentOf({ notes }: ReadList, sum: ListSum): object {
  const { n, estimate, low, high, queries, exact, method, epsilon, budget } = sum;
  return {
    n: String(n),
    estimate: String(estimate),
    low: String(low),
    high: String(high),
    queries,
    exact: exact?.toString() ?? null,
    method,
    epsilon: epsilon?.toString() ?? null,
    budget: budget ?? null,
    notes: [...notes, ...sumCaveats(sum)],
  };
}
