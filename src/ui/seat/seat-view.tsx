// What the adversary's seat shows while a query waits: the code that asks, the two lists, and what each reply would leave.

import { Box, Spacer } from "ink";
import { type ReactNode, useMemo } from "react";
import { codeAt, codeShape } from "../../duel/views/code.js";
import type { Total } from "../../game/problems/problem.js";
import { reach, rulesOf } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import type { Scale } from "../../scene/position-axis.js";
import type { Scene } from "../../scene/scene.js";
import { stepOf } from "../../scene/step.js";
import type { Exact } from "../../support/exact/exact.js";
import { showEntry, showFactor, showNumber } from "../../support/exact/show.js";
import { breachWords } from "../../support/messages/breaches.js";
import { TERMINAL } from "../../support/messages/wording.js";
import { pointer, rule, table, toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, type Size, styled } from "../../support/text/line.js";
import { allowedAt, breachBy, extremeReplies } from "../../verify/coach/replies.js";
import { Lists, SIDE_WIDTH, stageWidth } from "../components/step-view.js";
import { Pane, Paragraph, Rows, SidePanel } from "../components/text.js";
import { drawBoard } from "../draw/board.js";
import { drawPanel } from "../draw/code.js";
import type { Review } from "./coach.js";
import {
  doubtWords,
  HOW_TO_WIN,
  hintWords,
  moreQueries,
  moveWords,
  showReply,
  totalsWords,
} from "./review-words.js";
import { drawMove } from "./reviewed-verdict.js";
import type { Asked, Seat } from "./seat-game.js";

const HOW_TO =
  "You make up the list as it is read, so L1 and L2 are both still possible. Give the reply that leaves the most doubt, to force as many queries as you can. Par is what the best replies force from the best algorithm.";
const VARIES =
  "This algorithm does not repeat its queries under one seed. It starts afresh after each reply. Your replies stand, and the first run that needs no other is judged.";

const GOALS: Record<Total, (settings: Settings) => string> = {
  count: ({ threshold, d }) =>
    `It must count the entries ≥ ${showNumber(threshold)}: never too low, at most ${showFactor(d)} too high.`,
  sum: (settings) =>
    `It must give the sum to within ${showFactor(settings.d)}. Sums up to ${showFactor(reach(settings))} apart share an answer.`,
};

/** The rows in which a plot of the two lists can still be read. */
const PLOT_ROWS = 8;

interface Props extends Size {
  readonly seat: Seat;
  readonly asked: Asked;
  /** The replies so far, and then the one that is typed, if it is allowed. */
  readonly scene: Scene;
  readonly typed: Exact | null;
  /** It grades the same replies as `scene` holds. */
  readonly review: Review;
  readonly scale: Scale;
}

export function SeatView(props: Props): ReactNode {
  const { seat, asked, scene, typed, scale, height } = props;
  const { settings } = scene;
  const width = stageWidth(props.width);
  const step = useMemo(() => {
    const { lists, ...rest } = stepOf(scene, scene.timeline.length);
    const isTried = typed !== null && scene.timeline.length > seat.replies.length;
    const title = isTried ? `The lists that would fit after the reply ${showReply(typed)}` : lists.title;
    return { ...rest, latest: isTried, lists: { ...lists, title } };
  }, [scene, seat, typed]);

  const gap = height >= 30 ? [BLANK] : [];
  const goal = height >= 20 ? [line(GOALS[rulesOf(settings).total](settings)), ...gap] : [];
  const choices = [...gap, ...drawChoices(props, width), ...gap];
  const wordRows = 3;
  const room = height - goal.length - choices.length - wordRows;
  const board = drawBoard(scene, step, { width, height: room - 4 }, asked.position);
  const listRows = 1 + (board ? board.length - Number(height < 24) : PLOT_ROWS);
  const code = drawAsking(seat, asked, scene, { width, height: room - listRows - gap.length });
  const listsHeight = room - code.length - gap.length;
  return (
    <Box flexShrink={0} height={height}>
      <Pane width={width}>
        <Rows lines={[...goal, ...code, ...gap]} />
        <Box flexDirection="column" flexShrink={0} height={listsHeight} overflowY="hidden">
          <Lists {...{ scene, step, scale, width }} cursor={asked.position} height={listsHeight} />
        </Box>
        <Rows lines={choices} />
        <Spacer />
        <Paragraph text={wordsOf(props)} rows={wordRows} />
      </Pane>
      {width < props.width && (
        <SidePanel width={SIDE_WIDTH} height={height}>
          <Rows lines={drawSide(props)} />
        </SidePanel>
      )}
    </Box>
  );
}

