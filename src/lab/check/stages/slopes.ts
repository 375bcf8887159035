// Tries smooth curves, from very shallow to steep. On a shallow one, neighbouring reads look equal while distant ones
// are far apart. That catches code that compares each read only with the one before.

import { least } from "../../../exact/integer.js";
import { exponential, powerLaw } from "../../lists/curves.js";
import type { Findings, Known } from "../known.js";
import type { Examiner } from "../stage.js";
import { LONGEST_PROBE, type Probe, playProbes, spreadBetween } from "./probes.js";

const AT_EACH_LENGTH = 24;
/** Every length is tried, even after a failure: a short list is the easiest to read, and a long one misses by most. */
const LENGTHS = [3000n, 10n ** 6n, LONGEST_PROBE];

export async function tryShallowSlopes(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { settings, affordable, effort } = known;
  // No one play may take more than a quarter of the allowance.
  const cap = Math.ceil((shares * effort.perShare) / effort.perQuery / 4);
  function* curves(n: bigint, shift: number): Generator<Probe> {
    for (let at = 0; at < AT_EACH_LENGTH; at++) {
      yield { list: powerLaw(settings, n, spreadBetween(0.003, 3, at, shift)), cap };
      if (at % 4 === 3)
        yield { list: exponential(settings, n, 1 + spreadBetween(0.1, 1000, at, shift)), cap };
    }
  }
  for (const n of LENGTHS.map((length) => least(affordable, length)))
    await playProbes(known, examiner.allow(shares / LENGTHS.length), [...curves(n, examiner.random())]);
  return {};
}
