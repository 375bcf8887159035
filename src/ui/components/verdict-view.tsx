// The last frame: why the verdict is what it is.

import { Box } from "ink";
import { memo, type ReactNode } from "react";
import { alongsideWords } from "../../duel/report/alongside-words.js";
import { briefBound } from "../../duel/report/bound-words.js";
import { type CodeShape, codeAtEnd } from "../../duel/views/code.js";
import type { Scale } from "../../scene/position-axis.js";
import { verdictStill } from "../../scene/step.js";
import { answersTitle, taskOf, verdictSentences } from "../../scene/story.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { type Cause, causeOf, faultWords } from "../../support/messages/faults.js";
import { countQueries, oneLine, plainText } from "../../support/plain-text.js";
import { hanging, toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, type Size, styled } from "../../support/text/line.js";
import { BAND_KEY, drawBand } from "../draw/band.js";
import { drawBoard } from "../draw/board.js";
import { drawPanel } from "../draw/code.js";
import { apartLane } from "../draw/lanes.js";
import { axisFor, drawListsPlot } from "../draw/lists-picture.js";
import { drawAbout } from "../draw/meters.js";
import { drawNumberLine } from "../draw/number-line.js";
import { drawQueryTable, drawSliceTable } from "../draw/tables.js";
import { BlankRow, Heading, PANEL_MARGIN, Pane, Rows, SidePanel } from "./text.js";

const SIDE_WIDTH = 56;

const REMEDIES: Partial<Record<Cause, string>> = {
  timeout: "Look for a loop that never ends, or allow more time with --timeout.",
  memory: "Look for something that grows with n, or allow more with --memory.",
  budget: "It had read enough to answer, but asked again. A larger budget lets it finish.",
};

interface Props extends Size {
  readonly verdictScene: VerdictScene;
  readonly scale: Scale;
  /** A counter that rises when more of the adversary's data arrives from the host, to force a redraw. */
  readonly arrivals?: number;
  /** Set to show a fault's code. */
  readonly code?: CodeShape;
}

export function headlineOf({ headline, duel }: VerdictScene): Line {
  const split = headline.indexOf(":") + 1;
  return line(
    styled(duel.verdict === "survived" ? "good" : "bad", headline.slice(0, split)),
    headline.slice(split),
  );
}

export const VerdictView = memo(({ verdictScene, scale, code, width: whole, height }: Props): ReactNode => {
  const { duel } = verdictScene;
  const width = whole >= 150 ? whole - SIDE_WIDTH - PANEL_MARGIN : whole;
  const lead = wrap(headlineOf(verdictScene), width);
  const headline = toHeight(lead, Math.min(lead.length, 3), width);
  const top = height >= 28 ? [...wrap(taskOf(duel.settings), width), BLANK, ...headline, BLANK] : headline;
  const Body = duel.verdict === "fault" ? Fault : Reasons;
  return (
    <Box flexShrink={0} height={height} overflowY="hidden">
      <Pane width={width}>
        <Rows lines={top} />
        <Body
          code={code}
          verdictScene={verdictScene}
          scale={scale}
          width={width}
          height={height - top.length}
        />
      </Pane>
      {width < whole && <Side verdictScene={verdictScene} height={height} />}
    </Box>
  );
});

function Side({ verdictScene, height }: Pick<Props, "verdictScene" | "height">): ReactNode {
  const { scene, duel } = verdictScene;
  const about = height >= 36 ? drawAbout(scene, SIDE_WIDTH) : [];
  const table = { grain: "stretches", position: duel.settings.n, pointed: false } as const;
  const stretches = drawSliceTable(verdictScene, table, {
    width: SIDE_WIDTH,
    height: height - about.length - 1,
  });
  const [count, left] = [scene.timeline.length, height - about.length - stretches.length - 3];
  return (
    <SidePanel width={SIDE_WIDTH} height={height}>
      <Rows lines={about} />
      <Heading
        title={duel.lists.length > 0 ? "The lists, as a table" : "What the replies settle"}
        remark="↓ scrolls"
      />
      <Rows lines={stretches} />
      {left >= 3 && count > 0 && (
        <>
          <BlankRow />
          <Heading title="Its queries" remark={countQueries(count)} />
          <Rows lines={drawQueryTable(scene, count, count, left)} />
        </>
      )}
    </SidePanel>
  );
}

