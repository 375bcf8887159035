// One duel cannot show a failure rate, nor the sum of a list that was too long to read. Another command can.
import type { Exact } from "../exact/exact.js";
import { flagsOf } from "../options/options.js";
import type { Limits } from "../plugins/job.js";
import { adversaryKind } from "../plugins/kinds/adversary-kinds.js";
import { rulesOf } from "../problems/rules.js";
import type { OpenQuestion } from "./duel.js";
import type { Match } from "./players.js";
import { commandLine, duelOptions } from "./repeat.js";

const TRIALS = 100;
/** The true sum is asked for this many times more closely than the duel's ε, so that it can judge the answer. */
const CLOSER = 100n;

interface Facts {
  readonly randomized: boolean;
  readonly isDraw: boolean;
  readonly truth: Exact | null;
}

export function openQuestionOf(
  { algorithm, adversary, settings }: Match,
  { randomized, isDraw, truth }: Facts,
  limits: Limits,
): OpenQuestion | undefined {
  if (algorithm.args === null) return undefined;
  const { seed: _, n, budget, ...shared } = duelOptions(algorithm, adversary, settings, limits);
  const isList = !adversaryKind(adversary.code).hasStrategy;
  // A list that came on stdin cannot be named in another command.
  const named = adversary.piped ? null : adversary.args;
  if (named && (isDraw || (isList && randomized))) {
    const flags = flagsOf({ n, ...shared, budget, trials: TRIALS });
    return {
      kind: "failure-rate-here",
      command: commandLine(["sweep", ...algorithm.args, ...named, ...flags]),
    };
  }
  if (randomized)
    return { kind: "failure-rate", command: commandLine(["check", ...algorithm.args, ...flagsOf(shared)]) };
  const { signed, cutoff } = rulesOf(settings);
  if (!named || !isList || truth !== null || signed || cutoff(settings) !== null) return undefined;
  // `sum` takes its file as an argument, where a duel has the flag --list.
  const source = named[0] === "--list" ? named.slice(1) : named;
  const epsilon = settings.epsilon.div(CLOSER).max("0.00001").min(settings.epsilon);
  return { kind: "true-sum", command: commandLine(["sum", ...source, ...flagsOf({ n, epsilon })]) };
}
