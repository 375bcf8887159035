import { rankLadder, reach, rungCount, type Settings } from "../src/game/kit.js";

/** The counts at which `halving`'s classes start. A bound needs only their number, so they are listed on first use. */
export function classStarts(settings: Settings): { readonly count: number; all(): readonly bigint[] } {
  let starts: bigint[] | undefined;
  return {
    count: 1 + rungCount(settings.n, reach(settings)),
    all() {
      starts ??= [0n].concat(rankLadder(settings.n, reach(settings)));
      return starts;
    },
  };
}
