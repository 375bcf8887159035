// Checks whether an algorithm is right: searches for a failure at each ε, and combines the results.

import { defaultSettings } from "../duel/match.js";
import { impliedProblem } from "../game/problems/rules.js";
import type { Stretches } from "../game/stretches.js";
import type { Settings } from "../game/types.js";
import type { Options } from "../options/options.js";
import { DEFAULTS, settingsOf } from "../options/settings.js";
import type { Limits } from "../players/job.js";
import { type AlgorithmSource, loadAlgorithm } from "../players/load.js";
import type { LoadedAlgorithm } from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { Exact } from "../support/exact/exact.js";
import { least } from "../support/exact/integer.js";
import { UsageError } from "../support/messages/errors.js";
import type { Fault } from "../support/messages/faults.js";
import type { Note } from "../support/messages/notes.js";
import type { CodePlace } from "../support/messages/wording.js";
import { worstCase } from "./advice.js";
import { type Attempt, listOf } from "./attempt.js";
import { type Examined, type Observer, runStages } from "./driver.js";
import { placesOf, type Unreached } from "./evidence.js";
import type {
  Failure,
  Gauntlet,
  OneStepProof,
  RateSearch,
  SecondCall,
  TinyLists,
  WorstCase,
} from "./findings.js";
import { type Known, knownAtStart, learn } from "./known.js";
import { checkAllowance } from "./max-queries.js";
import { type Span, spanOfBoth } from "./span.js";
import type { StageName } from "./stages.js";
import { findUnwatchedInput, mayReadClock, type UnwatchedInput } from "./unwatched-input.js";

/**
 * Extra values of ε to try briefly after a pass. 0.01 catches code that ignores ε and uses a constant, and
 * 0.5 and 0.9 catch a formula that leaves out an ε² term.
 */
const GLANCES = ["0.01", "0.5", "0.9"].map(Exact.from);
const LONGEST_GLANCED = 10n ** 6n;

/** A limit or a breakdown that was met, and the length of the list. */
export interface Incident {
  readonly n: bigint;
  readonly fault: Fault;
  readonly queries: number;
}

/** The result of a check. After a failure its facts are from the ε that failed, and after a pass from the least ε. */
export interface Checked {
  readonly verdict: "passed" | "refuted" | "fault";
  readonly algorithm: LoadedAlgorithm;
  /** Its n is the longest list asked for. */
  readonly settings: Settings;
  readonly options: Options;
  readonly limits: Limits;
  /** All the values of ε that were asked for. */
  readonly epsilons: readonly Exact[];
  /** How often a randomised algorithm may fail on any one list. */
  readonly allowedRate: number;
  readonly randomized: boolean;
  readonly failure: Failure | null;
  /** A failure at an ε that the user did not ask about. It is reported, but the check still passes. */
  readonly elsewhere: Failure | null;
  readonly gauntlet: Gauntlet;
  readonly tiny: TinyLists;
  /** What a pass proves, at every ε. Null for a randomised algorithm, for which one run proves nothing. */
  readonly oneStep: OneStepProof | null;
  /** Why its runs may depend on more than their input, which a check cannot watch. Then `oneStep` is null too. */
  readonly unwatched: UnwatchedInput | null;
  /** For a pass, the lines of the user's files that no list made it run. */
  readonly unreached: readonly CodePlace[];
  /** Like `elsewhere`, it is reported beside a pass. */
  readonly secondCall: SecondCall | null;
  /** By stage, how many lists were tried. */
  readonly tried: ReadonlyMap<StageName, number>;
  /** For a pass, the answer that can be furthest off. */
  readonly closest: WorstCase | null;
  readonly hardest: {
    readonly queries: number;
    readonly list: Stretches;
    readonly notes: readonly Note[];
  } | null;
  readonly rateSearch: RateSearch | null;
  readonly stopped: Incident | null;
  readonly broke: Incident | null;
  /** How it broke down on fractions, if it takes whole numbers only. */
  readonly wholeOnly: Fault | null;
  /** The longest list searched, where the algorithm's own work made longer ones too slow. */
  readonly slowPast: bigint | null;
  readonly span: Span;
  /** Set if time cut the search short. `upTo` is the greatest length that it searched, if that is under --max-n. */
  readonly timeCut: { readonly upTo: bigint | null } | null;
}

