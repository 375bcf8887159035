import { useEffect, useState } from "react";
import type { Duel } from "../../duel/duel.js";
import { clamp } from "../../support/text/layout.js";
import { useShell } from "../shell.js";

/** Queries a second: slow enough to read, unless a long duel would then take over half a minute. */
const SLOWEST_RATE = 0.25;
const LONGEST_SECONDS = 30;
const SHORTEST_TICK_MS = 80;
const FIRST_MOVE_MS = 1000;

/** A cursor over a duel: 0 before any query, k after query k, and one past the last at the verdict. */
interface Cursor {
  readonly duel: Duel | undefined;
  readonly position: number;
  readonly playing: boolean;
  readonly speed: number;
}

export interface Playback extends Cursor {
  readonly atVerdict: boolean;
  toggle(): void;
  seek(position: number): void;
  scaleSpeed(factor: number): void;
}

const countOf = (duel: Duel | undefined): number => duel?.queries.length ?? 0;

function loaded(cursor: Cursor, duel: Duel | undefined, resume: boolean, autoplays: boolean): Cursor {
  const end = countOf(duel) + 1;
  // After a fault, jump straight to the verdict: the author wants to see the error, not a replay.
  if (duel?.verdict === "fault") return { ...cursor, duel, position: end, playing: false };
  if (!resume || !cursor.duel) return { ...cursor, duel, position: 0, playing: autoplays };
  return {
    ...cursor,
    duel,
    position: cursor.position > countOf(cursor.duel) ? end : Math.min(cursor.position, end - 1),
  };
}

/**
 * Steps through a duel on a timer, which runs only while `watched` is true. With `resume`, a new duel starts
 * at the step that the old one had reached, so that the user sees the effect of an edit.
 */
export function usePlayback(duel: Duel | undefined, resume: boolean, watched: boolean): Playback {
  const autoplays = !useShell().session.isSpoken;
  const [kept, setCursor] = useState<Cursor>({ duel: undefined, position: 0, playing: true, speed: 1 });
  const cursor = kept.duel === duel ? kept : loaded(kept, duel, resume, autoplays);
  if (cursor !== kept) setCursor(cursor);
  const { position, playing, speed } = cursor;
  const count = countOf(duel);
  const baseRate = Math.max(SLOWEST_RATE, count / LONGEST_SECONDS);

  useEffect(() => {
    if (!duel || !playing || !watched) return;
    const rate = baseRate * speed;
    const tick = Math.max(SHORTEST_TICK_MS, 1000 / rate);
    // The first move comes soon, so that the screen is seen to be alive. The last query stays longer, since it
    // shows the state that is judged.
    const pause = position === count ? 2000 : 0;
    const next = position >= count ? count + 1 : Math.min(count, position + Math.round((rate * tick) / 1000));
    const timer = setTimeout(
      () => setCursor((now) => (now.playing ? { ...now, position: next, playing: next <= count } : now)),
      position === 0 ? Math.min(tick, FIRST_MOVE_MS) : Math.max(tick, pause / Math.max(1, speed)),
    );
    return () => clearTimeout(timer);
  }, [duel, playing, watched, position, count, baseRate, speed]);

  const atVerdict = position > count;
  const slowest = 2 ** Math.floor(Math.log2(Math.min(1 / 4, SLOWEST_RATE / baseRate)));
  return {
    ...cursor,
    atVerdict,
    toggle: () => setCursor({ ...cursor, playing: !playing, position: atVerdict ? 0 : position }),
    seek: (to) => setCursor({ ...cursor, playing: false, position: clamp(to, 0, count + 1) }),
    scaleSpeed: (factor) => setCursor({ ...cursor, speed: clamp(speed * factor, slowest, 32) }),
  };
}