/** The line that asks is always shown. Its neighbours and its notes take what room there is. */
function drawAsking({ view }: Seat, { run, number }: Asked, scene: Scene, size: Size): Line[] {
  if (!view) return [];
  const whole = codeShape(view, run.queries);
  const hasCode = view.hasLines || view.listing !== undefined;
  const hasWords = whole.hasWords && (size.height >= 4 || !hasCode);
  const lines = Math.min(whole.lines, Math.max(size.height - (hasWords ? 3 : 1), hasCode ? 1 : 0));
  return drawPanel(scene, codeAt(view, run.queries, number), { ...whole, hasWords, lines }, size);
}

function allowedWords({ setup: { settings }, replies }: Seat, position: bigint): string {
  const { least, most, orZero } = allowedAt(settings, replies, position);
  const [from, to] = [least && showReply(least), most && showReply(most)];
  const range =
    from && to
      ? least!.eq(most!)
        ? `${orZero ? "" : "only "}${from}`
        : `${from} to ${to}`
      : from
        ? `${from} or more`
        : to
          ? `${to} or less`
          : "any value";
  return `${orZero ? "0, or " : ""}${range}`;
}

/** The two extreme replies, and the one that is typed. The number of rows is fixed, so that the screen holds still. */
function drawChoices({ seat, asked: { position }, typed, review }: Props, width: number): Line[] {
  const { setup, replies } = seat;
  const { settings } = setup;
  const cutoff = rulesOf(settings).cutoff(settings);
  const breach = typed && breachBy(settings, replies, { index: position, value: typed });
  const tried = breach ? null : typed;
  const isLikeTried = (value: Exact): boolean =>
    tried !== null && (cutoff ? value.ge(cutoff) === tried.ge(cutoff) : value.eq(tried));
  const values = extremeReplies(settings, replies, position).filter((value) => !isLikeTried(value));
  const grade = review.grades[replies.length];
  const then = !grade ? "thinking…" : grade.left ? `forces ${moreQueries(grade.left)}` : "";
  const rows = [...values, ...(tried ? [tried] : [])]
    .sort((a, b) => a.compare(b))
    .map((value) => {
      const after = [...replies, { index: position, value }];
      const style = value === tried ? "latest" : "plain";
      return [
        line(pointer(value === tried), styled(style, showReply(value))),
        styled(style, `leaves ${totalsWords(settings, after)}: ${doubtWords(settings, after)}`),
        styled("open", value === tried ? then : ""),
      ];
    });
  const title = `It asks for ${showEntry(position, settings.n)}. You may reply ${allowedWords(seat, position)}`;
  const lines = breach
    ? wrap(styled("bad", `Not allowed: ${breachWords(breach, TERMINAL)}.`), width)
    : table(rows);
  return [rule(title, "", width), ...toHeight(lines, cutoff ? 2 : 3, width)];
}

function wordsOf({ seat: { setup, replies, hint, varies }, asked, review }: Props): Line {
  if (hint) return line(styled("key", "Hint: "), hintWords(setup.settings, replies, asked.position, hint));
  if (varies) return line(VARIES);
  if (replies.length === 0) return line(HOW_TO);
  const grade = review.grades[replies.length - 1];
  if (!grade) return review.isComplete ? BLANK : styled("faint", "Thinking about your last reply…");
  return styled(grade.lostGround ? "bad" : "good", moveWords("adversary", setup.settings, replies, grade));
}

function drawSide({ seat: { setup, replies }, review, height }: Props): Line[] {
  const width = SIDE_WIDTH;
  const head = [
    rule("The game", "", width),
    ...wrap(HOW_TO_WIN, width),
    BLANK,
    rule("Your replies", "", width),
  ];
  const room = height - head.length;
  const moves: Line[] = [];
  for (let at = Math.min(replies.length, review.grades.length) - 1; at >= 0; at--) {
    const rows = drawMove("adversary", setup.settings, replies, review.grades[at]!, { at, width });
    if (moves.length + rows.length > room) break;
    moves.unshift(...rows);
  }
  return [...head, ...moves];
}
