// A duel after k queries, with the game tree under its board.
import { type ReactNode, useMemo } from "react";
import type { Scale } from "../../scene/position-axis.js";
import type { Scene } from "../../scene/scene.js";
import { stepOf } from "../../scene/step.js";
import { toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, type Size, styled } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { Rows } from "../components/text.js";
import { Bar } from "../components/title-bar.js";
import { drawTree } from "./draw-tree.js";
import { aboveBoundWords, departureWords, moveWords, standingWords, treeHeadline } from "./tree-words.js";
import type { TreeFacts } from "./use-tree.js";

const WORD_ROWS = 5;

interface Props {
  readonly scene: Scene;
  readonly k: number;
  readonly tree: TreeFacts;
  readonly cursor: bigint | undefined;
  /** A person is choosing the reads. Otherwise the cursor is on the algorithm's next one. */
  readonly byHand: boolean;
  readonly scale: Scale;
  readonly size: Size;
  /** A counter that rises when more of the adversary's data arrives from the host, to force a redraw. */
  readonly arrivals: number;
}

export function TreeView({ scene, k, tree, cursor, byHand, scale, size, arrivals }: Props): ReactNode {
  const { width } = size;
  const step = useMemo(() => stepOf(scene, k), [scene, k, arrivals]);
  const [claim, badge] = treeHeadline(scene, tree);
  const words = [
    standingWords(scene, step, tree),
    step.doubt.forced || tree.failure ? moveWords(scene, tree, cursor, byHand) : BLANK,
    k === 0 && byHand ? aboveBoundWords(scene, tree) : departureWords(scene, tree, byHand ? "You" : "It"),
  ].flatMap((said) => (said.length > 0 ? wrap(said, width) : []));
  const height = size.height - 1 - WORD_ROWS;
  const board = drawTree({ scene, step, tree, cursor }, scale, { width, height: Math.min(height, 30) });
  const spare = height - board.length;
  const left = spare - Math.min(spare, 2) + WORD_ROWS - words.length;
  const key = styled(
    "faint",
    '"fewest" is the fewest queries in all that can win after that read. ● is read.',
  );
  return (
    <>
      <Bar left={claim} right={badge} />
      <Rows
        lines={toHeight(
          [
            ...(spare >= 2 ? [BLANK] : []),
            ...board,
            ...(spare >= 1 ? [BLANK] : []),
            ...words,
            ...(left >= 2 ? [BLANK] : []),
            ...(left >= 1 ? [key] : []),
          ],
          size.height - 1,
          width,
        )}
      />
    </>
  );
}

export const treeKey = (isShown: boolean, run: () => void): Binding => ({
  keys: ["t"],
  does: "show or hide the game tree: for each next read, the fewest queries that can still win",
  brief: isShown ? "hide tree" : "tree",
  run,
});
