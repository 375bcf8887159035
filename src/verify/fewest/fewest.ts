// The second test. Against a deterministic adversary, an algorithm is only a sequence of positions. So a search of the
// game tree covers every algorithm, and the shortest run that wins gives the exact number of queries needed.
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { byPosition } from "../../game/envelope.js";
import type { Settings, Transcript } from "../../game/types.js";
import { firstWhere } from "../../support/exact/integer.js";
import { asking, isWon, judgedRun, positionsOf, watchedTask } from "../runs.js";
import { adaptiveSearch } from "./adaptive.js";
import { fixedSearch } from "./fixed.js";
import { keyPositions, lookAhead } from "./lookahead.js";
import { allPositions, type Fewest, LISTED, type Move, type Search } from "./search.js";
import { solvedSearch } from "./solved.js";
import { StateGraph } from "./state-graph.js";

export function searchOf(adversary: ActiveAdversary, settings: Settings): Search {
  if (adversary.fixed) return fixedSearch(adversary, settings);
  if (adversary.stillForces) return solvedSearch(adversary, settings, adversary.stillForces);
  if (settings.n > LISTED) return lookaheadSearch(adversary, settings);
  const graph = new StateGraph(adversary, allPositions(settings.n));
  // An adaptive adversary whose state never changes is really a fixed list, so it gets the faster search.
  const isStill = graph.movesFrom(graph.start).every((move) => move?.next === graph.start);
  return isStill ? fixedSearch(adversary, settings) : adaptiveSearch(adversary, settings, graph);
}

/** A long list has too many sequences to try. So this finds good runs, and rules out only a win that needs no more reads. */
function lookaheadSearch(adversary: ActiveAdversary, settings: Settings): Search {
  // A built-in's own bound has a written proof, so the longer search is kept for every other figure.
  const doubted = (goal?: number): number | undefined =>
    adversary.untrusted || goal !== Number(adversary.bound) ? goal : undefined;
  const after = (reads: Transcript, goal?: number): Fewest =>
    isWon(settings, reads)
      ? { atLeast: reads.length, win: positionsOf(reads) }
      : { atLeast: reads.length + 1, win: lookAhead(adversary, settings, positionsOf(reads), doubted(goal)) };
  return {
    covers: "some",
    after,
    moves(reads) {
      if (isWon(settings, reads)) return [];
      const next = after(reads).win?.slice(reads.length, reads.length + 1) ?? [];
      const positions = new Set([...next, ...keyPositions(adversary, settings, positionsOf(reads))]);
      return byPosition(
        [...positions].map((index) => {
          const { queries } = judgedRun(adversary, settings, asking([...positionsOf(reads), index]));
          const { atLeast, win } = after(queries);
          return { ...queries.at(-1)!, atLeast, enough: win?.length ?? null };
        }),
      );
    },
  };
}

/** A search learns as it goes, so the latest is kept for later tasks that give the same `name`. */
let latest: { readonly name: string; readonly search: Search } | undefined;

export interface TreeQuestion {
  /** Names one adversary at one setting. Without a name, the search is not kept. */
  readonly name?: string;
  readonly reads: readonly bigint[];
}

function open(adversary: ActiveAdversary, settings: Settings, { name, reads }: TreeQuestion) {
  const search = name !== undefined && latest?.name === name ? latest.search : searchOf(adversary, settings);
  latest = name === undefined ? undefined : { name, search };
  return { search, reads: judgedRun(adversary, settings, asking(reads)).queries };
}

export interface Searched {
  readonly atLeast: number;
  /** The shortest winning run found. It is a shortest one of all if it has `atLeast` queries. */
  readonly queries: Transcript | null;
  readonly covers: Search["covers"];
}

function searched(
  adversary: ActiveAdversary,
  settings: Settings,
  question: TreeQuestion & { goal?: number },
): Searched {
  const { search, reads } = open(adversary, settings, question);
  const { atLeast, win } = search.after(reads, question.goal);
  return {
    atLeast,
    queries: win && judgedRun(adversary, settings, asking(win)).queries,
    covers: search.covers,
  };
}

export const fewestTask = watchedTask("verify-fewest", searched);

/** The best run after some reads, and each next move. */
export const pointTask = watchedTask<TreeQuestion, { best: Searched; moves: Move[] }>(
  "verify-point",
  (adversary, settings, question) => {
    const { search, reads } = open(adversary, settings, question);
    return { moves: search.moves(reads), best: searched(adversary, settings, question) };
  },
);

/** The first query after which a run is sure to take longer than the best one. */
export interface Departure {
  readonly query: number;
  /** The best run takes at most `best` queries, and one through this query at least `atLeast`. */
  readonly best: number;
  readonly atLeast: number;
  /** False if the search could not rule out that an earlier query had already lost ground. */
  readonly isFirst: boolean;
}

/** Null if no query of the run is known to have lost ground. */
export const departureTask = watchedTask<TreeQuestion, Departure | null>(
  "verify-departure",
  (adversary, settings, question) => {
    const { search, reads } = open(adversary, settings, question);
    const { atLeast: fewest, win } = search.after([]);
    if (win === null) return null;
    const [best, after] = [win.length, (count: number) => search.after(reads.slice(0, count))];
    // The fewest queries that can still win never fall as a run goes on, so the first rise is found by bisection.
    const most = Math.min(reads.length, best + 1);
    const query = 1 + firstWhere(most, (at) => after(at + 1).atLeast > best);
    if (query > most) return null;
    return { query, best, atLeast: after(query).atLeast, isFirst: after(query - 1).win?.length === fewest };
  },
);
