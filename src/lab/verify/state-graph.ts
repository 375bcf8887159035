// An adaptive adversary as a graph: each state is asked about each position once, and remembered.

import type { Query } from "../../core/types.js";
import type { Exact } from "../../exact/exact.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import { impurity } from "./plays.js";
import { StateNames } from "./state-names.js";

/** A reply. There is one object for each position and value. */
export interface Step extends Query {
  readonly id: number;
  /** Equal values have one level. */
  readonly level: number;
}

export interface Move {
  readonly step: Step;
  readonly next: State;
}

export interface State {
  readonly id: number;
  readonly value: unknown;
  /** By position; null where the adversary breaks down. */
  moves?: (Move | null)[];
}

const REPLY_WORK = 2;

export class StateGraph {
  readonly start: State;
  private readonly names = new StateNames();
  private readonly states = new Map<string, State>();
  private readonly levels = new Map<string, number>();
  private readonly steps = new Map<number, Step>();
  private replies = 0;

  constructor(
    private readonly adversary: ActiveAdversary,
    readonly positions: readonly bigint[],
  ) {
    this.start = this.stateOf(adversary.start, adversary.start);
  }

  get work(): number {
    return this.replies * REPLY_WORK + this.names.work / 2;
  }

  movesFrom(state: State): (Move | null)[] {
    state.moves ??= this.positions.map((position) => this.move(state, position));
    return state.moves;
  }

  private move({ value: state }: State, index: bigint): Move | null {
    this.replies++;
    let replies: (readonly [Exact, unknown])[];
    try {
      replies = [this.adversary.reply(state, index), this.adversary.reply(state, index)];
    } catch (error) {
      if (error instanceof Breakdown) return null;
      throw error;
    }
    const [[value, next], [again, twin]] = replies as [[Exact, unknown], [Exact, unknown]];
    if (!value.eq(again)) throw impurity();
    const level = remembered(this.levels, value.toFraction(), () => this.levels.size);
    const id = level * this.positions.length + Number(index);
    const step = remembered(this.steps, id, () => ({ id, level, index, value }));
    return { step, next: this.stateOf(next, twin) };
  }

  private stateOf(value: unknown, twin: unknown): State {
    return remembered(this.states, this.names.nameOf(value, twin), () => ({ id: this.states.size, value }));
  }
}

export function remembered<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}
