import { type Key, useInput } from "ink";
import { useCallback, useEffect, useRef, useState } from "react";

const NAMED = {
  upArrow: "up",
  downArrow: "down",
  leftArrow: "left",
  rightArrow: "right",
  pageUp: "pageup",
  pageDown: "pagedown",
  home: "home",
  end: "end",
  return: "enter",
  escape: "escape",
  backspace: "backspace",
  delete: "backspace",
} as const satisfies Partial<Record<keyof Key, string>>;

const nameOf = (input: string, key: Key): string =>
  Object.entries(NAMED).find(([flag]) => key[flag as keyof Key])?.[1] ?? (key.ctrl ? `ctrl-${input}` : input);

/**
 * Passes `press` one key per render, so that when several keys arrive together, each acts on the screen as
 * the previous key left it. `behind` is true while more keys are waiting, so the frame need not be drawn.
 * `replay` puts keys back at the front of the queue.
 */
export function useKeyQueue(press: (key: string) => void): {
  behind: boolean;
  replay(keys: readonly string[]): void;
} {
  const queue = useRef({ keys: [] as string[], busy: false });
  const [turn, setTurn] = useState({ behind: false });

  const takeNext = useCallback((): void => {
    const { keys } = queue.current;
    const key = keys.shift();
    queue.current.busy = key !== undefined;
    if (key === undefined) return;
    press(key);
    setTurn({ behind: keys.length > 0 });
  }, [press]);

  useInput(
    useCallback(
      (input: string, key: Key) => {
        queue.current.keys.push(nameOf(input, key));
        if (!queue.current.busy) takeNext();
      },
      [takeNext],
    ),
  );
  const taken = useRef(turn);
  useEffect(() => {
    if (taken.current === turn) return;
    taken.current = turn;
    takeNext();
  }, [turn, takeNext]);
  const replay = useCallback(
    (keys: readonly string[]): void => {
      queue.current.keys.unshift(...keys);
      if (!queue.current.busy) takeNext();
    },
    [takeNext],
  );
  return { behind: turn.behind, replay };
}
