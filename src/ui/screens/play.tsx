// The user is the algorithm.

import { type ReactNode, useMemo, useState } from "react";
import { wordsOf } from "../../game/problems/words.js";
import { readPosition, readTyped } from "../../options/values.js";
import { fitsBoard } from "../../scene/board.js";
import type { PositionAxis } from "../../scene/position-axis.js";
import { greatest, least } from "../../support/exact/integer.js";
import { showEntry } from "../../support/exact/show.js";
import { UsageError } from "../../support/messages/errors.js";
import { countQueries } from "../../support/plain-text.js";
import { line, styled } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { textLines } from "../components/pager.js";
import { afterKey, Field } from "../components/prompt.js";
import { Screen } from "../components/screen.js";
import { StepView, stageWidth } from "../components/step-view.js";
import { BlankRow, Paragraph, Rows } from "../components/text.js";
import { TitleBar } from "../components/title-bar.js";
import { axisFor } from "../draw/lists-picture.js";
import { useHandGame } from "../hooks/use-hand-game.js";
import { useLook } from "../hooks/use-look.js";
import { adversaryName, playsList } from "../live/choice.js";
import { advise, answer, type Hand, read, undo } from "../live/hand-game.js";
import { BlindView } from "../seat/blind-view.js";
import { useReview } from "../seat/coach.js";
import { briefPar } from "../seat/review-words.js";
import { ReviewedVerdict } from "../seat/reviewed-verdict.js";
import { useShell } from "../shell.js";
import { TreeView } from "../tree/tree-view.js";
import { useWalk } from "../tree/use-walk.js";
import type { DuelProps } from "./duel-props.js";
import { SETTINGS, useSettings } from "./settings.js";
import { useVerdictKeys } from "./verdict-keys.js";

