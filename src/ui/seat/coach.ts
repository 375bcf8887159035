// Par, hints and the grade of each move, worked out in a host of their own so that no key and no move waits for them.

import { useEffect, useState } from "react";
import { Breakdown } from "../../game/breakdown.js";
import type { Settings, Transcript } from "../../game/types.js";
import { stretchesAdversary } from "../../players/players.js";
import { Runner, RunnerClosed } from "../../players/runner.js";
import type { Task } from "../../players/tasks.js";
import { UsageError } from "../../support/messages/errors.js";
import { plainList } from "../../verify/coach/replies.js";
import { type Grade, gradeTask, type Par, parTask, type Side } from "../../verify/coach/tasks.js";
import { useShell } from "../shell.js";

/** Nobody makes more moves than this by hand. */
export const MOST_GRADED = 300;
/** The solver counts its own steps, so the clock must not stop it first. */
export const AMPLE_SECONDS = 3600;

export class Coach {
  private readonly runner = new Runner({ isolateAll: true, timeout: AMPLE_SECONDS });

  /** Null where the setting is past the task's reach. A game goes on without the coach's word. */
  async ask<Input, Result>(
    task: Task<Input, Result>,
    settings: Settings,
    input: Input,
  ): Promise<Result | null> {
    const unused = stretchesAdversary(plainList(settings, []));
    try {
      return await this.runner.inspect(task, unused, { ...settings, budget: undefined }, input);
    } catch (error) {
      if (error instanceof Breakdown || error instanceof UsageError) return null;
      throw error;
    }
  }

  close(): void {
    this.runner.close();
  }
}

/** What the coach has said so far. */
export interface Review {
  /** Undefined until it arrives, and null if no bound is known. */
  readonly par: Par | null | undefined;
  /** The grades of the first moves, in order. */
  readonly grades: readonly Grade[];
  readonly isComplete: boolean;
}

interface Game {
  readonly coach: Coach;
  readonly settings: Settings;
}

interface Notes {
  par?: Par | null;
  /** By the moves up to and including the one graded. */
  readonly grades: Map<string, Grade>;
}

const NOTES = new WeakMap<Game, Notes>();
const UNGRADED: Grade = { was: null, left: null, lostGround: false };

function keysOf(moves: Transcript): string[] {
  let key = "";
  return moves.map(({ index, value }) => (key += ` ${index}=${value}`));
}

export function useReview(game: Game | undefined, side: Side, run: Transcript): Review {
  const { session } = useShell();
  const [, redraw] = useState({});
  if (game && !NOTES.has(game)) NOTES.set(game, { grades: new Map() });
  const notes = game && NOTES.get(game);
  const moves = run.slice(0, MOST_GRADED);
  const keys = keysOf(moves);

  useEffect(() => {
    if (!game || !notes) return;
    const { coach, settings } = game;
    let isWanted = true;
    const learn = async (): Promise<void> => {
      if (notes.par === undefined) notes.par = await coach.ask(parTask, settings, null);
      for (const [at, key] of keys.entries()) {
        if (!isWanted) return;
        if (notes.grades.has(key)) continue;
        redraw({});
        const grade = await coach.ask(gradeTask, settings, {
          side,
          replies: moves.slice(0, at),
          query: moves[at]!,
        });
        notes.grades.set(key, grade ?? UNGRADED);
      }
      if (isWanted) redraw({});
    };
    learn().catch((error) => error instanceof RunnerClosed || session.fail(error));
    return () => {
      isWanted = false;
    };
  }, [game, keys.at(-1), side, session]);

  const grades = keys.flatMap((key) => notes?.grades.get(key) ?? []);
  return { par: notes?.par, grades, isComplete: notes?.par !== undefined && grades.length === keys.length };
}
