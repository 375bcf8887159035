import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { Options } from "../../options/options.js";
import { Runner, RunnerClosed, type RunnerOptions } from "../../players/runner.js";
import { UsageError } from "../../support/messages/errors.js";
import { playsFromSolver } from "../live/choice.js";
import { type Hand, startHand, type Table } from "../live/hand-game.js";
import { AMPLE_SECONDS, Coach } from "../seat/coach.js";
import { useShell } from "../shell.js";

/** A hint lasts until the next move. So `game` has none, and `seen` is the same state with the hint that was on show. */
type Move<Game> = (game: Game, seen: Game) => Game | Promise<Game>;
export type HandMove = (hand: Hand) => Hand | Promise<Hand>;

/** A move that takes longer than this is said to be thinking. A quicker one would only make the screen flicker. */
const PATIENCE_MS = 150;

interface State<Game> {
  readonly game?: Game;
  /** Why the game could not be set up. */
  readonly refusal?: UsageError;
}

interface Playing<Game> extends State<Game> {
  readonly arrivals: number;
  readonly isThinking: boolean;
  move(make: Move<Game>): void;
}

/** A game by hand in either seat, begun afresh for each new `start`. `onFirst` hears whether it could be set up. */
export function useGame<Game extends { readonly hint: unknown }>(
  limits: RunnerOptions,
  start: (table: Table) => Promise<Game>,
  onFirst?: (refusal: UsageError | null) => void,
): Playing<Game> {
  const { session, say } = useShell();
  const [state, setState] = useState<State<Game> & { start?: unknown }>({});
  const [arrivals, setArrivals] = useState(0);
  const [isThinking, setThinking] = useState(false);
  const enqueue = useRef((_: Move<Game>): void => {});

  useEffect(() => {
    const [runner, coach, closing] = [new Runner(limits), new Coach(), new AbortController()];
    const { signal } = closing;
    /** Makes a move and returns the new game state. If the move fails, it returns the old state. */
    const attempt = async (
      game: Game | undefined,
      make: () => Game | Promise<Game>,
    ): Promise<Game | undefined> => {
      const slow = setTimeout(() => game && !signal.aborted && setThinking(true), PATIENCE_MS);
      try {
        const next = await make();
        if (!signal.aborted) setState({ start, game: next });
        if (!signal.aborted && !game) onFirst?.(null);
        return next;
      } catch (error) {
        if (error instanceof RunnerClosed || signal.aborted) return game;
        if (!(error instanceof UsageError)) session.fail(error);
        else if (game) say(error.message, "bad");
        else {
          setState({ start, refusal: error });
          onFirst?.(error);
        }
        return game;
      } finally {
        clearTimeout(slow);
        setThinking(false);
      }
    };
    // Moves are made one after another, however fast they are typed.
    const onArrival = (): void => setArrivals((count) => count + 1);
    let moves = attempt(undefined, () => start({ runner, coach, signal, onArrival }));
    enqueue.current = (make) => {
      moves = moves.then((game) => game && attempt(game, () => make({ ...game, hint: null }, game)));
    };
    return () => {
      closing.abort();
      runner.close();
      coach.close();
    };
  }, [limits, start, onFirst, session, say]);

  return { ...(state.start === start && state), arrivals, isThinking, move: (make) => enqueue.current(make) };
}

/** A game in the algorithm's seat, which starts after `reads`. */
export function useHandGame(
  options: Options,
  reads: readonly bigint[],
  onFirst?: (refusal: UsageError | null) => void,
): Playing<Hand> {
  const start = useCallback((table: Table) => startHand(table, options, reads), [options, reads]);
  const limits = useMemo(
    () => (playsFromSolver(options.vs) ? { ...options, isolateAll: true, timeout: AMPLE_SECONDS } : options),
    [options],
  );
  return useGame(limits, start, onFirst);
}
