import { useEffect, useRef, useState } from "react";
import type { Options } from "../../options/options.js";
import { Runner, RunnerClosed } from "../../players/runner.js";
import { UsageError } from "../../support/messages/errors.js";
import { type Hand, startHand } from "../live/hand-game.js";
import { useShell } from "../shell.js";

export type HandMove = (hand: Hand) => Hand | Promise<Hand>;

interface State {
  readonly options?: Options;
  readonly hand?: Hand;
  /** Why the game could not be set up. */
  readonly refusal?: UsageError;
}

/** A game by hand, begun afresh from `reads` for each new `options`. `onFirst` hears whether it could be set up. */
export function useHandGame(
  options: Options,
  reads: readonly bigint[],
  onFirst?: (refusal: UsageError | null) => void,
): State & { arrivals: number; move(make: HandMove): void } {
  const { session, say } = useShell();
  const [state, setState] = useState<State>({});
  const [arrivals, setArrivals] = useState(0);
  const enqueue = useRef((_: HandMove): void => {});

  useEffect(() => {
    const runner = new Runner(options);
    let open = true;
    /** Makes a move and returns the new game state. If the move fails, it returns the old state. */
    const attempt = async (
      hand: Hand | undefined,
      make: () => Hand | Promise<Hand>,
    ): Promise<Hand | undefined> => {
      try {
        const next = await make();
        if (open) setState({ options, hand: next });
        if (open && !hand) onFirst?.(null);
        return next;
      } catch (error) {
        if (error instanceof RunnerClosed || !open) return hand;
        if (!(error instanceof UsageError)) session.fail(error);
        else if (hand) say(error.message, "bad");
        else {
          setState({ options, refusal: error });
          onFirst?.(error);
        }
        return hand;
      }
    };
    // Moves are made one after another, however fast they are typed.
    let moves = attempt(undefined, () =>
      startHand(runner, options, reads, () => setArrivals((count) => count + 1)),
    );
    enqueue.current = (make) => {
      moves = moves.then((hand) => hand && attempt(hand, () => make({ ...hand, hint: null })));
    };
    return () => {
      open = false;
      runner.close();
    };
  }, [options, reads, onFirst, session, say]);

  return { ...(state.options === options && state), arrivals, move: (make) => enqueue.current(make) };
}
