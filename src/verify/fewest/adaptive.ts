// The game tree of an adaptive adversary, searched one query deeper at a time. Two sequences of queries are merged if
// they leave the adversary in the same state and reveal the same about the list. That loses nothing, because the state
// decides the replies to come, and what is revealed decides the verdict.
//
// A first, quick search forgets any reply that its neighbours imply. It may then read a position twice, which no real
// run can do. But it still tries every real move, so no real run wins in fewer queries than it does. If the sequence
// that it finds also wins in a real run, that sequence is a shortest one. If not, a second search forgets nothing.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import { bottomOf, rulesOf } from "../../game/problems/rules.js";
import { isForced } from "../../game/referee.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { asking, impurity, judgedRun, positionsOf } from "../runs.js";
import { type Forgetting, type Knowledge, KnowledgeTable } from "./knowledge.js";
import { lookAhead } from "./lookahead.js";
import { Allowance, type Search, unlessSpent } from "./search.js";
import { remembered, type State, StateGraph } from "./state-graph.js";

/** The limit counts moves tried, and a charge for all that is kept. It comes to about ten seconds and 200 MiB. */
const WORK = 8_000_000;
const [NODE_WORK, STEP_WORK] = [4, 6];
const MORE_THAN_ANY_ID = 2 ** 24;

interface Node {
  readonly state: State;
  readonly known: Knowledge;
  /** A win from here takes from `atLeast` to `enough` more queries. */
  atLeast: number;
  enough: number;
  /** By position. A read that is not allowed leads back to this node. */
  children?: Node[];
}

/** Thrown when the adversary gives a greater value than the quick search had assumed it could. */
class CeilingPassed extends Error {}

/** The nodes under one rule for what to forget, with all that has been learnt of them. */
class Tree {
  private readonly table: KnowledgeTable;
  private readonly nodes = new Map<number, Node>();
  /** Stands for any move on which the adversary breaks down or breaks a rule. A real run then shows the fault. */
  private readonly fault: Node;

  constructor(
    settings: Settings,
    private readonly graph: StateGraph,
    private readonly forgetting: Forgetting,
    private readonly allowance: Allowance,
  ) {
    this.table = new KnowledgeTable(settings, forgetting);
    this.fault = { state: graph.start, known: this.table.nothing, atLeast: 0, enough: 0 };
  }

  at(positions: readonly bigint[]): Node {
    const root = this.nodeOf(this.graph.start, this.table.nothing);
    return positions.reduce((node, position) => this.childrenOf(node)[Number(position) - 1]!, root);
  }

  winsWithin(node: Node, queries: number): boolean {
    if (node.enough <= queries || node.atLeast > queries) return node.enough <= queries;
    const children = this.childrenOf(node);
    this.allowance.spend(children.length / 16);
    if (children.some((child) => child !== node && this.winsWithin(child, queries - 1)))
      node.enough = queries;
    else node.atLeast = queries + 1;
    return node.enough <= queries;
  }

  /** Extends `made` along a shortest way to win. It avoids a repeat where it can, since no real run makes one. */
  bestRun(made: readonly bigint[], from: Node): bigint[] {
    const run = [...made];
    for (let node = from; node.enough > 0; ) {
      const [children, left] = [this.childrenOf(node), node.enough - 1];
      const isUnread = (at: number): boolean => !run.includes(BigInt(at + 1));
      const known = children.findIndex((child, at) => child.enough <= left && isUnread(at));
      const unread =
        known >= 0 ? known : children.findIndex((child, at) => isUnread(at) && this.winsWithin(child, left));
      const at = unread >= 0 ? unread : children.findIndex((child) => child.enough <= left);
      run.push(BigInt(at + 1));
      node = children[at]!;
    }
    return run;
  }

