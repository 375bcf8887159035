// Lists that are like a given one, with one thing changed. Some may break the promise.

import { lengthOf, type Runs, toRuns } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { greatest, least } from "../../exact/integer.js";
import { anyScale, type Random } from "./random-lists.js";
import { nudged } from "./random-shapes.js";
import { listOfShape, shapeOf } from "./shapes.js";
import { shortened } from "./simpler-lists.js";

/** The same list with more copies of its first entry in front, so that it has n entries. */
export function padded(list: Runs, n: bigint): Runs {
  const { first } = list[0]!;
  return toRuns([{ length: greatest(0n, n - lengthOf(list)), first }, ...list]);
}

/** One random change: the list is cut shorter, padded longer, or has a value or the end of a level moved. */
export function nearbyList(settings: Settings, list: Runs, longest: bigint, random: Random): Runs {
  const n = lengthOf(list);
  const move = random();
  if (move < 0.15) return shortened(list, n + 1n - anyScale(n, random))[Math.floor(random() * 3)]!;
  if (move < 0.3) return padded(list, least(longest, n + anyScale(4n * n, random)));
  const changed = listOfShape(settings, nudged(shapeOf(list), greatest(n, longest), random));
  return changed.length > 0 ? changed : list;
}
