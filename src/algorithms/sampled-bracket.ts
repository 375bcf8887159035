// Randomised: right on every fixed list with probability 95%, in fewer queries than any deterministic bound.
// It runs `bracket` for a while, then samples the area A = U − L between the two staircases. A sample is
// the share of its gap's height that a random entry fills, so S = L + A·(the expected share). By
// Hoeffding's inequality, ln(2/0.05)/(2t²) samples put the mean within t, and A·t = L·(1 − 1/d) is enough.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { randomBelow } from "../game/random.js";
import { Exact, roundDown } from "../support/exact/exact.js";
import { firstWhere } from "../support/exact/integer.js";
import { narrow } from "./bracket.js";
import { whenWatched } from "./notes/words.js";
import { Staircase } from "./staircase.js";

const FAILURE_CHANCE = 0.05;

export const sampledBracket: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { exact, random } = parameters;
  const stairs = new Staircase(list, exact, whenWatched(parameters));
  const area = (): Exact => stairs.high.sub(stairs.low);
  const samplesNeeded = (): number => {
    const t = stairs.low.mul(exact.epsilon).div(area().mul(exact.d)).toNumber();
    return Math.ceil(Math.log(2 / FAILURE_CHANCE) / (2 * t * t));
  };
  const gaps = narrow(stairs, () => samplesNeeded() <= stairs.reads / 2);
  if (stairs.settled || gaps.length === 0) return stairs.answer();

  let covered = 0;
  const shares = gaps.map((gap) => {
    covered += gap.area.div(area()).toNumber();
    return covered;
  });
  const samples = samplesNeeded();
  let filled = 0;
  for (let taken = 0; taken < samples; taken++) {
    const drawn = random() * covered;
    const { upper, lower } = gaps[firstWhere(gaps.length - 1, (at) => shares[at]! > drawn)]!;
    const rank = upper.rank + 1n + randomBelow(lower.rank - upper.rank - 1n, random);
    if (stairs.note)
      stairs.noteRank(
        rank,
        "Sample a random entry, to see where it lies between the two known entries around it.",
      );
    const value = list.query(list.n - rank + 1n);
    filled += value.sub(lower.value).div(upper.value.sub(lower.value)).toNumber();
  }
  stairs.note?.(
    "The samples show where the sum lies between the least and the most that are possible. Answer that.",
  );
  return roundDown(stairs.low.add(area().mul(Exact.from(filled / samples))), 17);
};
