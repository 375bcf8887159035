// A game by hand with the lists hidden. It shows what an algorithm would see: the task, and the replies.

import { Box, Spacer } from "ink";
import type { ReactNode } from "react";
import { byPosition } from "../../game/envelope.js";
import { fitsBoard } from "../../scene/board.js";
import type { Scene } from "../../scene/scene.js";
import { taskOf } from "../../scene/story.js";
import { showEntry, showPosition } from "../../support/exact/show.js";
import { inBands, table, windowAround, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, type Size, styled } from "../../support/text/line.js";
import { Heading, Paragraph, Rows } from "../components/text.js";
import { showReply } from "./review-words.js";

const LABEL = "position ".length;
const WORD_ROWS = 3;

interface Props extends Size {
  readonly scene: Scene;
  readonly cursor: bigint;
  readonly words?: Line;
}

export function BlindView(props: Props): ReactNode {
  const { scene, words, width, height } = props;
  const task = wrap(taskOf(scene.settings), width);
  const room = { ...props, height: height - task.length - WORD_ROWS - 2 };
  const last = scene.timeline.queries.at(-1);
  const latest = last && `${showEntry(last.index, scene.settings.n)} = ${showReply(last.value)}`;
  return (
    <Box flexDirection="column" flexShrink={0} height={height}>
      <Rows lines={task} />
      <Heading title="The replies so far" remark="the lists are hidden until you answer" />
      <Rows lines={[BLANK, ...(drawRow(room) ?? drawTable(room))]} />
      <Spacer />
      <Paragraph
        text={words ?? styled("good", `Query ${scene.timeline.length}: ${latest}.`)}
        rows={WORD_ROWS}
      />
    </Box>
  );
}

/** Every position with its reply, if they all fit. */
function drawRow({ scene: { settings, timeline }, cursor, width, height }: Props): Line[] | null {
  if (!fitsBoard(settings.n)) return null;
  const replies = Array.from({ length: Number(settings.n) }, () => "·");
  for (const { index, value } of timeline.queries) replies[Number(index) - 1] = showReply(value);
  const widths = replies.map(({ length }) => Math.max(2, length) + 1);
  const rows = inBands(widths, width - LABEL).flatMap((band) => {
    const row = (label: string, cell: (at: number) => string): string =>
      label.padEnd(LABEL) + band.map((at) => cell(at).padStart(widths[at]!)).join("");
    return [
      styled(
        "faint",
        row("position", (at) => String(at + 1)),
      ),
      line(row("read", (at) => replies[at]!)),
      styled(
        "good",
        row("", (at) => (BigInt(at + 1) === cursor ? "▲" : "")),
      ),
    ];
  });
  return rows.length <= height ? rows : null;
}

/** The replies in order of position, as many as fit around the cursor. */
function drawTable({ scene: { settings, timeline }, cursor, height }: Props): Line[] {
  const reads = byPosition(timeline.queries);
  const near = reads.findLastIndex(({ index }) => index <= cursor);
  const rows = windowAround(near, reads.length, height - 1).map((at) => {
    const { index, value } = reads[at]!;
    const cells = [showPosition(index, settings.n), showReply(value), String(timeline.numberOf(index))];
    return cells.map((cell) => styled(index === cursor ? "good" : "plain", cell));
  });
  return table([["position", "reply", "query"].map((name) => styled("faint", name)), ...rows], "rrr");
}
