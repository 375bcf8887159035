// `verify --tree`: each next read, its reply, and the fewest queries in all that can still win.

import { Exact } from "../../support/exact/exact.js";
import { showEntry, showPosition, showWithin } from "../../support/exact/show.js";
import { oneLine } from "../../support/plain-text.js";
import { inBands, WIDTH, wrap } from "../../support/text/layout.js";
import { type Text, widthOf } from "../../support/text/line.js";
import { type Move, settled } from "../fewest/search.js";
import type { VerifyResult } from "../results.js";
import { fewestCell, fewestWords, settingWords } from "./words.js";

/** What the moves show together: a best run starts with one of them. */
export function bestOf(moves: readonly Pick<Move, "atLeast" | "enough">[]): Pick<Move, "atLeast" | "enough"> {
  const enough = Math.min(...moves.map((move) => move.enough ?? Number.POSITIVE_INFINITY));
  return {
    atLeast: Math.min(...moves.map(({ atLeast }) => atLeast)),
    enough: Number.isFinite(enough) ? enough : null,
  };
}

export function treeParagraphs(result: VerifyResult, width = WIDTH): Text[][] {
  const { reads, moves } = result.tree!;
  const n = BigInt(result.n);
  const entries = reads.map((index) => showEntry(BigInt(index), n)).join(", ");
  const place = `${oneLine(result.adversary)} at ${settingWords(result)}${entries && `, after reading ${entries}`}`;
  if (moves.length === 0) return [wrap(`Against ${place}, no further read is needed.`, width)];
  const columns = moves.map((move) => [
    showPosition(BigInt(move.index), n),
    showWithin(Exact.from(move.value), 9),
    fewestCell(move),
  ]);
  const widths = columns.map((cells) => 1 + Math.max(2, ...cells.map(widthOf)));
  const bands = inBands(widths, width - 10).map((band) =>
    ["position", "reply", "fewest"].map(
      (label, row) =>
        `  ${label.padEnd(8)}${band.map((at) => columns[at]![row]!.padStart(widths[at]!)).join("")}`,
    ),
  );
  const isWhole = BigInt(reads.length + moves.length) === n;
  const legend = [
    '"fewest" is the fewest queries in all that can win after that read.',
    !isWhole && "Only the positions that matter most are shown.",
    moves.some((move) => settled(move) === null) && "Where it is a range, the search could not settle it.",
  ];
  return [
    wrap(`Against ${place}, the best run with another read takes ${fewestWords(bestOf(moves))}.`, width),
    ...bands,
    wrap(legend.filter(Boolean).join(" "), width),
  ];
}
