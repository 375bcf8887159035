// The last frame: the lists, the entry that tells them apart, and the right answers. The rest is behind a key.

import { Box } from "ink";
import { memo, type ReactNode } from "react";
import type { CodeShape } from "../../duel/views/code.js";
import { fitsBoard } from "../../scene/board.js";
import type { Scale } from "../../scene/position-axis.js";
import { type Still, verdictStill } from "../../scene/step.js";
import { taskOf } from "../../scene/story.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { apartAt, apartWords, briefScore, caveats, reasons } from "../../scene/verdict-words.js";
import { countQueries } from "../../support/plain-text.js";
import { rule, toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, type Size, styled, widthOf } from "../../support/text/line.js";
import { drawBoard } from "../draw/board.js";
import { apartLane, type Lane } from "../draw/lanes.js";
import { drawListsPlot } from "../draw/lists-picture.js";
import { drawAbout } from "../draw/meters.js";
import { drawNumberLine } from "../draw/number-line.js";
import { drawQueryTable, drawSliceTable } from "../draw/tables.js";
import { FaultView } from "./fault-view.js";
import { Heading, PANEL_MARGIN, Pane, Rows, SidePanel } from "./text.js";

const SIDE_WIDTH = 56;
/** From this height there is room for the task and the reasons. */
const ROOMY = 28;
/** The fewest rows in which a plot can be read, with its key and its ruler. */
const LEAST_PLOT = 7;
/** A board is drawn again as lines only if so many rows would otherwise stay empty. */
const LEAST_SECOND_PICTURE = 12;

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
  const isRoomy = height >= ROOMY;
  const top = [
    ...(isRoomy ? [...wrap(taskOf(duel.settings), width), BLANK] : []),
    ...toHeight(lead, Math.min(lead.length, 3), width),
  ];
  const body = { width, height: height - top.length };
  return (
    <Box flexShrink={0} height={height} overflowY="hidden">
      <Pane width={width}>
        {duel.verdict === "fault" ? (
          <>
            <Rows lines={[...top, BLANK]} />
            <FaultView
              {...{ verdictScene, scale, code, width }}
              height={body.height - 1}
              showsQueries={width === whole}
            />
          </>
        ) : (
          <Rows lines={[...top, ...drawEvidence(verdictScene, scale, isRoomy, body)]} />
        )}
      </Pane>
      {width < whole && <Side verdictScene={verdictScene} height={height} />}
    </Box>
  );
});

/** The adversary's idea and the queries. The lists get a table only if no board gives their entries already. */
function Side({ verdictScene, height }: Pick<Props, "verdictScene" | "height">): ReactNode {
  const { scene, duel } = verdictScene;
  const about = height >= 36 ? drawAbout(scene, SIDE_WIDTH) : [];
  const count = scene.timeline.length;
  const room = height - about.length;
  const view = {
    grain: "stretches",
    position: apartAt(verdictScene) ?? duel.settings.n,
    pointed: false,
  } as const;
  const table =
    duel.lists.length === 0 || fitsBoard(duel.settings.n)
      ? []
      : [
          rule("The lists, as a table", "↓ scrolls", SIDE_WIDTH),
          ...drawSliceTable(verdictScene, view, {
            width: SIDE_WIDTH,
            height: Math.max(room >> 1, room - count - 4),
          }),
          BLANK,
        ];
  const left = room - table.length - 1;
  return (
    <SidePanel width={SIDE_WIDTH} height={height}>
      <Rows lines={[...about, ...table]} />
      {left >= 2 && count > 0 && (
        <>
          <Heading title="Its queries" remark={countQueries(count)} />
          <Rows lines={drawQueryTable(scene, count, count, left)} />
        </>
      )}
    </SidePanel>
  );
}

function drawEvidence(
  verdictScene: VerdictScene,
  scale: Scale,
  isRoomy: boolean,
  { width, height }: Size,
): Line[] {
  const whole = verdictStill(verdictScene);
  const still = {
    ...whole,
    lists: { ...whole.lists, briefDigits: verdictScene.briefDigits },
    rows: isRoomy ? whole.rows.filter(({ text }) => text === undefined) : [],
  };
  const position = apartAt(verdictScene);
  const lanes = position === null ? [] : [apartLane(position)];
  const [entry, rest] = position === null ? [] : apartWords(verdictScene, position);
  const apart = entry ? wrap(line(styled("strong", entry), rest!), width) : [];
  const answers = [...drawAnswersHeading(verdictScene, width), ...drawNumberLine(verdictScene, width)];

  // The rows go first to the least picture, then to the caveats, then to blank rows, and last to a larger picture.
  let spare = height - 1 - LEAST_PLOT - lanes.length - apart.length - answers.length;
  const sentences = [...caveats(verdictScene), ...(isRoomy ? reasons(verdictScene) : [])];
  const remarks = asManyAsFit(sentences, width, Math.min(spare, isRoomy ? height >> 2 : 3));
  spare -= remarks.length;
  const gap = (): Line[] => (spare > 0 && spare-- ? [BLANK] : []);
  const [between, above, below] = [gap(), gap(), isRoomy && remarks.length > 0 ? gap() : []];
  const size = { width, height: LEAST_PLOT + lanes.length + spare };
  return [
    ...above,
    rule(still.lists.title, still.lists.layers.differences.length > 0 ? "≠ they differ" : "", width),
    ...drawLists(verdictScene, still, { scale, lanes }, size),
    ...apart,
    ...between,
    ...answers,
    ...below,
    ...remarks,
  ];
}

function drawLists(
  { scene }: VerdictScene,
  still: Still,
  { scale, lanes }: { scale: Scale; lanes: Lane[] },
  size: Size,
): Line[] {
  const board = drawBoard(scene, still, size, undefined, lanes);
  if (board === null) return drawListsPlot(scene, still, { scale, lanes }, size);
  const spare = size.height - board.length;
  if (spare < LEAST_SECOND_PICTURE) return spare > 0 ? [BLANK, ...board] : board;
  const plot = drawListsPlot(scene, { ...still, rows: [] }, { scale }, { ...size, height: spare - 1 });
  return [...plot, BLANK, ...board];
}

/** The score stands at the end of the heading, or under it where there is no room for that. */
function drawAnswersHeading(verdictScene: VerdictScene, width: number): Line[] {
  const [title, score] = ["The right answers", line(briefScore(verdictScene))];
  return widthOf(title) + widthOf(score) + 3 <= width
    ? [rule(title, score, width)]
    : [rule(title, "", width), ...wrap(score, width)];
}

/** Lays out the sentences that fit whole in `height`, since one that is cut off would mislead. */
function asManyAsFit(sentences: readonly string[], width: number, height: number): Line[] {
  const lines: Line[] = [];
  for (const sentence of sentences) {
    const rows = wrap(sentence, width);
    if (lines.length + rows.length <= height) lines.push(...rows);
    else return lines.length > 0 ? lines : toHeight(rows, height, width, "… (r: more)");
  }
  return lines;
}
