// The end of a game by hand, in either seat: the verdict, the score beside par, and the moves that lost ground.

import { type ReactNode, useState } from "react";
import { codeShape } from "../../duel/views/code.js";
import type { Settings, Transcript } from "../../game/types.js";
import type { Scale } from "../../scene/position-axis.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { withCommas } from "../../support/plain-text.js";
import { hanging, toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, fit, type Line, line, styled } from "../../support/text/line.js";
import type { Grade, Side } from "../../verify/coach/tasks.js";
import type { Binding } from "../bindings.js";
import { Pager } from "../components/pager.js";
import { Screen } from "../components/screen.js";
import { Rows } from "../components/text.js";
import { TitleBar } from "../components/title-bar.js";
import { VerdictView } from "../components/verdict-view.js";
import { useShell } from "../shell.js";
import { MOST_GRADED, type Review } from "./coach.js";
import { answerWords, briefPar, moveWords, parWords } from "./review-words.js";

interface Props {
  readonly side: Side;
  readonly verdictScene: VerdictScene;
  /** The moves that `review` grades. */
  readonly moves: Transcript;
  readonly review: Review;
  /** Something to know of how the game was played. */
  readonly remark?: string;
  readonly scale: Scale;
  readonly arrivals?: number;
  readonly keys: readonly Binding[];
  onBack(): void;
}

const ABOUT_PAR =
  "Par is the number of queries that the best adversary forces from the best algorithm that is always right and flips no coins. A move loses ground if another would have done better against the best opponent.";

/** Move `at`, counted from 0, with its number in front. */
export const drawMove = (
  side: Side,
  settings: Settings,
  moves: Transcript,
  grade: Grade,
  { at, width }: { at: number; width: number },
): Line[] =>
  hanging(
    fit(styled("faint", String(at + 1)), 4),
    styled(grade.lostGround ? "bad" : "plain", moveWords(side, settings, moves.slice(0, at + 1), grade)),
    width,
  );

/** The first move that lost ground, or else that none did. */
function findingOf({ side, verdictScene: { duel }, moves, review: { grades, isComplete } }: Props): Line {
  const lost = grades.flatMap(({ lostGround }, at) => (lostGround ? [at] : []));
  const answer = side === "algorithm" && answerWords(duel);
  if (answer) return styled("bad", answer);
  const [at] = lost;
  if (at !== undefined && side === "adversary" && duel.verdict !== "survived")
    return line(`Against the best algorithm, your reply to query ${at + 1} would have lost ground.`);
  if (at !== undefined) {
    const which = lost.length > 1 ? `Query ${at + 1}, the first of ${lost.length} slips` : `Query ${at + 1}`;
    return styled("bad", `${which}: ${moveWords(side, duel.settings, moves.slice(0, at + 1), grades[at]!)}`);
  }
  if (!isComplete) return styled("faint", "Thinking about your moves…");
  if (moves.length === 0) return BLANK;
  const isSure = ({ was, left, advice }: Grade): boolean =>
    was !== null && left !== null && advice?.isBest !== false;
  return grades.length === moves.length && grades.every(isSure)
    ? styled("good", "None of your moves lost ground.")
    : line("The solver cannot grade every move here. It can at a small n with no promise.");
}

export function ReviewedVerdict(props: Props): ReactNode {
  const { side, verdictScene, moves, review, remark, scale, arrivals, keys, onBack } = props;
  const { width, height } = useShell().size;
  const [isOpen, setOpen] = useState(false);
  const { duel, scene } = verdictScene;
  const score = line(
    review.par !== undefined && styled("strong", `${parWords(side, duel, review.par)} `),
    remark ?? null,
  );
  if (isOpen) {
    const answer = side === "algorithm" && answerWords(duel);
    const content = [
      ...wrap(score, width),
      BLANK,
      ...review.grades.flatMap((grade, at) => drawMove(side, duel.settings, moves, grade, { at, width })),
      ...(review.isComplete ? [] : [styled("faint", "Thinking…")]),
      ...(moves.length > MOST_GRADED
        ? [line(`Only the first ${withCommas(MOST_GRADED)} moves are graded.`)]
        : []),
      ...(answer ? wrap(styled("bad", answer), width) : []),
      BLANK,
      ...wrap(styled("faint", ABOUT_PAR), width),
    ];
    return <Pager title="Your moves, beside best play" content={content} onBack={() => setOpen(false)} />;
  }

  const said = [score, findingOf(props)].flatMap((words) => (words.length > 0 ? wrap(words, width) : []));
  // The rows are fixed, so that the picture holds still while the review arrives.
  const summary = toHeight(said, height >= 26 ? 4 : 3, width, "… (w: more)");
  const gap = height >= 26 ? [BLANK] : [];
  const why = {
    keys: ["w"],
    does: "review each of your moves: why it was right, or what was better",
    brief: "review",
    urgent: true,
    run: () => setOpen(true),
  };
  // A player presses Enter after every move, and one press too many must not hide the verdict.
  const others = keys.map((binding) => ({ ...binding, keys: binding.keys.filter((key) => key !== "enter") }));
  return (
    <Screen keys={[why, ...others]} onBack={onBack}>
      <TitleBar scene={scene} status={line(styled("strong", "verdict"), briefPar(review.par))} />
      <VerdictView
        {...{ verdictScene, scale, arrivals, width }}
        code={scene.algorithmView ? codeShape(scene.algorithmView, duel.queries) : undefined}
        height={height - 1 - summary.length - gap.length}
      />
      <Rows lines={[...gap, ...summary]} />
    </Screen>
  );
}
