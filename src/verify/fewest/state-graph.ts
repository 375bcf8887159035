// A pure adversary always answers a position in the same way from the same state. So its states form a graph, in which
// each reply needs to be worked out only once.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Query } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { impurity } from "../runs.js";
import { StateNames } from "./state-names.js";

/** A reply to a query. Replies with the same position and value share one object, so === compares them. */
export interface Reply extends Query {
  readonly id: number;
  /** An id for the value: two steps have the same level exactly when their values are equal. */
  readonly level: number;
}

export interface Transition {
  readonly step: Reply;
  readonly next: State;
}

export interface State {
  readonly id: number;
  readonly value: unknown;
  /** By position; null where the adversary breaks down. */
  moves?: (Transition | null)[];
}

const REPLY_WORK = 2;

export class StateGraph {
  readonly start: State;
  private readonly names = new StateNames();
  private readonly states = new Map<string, State>();
  private readonly levels = new Map<string, number>();
  private readonly steps = new Map<number, Reply>();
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

  movesFrom(state: State): (Transition | null)[] {
    state.moves ??= this.positions.map((position) => this.move(state, position));
    return state.moves;
  }

  private move({ value: state }: State, index: bigint): Transition | null {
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
