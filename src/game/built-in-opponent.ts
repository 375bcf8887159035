import { Exact } from "../exact/exact.js";
import { roundDown } from "../exact/round.js";
import { showNumber } from "../exact/show.js";
import { type Opponent, opponentOf } from "./opponent.js";
import type { BuiltInAdversary } from "./picture.js";
import { type Runs, toRuns } from "./runs.js";
import type { Settings } from "./types.js";

const DIGITS = 6;

export function builtInOpponent(adversary: BuiltInAdversary, settings: Settings): Opponent {
  const shape = adversary(settings);
  const opponent = { ...opponentOf(() => shape, settings), doubted: false, picture: shape.picture };
  return settings.min || settings.max ? withinRange(opponent, shape.peak, settings) : opponent;
}

/** Maps 0..peak onto --min..--max, in order and to short decimals. The proof's bound does not survive that. */
function withinRange(opponent: Opponent, peak: bigint, { min = Exact.ZERO, max }: Settings): Opponent {
  const scale = max ? max.sub(min).div(peak) : Exact.ONE;
  const mapped = (value: Exact): Exact =>
    max && value.ge(peak) ? max : roundDown(min.add(value.mul(scale)), DIGITS).max(min);
  const mappedList = (list: Runs): Runs =>
    toRuns(list.map(({ length, first }) => ({ length, first: mapped(first) })));
  return {
    ...opponent,
    bound: null,
    reply(state, position) {
      const [value, next] = opponent.reply(state, position);
      return [mapped(value), next];
    },
    pair(transcript) {
      const pair = opponent.pair(transcript);
      return pair && [mappedList(pair[0]), mappedList(pair[1])];
    },
    explain: (transcript, k) =>
      `${opponent.explain(transcript, k)} Mapped into the promised range, the reply is ${showNumber(transcript[k - 1]!.value)}.`,
  };
}