function Reasons({ verdictScene, scale, width, height }: Props): ReactNode {
  const { scene, duel } = verdictScene;
  const still = verdictStill(verdictScene);
  const blank = height >= 24 ? [BLANK] : [];
  const answers = [...drawNumberLine(verdictScene, width), ...drawOwnDuel(verdictScene, width), ...blank];
  const lanes = apartLane(scene);
  const room = height - answers.length - blank.length - 2;
  const sentences = verdictSentences(verdictScene);
  const board = drawBoard(scene, still, { width, height: room - 2 }, undefined, lanes);
  const left = room - (board?.length ?? 0);
  const findings = asManyAsFit(sentences, width, board ? left : Math.max(room - 18, Math.min(3, room - 7)));
  const spare = left - findings.length;
  const plot = (rows: number, shown = still): Line[] =>
    drawListsPlot(scene, shown, { scale, lanes: board ? [] : lanes }, { width, height: rows });
  const picture = !board
    ? plot(spare)
    : spare >= 10
      ? [BLANK, ...board, ...plot(spare - 1, { ...still, rows: [] })]
      : spare > 0
        ? [BLANK, ...board]
        : board;
  return (
    <>
      <Heading
        title={still.lists.title}
        remark={still.lists.layers.differences.length > 0 ? "≠ they differ" : ""}
      />
      <Rows lines={[...picture, ...blank]} />
      <Heading title={answersTitle(duel)} remark={scoreOf(verdictScene)} />
      <Rows lines={[...answers, ...findings]} />
    </>
  );
}

/**
 * Lays out as many sentences as fit in `height`. It drops whole sentences where it can, since one that is cut
 * off in the middle of a number would mislead.
 */
function asManyAsFit(sentences: readonly string[], width: number, height: number): Line[] {
  const more = styled("faint", " (r:\u00a0more)");
  for (let count = sentences.length; ; count--) {
    const lines = sentences.slice(0, count).flatMap((sentence, at) => {
      const isCut = at === count - 1 && count < sentences.length;
      return hanging(styled("faint", "· "), line(sentence, isCut && more), width);
    });
    if (lines.length <= height || count <= 1)
      return toHeight(lines, Math.min(Math.max(2, height), lines.length), width);
  }
}

const scoreOf = ({ scene: { timeline, bound, standing } }: VerdictScene): Line =>
  line(countQueries(timeline.length), bound !== null && `, ${briefBound(bound, standing, 9)}`);

/** The answer of the algorithm alongside, in its own duel with the same adversary. */
function drawOwnDuel({ duel }: VerdictScene, width: number): Line[] {
  const words = alongsideWords(duel);
  return words ? wrap(styled("alongside", words), width) : [];
}

function Fault({
  verdictScene: { duel, scene, findings },
  code: shape,
  scale,
  width,
  height,
}: Props): ReactNode {
  const [cause, message] = [causeOf(duel.fault!), faultWords(duel.fault!)];
  const count = scene.timeline.length;
  const account = [
    ...wrap(styled("strong", oneLine(message, 1000)), width),
    ...[REMEDIES[cause] ?? [], findings].flat().flatMap((sentence) => wrap(sentence, width)),
  ];
  const printed = plainText(duel.output).replaceAll("\t", "  ").trimEnd();
  const output = printed
    ? printed
        .split("\n")
        .slice(-3)
        .map((row) => line(row))
    : [];
  const queries = count > 0 ? drawQueryTable(scene, count, count, shape && height < 26 ? 2 : 4) : [];
  const used = [account, output, queries].reduce((sum, { length }) => sum + (length && length + 1), 0);
  const view = shape && scene.algorithmView;
  const code = view && codeAtEnd(view, duel);
  // What it printed has a section of its own here.
  const panel =
    shape && code && shape.lines > 0
      ? drawPanel(
          scene,
          { ...code, printed: "" },
          { ...shape, hasWords: code.said.length > 0 },
          { width, height: height - used },
        )
      : [];
  const rows = count > 0 ? height - used - panel.length - 2 : 0;
  return (
    <>
      <Heading title="What happened" />
      <Rows lines={[...account, ...panel]} />
      {printed !== "" && <Heading title="The end of its output" remark="o shows all" />}
      <Rows lines={output} />
      {count > 0 && <Heading title="Its last queries" remark={countQueries(count)} />}
      <Rows lines={queries} />
      {rows >= 3 && <Heading title="Lists that still fit" remark={BAND_KEY} />}
      {rows >= 3 && <Rows lines={drawBand(scene.timeline, count, axisFor(scene, width, scale), rows)} />}
    </>
  );
}