  private childrenOf(node: Node): Node[] {
    if (node.children) return node.children;
    const { graph, table, forgetting } = this;
    const work = (): number => graph.work + this.nodes.size * NODE_WORK + table.size * STEP_WORK;
    const before = work();
    const children = graph.movesFrom(node.state).map((move): Node => {
      if (!move || node === this.fault) return this.fault;
      if (!forgetting.implied && node.known.steps.some(({ index }) => index === move.step.index)) return node;
      if (forgetting.ceiling?.lt(move.step.value)) throw new CeilingPassed();
      const known = table.after(node.known, move.step);
      return known.outcome === "breach" ? this.fault : this.nodeOf(move.next, known);
    });
    this.allowance.spend(children.length + work() - before);
    node.children = children;
    return children;
  }

  private nodeOf(state: State, known: Knowledge): Node {
    return remembered(this.nodes, state.id * MORE_THAN_ANY_ID + known.id, () =>
      known.outcome === "won"
        ? { state, known, atLeast: 0, enough: 0 }
        : { state, known, atLeast: 1, enough: Number.POSITIVE_INFINITY },
    );
  }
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

/** The search of one sequence of reads, as far as it has got. */
interface Line {
  readonly made: readonly bigint[];
  atLeast: number;
  win: bigint[] | null;
  /** The quick search found a win that no real run can repeat. */
  needsFullSearch: boolean;
}

export function adaptiveSearch(
  adversary: ActiveAdversary,
  settings: Settings,
  firstGraph: StateGraph,
): Search {
  function begin(graph: StateGraph) {
    const allowance = new Allowance(WORK);
    const tree = (implied: boolean, ceiling: Exact | null): Tree =>
      new Tree(settings, graph, { implied, ceiling }, allowance);
    return { allowance, tree, quick: tree(true, likelyCeiling(settings, graph)), full: tree(false, null) };
  }
  let memory = begin(firstGraph);

  /** Settles whether the line wins in `atLeast` queries, or else takes one step towards settling that. */
  function deepen(line: Line): void {
    const tree = line.needsFullSearch ? memory.full : memory.quick;
    const node = tree.at(line.made);
    if (!tree.winsWithin(node, line.atLeast - line.made.length)) return void line.atLeast++;
    const run = tree.bestRun(line.made, node);
    memory.allowance.spend(STEP_WORK * run.length);
    const isReal = new Set(run).size === run.length;
    if (!isForced(settings, judgedRun(adversary, settings, asking(run))) && isReal) line.win = run;
    else if (line.needsFullSearch) throw impurity();
    else line.needsFullSearch = true;
  }

  /** Searches all the lines to one depth before the next, so that the best are settled even if the work runs out. */
  function solve(starts: readonly (readonly bigint[])[]): Line[] {
    if (memory.allowance.left < 0) memory = begin(new StateGraph(adversary, firstGraph.positions));
    const lines = starts.map(
      (made): Line => ({ made, atLeast: made.length, win: null, needsFullSearch: false }),
    );
    try {
      unlessSpent(() => {
        for (let open = lines; open.length > 0; open = open.filter(({ win }) => win === null))
          open.forEach(deepen);
      });
      return lines;
    } catch (error) {
      if (!(error instanceof CeilingPassed)) throw error;
      // What was proved under the ceiling may be false without it, so all of it is searched again.
      memory.quick = memory.tree(true, null);
      return solve(starts);
    }
  }

  return {
    covers: "all",
    after(reads) {
      const { atLeast, win } = solve([positionsOf(reads)])[0]!;
      return { atLeast, win: win ?? lookAhead(adversary, settings, positionsOf(reads)) };
    },
    moves(reads) {
      const made = positionsOf(reads);
      const starts = firstGraph.positions
        .filter((index) => !made.includes(index))
        .map((index) => [...made, index]);
      return solve(starts).map(({ made, atLeast, win }) => ({
        ...judgedRun(adversary, settings, asking(made)).queries.at(-1)!,
        atLeast,
        enough: win?.length ?? null,
      }));
    },
  };
}
