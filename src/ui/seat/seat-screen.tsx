// The user is the adversary.

import { type ReactNode, useCallback, useMemo, useState } from "react";
import { EMPTY_VIEW } from "../../duel/views/adversary-view.js";
import type { Transcript } from "../../game/types.js";
import { readTyped } from "../../options/values.js";
import { defaultScale } from "../../scene/position-axis.js";
import { sceneOf } from "../../scene/scene.js";
import type { Exact } from "../../support/exact/exact.js";
import { showEntry } from "../../support/exact/show.js";
import { UsageError } from "../../support/messages/errors.js";
import { withCommas } from "../../support/plain-text.js";
import { styled } from "../../support/text/line.js";
import { allowedAt, breachBy, extremeReplies } from "../../verify/coach/replies.js";
import type { Binding } from "../bindings.js";
import { textLines } from "../components/pager.js";
import { afterKey, Field } from "../components/prompt.js";
import { Screen } from "../components/screen.js";
import { BlankRow, Paragraph, Rows } from "../components/text.js";
import { TitleBar } from "../components/title-bar.js";
import { useGame } from "../hooks/use-hand-game.js";
import { withOptions } from "../live/choice.js";
import type { Table } from "../live/hand-game.js";
import type { DuelProps } from "../screens/duel-props.js";
import { SETTINGS, useSettings } from "../screens/settings.js";
import { useVerdictKeys } from "../screens/verdict-keys.js";
import { useShell } from "../shell.js";
import { useReview } from "./coach.js";
import { briefPar } from "./review-words.js";
import { ReviewedVerdict } from "./reviewed-verdict.js";
import { advise, finish, reply, SEAT_LENGTH, type Seat, startSeat, undo } from "./seat-game.js";
import { SeatView } from "./seat-view.js";

