// What the confirmations share: playing a job again, and comparing two runs.
import { judge } from "../../game/referee.js";
import type { Run, Settings } from "../../game/types.js";
import { UsageError } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Job, TimedRun } from "../job.js";
import type { Program } from "../program/program.js";

/** Carries out one job, and takes its run as it comes. */
export type Play = (job: Job) => Promise<TimedRun>;

/** The job for a program that is run in another way. */
export const withProgram = (job: Job, program: Program): Job => ({
  ...job,
  algorithm: { kind: "program", program },
});

/** Plays a job that nobody will look at. Gives null if the run was refused. */
export async function replay(play: Play, job: Job): Promise<TimedRun | null> {
  try {
    return await play({ ...job, careful: false, trace: false, coverage: false });
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

/** Whether the run was ended from outside, so that its end says nothing of what the code would have done. */
export const wasStopped = ({ fault }: Run): boolean =>
  ["timeout", "memory", "query-limit", "budget", "adversary"].includes(causeOf(fault) ?? "");

/** Whether the run broke down by itself, or gave an answer that loses by more than rounding. */
export function hasLost(settings: Settings, run: Run): boolean {
  if (run.answer === null) return !wasStopped(run);
  const { verdict, rounding } = judge(settings, run);
  return verdict !== "survived" && !rounding;
}

/** Whether two runs made different moves after the same replies, which no deterministic code does. */
export function contradict(one: Run, other: Run): boolean {
  const shared = Math.min(one.queries.length, other.queries.length);
  for (let at = 0; at < shared; at++) {
    const [first, second] = [one.queries[at]!, other.queries[at]!];
    if (first.index !== second.index) return true;
    if (!first.value.eq(second.value)) return false;
  }
  const [shorter, longer] = one.queries.length === shared ? [one, other] : [other, one];
  if (longer.queries.length > shared) return !wasStopped(shorter);
  if (wasStopped(one) || wasStopped(other)) return false;
  return one.answer ? !other.answer?.eq(one.answer) : causeOf(one.fault) !== causeOf(other.fault);
}
