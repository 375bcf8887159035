// Against a deterministic adversary an algorithm is just a sequence of positions, so the fewest queries
// are found breadth first. Two sequences are one node when they leave the adversary in the same state and
// show the same about the list: the state decides the replies to come, and the transcript the verdict.
//
// The quick search forgets which positions were read, so it may read one twice and move the state in a way
// that no real play can. It has every real move, though, so its depth is a lower bound, and a sequence of
// its that really escapes is the fewest. Only when none does is the search run again, forgetting nothing.

import type { Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { isForced } from "../../game/referee.js";
import { bottomOf, rulesOf } from "../../problems/rules.js";
import type { Fewest } from "./fewest-fixed.js";
import { type Forgetting, type Knowledge, KnowledgeTable } from "./knowledge.js";
import { asking, playOut } from "./plays.js";
import type { State, StateGraph } from "./state-graph.js";

/** Moves tried, with what is remembered counted in: about ten seconds, and 200 MiB. */
const WORK = 8_000_000;
const [NODE_WORK, STEP_WORK] = [4, 6];
const MORE_THAN_ANY_ID = 2 ** 24;

interface Node {
  readonly state: State;
  readonly known: Knowledge;
  readonly parent: Node | null;
  /** The place, among the positions, of the query that led here. */
  readonly place: number;
}

/** `unreal`: it found only what no real play repeats. `ceiling`: a reply passed the ceiling. */
type SearchResult = Fewest & { readonly setback?: "unreal" | "ceiling" };

export function fewestAdaptive(adversary: ActiveAdversary, settings: Settings, graph: StateGraph): Fewest {
  const run = (forgetting: Forgetting): SearchResult => search(adversary, settings, graph, forgetting);
  let quick = run({ implied: true, ceiling: likelyCeiling(settings, graph) });
  if (quick.setback === "ceiling") quick = run({ implied: true, ceiling: null });
  if (!quick.setback) return quick;
  const { atLeast, sequence } = run({ implied: false, ceiling: null });
  return { atLeast: Math.max(atLeast, quick.atLeast), sequence };
}

/** The greatest first reply. Under a promise, the unread top counts in U and nothing about it is forgotten. */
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
  if (table.nothing.standing === "escaped") return { atLeast: 0, sequence: [] };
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
      // Repeats come last, so that a node is reached by a real play wherever one leads to it as soon.
      const places = [...moves.keys()].filter((place) => !read.includes(place));
      for (const place of forgetting.implied ? [...places, ...read] : places) {
        tried++;
        const move = moves[place];
        if (move && forgetting.ceiling?.lt(move.step.value))
          return { atLeast: depth, sequence: null, setback: "ceiling" };
        const known = move && table.after(node.known, move.step);
        if (move && known?.standing === "forced") {
          const key = move.next.id * MORE_THAN_ANY_ID + known.id;
          if (!seen.has(key)) below.push({ state: move.next, known, parent: node, place });
          seen.add(key);
          continue;
        }
        // An escape or a broken rule. The referee has the last word on both.
        const sequence = [...read, place].map((at) => positions[at]!);
        if (!isForced(settings, playOut(adversary, settings, asking(sequence))))
          return { atLeast: depth, sequence: [...new Set(sequence)] };
        tried += STEP_WORK * depth;
        unreal = true;
      }
    }
    if (unreal || below.length === 0) return { atLeast: depth, sequence: null, setback: "unreal" };
    layer = below;
  }
}
