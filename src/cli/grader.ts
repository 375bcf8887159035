// A grader is a process that checks one submission. It is this same command, so it reads the same flags.
// Because each check has its own process, one that is slow or crashes cannot hold up the others or Ctrl-C.

import { fork } from "node:child_process";
import { checkLoaded } from "../check/check.js";
import type { CheckProgress } from "../check/driver.js";
import { progressWords } from "../check/report/stage-words.js";
import { withRunnable } from "../grade/copy.js";
import { type Grade, gradeOf, type Row, unloadedGrade } from "../grade/report/grade.js";
import { loadSubmission, type Submission } from "../grade/submissions.js";
import { surroundingsOf } from "../grade/surroundings.js";
import type { Options } from "../options/options.js";
import { OWN_GROUP } from "../players/processes/kill.js";
import { withRunner } from "../players/runner.js";
import { UsageError } from "../support/messages/errors.js";
import type { Refusal } from "../support/messages/refusals.js";
import { onInterrupt } from "./interrupt.js";

const GRADER_VARIABLE = "SUMDUEL_GRADER";
const PROGRESS_MS = 200;

interface Order {
  readonly submission: Submission;
  /** Every submission of the command, so that this one can be kept apart from the others. */
  readonly all: readonly Submission[];
  /** No other submission is being checked. */
  readonly alone: boolean;
}

/**
 * What a grader sends to its parent. A null grade asks to be checked again while no other check is running.
 */
type Message = { readonly progress: string } | { readonly grade: Grade | null };

const running = new Set<{ kill(): void }>();

/** Ends every grader. A grader's compiler and host processes end with it. */
export function endGraders(): void {
  for (const grader of running) grader.kill();
}

/**
 * Checks one submission in a new grader, and resolves when that process has exited. Gives null if the
 * submission must be checked again while no other check is running.
 */
export function runGrader(order: Order, onProgress: (text: string) => void): Promise<Grade | null> {
  return new Promise((resolve) => {
    // The grader gets its own process group, so that Ctrl-C does not kill it and look like a crash.
    const child = fork(process.argv[1]!, process.argv.slice(2), {
      ...OWN_GROUP,
      env: { ...process.env, [GRADER_VARIABLE]: "1" },
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    running.add(child);
    let grade: Grade | null | undefined;
    const ended = (how: string): void => {
      running.delete(child);
      const refusal = { kind: "grader-ended", submission: order.submission.name, how } as const;
      resolve(grade ?? (order.alone ? unloadedGrade(order.submission, refusal) : null));
    };
    child.on("message", (message: Message) => {
      if ("progress" in message) onProgress(message.progress);
      else grade = message.grade;
    });
    child.on("error", (error) => ended(error.message));
    child.on("close", (code, signal) => ended(signal ?? `exit code ${code}`));
    if (child.connected) child.send(order, () => {});
  });
}

export const isGrader = (): boolean =>
  process.env[GRADER_VARIABLE] !== undefined && process.send !== undefined;

/** Runs inside the grader: receives one submission, checks it, sends back the grade and exits. */
export async function serveAsGrader(options: Options): Promise<never> {
  delete process.env[GRADER_VARIABLE];
  process.on("disconnect", () => process.exit());
  // Exiting ends the host at once. Its watchdog cannot be relied on for that, since it may not have started yet.
  onInterrupt((exitCode) => process.exit(exitCode));
  const order = await new Promise<Order>((resolve) => process.once("message", resolve));
  const grade = await gradeApart(order, options).catch((error) =>
    unloadedGrade(order.submission, refusalOf(order.submission, error)),
  );
  await new Promise((sent) => process.send!({ grade } satisfies Message, sent));
  process.exit();
}

/** Thrown to give up a check whose verdict other work on the machine could sway. It is then begun again alone. */
class MustCheckAlone extends Error {}

/** On a busy machine a compiler can run out of time or of memory, and the latter may look like any other error. */
const MAY_BE_FROM_LOAD: readonly Refusal["kind"][] = [
  "compile-timeout",
  "compiler-killed",
  "toolchain-broken",
  "does-not-compile",
];

const refusalOf = ({ name }: Submission, error: unknown): Refusal =>
  error instanceof UsageError
    ? error.refusal
    : { kind: "grader-bug", submission: name, error: String(error) };

async function gradeApart({ submission, all, alone }: Order, options: Options): Promise<Grade | null> {
  const surroundings = surroundingsOf(submission, all);
  const row = { submission, all, surroundings, home: process.cwd() };
  return withRunnable(submission, surroundings.copies, (runnable) =>
    gradeHere(row, runnable, alone, options),
  );
}

async function gradeHere(
  row: Row,
  runnable: Submission,
  alone: boolean,
  options: Options,
): Promise<Grade | null> {
  let told = 0;
  const onProgress = (facts: CheckProgress): void => {
    if (performance.now() - told < PROGRESS_MS) return;
    told = performance.now();
    process.send!({ progress: progressWords(facts) } satisfies Message, () => {});
  };
  const onClock = (): void => {
    if (!alone) throw new MustCheckAlone();
  };
  try {
    return await withRunner(options, async (runner) => {
      const { algorithm, rivals } = await loadSubmission(runner, runnable, options, onClock);
      const checked = await checkLoaded(runner, algorithm, options, { onProgress, onClock });
      return gradeOf(row, runnable, checked, rivals);
    });
  } catch (error) {
    if (error instanceof MustCheckAlone) return null;
    const refusal = refusalOf(row.submission, error);
    if (!alone && MAY_BE_FROM_LOAD.includes(refusal.kind)) return null;
    return unloadedGrade(row.submission, refusal, { runnable, neighbours: row.surroundings.neighbours });
  }
}
