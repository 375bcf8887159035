// `duel --explain`: for each query, the algorithm's side and then the adversary's.

import { untracedWords } from "../../support/messages/untraced.js";
import { oneLine, withCommas } from "../../support/plain-text.js";
import { hanging, WIDTH, wrap } from "../../support/text/layout.js";
import { type Text, unstyled } from "../../support/text/line.js";
import type { Duel } from "../duel.js";
import type { AlgorithmView } from "../views/algorithm-view.js";
import { type CodeStep, codeAt, codeAtEnd, variableWords } from "../views/code.js";
import { showQuery } from "./list-words.js";

export interface Explanation {
  /** The adversary's words for each query, a batch at a time. */
  readonly replies: AsyncIterable<readonly (string | null)[]>;
  readonly algorithm: AlgorithmView | null;
}

/** A piece of the text holds about this many characters. */
const PIECE = 16_384;

const textOf = (lines: readonly Text[]): string => lines.map((row) => `${unstyled(row)}\n`).join("");

/** The text in pieces, so that a long duel's is never held whole. Each part of it starts with a blank line. */
export async function* explained(duel: Duel, { replies, algorithm }: Explanation): AsyncGenerator<string> {
  const { queries, settings } = duel;
  const width = withCommas(queries.length).length + 2;
  const indent = " ".repeat(width + 2);
  const listing = algorithm?.listing?.map((text, at) => `${String(at + 1).padStart(4)}  ${text}`) ?? [];
  // The adversary's story defines the words that its replies use.
  const story = duel.about.story && oneLine(duel.about.story, 1000);
  let piece = textOf([
    ...(story ? ["", ...wrap(story)] : []),
    ...(listing.length > 0 ? ["", `The lines of ${oneLine(duel.algorithm)}:`, ...listing] : []),
  ]);
  // A sentence that would only repeat the one for the query before is left out.
  const gapsSaid = new Set<string>();
  const sideOf = (k: number): Text[] => {
    if (algorithm === null || k > algorithm.steps.length + 1) return [];
    const code = k > queries.length ? codeAtEnd(algorithm, duel) : codeAt(algorithm, queries, k);
    const untraced = code.untraced && !gapsSaid.has(code.untraced.kind) ? code.untraced : null;
    if (untraced) gapsSaid.add(untraced.kind);
    return algorithmSide({ ...code, untraced }, indent);
  };
  let [k, needsGap, lastReason] = [0, true, null as string | null];
  for await (const reasons of replies) {
    for (const reason of reasons) {
      const query = showQuery(queries[k++]!, settings.n);
      const number = `${withCommas(k).padStart(width)}  `;
      const reply = reason && reason !== lastReason ? `${query}. ${reason}` : query;
      const side = sideOf(k);
      const lines =
        side.length === 0
          ? hanging(number, reply)
          : [`${number}query ${withCommas(k)}`, ...side, ...hanging(`${indent}reply    `, reply)];
      piece += textOf(needsGap ? ["", ...lines] : lines);
      [needsGap, lastReason] = [side.length > 0, reason];
      if (piece.length < PIECE) continue;
      yield piece;
      piece = "";
    }
  }
  const ending = sideOf(queries.length + 1);
  const what = duel.answer
    ? "the answer"
    : duel.verdict === "fault"
      ? "where it stopped"
      : "its budget had run out, so the read below was refused";
  yield piece +
    (ending.length > 0
      ? textOf([...(needsGap ? [""] : []), `${"end".padStart(width)}  ${what}`, ...ending])
      : "");
}

function algorithmSide(code: CodeStep, indent: string): Text[] {
  const { file, lines, line, goesWrong, variables, printed, said, untraced } = code;
  const labelled = (label: string, text: string): Text[] =>
    text ? hanging(indent + label.padEnd(9), text) : [];
  const place = file === null ? `line ${line}` : `${oneLine(file)}:${line}`;
  const source =
    line === null ? "" : `${place}${goesWrong ? " GOES WRONG" : ""}  ${lines[line - 1]?.trim() ?? ""}`;
  const values = variables.map(variableWords);
  return [
    ...labelled("code", source),
    ...packed(values, WIDTH - indent.length - 9).map(
      (row, at) => indent + (at === 0 ? "values" : "").padEnd(9) + row,
    ),
    ...(printed ? printed.split("\n").map((row) => `${indent}printed  ${row}`) : []),
    ...labelled("note", said.join(" ")),
    ...(untraced ? hanging(indent, untracedWords(untraced)) : []),
  ];
}

/** Joins items into lines, and never breaks a line inside an item. */
function packed(items: readonly string[], width: number): string[] {
  const rows: string[] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + item.length + 2 <= width)
      rows[rows.length - 1] = `${last}, ${item}`;
    else rows.push(item);
  }
  return rows;
}
