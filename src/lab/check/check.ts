// Is this algorithm right? A search at each ε, and the verdict that they add up to.

import { UsageError } from "../../base/errors.js";
import type { Runs } from "../../core/runs.js";
import type { Fault, Settings } from "../../core/types.js";
import { defaultSettings } from "../../duel/match.js";
import { type AlgorithmSource, type LoadedAlgorithm, loadAlgorithm } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import { Exact } from "../../exact/exact.js";
import { least } from "../../exact/integer.js";
import { showNumber } from "../../exact/show.js";
import type { Options } from "../../options/options.js";
import { DEFAULTS, settingsOf } from "../../options/settings.js";
import type { Limits } from "../../plugins/job.js";
import { impliedProblem } from "../../problems/rules.js";
import { type WorstCase, worstCase } from "./advice.js";
import { checkAllowance } from "./allowance.js";
import { type Attempt, listOf } from "./attempt.js";
import { Examiner, type Observer } from "./examiner.js";
import { conclude, type Failure } from "./failure.js";
import type { Gauntlet } from "./gauntlet.js";
import type { TinyHunt } from "./hunt.js";
import { glance, search } from "./search.js";
import type { Steps } from "./steps.js";
import type { Trials } from "./trials.js";

export type { Failure, Ground } from "./failure.js";

/** One far below the default, where a fixed constant is too coarse, and two where ε² is no longer small. */
const GLANCES = ["0.01", "0.5", "0.9"].map(Exact.from);
const LONGEST_GLANCED = 10n ** 6n;

/** A limit or a breakdown that was met, and the length of the list. */
export interface Incident {
  readonly n: bigint;
  readonly fault: Fault;
  readonly queries: number;
}

/** After a failure, the facts are those of the ε that failed. After a pass, those of the least ε. */
export interface Checked {
  readonly verdict: "passed" | "refuted" | "fault";
  readonly algorithm: LoadedAlgorithm;
  /** Its n is the longest list asked for. */
  readonly settings: Settings;
  readonly options: Options;
  readonly limits: Limits;
  /** All that were asked for. */
  readonly epsilons: readonly Exact[];
  /** How often a randomised algorithm may fail on any one list. */
  readonly allowedRate: number;
  readonly randomized: boolean;
  readonly failure: Failure | null;
  /** Beside a pass, a failure at an ε that was not asked about. */
  readonly elsewhere: Failure | null;
  readonly gauntlet: Gauntlet;
  readonly tiny: TinyHunt;
  /** What a pass proves, at every ε. Null for a randomised algorithm, of which one run proves nothing. */
  readonly steps: Steps | null;
  /** By stage, how many lists were tried. */
  readonly tried: ReadonlyMap<string, number>;
  /** For a pass, the answer that can be furthest off. */
  readonly closest: WorstCase | null;
  readonly hardest: { readonly queries: number; readonly list: Runs } | null;
  readonly trials: Trials | null;
  readonly stopped: Incident | null;
  readonly broke: Incident | null;
  /** How it broke down on fractions, if it takes whole numbers only. */
  readonly wholeOnly: Fault | null;
  /** The longest list searched, where the algorithm's own work made longer ones too slow. */
  readonly slowPast: bigint | null;
}

const epsilonsOf = (options: Options): readonly Exact[] =>
  options.series?.epsilon ?? [options.epsilon ?? DEFAULTS.epsilon];