/** What a value can start with. While nothing is typed, any other key is a command. */
const VALUE_START = /^[\d(.-]$/;
const OWN_SETTINGS = [SETTINGS.algorithm, SETTINGS.length, SETTINGS.accuracy, SETTINGS.budget];
const UNGRADED = "It did not repeat its queries from run to run, so your replies are not graded.";
const NO_MOVES: Transcript = [];

/** The value of what is typed so far; null while it is no number. */
function typedValue(text: string, n: bigint): Exact | null {
  try {
    return text.trim() === "" ? null : readTyped(text, n, "number");
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

/** What Enter gives when nothing is typed: the hint, or the only value allowed. */
function offeredBy({ setup, replies, asked, hint }: Seat): Exact | null {
  if (hint || !asked) return hint?.value ?? null;
  const { least, most, orZero } = allowedAt(setup.settings, replies, asked.position);
  return least && most?.eq(least) && !orZero ? least : null;
}

/** A game that is `scored` decides the exit code. */
export function AdversarySeat({
  choice: given,
  onChoice,
  onFirst,
  onBack,
  scored,
}: DuelProps & { scored?: boolean }): ReactNode {
  const { session, size } = useShell();
  const choice = useMemo(() => withOptions(given, { n: given.options.n ?? SEAT_LENGTH }), [given]);
  const recorded = useCallback(
    (seat: Seat): Seat => {
      if (scored && seat.verdictScene) session.onVerdict(seat.verdictScene.duel);
      return seat;
    },
    [scored, session],
  );
  const start = useCallback((table: Table) => startSeat(table, choice).then(recorded), [choice, recorded]);
  const limits = useMemo(() => ({ ...choice.options, isolateAll: true }), [choice]);
  const { game: seat, refusal, isThinking, move } = useGame(limits, start, onFirst);
  const [text, setText] = useState("");
  const settings = useSettings(OWN_SETTINGS, choice, onChoice);
  const verdict = useVerdictKeys(seat?.verdictScene ?? null);

  const shown = useMemo(() => {
    if (!seat?.asked) return null;
    const { setup, replies, asked } = seat;
    const typed = text === "" ? offeredBy(seat) : typedValue(text, setup.settings.n);
    const tried = typed && { index: asked.position, value: typed };
    const queries = tried && !breachBy(setup.settings, replies, tried) ? [...replies, tried] : replies;
    const players = {
      algorithm: setup.algorithm.name,
      adversary: "you",
      about: {},
      bound: null,
      alongside: null,
    };
    return { asked, typed, scene: sceneOf({ ...players, settings: setup.settings, queries }, EMPTY_VIEW) };
  }, [seat, text]);
  // The replies to an algorithm that varies are not the moves of the run that is judged.
  const moves = shown?.scene.timeline.queries ?? (seat && !seat.varies ? seat.replies : NO_MOVES);
  const review = useReview(seat?.setup, "adversary", moves);

  const cover = settings.editor || verdict.opened;
  if (cover) return cover;
  if (!seat)
    return (
      <Screen keys={settings.keys} onBack={onBack} loading={!refusal}>
        <Rows lines={textLines(refusal?.message ?? "Setting up the algorithm…", size.width)} />
        <BlankRow />
        {refusal && <Paragraph text="Change the algorithm (a) or n." />}
      </Screen>
    );

  const play = (make: (now: Seat) => Seat | Promise<Seat>): void =>
    move(async (now) => recorded(await make(now)));
  const always: Binding[] = [
    {
      keys: ["u"],
      does: "undo the last move",
      brief: "undo",
      urgent: true,
      run: () => move(undo),
    },
    {
      keys: ["R"],
      does: "start again",
      brief: shown ? undefined : "again",
      run: () => onChoice({ ...given }),
    },
    { ...settings.keys[0]!, brief: "algorithm" },
    ...settings.keys.slice(1),
  ];
  const scale = defaultScale(seat.setup.settings);
  if (!shown) {
    const remark = seat.varies ? UNGRADED : undefined;
    return (
      <ReviewedVerdict
        side="adversary"
        verdictScene={seat.verdictScene!}
        keys={[...verdict.keys, ...always]}
        {...{ moves, review, remark, scale, onBack }}
      />
    );
  }

  const { n } = seat.setup.settings;
  const type = (key: string): boolean => {
    // A number holds none of these letters, so they stay commands while one is typed.
    const isCommand = /^[hfu]$/.test(key) && !/[a-z(]/.test(text);
    if (isCommand) setText("");
    const typed = !isCommand && (text !== "" || VALUE_START.test(key)) ? afterKey(text, key) : null;
    if (typed !== null) setText(typed);
    return typed !== null;
  };
  const submit = (): void => {
    const value = text.trim() === "" ? null : readTyped(text, n, "number");
    setText("");
    move(async (now, seen) => {
      const chosen = value ?? offeredBy(seen);
      if (!chosen && now.asked) throw new UsageError({ kind: "no-reply-typed" });
      return chosen ? recorded(await reply(now, chosen)) : now;
    });
  };
  const tryEnd = (key: string): void => {
    const ends = extremeReplies(seat.setup.settings, seat.replies, shown.asked.position);
    setText(String(key === "up" ? ends[0] : ends.at(-1)));
  };
  const keys: Binding[] = [
    {
      keys: ["enter"],
      shown: "Enter",
      does: "give the reply typed, such as 0, 2.5 or 1/3",
      brief: "reply",
      urgent: true,
      run: submit,
    },
    {
      keys: ["up", "down"],
      shown: "↑↓",
      does: "try the lower reply, or the higher",
      brief: "try",
      run: tryEnd,
    },
    { keys: ["h"], does: "get a hint", brief: "hint", urgent: true, run: () => move(advise) },
    {
      keys: ["f"],
      does: "let a built-in adversary finish the game",
      brief: "finish",
      urgent: true,
      run: () => play(finish),
    },
    ...always,
  ];
  const status = `query ${withCommas(seat.replies.length + 1)}${briefPar(review.par)}`;
  return (
    <Screen keys={keys} onType={type} onBack={text === "" ? onBack : () => setText("")}>
      <TitleBar scene={shown.scene} status={isThinking ? styled("latest", "thinking…") : status} />
      <SeatView {...shown} {...{ seat, review, scale }} width={size.width} height={size.height - 2} />
      <Field
        lead={`Your reply: ${showEntry(shown.asked.position, n)} = `}
        text={text}
        remark={
          text !== ""
            ? `${moves.length > seat.replies.length ? "Enter gives it; " : ""}Esc cancels`
            : shown.typed
              ? "or Enter for the one at »"
              : "type a value"
        }
      />
    </Screen>
  );
}
