import { Exact } from "../exact/exact.js";
import { measure, weightOf } from "../game/problem.js";
import type { Settings } from "../game/types.js";
import { type ListData, openList } from "./list-data.js";

/** A formula or a .npy file longer than this is not read whole, so that time still follows the queries. */
const MOST_READ = 100_000n;
/** A sum such as Σ 1/i has a denominator that grows without end. */
const LARGEST_DENOMINATOR = 1n << 2048n;

/** A fixed list's own sum or count; null where finding it would cost far more than the duel. */
export function truthOf(settings: Settings, list: ListData): Exact | null {
  if (list.kind === "runs") return measure(settings, list.runs);
  const { n, read } = openList(list);
  if (n > MOST_READ) return null;
  let truth = Exact.ZERO;
  for (let position = 1n; position <= n; position++) {
    truth = truth.add(weightOf(settings, read(position)));
    if (truth.den > LARGEST_DENOMINATOR) return null;
  }
  return truth;
}
