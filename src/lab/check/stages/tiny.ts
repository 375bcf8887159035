// Tries every short sorted list of a few values. Most off-by-one errors show here, on a list that is easy to read.

import { wholeValue } from "../../../problems/rules.js";
import { samplesOf } from "../../../problems/samples.js";
import { sortedLists } from "../../lists/sorted-lists.js";
import type { Findings, Known } from "../known.js";
import { admit } from "../known.js";
import type { Examiner } from "../stage.js";

const LONGEST = 6;

export async function tryTinyLists(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { settings, options } = known;
  const values = samplesOf(settings)
    .tiny(settings)
    .map((value) => (options.whole ? wholeValue(settings, value) : value))
    .filter((value, at, all) => at === 0 || !value.eq(all[at - 1]!));
  const work = examiner.allow(shares);
  let length = 0;
  while (length < LONGEST && length < settings.n) {
    const lists = sortedLists(values, length + 1).filter((list) => admit(known, list));
    if ((await work.tryLists(lists)).includes(null)) break;
    length++;
  }
  return { tiny: { values, length } };
}
