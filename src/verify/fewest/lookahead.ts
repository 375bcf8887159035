// An adversary is pure, so we can learn its reply to a query without making that query. This search uses that
// against an adaptive adversary, at any n. It keeps a few sequences of queries, extends each by the likeliest
// positions, and keeps those that leave the least doubt. It may miss a win, so it proves no lower bound.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import type { Envelope } from "../../game/envelope.js";
import { envelopeOf, reach, weightOf } from "../../game/problems/rules.js";
import { widestGap } from "../../game/problems/unsettled.js";
import { isForced } from "../../game/referee.js";
import type { Query, Settings } from "../../game/types.js";
import { Exact, log2Of } from "../../support/exact/exact.js";
import { bitLength, greatest, lastWhere, least } from "../../support/exact/integer.js";
import { preview } from "../runs.js";
import { geometric, linear } from "../under-bound/strategies.js";

/** Each position tried costs a pass over all the queries so far, so a larger budget would be too slow. */
const LONGEST_LOOKAHEAD = 300;
/** A gap is tried at the points that cut it into this many parts, on a log scale and on a linear one. */
const PARTS = 16;
/** The beam is as wide as this much work allows, counted in previews and in reads passed over. */
const WORK = 1_500_000;
const WIDEST_BEAM = 200;

interface Sequence {
  readonly asked: readonly bigint[];
  readonly sorted: readonly Query[];
  readonly state: unknown;
}

/** The ranks at the two ends of a gap. */
type Gap = readonly [upper: bigint, lower: bigint];

/** The adversary's state and replies after these reads. */
const sequenceOf = (adversary: ActiveAdversary, made: readonly bigint[]): Sequence =>
  made.reduce<Sequence>((before, index) => extended(adversary, before, index)!, {
    asked: [],
    sorted: [],
    state: adversary.start,
  });

const expectedTop = (adversary: ActiveAdversary, { n }: Settings): Exact =>
  preview(adversary, adversary.start, n)?.[0] ?? Exact.ONE;

/** The unread positions that matter most after these reads: the list's ends, and where the reply would change. */
export function keyPositions(
  adversary: ActiveAdversary,
  settings: Settings,
  made: readonly bigint[],
): bigint[] {
  const { n } = settings;
  const { sorted, state } = sequenceOf(adversary, made);
  const gap = widestRanks(settings, withTop(settings, sorted, expectedTop(adversary, settings)));
  const ranks = [1n, n, ...turningPoints(adversary, settings, state, gap), linear(...gap, 0.5)];
  return ranks.map((rank) => n + 1n - least(n, rank)).filter((index) => !made.includes(index));
}

/** A short winning run that starts with these reads, or null. If it misses `goal`, a wider search tries for fewer queries. */
export function lookAhead(
  adversary: ActiveAdversary,
  settings: Settings,
  made: readonly bigint[],
  goal?: number,
): readonly bigint[] | null {
  const start = sequenceOf(adversary, made);
  const greedy = beamSearch(adversary, settings, start, LONGEST_LOOKAHEAD, false);
  if (goal === undefined || (greedy && greedy.length < goal) || goal > LONGEST_LOOKAHEAD) return greedy;
  return beamSearch(adversary, settings, start, goal - 1, true) ?? greedy;
}

function beamSearch(
  adversary: ActiveAdversary,
  settings: Settings,
  start: Sequence,
  budget: number,
  isWide: boolean,
): readonly bigint[] | null {
  const bits = bitLength(settings.n);
  const costOf = (queries: number): number => queries * (PARTS * queries + bits) * Math.ceil(bits / 256);
  const width = isWide ? Math.max(1, Math.min(WIDEST_BEAM, Math.floor(WORK / costOf(budget)))) : 1;
  const top = expectedTop(adversary, settings);
  let beam = [start];
  for (let depth = start.asked.length; depth < budget; depth++) {
    const ranked: { sequence: Sequence; doubt: number; key: string }[] = [];
    for (const before of beam) {
      const gap = widestRanks(settings, withTop(settings, before.sorted, top));
      const turns = costOf(depth + 1) <= WORK ? turningPoints(adversary, settings, before.state, gap) : [];
      for (const index of candidates(settings, gap, turns)) {
        if (before.asked.includes(index)) continue;
        const sequence = extended(adversary, before, index);
        if (sequence === null) continue;
        if (!isForced(settings, envelopeOf(settings, sequence.sorted))) return sequence.asked;
        const { low, high } = envelopeOf(settings, withTop(settings, sequence.sorted, top));
        ranked.push({ sequence, doubt: logDoubtOf(settings, { low, high }, top), key: keyOf(low, high) });
      }
    }
    // Reading an end of the list may narrow nothing now and yet be needed. So sequences compete only with
    // those that have read the same ends, and of those that leave the same envelope only one is kept.
    const groups = new Map<string, Map<string, Sequence>>();
    for (const { sequence, key } of ranked.sort((a, b) => a.doubt - b.doubt)) {
      const { sorted } = sequence;
      const ends = `${sorted[0]!.index === 1n} ${sorted.at(-1)!.index === settings.n}`;
      const group = groups.get(ends) ?? new Map<string, Sequence>();
      if (group.size < width && !group.has(key)) groups.set(ends, group.set(key, sequence));
    }
    if (groups.size === 0) break;
    beam = [...groups.values()].flatMap((group) => [...group.values()]);
  }
  return null;
}

