import { UsageError } from "../../base/errors.js";
import { toJson } from "../../base/json.js";
import { counted } from "../../base/text.js";
import type { ReadOptions } from "../../lists/options.js";
import { formulaList, type ReadList, readList } from "../../lists/read-list.js";
import { type ListSum, type PlanOptions, planSum, sumList } from "../../lists/sum-list.js";
import { sumCaveats, sumReport } from "../../report/sum-report.js";
import { EXIT } from "../exit.js";
import { print } from "../print.js";
import { startProgress } from "../progress.js";

interface SumFlags extends ReadOptions, PlanOptions {
  readonly formula?: string;
  readonly n?: string;
  readonly json?: boolean;
}

export async function run(path: string | undefined, flags: SumFlags): Promise<number> {
  const plan = planSum(flags);
  const read = await listNamed(path, flags);
  const progress = startProgress();
  let sum: ListSum;
  try {
    sum = sumList(read.list, plan, (count) => {
      if (count % 1024 === 0) progress.show(`Read ${counted(count, "entry", "entries")}`);
    });
  } finally {
    progress.clear();
  }
  print(flags.json ? toJson(documentOf(read, sum)) : sumReport(read, sum));
  return EXIT.ok;
}

function listNamed(path: string | undefined, flags: SumFlags): ReadList | Promise<ReadList> {
  const { formula, n } = flags;
  if (formula !== undefined) {
    if (path === undefined) return formulaList(formula, flags);
    throw new UsageError("--formula stands in place of the file. Give one or the other.");
  }
  if (path === undefined)
    throw new UsageError("Name a list: a file, - for stdin, or --formula 'i*i' --n 1e12.");
  if (n !== undefined) throw new UsageError("--n is for --formula: a file has its own length. Drop it.");
  return readList(path, flags);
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
