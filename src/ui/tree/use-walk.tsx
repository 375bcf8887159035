// Walking the game tree is playing by hand with the tree in view.
import { type ReactNode, useState } from "react";
import { greatest, least } from "../../support/exact/integer.js";
import { LISTED } from "../../verify/fewest/search.js";
import { positionsOf } from "../../verify/runs.js";
import type { Binding } from "../bindings.js";
import type { HandMove } from "../hooks/use-hand-game.js";
import type { Choice } from "../live/choice.js";
import type { Hand } from "../live/hand-game.js";
import { ReadsReplay } from "./reads-replay.js";
import { treeKey } from "./tree-view.js";
import { type TreeFacts, useTree } from "./use-tree.js";

interface Walk {
  /** Null while the tree is hidden. */
  readonly tree: TreeFacts | null;
  readonly keys: Binding[];
  /** The best run, while it is being played out. */
  readonly opened: ReactNode;
}

export function useWalk(
  choice: Choice,
  hand: Hand | undefined,
  move: (make: HandMove) => void,
  opensShown: boolean,
): Walk {
  const [wanted, setWanted] = useState(opensShown);
  const [best, setBest] = useState<readonly bigint[] | null>(null);
  const run = hand?.scene.timeline.queries ?? [];
  const hasTree = hand !== undefined && !hand.scene.distribution;
  const tree = useTree(hand?.setup, run, run.length, wanted && hasTree, hand?.cursor);
  if (!hasTree) return { tree: null, keys: [], opened: null };
  const toggle = treeKey(wanted, () => setWanted(!wanted));
  if (!wanted) return { tree: null, keys: [toggle], opened: null };

  const { n } = hand.setup.settings;
  const listed = n <= LISTED ? null : [...positionsOf(run), ...positionsOf(tree.here?.moves ?? [])];
  const beside = (from: bigint, isLeft: boolean): bigint => {
    if (listed === null) return isLeft ? greatest(1n, from - 1n) : least(n, from + 1n);
    const ahead = listed.filter((position) => (isLeft ? position < from : position > from));
    return ahead.length === 0 ? from : ahead.reduce(isLeft ? greatest : least);
  };
  const queries = tree.here?.best.queries;
  const next = queries?.[run.length]?.index;
  const keys: Binding[] = [
    {
      keys: ["left", "right"],
      shown: "←→",
      does: "move to the next read on that side",
      brief: "move",
      run: (key) => move((now) => ({ ...now, cursor: beside(now.cursor, key === "left") })),
    },
    {
      keys: ["h"],
      does: "move to a best read",
      run: () => move((now) => ({ ...now, cursor: next ?? now.cursor })),
    },
    {
      keys: ["p"],
      does: "play out the best run from here, as a duel",
      brief: queries ? "best run" : undefined,
      urgent: true,
      run: () => setBest(queries ? positionsOf(queries) : null),
    },
    toggle,
  ];
  const opened = best && (
    <ReadsReplay
      choice={choice}
      tested={hand.setup}
      name="the best run"
      positions={best}
      onBack={() => setBest(null)}
    />
  );
  return { tree, keys, opened };
}