function extended(adversary: ActiveAdversary, before: Sequence, index: bigint): Sequence | null {
  const reply = preview(adversary, before.state, index);
  if (reply === null) return null;
  const place = before.sorted.findLastIndex((read) => read.index < index) + 1;
  const sorted = before.sorted.toSpliced(place, 0, { index, value: reply[0] });
  return { asked: [...before.asked, index], sorted, state: reply[1] };
}

/** Finds where in the gap the reply would first rise above its lowest value. A query there tells the most. */
function turningPoints(adversary: ActiveAdversary, settings: Settings, state: unknown, gap: Gap): Gap {
  const weightAt = (rank: bigint): Exact =>
    weightOf(settings, preview(adversary, state, settings.n + 1n - rank)?.[0] ?? Exact.ZERO);
  const lower = least(settings.n, gap[1]);
  const lowest = weightAt(lower);
  const upper = lastWhere(gap[0], lower - 1n, (rank) => weightAt(rank).gt(lowest));
  return [upper, least(lower, upper + 1n)];
}

function widestRanks(settings: Settings, sorted: readonly Query[]): Gap {
  const { left, right } = widestGap(settings, sorted);
  return [greatest(1n, settings.n + 1n - right.index), settings.n + 1n - left.index];
}

/** The positions to try next: the list's ends, and some ranks in the gap. */
function candidates(settings: Settings, [upper, lower]: Gap, turns: readonly bigint[]): Set<bigint> {
  const { n } = settings;
  const shares = Array.from({ length: PARTS - 1 }, (_, at) => (at + 1) / PARTS);
  const spread = shares.flatMap((share) => [geometric(upper, lower, share), linear(upper, lower, share)]);
  // A favourable reply at either of these ranks would leave a gap narrow enough to win.
  const closing = [
    reach(settings).mul(upper).floor() + 1n,
    Exact.of(lower - 1n)
      .div(reach(settings))
      .ceil(),
  ];
  const ranks = [1n, n, ...turns, ...closing, ...spread];
  return new Set(ranks.map((rank) => n + 1n - least(n, greatest(1n, rank))));
}

/** Adds X[n] with the value expected there. Until it is read, a sum has no limit and no gap is the widest. */
function withTop({ n }: Settings, sorted: readonly Query[], top: Exact): readonly Query[] {
  const last = sorted.at(-1);
  return last?.index === n ? sorted : [...sorted, { index: n, value: top.max(last?.value ?? top) }];
}

const keyOf = (...ends: (Exact | null)[]): string => ends.map((end) => end?.toFraction()).join();

/**
 * The logarithm of the doubt, which follows the number of different answers still needed. Both ends are first raised
 * by 1/(reach − 1) entries, so that it stays finite where the least total is 0.
 */
function logDoubtOf(settings: Settings, { low, high }: Envelope, top: Exact): number {
  if (low === null || high === null) return 3e6;
  if (low.sign() < 0) return high.sign() < 0 ? log2Of(low.div(high)) : 1e6 + log2Of(high.sub(low).abs());
  const unit = weightOf(settings, top).abs();
  const shift = (unit.sign() > 0 ? unit : Exact.ONE).div(reach(settings).sub(1n));
  return log2Of(high.abs().add(shift)) - log2Of(low.add(shift));
}