const epsilonsOf = (options: Options): readonly Exact[] =>
  options.series?.epsilon ?? [options.epsilon ?? DEFAULTS.epsilon];

/** Throws for options under which no algorithm could be checked. */
export function refuseBadOptions(options: Options): void {
  const { min, max, whole, maxQueries, maxN = DEFAULTS.maxN } = options;
  if (whole && max?.lt(min?.ceil() ?? 0n)) throw new UsageError({ kind: "no-whole-number" });
  if (!maxQueries || !("formula" in maxQueries)) return;
  for (const epsilon of epsilonsOf(options))
    checkAllowance(
      maxQueries,
      settingsOf({ ...options, epsilon, n: maxN, problem: impliedProblem(options) }),
    );
}

export async function runCheck(
  runner: Runner,
  source: AlgorithmSource,
  options: Options,
  onProgress?: Observer["onProgress"],
): Promise<Checked> {
  refuseBadOptions(options);
  return checkLoaded(runner, await loadAlgorithm(runner, source, options), options, { onProgress });
}

export async function checkLoaded(
  runner: Runner,
  algorithm: LoadedAlgorithm,
  options: Options,
  observer: Observer,
): Promise<Checked> {
  const epsilons = epsilonsOf(options);
  const passes: Checked[] = [];
  // A line is unreached only if no run at any ε ran it, so each search goes on from what the last one left.
  let soFar: { unreached?: Unreached } = {};
  for (const epsilon of epsilons) {
    const start = learn(startAt(runner, algorithm, { ...options, epsilon }), soFar);
    const examined = await runStages(runner, start, observer);
    const checked = { ...summaryOf(examined), algorithm, epsilons };
    if (checked.failure) return checked;
    soFar = { unreached: examined.known.unreached };
    passes.push(checked);
  }
  const passed = together(passes);
  const { randomized, wholeOnly } = passed;
  const maxN = least(LONGEST_GLANCED, passed.slowPast ?? passed.gauntlet.reached);
  let elsewhere: Failure | null = null;
  for (const epsilon of GLANCES) {
    // A --budget that suits the ε asked for may be too small for a smaller ε.
    const isUnfair = options.budget !== undefined && epsilon.lt(passed.settings.epsilon);
    if (isUnfair || epsilons.some((asked) => asked.eq(epsilon))) continue;
    const start = startAt(runner, algorithm, { ...options, epsilon, maxN, maxQueries: undefined }, true);
    const glanced = await glance(runner, learn(start, { ...soFar, randomized, wholeOnly }), observer);
    soFar = { unreached: glanced.unreached };
    elsewhere = glanced.failure;
    if (elsewhere) break;
  }
  const unreached = placesOf(soFar.unreached ?? null);
  const found = findUnwatchedInput(algorithm, unreached);
  // A randomised algorithm has no proof to lose, so a clock matters only where it slowed the measuring of the rate.
  const unwatched = !randomized || (found?.kind === "clock" && passed.rateSearch?.isBySecond) ? found : null;
  return { ...passed, elsewhere, unreached, unwatched, oneStep: unwatched ? null : passed.oneStep };
}

/** What is known before the first stage of a check at the ε in `options`. */
export function startAt(
  { limits }: Runner,
  algorithm: LoadedAlgorithm,
  options: Options,
  isGlance = false,
): Known {
  const settings = defaultSettings(algorithm, { ...options, n: options.maxN ?? DEFAULTS.maxN });
  // If the user checks a built-in on signed sums, its losses there count, though it never promised to handle them.
  const solves = [...new Set([...algorithm.solves, settings.problem])];
  return knownAtStart({
    algorithm: { ...algorithm, solves },
    settings,
    options,
    limits,
    isGlance,
    mayReadClock: mayReadClock(algorithm),
  });
}