/** Throws for options under which no algorithm could be checked. */
export function refuseBadOptions(options: Options): void {
  const { min, max, whole, maxQueries, maxN = DEFAULTS.maxN } = options;
  if (whole && max?.lt(min?.ceil() ?? 0n))
    throw new UsageError("There is no whole number from --min to --max. Widen them, or drop --whole.");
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
  { onProgress, onClock }: Observer,
): Promise<Checked> {
  const epsilons = epsilonsOf(options);
  const examinerAt = (epsilon: Exact, changes: Options = {}): Examiner => {
    const own = { ...options, epsilon, n: options.maxN ?? DEFAULTS.maxN, ...changes };
    const settings = defaultSettings(algorithm, own);
    // A built-in that is told to take negative entries is held to that.
    const held = { ...algorithm, solves: [...new Set([...algorithm.solves, settings.problem])] };
    const lead = `${epsilons.includes(epsilon) ? "" : "a glance at "}ε = ${showNumber(epsilon)}`;
    const tell = onProgress && ((text: string) => onProgress(`${lead}, ${text}`));
    return new Examiner(runner, held, settings, own, { onProgress: tell, onClock });
  };

  const passes: Checked[] = [];
  for (const epsilon of epsilons) {
    const checked = { ...(await checkAt(examinerAt(epsilon))), algorithm, epsilons };
    if (checked.failure) return checked;
    passes.push(checked);
  }
  const passed = together(passes);
  const n = least(LONGEST_GLANCED, passed.slowPast ?? passed.gauntlet.reached);
  for (const epsilon of GLANCES) {
    // A budget that suits the ε asked for says nothing of a smaller one.
    const isUnfair = options.budget !== undefined && epsilon.lt(passed.settings.epsilon);
    if (isUnfair || epsilons.some((asked) => asked.eq(epsilon))) continue;
    const examiner = examinerAt(epsilon, { n, maxQueries: undefined });
    examiner.randomized = passed.randomized;
    examiner.wholeOnly = passed.wholeOnly;
    const elsewhere = await failureAtGlance(examiner);
    if (elsewhere) return { ...passed, elsewhere };
  }
  return passed;
}

async function checkAt(examiner: Examiner): Promise<Omit<Checked, "algorithm" | "epsilons">> {
  const { tiny, gauntlet, steps, drawn } = await search(examiner);
  const { failure, trials } = await conclude(examiner, drawn);
  const { settings, options, randomized, evidence, wholeOnly, affordable } = examiner;
  const { first, tried, closest, hardest } = evidence;
  const isProof = failure === null && !randomized;
  return {
    verdict: failure === null ? "passed" : failure.ground === "fault" ? "fault" : "refuted",
    ...{ settings, options, randomized, failure, gauntlet, tiny, tried, trials, wholeOnly },
    limits: examiner.runner.limits,
    allowedRate: examiner.failureRate,
    elsewhere: null,
    steps: isProof ? steps : null,
    closest: isProof && closest ? worstCase(closest) : null,
    hardest: hardest && { queries: hardest.run.queries.length, list: listOf(hardest) },
    stopped: examiner.hang ? null : incidentOf(first.stopped),
    broke: incidentOf(first.broke),
    slowPast: affordable < gauntlet.reached ? affordable : null,
  };
}

/** Several passes as one, which claims only what holds at every ε. */
function together(passes: readonly Checked[]): Checked {
  const finest = passes.reduce((a, b) => (b.settings.epsilon.lt(a.settings.epsilon) ? b : a));
  const tried = new Map<string, number>();
  for (const [stage, count] of passes.flatMap((pass) => [...pass.tried]))
    tried.set(stage, (tried.get(stage) ?? 0) + count);
  const covered = (finest.steps?.covered ?? []).flatMap(({ n }) => {
    const each = passes.map(({ steps }) => steps?.covered.find((other) => other.n === n)?.runs ?? 0);
    return each.includes(0) ? [] : [{ n, runs: each.reduce((a, b) => a + b) }];
  });
  return {
    ...finest,
    tried,
    randomized: passes.some(({ randomized }) => randomized),
    steps: finest.steps && { ...finest.steps, covered },
    hardest: passes
      .map(({ hardest }) => hardest)
      .reduce((a, b) => ((b?.queries ?? -1) > (a?.queries ?? -1) ? b : a)),
    gauntlet: { ...finest.gauntlet, rows: passes.flatMap(({ gauntlet }) => gauntlet.rows) },
  };
}

/** Nothing at an ε that was not asked about may end the check, so a refusal there is passed over. */
async function failureAtGlance(examiner: Examiner): Promise<Failure | null> {
  try {
    await glance(examiner);
    return (await conclude(examiner, null)).failure;
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

function incidentOf(attempt: Attempt | undefined): Incident | null {
  return attempt
    ? { n: attempt.match.settings.n, fault: attempt.run.fault!, queries: attempt.run.queries.length }
    : null;
}
