// Against an adversary that plays from the solver, the tree needs no search. The solver has proved how many more
// queries each reply forces, and that best play needs no more than a certain number whatever the replies.
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { byPosition } from "../../game/envelope.js";
import { bestPlay } from "../../game/solver/best-play.js";
import type { Settings, Transcript } from "../../game/types.js";
import { asking, judgedRun, positionsOf } from "../runs.js";
import { keyPositions } from "./lookahead.js";
import { allPositions, LISTED, type Search } from "./search.js";

export function solvedSearch(
  adversary: ActiveAdversary,
  settings: Settings,
  stillForces: (reads: Transcript) => number,
): Search {
  const extended = (reads: Transcript, index: bigint): Transcript =>
    judgedRun(adversary, settings, asking([...positionsOf(reads), index])).queries;
  const atLeast = (reads: Transcript): number => reads.length + stillForces(reads);

  return {
    covers: "all",
    after(reads) {
      let [run, next] = [reads, bestPlay(settings, reads)];
      for (; next?.position; next = bestPlay(settings, run)) run = extended(run, next.position);
      return { atLeast: atLeast(reads), win: next && positionsOf(run) };
    },
    moves(reads) {
      const made = positionsOf(reads);
      const positions =
        settings.n <= LISTED
          ? allPositions(settings.n)
          : [...keyPositions(adversary, settings, made), bestPlay(settings, reads)?.position ?? settings.n];
      const unread = [...new Set(positions)].filter((index) => !made.includes(index));
      return byPosition(
        unread.map((index) => {
          const run = extended(reads, index);
          const left = bestPlay(settings, run)?.queries;
          return {
            ...run.at(-1)!,
            atLeast: atLeast(run),
            enough: left === undefined ? null : run.length + Number(left),
          };
        }),
      );
    },
  };
}
