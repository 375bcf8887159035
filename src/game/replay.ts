import type { Transcript } from "../core/types.js";
import type { Exact } from "../exact/exact.js";

const SPACING = 256;

/**
 * Gives a function from a transcript and k to the state after its first k queries.
 * It keeps one state in 256, so that rewinding a long duel is quick and costs little memory.
 */
export function replayer<State>(
  start: State,
  advance: (state: State, position: bigint, value: Exact) => State,
): (transcript: Transcript, k?: number) => State {
  const kept = new WeakMap<Transcript, State[]>();
  return (transcript, k = transcript.length) => {
    const states = kept.get(transcript) ?? [start];
    kept.set(transcript, states);
    const nearest = Math.min(Math.floor(k / SPACING), states.length - 1);
    let state = states[nearest] as State;
    for (let done = nearest * SPACING; done < k; ) {
      const { index, value } = transcript[done++]!;
      state = advance(state, index, value);
      if (done === states.length * SPACING) states.push(state);
    }
    return state;
  };
}