function summaryOf({ known, tried }: Examined): Omit<Checked, "algorithm" | "epsilons"> {
  const {
    settings,
    options,
    limits,
    randomized,
    failure,
    gauntlet,
    tiny,
    rateSearch,
    wholeOnly,
    affordable,
  } = known;
  const { shortest, closest, hardest, span } = known.evidence;
  const slowPast = affordable < gauntlet.reached ? affordable : null;
  const upTo = slowPast ?? gauntlet.reached;
  const isProof = failure === null && !randomized;
  return {
    verdict: failure === null ? "passed" : failure.ground === "fault" ? "fault" : "refuted",
    ...{ settings, options, limits, randomized, failure, gauntlet, tiny, tried, rateSearch, wholeOnly },
    allowedRate: settings.failureRate.toNumber(),
    elsewhere: null,
    unwatched: failure?.ground === "failure-rate" ? findUnwatchedInput(known.algorithm, []) : null,
    unreached: [],
    secondCall: known.secondCall,
    oneStep: isProof ? known.oneStep : null,
    closest: isProof && closest ? worstCase(closest) : null,
    hardest: hardest && {
      queries: hardest.run.queries.length,
      list: listOf(hardest),
      notes: hardest.run.notes,
    },
    stopped: known.hang ? null : incidentOf(shortest.stopped),
    broke: incidentOf(shortest.broke),
    slowPast,
    span,
    timeCut: known.ranOutOfTime || slowPast !== null ? { upTo: upTo < settings.n ? upTo : null } : null,
  };
}

/** Merges the passes at several values of ε into one, which claims only what holds at all of them. */
function together(passes: readonly Checked[]): Checked {
  const finest = passes.reduce((a, b) => (b.settings.epsilon.lt(a.settings.epsilon) ? b : a));
  const tried = new Map<StageName, number>();
  for (const [stage, count] of passes.flatMap((pass) => [...pass.tried]))
    tried.set(stage, (tried.get(stage) ?? 0) + count);
  const covered = (finest.oneStep?.covered ?? []).flatMap(({ n }) => {
    const each = passes.map(({ oneStep }) => oneStep?.covered.find((other) => other.n === n)?.runs ?? 0);
    return each.includes(0) ? [] : [{ n, runs: each.reduce((a, b) => a + b) }];
  });
  return {
    ...finest,
    tried,
    span: passes.map(({ span }) => span).reduce(spanOfBoth),
    timeCut: passes.map(({ timeCut }) => timeCut).reduce(earlierCut),
    randomized: passes.some(({ randomized }) => randomized),
    secondCall: passes.find(({ secondCall }) => secondCall)?.secondCall ?? null,
    oneStep: finest.oneStep && { ...finest.oneStep, covered },
    hardest: passes
      .map(({ hardest }) => hardest)
      .reduce((a, b) => ((b?.queries ?? -1) > (a?.queries ?? -1) ? b : a)),
    gauntlet: { ...finest.gauntlet, rows: passes.flatMap(({ gauntlet }) => gauntlet.rows) },
  };
}

const earlierCut = (one: Checked["timeCut"], other: Checked["timeCut"]): Checked["timeCut"] =>
  one?.upTo && other?.upTo ? { upTo: least(one.upTo, other.upTo) } : one?.upTo ? one : (other ?? one);

/** The user did not ask about this ε, so a refusal here is ignored and does not end the check. */
async function glance(runner: Runner, start: Known, observer: Observer): Promise<Known> {
  try {
    return (await runStages(runner, start, observer)).known;
  } catch (error) {
    if (error instanceof UsageError) return start;
    throw error;
  }
}

function incidentOf(attempt: Attempt | undefined): Incident | null {
  return attempt
    ? { n: attempt.match.settings.n, fault: attempt.run.fault!, queries: attempt.run.queries.length }
    : null;
}