/** What a position can start with. While nothing is typed, any other key is a command. */
const POSITION_START = /^[\dn(.s]$/;
const OWN_SETTINGS = [
  SETTINGS.adversary,
  { ...SETTINGS.length, keys: ["N"] },
  SETTINGS.accuracy,
  SETTINGS.budget,
];
export const NO_READS: readonly bigint[] = [];
const NOTHING_TYPED = { text: "", answering: false, offered: false };
const HOW_TO =
  "Type a position i and press Enter to read X[i]. L1 and L2 both give every reply so far, so either could be the hidden list. Read until the doubt bar shrinks to ┃, then press a to answer. Press h for a hint.";
const HOW_TO_BLIND =
  "Type a position i and press Enter to read X[i]. Press a to answer, once you are sure that your answer is right for every sorted list that fits the replies.";

/** A game that is `scored` decides the exit code. With `opensTreeAt`, it starts after those reads, with the tree shown. */
export function Play({
  choice,
  onChoice,
  onFirst,
  onBack,
  scored,
  opensTreeAt,
}: DuelProps & { scored?: boolean; opensTreeAt?: readonly bigint[] }): ReactNode {
  const { session, size } = useShell();
  const options = useMemo(() => {
    // Play the adversary that the home screen shows. By default, that depends on the algorithm chosen there.
    const vs = playsList(choice) ? choice.options.vs : adversaryName(choice);
    return { ...choice.options, vs };
  }, [choice]);
  const {
    refusal,
    game: hand,
    arrivals,
    isThinking,
    move,
  } = useHandGame(options, opensTreeAt ?? NO_READS, onFirst);
  const [{ text, answering, offered }, setTyped] = useState(NOTHING_TYPED);
  const settings = useSettings(OWN_SETTINGS, choice, onChoice);
  const verdict = useVerdictKeys(hand?.verdictScene ?? null);
  const { scale, more, keys: lookKeys } = useLook(hand?.scene.settings, Boolean(hand?.verdictScene));
  const review = useReview(hand?.setup, "algorithm", hand?.verdictScene?.duel.queries ?? []);

  // The tree would give a blind game away, so it is offered only once the game has been answered.
  const isBlind = options.blind === true && opensTreeAt === undefined;
  const [answered, setAnswered] = useState<Hand["setup"] | null>(null);
  const walk = useWalk(
    choice,
    isBlind && answered !== hand?.setup ? undefined : hand,
    move,
    opensTreeAt !== undefined,
  );

  const cover = settings.editor || verdict.opened || walk.opened;
  if (cover) return cover;
  if (!hand)
    return (
      <Screen keys={settings.keys} onBack={onBack} loading={!refusal}>
        <Rows lines={textLines(refusal?.message ?? "Setting up the adversary…", size.width)} />
        <BlankRow />
        {refusal && <Paragraph text="Change the adversary (v) or n (N)." />}
      </Screen>
    );

  const { scene, verdictScene, cursor, hint } = hand;
  const always = [
    {
      keys: ["u"],
      does: "undo the last move",
      brief: "undo",
      urgent: walk.tree !== null,
      run: () => move(undo),
    },
    {
      keys: ["R"],
      does: "start again",
      brief: verdictScene ? "again" : undefined,
      run: () => onChoice({ ...choice }),
    },
    ...(walk.tree || (isBlind && !verdictScene) ? [] : lookKeys),
    ...settings.keys,
  ];
  if (verdictScene)
    return (
      <ReviewedVerdict
        side="algorithm"
        moves={verdictScene.duel.queries}
        keys={[...verdict.keys, ...always]}
        {...{ verdictScene, review, scale, arrivals, onBack }}
      />
    );

  const { n } = scene.settings;
  const typing = answering || text !== "";
  const type = (key: string): boolean => {
    // If a hint filled in the answer, the first character typed replaces it.
    const typed =
      typing || POSITION_START.test(key) ? afterKey(offered && key.length === 1 ? "" : text, key) : null;
    if (typed !== null) setTyped({ text: typed, answering, offered: false });
    return typed !== null;
  };
  const submit = (): void => {
    const typed = text.trim();
    if (answering) {
      if (typed === "") throw new UsageError({ kind: "no-answer-typed" });
      const given = readTyped(typed, n, "number");
      move(async (now) => {
        const over = await answer(now, given);
        setAnswered(over.setup);
        if (scored) session.onVerdict(over.verdictScene!.duel);
        return over;
      });
    } else {
      const position = typed === "" ? null : readPosition(typed, n);
      move((now) => read(now, position ?? now.cursor));
    }
    setTyped(NOTHING_TYPED);
  };
  const axis = fitsBoard(n) ? null : axisFor(scene, stageWidth(size.width), scale);
  const moveCursor = (to: (from: bigint) => bigint): void =>
    move((now) => ({ ...now, cursor: greatest(1n, least(n, to(now.cursor))) }));
  const keys: Binding[] = [
    {
      keys: ["enter"],
      shown: "Enter",
      does: "read the position typed (500, n, n-10, n/2, 2^40), or else the one at the cursor",
      brief: answering ? "answer" : "read",
      run: submit,
    },
    ...walk.keys,
    ...cursorKeys(n, axis, moveCursor).filter(
      ({ keys }) => !walk.keys.some((own) => own.keys[0] === keys[0]),
    ),
    { keys: ["h"], does: "get a hint", brief: walk.tree ? undefined : "hint", run: () => move(advise) },
    {
      keys: ["a"],
      does: "answer",
      brief: walk.tree ? undefined : "answer",
      run: () =>
        setTyped({
          answering: true,
          offered: true,
          text: hint && "answer" in hint ? String(hint.answer) : "",
        }),
    },
    ...always,
  ];
  const k = scene.timeline.length;
  const words = hint
    ? line(styled("key", "Hint: "), hint.words)
    : k === 0
      ? line(isBlind ? HOW_TO_BLIND : HOW_TO)
      : undefined;
  // While the user is typing, letter keys go into the text, so hide every binding but Enter from the footer.
  const offeredKeys = keys.map((key, at) => (typing && at > 0 ? { ...key, brief: undefined } : key));
  const pointed = showEntry(cursor, n);
  const atCursor =
    scene.timeline.numberOf(cursor) === null
      ? `or Enter for ${pointed}${isBlind ? "" : " at ▲"}`
      : `or move ←→ from ${pointed}`;
  return (
    <Screen keys={offeredKeys} onType={type} onBack={typing ? () => setTyped(NOTHING_TYPED) : onBack}>
      <TitleBar
        scene={scene}
        status={
          isThinking
            ? styled("latest", "thinking…")
            : `${countQueries(k)}${walk.tree ? "" : briefPar(review.par)}`
        }
      />
      {walk.tree ? (
        <TreeView
          {...{ scene, k, scale, cursor, arrivals }}
          tree={walk.tree}
          byHand
          size={{ ...size, height: size.height - (typing ? 2 : 1) }}
        />
      ) : isBlind ? (
        <BlindView {...{ scene, cursor, words }} width={size.width} height={size.height - 2} />
      ) : (
        <StepView
          {...{ scene, k, scale, more, cursor, words, arrivals }}
          size={{ ...size, height: size.height - 2 }}
        />
      )}
      {(typing || !walk.tree) && (
        <Field
          lead={answering ? `${wordsOf(scene.settings).prompt}: ` : "Read position: "}
          text={text}
          remark={typing ? "Esc cancels" : atCursor}
        />
      )}
    </Screen>
  );
}

/** With no `axis`, as on the board, each position has a column of its own. */
function cursorKeys(
  n: bigint,
  axis: PositionAxis | null,
  moveCursor: (to: (from: bigint) => bigint) => void,
): Binding[] {
  const beside = (from: bigint, direction: 1 | -1): bigint => {
    if (axis === null) return from + BigInt(direction);
    for (
      let column = axis.columnOf(from) + direction;
      column >= 0 && column < axis.width;
      column += direction
    ) {
      if (axis.positionAt(column) !== from) return axis.positionAt(column);
    }
    return direction < 0 ? 1n : n;
  };
  return [
    {
      keys: ["left", "right"],
      shown: "←→",
      does: "move the cursor by a column",
      brief: "move",
      run: (key) => moveCursor((from) => beside(from, key === "left" ? -1 : 1)),
    },
    {
      keys: ["up", "down"],
      shown: "↑↓",
      does: "move the cursor by one position",
      run: (key) => moveCursor((from) => from + (key === "up" ? 1n : -1n)),
    },
    {
      keys: ["home", "end"],
      shown: "Home End",
      does: "move the cursor to 1 or to n",
      run: (key) => moveCursor(() => (key === "home" ? 1n : n)),
    },
  ];
}
