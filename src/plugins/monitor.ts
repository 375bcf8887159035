import type { GameOptions } from "../game/game.js";

export const Turn = { nobody: 0, algorithm: 1, adversary: 2 } as const;
export type Turn = (typeof Turn)[keyof typeof Turn];

/** How a run tells whoever supervises it what is going on. */
export interface Monitor extends Pick<GameOptions, "onQuery" | "onStop"> {
  /** Says whose code runs from now on, and gives whose ran until now. */
  hand(turn: Turn): Turn;
  onBound?(bound: bigint | null): void;
  /** A program has started in this process group; 0 once it has gone. */
  onProgram?(pid: number): void;
}

/** For code that runs in the caller's own process. */
export const UNSUPERVISED: Monitor = { hand: () => Turn.nobody };
