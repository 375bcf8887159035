// In a fixed list, only the two ends of each stretch of equal entries are worth reading.
//
// Let U and L be the greatest and least sums that fit the reads. Moving one read within its stretch changes U − d²·L
// at a constant rate, so one end or the other is at least as good. Two reads do best at the two ends, and a third adds
// nothing. So a search among these ends misses no shorter win.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import type { Query, Settings, Transcript } from "../../game/types.js";
import { judgedRun, runLimit } from "../runs.js";

/**
 * Finds the ends by bisection, sorted by position. Gives null if there are more than `most`, or if finding
 * them takes more queries than one run is given.
 */
export function stretchEnds(adversary: ActiveAdversary, settings: Settings, most: number): Transcript | null {
  const limit = runLimit(settings);
  let found: Transcript | null = null;
  judgedRun(adversary, settings, (game) => {
    const read = (index: bigint): Query => ({ index, value: game.ask(index) });
    let left = read(1n);
    const ends = [left];
    const keep = (end: Query): void => {
      if (ends.at(-1)!.index < end.index) ends.push(end);
    };
    /** The reads to the right of `left`, nearest last. */
    const ahead = [read(settings.n)];
    while (ahead.length > 0) {
      if (ends.length > most || game.queries.length > limit) return undefined;
      const right = ahead.at(-1)!;
      if (!left.value.eq(right.value)) {
        if (right.index - left.index > 1n) {
          ahead.push(read((left.index + right.index) / 2n));
          continue;
        }
        keep(left);
        keep(right);
      }
      left = ahead.pop()!;
    }
    keep(left);
    if (ends.length <= most) found = ends;
    return undefined;
  });
  return found;
}
