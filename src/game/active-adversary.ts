// Wraps a fixed, adaptive or random adversary in one interface, and checks all that it returns.

import { Exact, roundDown } from "../support/exact/exact.js";
import { showAbout } from "../support/exact/show.js";
import { OutOfReach } from "../support/messages/errors.js";
import { describeValue, oneLine } from "../support/plain-text.js";
import type {
  AdaptiveAdversary,
  Adversary,
  BuiltInAdversary,
  Distribution,
  FixedAdversary,
} from "./adversary.js";
import { breachAmong } from "./breach.js";
import { Breakdown, thrownBy } from "./breakdown.js";
import { type ActiveDistribution, adversaryCoins, checkedDraw, checkedSuccess } from "./distribution.js";
import { checkedPicture, type Picture } from "./picture.js";
import type { Pair } from "./referee.js";
import { readerOf, type Stretches, toStretches } from "./stretches.js";
import type { Settings, Transcript } from "./types.js";

/** An adversary set up for one duel. Where a user's code fails, its methods throw a Breakdown. */
export interface ActiveAdversary {
  /** Its replies do not depend on the order of the queries. */
  readonly fixed: boolean;
  /** It is a user's code, so a repeated query is put to it again to check that its reply stays the same. */
  readonly untrusted: boolean;
  readonly bound: bigint | null;
  /** Set if its list was drawn at random. `bound` is then null, since a single draw proves no bound. */
  readonly distribution: ActiveDistribution | null;
  readonly start: unknown;
  reply(state: unknown, position: bigint): readonly [Exact, unknown];
  pair(transcript: Transcript): Pair | null;
  explain(transcript: Transcript, k: number): string | null;
  picture(transcript: Transcript, k: number): Picture | null;
  /** Only a built-in that plays from the solver has this. */
  readonly stillForces?: (transcript: Transcript) => number;
}

type Shape = Partial<FixedAdversary & AdaptiveAdversary>;

export function activateList(read: (position: bigint) => Exact): ActiveAdversary {
  const nothing = (): null => null;
  return {
    fixed: true,
    untrusted: false,
    bound: null,
    distribution: null,
    start: null,
    reply: (_, position) => [read(position), null],
    pair: nothing,
    explain: nothing,
    picture: nothing,
  };
}

/**
 * Sets up a user's adversary. The referee sees only the entries read, and an algorithm may stop before those
 * show any disorder. So the two ends of a fixed list are checked first, which costs no query.
 */
export function activate(adversary: Adversary, settings: Settings): ActiveAdversary {
  const active = activateUnchecked(adversary, settings);
  if (!active.fixed || active.distribution) return active;
  const ends = [1n, settings.n].map((index) => ({ index, value: active.reply(active.start, index)[0] }));
  const breach = breachAmong(settings, settings.n === 1n ? ends.slice(1) : ends);
  if (breach) throw new Breakdown({ kind: "ends-break-rules", breach }, "");
  return active;
}

function activateUnchecked(adversary: Adversary, settings: Settings): ActiveAdversary {
  const shape: Shape = guarded(() => adversary({ ...settings })) ?? {};
  const fixed = typeof shape.reply !== "function";
  if (fixed && typeof shape.value !== "function" && typeof (shape as Distribution).draw === "function")
    return activateDistribution(shape as Distribution, settings);
  if (fixed && typeof shape.value !== "function") {
    throw new Breakdown({ kind: "not-an-adversary", given: describeValue(shape) });
  }
  const refuse = (position: bigint, reply: unknown, wanted: "pair" | "number"): never => {
    const where = { index: String(position), n: String(settings.n) };
    throw new Breakdown({
      kind: "bad-reply",
      given: describeValue(reply),
      wanted,
      ...where,
    });
  };
  return {
    fixed,
    untrusted: true,
    bound: boundOf(shape.bound),
    distribution: null,
    start: shape.start,
    reply(state, position) {
      try {
        const reply = fixed ? [shape.value!(position), state] : shape.reply!(state, position);
        if (!Array.isArray(reply)) refuse(position, reply, "pair");
        return [Exact.tryFrom(reply[0]) ?? refuse(position, reply[0], "number"), reply[1]];
      } catch (error) {
        throw blame(error);
      }
    },
    pair: (transcript) =>
      guarded(() => {
        if (!shape.pair) return null;
        const [one, other] = shape.pair(transcript);
        return [toStretches(one), toStretches(other)];
      }),
    ...narration(shape, settings),
  };
}

