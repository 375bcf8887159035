import { useEffect, useRef, useState } from "react";
import type { Match } from "../../players/players.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import type { UsageError } from "../../support/messages/errors.js";
import type { Choice } from "../live/choice.js";
import { LiveDuel } from "../live/live-duel.js";
import { useShell } from "../shell.js";

interface State {
  readonly choice: Choice;
  readonly running: boolean;
  readonly verdictScene: VerdictScene | null;
  /**
   * True if `verdictScene` comes from a rerun (a file was saved, or R was pressed), not from a new choice.
   */
  readonly reloaded: boolean;
  readonly match?: Match;
  readonly refusal: UsageError | null;
  readonly followsFiles: boolean;
  /** How many pages of data have arrived from a user's adversary in the host. A change forces a redraw. */
  readonly arrivals: number;
}

const FRESH = {
  running: true,
  verdictScene: null,
  reloaded: false,
  refusal: null,
  followsFiles: false,
  arrivals: 0,
};

/** The chosen duel, played again when a file of its is saved. `onFirst` hears how a choice's first run ended. */
export function useLiveDuel(
  choice: Choice,
  onFirst?: (refusal: UsageError | null) => void,
): State & { rerun(): void } {
  const { session } = useShell();
  const [state, setState] = useState<State>({ ...FRESH, choice });
  const live = useRef<LiveDuel>(null);

  useEffect(() => {
    const update = (change: Partial<State>): void =>
      setState((now) => ({ ...(now.choice === choice ? now : { ...FRESH, choice }), ...change }));
    let [first, arrivals] = [onFirst, 0];
    const duel = new LiveDuel(choice, {
      onReload() {
        // After a reload, an error is no longer a mistake in the command line, so `onFirst` is not told.
        first = undefined;
        update({ running: true });
      },
      onVerdict(verdictScene, match, reloaded) {
        update({ running: false, verdictScene, match, reloaded, refusal: null });
        first?.(null);
      },
      onRefusal(refusal) {
        update({ running: false, refusal, followsFiles: duel.followsFiles });
        first?.(refusal);
      },
      onArrival: () => update({ arrivals: ++arrivals }),
      onBug: session.fail,
    });
    live.current = duel;
    duel.start();
    return () => duel.close();
  }, [choice, onFirst, session]);

  return {
    ...(state.choice === choice ? state : { ...FRESH, choice }),
    rerun: () => live.current?.start(true),
  };
}
