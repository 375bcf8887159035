// Tries random lists of every shape and size: steps, plateaus, zeros, spikes, ramps and heavy tails.

import { least } from "../../../exact/integer.js";
import { SeededRandom } from "../../../game/random.js";
import { plainLists } from "../../lists/fit.js";
import { anyList } from "../../lists/random-lists.js";
import type { Findings, Known } from "../known.js";
import type { Examiner } from "../stage.js";

const MOST_LISTS = 1500;

export async function tryGeneratedLists(
  { settings, affordable }: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const work = examiner.allow(shares);
  const plain = [...new Set([least(affordable, 10n ** 6n), affordable])].flatMap((n) =>
    plainLists(settings, n),
  );
  // With a generator of its own, the number of lists drawn here does not change the lists of later stages.
  const { random } = new SeededRandom(settings.seed + 1);
  const count = Math.min(MOST_LISTS, work.playsLeft);
  const generated = Array.from({ length: count }, () => anyList({ ...settings, n: affordable }, random));
  await work.tryLists([...plain, ...generated]);
  return {};
}