function activateDistribution(shape: Distribution, settings: Settings): ActiveAdversary {
  const draw = (random: () => number): Stretches => guarded(() => checkedDraw(shape, settings, random));
  const success = (queries: number): Exact | null => guarded(() => checkedSuccess(shape, queries));
  const list = draw(adversaryCoins(settings.seed));
  return {
    ...activateList(readerOf(list)),
    ...narration(shape, settings, list),
    untrusted: true,
    distribution: { bound: boundOf(shape.bound), list, draw, success },
  };
}

function narration(
  shape: Pick<Distribution, "explain" | "picture">,
  { n }: Settings,
  list?: Stretches,
): Pick<ActiveAdversary, "explain" | "picture"> {
  return {
    explain: (transcript, k) =>
      guarded(() => (shape.explain ? oneLine(String(shape.explain(transcript, k, list)), 600) : null)),
    picture: (transcript, k) =>
      guarded(() => (shape.picture ? checkedPicture(shape.picture(transcript, k, list), n) : null)),
  };
}

function boundOf(given: unknown): bigint | null {
  if (given === undefined || given === null) return null;
  const bound = Exact.tryFrom(given);
  if (bound?.isWhole() && bound.sign() >= 0) return bound.floor();
  throw new Breakdown({ kind: "bad-bound", given: describeValue(given) });
}

const blame = (error: unknown): Error => (error instanceof OutOfReach ? error : thrownBy("adversary", error));

function guarded<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw blame(error);
  }
}

const DIGITS = 6;

export function activateBuiltIn(create: BuiltInAdversary, settings: Settings): ActiveAdversary {
  const shape = create(settings);
  const unmapped = { ...settings, min: undefined, max: undefined };
  const adversary = { ...activateUnchecked(() => shape, unmapped), untrusted: false };
  return settings.min || settings.max
    ? withinRange(adversary, shape.peak, settings)
    : { ...adversary, stillForces: shape.stillForces };
}

/**
 * Rescales replies from 0..peak to --min..--max, keeping their order and rounding them to short decimals. The
 * proof's bound does not hold for the rescaled values, so it is dropped.
 */
function withinRange(
  adversary: ActiveAdversary,
  peak: bigint,
  { min = Exact.ZERO, max }: Settings,
): ActiveAdversary {
  const scale = max ? max.sub(min).div(peak) : Exact.ONE;
  const mapped = (value: Exact): Exact =>
    max && value.ge(peak) ? max : roundDown(min.add(value.mul(scale)), DIGITS).max(min);
  const mappedList = (list: Stretches): Stretches =>
    toStretches(list.map(({ length, first }) => ({ length, first: mapped(first) })));
  const { distribution } = adversary;
  return {
    ...adversary,
    bound: null,
    distribution: distribution && {
      bound: null,
      list: mappedList(distribution.list),
      draw: (random) => mappedList(distribution.draw(random)),
      success: () => null,
    },
    reply(state, position) {
      const [value, next] = adversary.reply(state, position);
      return [mapped(value), next];
    },
    pair(transcript) {
      const pair = adversary.pair(transcript);
      return pair && [mappedList(pair[0]), mappedList(pair[1])];
    },
    explain: (transcript, k) =>
      `${adversary.explain(transcript, k)} Mapped into the promised range, the reply is ${showAbout(transcript[k - 1]!.value)}.`,
  };
}
