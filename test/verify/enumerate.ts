// The game tree by plain enumeration, to hold the searches to.
import fc from "fast-check";
import { activate } from "../../src/game/active-adversary.js";
import { Game } from "../../src/game/game.js";
import { isForced, judge } from "../../src/game/referee.js";
import { Exact } from "../../src/support/exact/exact.js";

export function wins(adversary, settings, positions) {
  const game = new Game(activate(adversary, settings), settings);
  for (const position of positions) game.ask(position);
  const judgement = judge(settings, { queries: game.queries, answer: null, fault: null });
  if (judgement.fault) throw new Error(judgement.fault.kind);
  return !isForced(settings, judgement);
}

/** Tries every sequence that starts with `made`, shortest first. For a fixed list, rising ones are enough. */
export function bruteForce(adversary, settings, rising = false, made = []) {
  const all = Array.from({ length: Number(settings.n) }, (_, at) => BigInt(at + 1));
  for (let layer = [made]; ; ) {
    if (layer.some((sequence) => wins(adversary, settings, sequence))) return layer[0].length;
    layer = layer.flatMap((sequence) =>
      all
        .filter(
          (next) =>
            !sequence.includes(next) &&
            (!rising || sequence.length === made.length || next > sequence.at(-1)),
        )
        .map((next) => [...sequence, next]),
    );
  }
}

export const factor = fc.constantFrom("1.05", "1.1", "4/3", "1.5", "2");

export const sortedList = (min, max, maxLength = 9) =>
  fc
    .tuple(
      fc.array(fc.integer({ min, max }), { minLength: 1, maxLength, size: "max" }),
      fc.constantFrom(1n, 3n, 10n),
    )
    .map(([entries, den]) => entries.sort((a, b) => a - b).map((entry) => Exact.of(BigInt(entry), den)));

export const fixed = (list) => () => ({ value: (position) => list[Number(position) - 1] });

/** Any reply that keeps the order, chosen by a script. Its state is the transcript, or less where that will do. */
export const scripted = (script, top) => () => ({
  start: { read: [], turn: 0 },
  reply(state, position) {
    const low = Math.max(0, ...state.read.filter(([at]) => at <= position).map(([, value]) => value));
    const high = Math.min(top, ...state.read.filter(([at]) => at >= position).map(([, value]) => value));
    const value = low + (script[(state.turn * 3 + Number(position)) % script.length] % (high - low + 1));
    const read =
      low === high ? state.read : [...state.read, [position, value]].sort(([a], [b]) => Number(a - b));
    return [value, { read, turn: (state.turn + 1) % 3 }];
  },
});
