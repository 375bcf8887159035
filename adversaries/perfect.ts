// Each reply leaves the algorithm as many queries to make as any reply could, so the bound is the exact number that
// the problem takes. The replies come from the solver in src/game/solver, which rechecks each one exactly.
//
// For `sum`, a reply is given only with a proof that it forces as many queries in all as the one before. For `region`, the two reads that
// enclose the undecided entries are all that matters. For `signed-sum`, the list of `negative` is already perfect.
import {
  type About,
  type AdaptiveAdversary,
  type BuiltInAdversary,
  bestPlay,
  bestReply,
  bestWholeReply,
  Exact,
  envelope,
  type Picture,
  pastSolver,
  type Query,
  reach,
  replayer,
  type Settings,
  type Span,
  showEntry,
  showNumber,
  TOP,
  type Transcript,
} from "../src/game/kit.js";
import negative from "./negative.js";
import { undecidedRow } from "./region.js";

export const problem = ["sum", "region", "signed-sum"] as const;
export const defaultN = 16n;
export const searches = true;
export const about: About = {
  summary: "the best reply to every read",
  source: "solved exactly",
  theorem:
    "Its bound is the exact number of queries that the problem takes: some algorithm always wins with that many, and none with fewer.",
  story:
    "Before each reply, the adversary works out how many more queries the best algorithm would need after each value that it could give. It gives a value that leaves the most. So a poor read is punished: it costs a query.",
};

type Player = ReturnType<BuiltInAdversary<Transcript>>;

const queries = (count: bigint): string => `${showNumber(count)} more ${count === 1n ? "query" : "queries"}`;

/** Judges query k, from the reads that mattered before it and after it. */
function explanation(settings: Settings, before: Transcript, after: Transcript, k: number): string {
  const [was, now] = [bestPlay(settings, before), bestPlay(settings, after)];
  if (was === null || now === null) return "This reply is proved to keep the bound.";
  if (was.position === null)
    return "One answer was already right for every list that fits, so this read was not needed.";
  if (now.queries === 0n)
    return "No reply could keep the doubt alive. One answer is now right for every list that fits.";
  const left = `best play needs ${queries(now.queries)}, or ${showNumber(now.queries + BigInt(k))} in all`;
  return now.queries < was.queries
    ? `A good read, which wastes nothing. After this reply, ${left}.`
    : `A wasted read: after this reply, ${left}. Reading ${showEntry(was.position, settings.n)} would have saved one.`;
}

/** The picture never shows where to read next, since a person may be playing. */
function pictureOf(settings: Settings, reads: Transcript, rows: Picture["rows"]): Picture {
  const left = bestPlay(settings, reads)?.queries;
  const needs =
    left === undefined
      ? []
      : [{ label: "best play", text: `needs ${left ? queries(left) : "no more queries"}` }];
  return { caption: "each reply leaves the most queries to make", rows: [...rows, ...needs] };
}

function adaptive(
  settings: Settings,
  reply: AdaptiveAdversary<Transcript>["reply"],
  keep: (reads: Transcript, read: Query) => Transcript,
  rowsOf: (reads: Transcript) => Picture["rows"],
): Omit<Player & AdaptiveAdversary<Transcript>, "peak"> {
  const readsAfter = replayer<Transcript>([], (reads, index, value) => keep(reads, { index, value }));
  return {
    start: [],
    reply,
    explain: (transcript, k) =>
      explanation(settings, readsAfter(transcript, k - 1), readsAfter(transcript, k), k),
    picture: (transcript, k) =>
      pictureOf(settings, readsAfter(transcript, k), rowsOf(readsAfter(transcript, k))),
  };
}

function forSum(settings: Settings, bound: bigint): Player {
  const { n } = settings;
  const keep = (reads: Transcript, read: Query): Transcript => [...reads, read];
  const stillForces = (reads: Transcript): number =>
    reads.length === 0
      ? Number(bound)
      : bestWholeReply(settings, reads.slice(0, -1), reads.at(-1)!.index)!.queries;
  const reply = (reads: Transcript, index: bigint): [Exact, Transcript] => {
    const earlier = reads.find((read) => read.index === index);
    if (earlier) return [earlier.value, reads];
    const found = bestWholeReply(settings, reads, index);
    if (found === null || found.queries < stillForces(reads) - 1) throw pastSolver("perfect", settings);
    return [found.value, keep(reads, { index, value: found.value })];
  };
  const rowsOf = (reads: Transcript): Picture["rows"] => [
    { label: "covered", spans: unreadStretches(settings, reads) },
    {
      label: "",
      text: `█ close enough to a read   ░ ${reads.some(({ index }) => index === n) ? "adds to the doubt" : "not yet"}`,
    },
  ];
  return { ...adaptive(settings, reply, keep, rowsOf), bound, stillForces, peak: TOP.floor() };
}

/** The entries between two reads add to the doubt if the values differ, and the reads are over d² apart in rank. */
function unreadStretches(settings: Settings, reads: Transcript): Span[] {
  const { n } = settings;
  const sorted = reads.toSorted((a, b) => (a.index < b.index ? -1 : 1));
  const spans = sorted.map(({ index, value }, at): Span => {
    const left = sorted[at - 1] ?? { index: 0n, value: Exact.ZERO };
    const isNear =
      value.eq(left.value) ||
      reach(settings)
        .mul(n + 1n - index)
        .ge(n - left.index);
    return { from: left.index + 1n, to: index, look: isNear ? "known" : "open" };
  });
  return [{ from: 1n, to: n, look: "open" }, ...spans];
}

function forRegion(settings: Settings, bound: bigint): Player {
  const { n, threshold } = settings;
  const keep = (reads: Transcript, read: Query): Transcript => {
    const isInside = read.value.ge(threshold);
    const rival = reads.find(({ value }) => value.ge(threshold) === isInside);
    if (rival && (isInside ? rival.index <= read.index : rival.index >= read.index)) return reads;
    return [...reads.filter((other) => other !== rival), read];
  };
  const reply = (reads: Transcript, index: bigint): [Exact, Transcript] => {
    const value = bestReply(settings, reads, index);
    if (value === null) throw pastSolver("perfect", settings);
    return [value, keep(reads, { index, value })];
  };
  const rowsOf = (reads: Transcript): Picture["rows"] => {
    const { low, high } = envelope(settings, reads);
    return [undecidedRow(n, low!.floor(), high!.floor())];
  };
  const stillForces = (reads: Transcript): number => Number(bestPlay(settings, reads)!.queries);
  return { ...adaptive(settings, reply, keep, rowsOf), bound, stillForces, peak: threshold.ceil() };
}

function forSignedSum(settings: Settings, bound: bigint): Player {
  if (settings.n > 1n) return negative(settings) as Player;
  return {
    bound,
    peak: 1n,
    value: () => 0n,
    explain: () => "The list has one entry, so it must be read.",
    picture: (transcript, k) => pictureOf(settings, transcript.slice(0, k), []),
  };
}

const PLAYERS = { sum: forSum, region: forRegion, "signed-sum": forSignedSum };

const perfect: BuiltInAdversary<Transcript> = (settings) => {
  const play = bestPlay(settings);
  if (play === null) throw pastSolver("perfect", settings);
  return PLAYERS[settings.problem](settings, play.queries);
};

export default perfect;
