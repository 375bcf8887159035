// Finds the shortest sequence of queries that wins against an adaptive adversary, breadth first. Two sequences are
// merged if they leave the adversary in the same state and reveal the same about the list. That loses nothing, because
// the state decides the replies to come, and what is revealed decides the verdict.
//
// A first, quick search forgets any reply that its neighbours imply. It may then read a position twice, which no real
// run can do. But it still tries every real move, so no real run wins in fewer queries than it does. If the sequence
// that it finds also wins in a real run, that sequence is a shortest one. If not, a second search forgets nothing.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import { bottomOf, rulesOf } from "../../game/problems/rules.js";
import { isForced } from "../../game/referee.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { asking, judgedRun } from "../runs.js";
import type { Fewest } from "./fixed.js";
import { type Forgetting, type Knowledge, KnowledgeTable } from "./knowledge.js";
import type { State, StateGraph } from "./state-graph.js";

/**
 * The search's work limit, which counts moves tried plus a charge for everything kept in memory. It comes to
 * about ten seconds and 200 MiB.
 */
const WORK = 8_000_000;
const [NODE_WORK, STEP_WORK] = [4, 6];
const MORE_THAN_ANY_ID = 2 ** 24;

interface Node {
  readonly state: State;
  readonly known: Knowledge;
  readonly parent: Node | null;
  /** The index in `graph.positions` of the query that led to this node. */
  readonly place: number;
}

/**
 * A `setback` means that the search must be made again. It is `unreal` if no sequence found wins in a real run, and
 * `ceiling` if the adversary gave a greater value than the search had assumed it could.
 */
type SearchResult = Fewest & { readonly setback?: "unreal" | "ceiling" };

export function fewestAdaptive(adversary: ActiveAdversary, settings: Settings, graph: StateGraph): Fewest {
  const run = (forgetting: Forgetting): SearchResult => search(adversary, settings, graph, forgetting);
  let quick = run({ implied: true, ceiling: likelyCeiling(settings, graph) });
  if (quick.setback === "ceiling") quick = run({ implied: true, ceiling: null });
  if (!quick.setback) return quick;
  const { atLeast, sequence } = run({ implied: false, ceiling: null });
  return { atLeast: Math.max(atLeast, quick.atLeast), sequence };
}

/**
 * Guesses the greatest value that the adversary will ever give, as its greatest reply to any first query.
 * Returns null where a ceiling cannot be used. For a sum with --ratio or --max, the unread entries at the top
 * count towards the upper bound, so no reply there may be forgotten.
 */
function likelyCeiling(settings: Settings, graph: StateGraph): Exact | null {
  const { ratio, max } = settings;
  const cutoff = rulesOf(settings).cutoff(settings);
  const greatest = graph
    .movesFrom(graph.start)
    .reduce((most, move) => most.max(move?.step.value ?? most), Exact.ZERO);
  if (cutoff) return greatest.ge(cutoff) ? greatest : null;
  return ratio || max || bottomOf(settings)?.ge(greatest) ? null : greatest;
}

function placesTo(node: Node): number[] {
  return node.parent ? [...placesTo(node.parent), node.place] : [];
}

function search(
  adversary: ActiveAdversary,
  settings: Settings,
  graph: StateGraph,
  forgetting: Forgetting,
): SearchResult {
  const table = new KnowledgeTable(settings, forgetting);
  if (table.nothing.outcome === "won") return { atLeast: 0, sequence: [] };
  const { positions } = graph;
  const seen = new Set<number>([graph.start.id * MORE_THAN_ANY_ID + table.nothing.id]);
  let layer: Node[] = [{ state: graph.start, known: table.nothing, parent: null, place: -1 }];
  let tried = 0;

  for (let depth = 1; ; depth++) {
    const below: Node[] = [];
    let unreal = false;
    for (const node of layer) {
      if (tried + graph.work + seen.size * NODE_WORK + table.size * STEP_WORK > WORK)
        return { atLeast: depth, sequence: null };
      const moves = graph.movesFrom(node.state);
      const read = placesTo(node);
      // Of two sequences that reach one node, the first is kept. So repeats, which no real run makes, come last.
      const places = [...moves.keys()].filter((place) => !read.includes(place));
      for (const place of forgetting.implied ? [...places, ...read] : places) {
        tried++;
        const move = moves[place];
        if (move && forgetting.ceiling?.lt(move.step.value))
          return { atLeast: depth, sequence: null, setback: "ceiling" };
        const known = move && table.after(node.known, move.step);
        if (move && known?.outcome === "forced") {
          const key = move.next.id * MORE_THAN_ANY_ID + known.id;
          if (!seen.has(key)) below.push({ state: move.next, known, parent: node, place });
          seen.add(key);
          continue;
        }
        // This move seems to win or to break a rule. Replay it as a real run and let the referee decide.
        const sequence = [...read, place].map((at) => positions[at]!);
        if (!isForced(settings, judgedRun(adversary, settings, asking(sequence))))
          return { atLeast: depth, sequence: [...new Set(sequence)] };
        tried += STEP_WORK * depth;
        unreal = true;
      }
    }
    if (unreal || below.length === 0) return { atLeast: depth, sequence: null, setback: "unreal" };
    layer = below;
  }
}
