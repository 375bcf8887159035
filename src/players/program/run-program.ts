import { Breakdown } from "../../game/breakdown.js";
import type { Game } from "../../game/game.js";
import { rulesOf } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { fileError } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Note } from "../../support/messages/notes.js";
import type { Exit } from "../../support/messages/wording.js";
import { startInWarmJava } from "../java/warm-java.js";
import { type Job, MIB, type Monitor, memoryFault } from "../job.js";
import type { RunResult } from "../kinds/kind.js";
import { now } from "../limits.js";
import { awakeClock } from "../processes/awake-clock.js";
import { Output } from "../processes/output.js";
import { isBusy, residentBytes } from "../processes/process-tree.js";
import { type Reported, requestFor, respondToFunction } from "../python/request.js";
import { startFork } from "../python/warm-python.js";
import { diagnoseExit, diagnoseStall, neverFlushed, stillAsking } from "./diagnose.js";
import type { Program } from "./program.js";
import { ProgramClock } from "./program-clock.js";
import { baseEnvironment, greeting, LONGEST_LINE, respond, settingVariables } from "./protocol.js";
import { type Listener, type Running, startProcess } from "./start-process.js";

const POLL_MS = 25;
/** How long a program gets to leave by itself, once it has answered or its input has been closed. */
const GRACE_MS = 300;
/** Enough of stderr to hold the line that says why, above the longest stack trace. */
const STDERR_TAIL_LENGTH = 200_000;

/** Runs a program to its answer or its fault, and leaves none of its processes behind. */
export async function runProgram(
  program: Program,
  game: Game,
  job: Job,
  monitor: Monitor,
): Promise<RunResult> {
  const { settings, limits, careful } = job;
  const { python } = program;
  const isFunction = Boolean(python?.functionName);
  const notes: Note[] = [];
  const reported: Reported = { notes };
  const opening = (python ? requestFor(python, job, notes) : "") + (isFunction ? "" : greeting(settings));

  const stderr = new Output();
  /** The answer, or why there is none. Nothing that the program does later changes it. */
  let outcome: unknown;
  let pid = 0;
  let pending = "";
  let stderrTail = "";
  let linesHeard = 0;
  let hasStalled = false;
  /** It was still computing when its input was closed, so ending soon after does not show it was waiting. */
  let wasBusy = false;
  const clock = awakeClock();
  let lastHeard = clock();
  const time = new ProgramClock(clock, limits.timeout);
  let startedAt = now();
  /** The limits, with the number of seconds that ran out, once they have. */
  let passed = limits;
  /** The end of the grace, in every stage but the first. */
  let deadline = 0;
  let stage: "running" | "stalled" | "answered" | "ended" = "running";

  const end = (reason: unknown): void => {
    outcome ??= reason;
    stage = "ended";
    running.kill();
    deadline = clock() + GRACE_MS;
  };
  const closeInput = (next: "stalled" | "answered"): void => {
    stage = next;
    deadline = clock() + GRACE_MS;
    running.closeInput();
  };
  const stall = (woke: boolean): Breakdown =>
    diagnoseStall(program, passed, {
      spoke: linesHeard > 0,
      woke: woke && !wasBusy,
      said: pending,
      stack: stderrTail,
    });

  const hear = (lines: readonly string[]): void => {
    const [started, known] = [clock(), game.queries.length];
    let replies = "";
    try {
      for (const line of lines) {
        const response = isFunction ? respondToFunction(game, line, reported) : respond(game, line);
        if (response instanceof Exact) {
          outcome = response;
          if (careful && !isFunction) closeInput("answered");
          else end(response);
          return;
        }
        replies += response;
        if (response === "" && line[0] !== "=") continue;
        linesHeard++;
        lastHeard = started;
      }
    } catch (error) {
      end(error);
      return;
    }
    // The adversary's time is not the program's, but only for new queries. A program that repeats one query
    // for ever must still time out.
    if (game.queries.length > known) time.excuse(clock() - started);
    if (replies !== "") running.write(replies);
  };

  let finish = (): void => {};
  const onExit = (exit: Exit): void => {
    if (stage === "answered" && exit.code !== 0) notes.push({ kind: "failed-after-answer", exit });
    if (stage === "stalled") outcome = stall(true);
    if (stage === "running") hear([pending]);
    outcome ??= diagnoseExit(program, { ...exit, stderr: stderrTail, spoke: linesHeard > 0 });
    finish();
  };
  const listener: Listener = {
    started(leader) {
      pid = leader;
      startedAt = now();
      time.start(pid, program.warmJvm !== undefined);
      monitor.onProgram?.(pid);
      running.write(opening);
    },
    stdout(chunk) {
      if (stage === "stalled") {
        pending += chunk;
        if (pending.trim() !== "") end(stall(true));
      }
      if (stage !== "running") return;
      // One whole line is the usual chunk, and splitting it would cost as much as answering it.
      if (pending === "" && chunk.indexOf("\n") === chunk.length - 1) return hear([chunk.slice(0, -1)]);
      const lines = (pending + chunk).split("\n");
      pending = lines.at(-1)!.length > LONGEST_LINE ? "" : lines.pop()!;
      hear(lines);
    },
    stderr(chunk) {
      stderrTail += chunk;
      if (stderrTail.length > 2 * STDERR_TAIL_LENGTH) stderrTail = stderrTail.slice(-STDERR_TAIL_LENGTH);
      // Hide what it prints after we close its input, since errors caused by that would mislead the user.
      if (hasStalled) return;
      stderr.add(chunk);
      game.trace?.print(chunk);
    },
    failed: (error) => end(fileError("run", program.command, error)),
    ended: onExit,
  };
  const running = startProgram(program, settings, game.trace ? stderrFirst(listener) : listener);

  const onTimeout = (timeout: number): void => {
    passed = { ...limits, timeout };
    if (pending.trim().startsWith("!")) hear([pending]);
    else if (linesHeard > 0 && clock() - lastHeard < (limits.timeout * 1000) / 2)
      end(stillAsking(passed, linesHeard > 2 * game.queries.length));
    else if (pending.trim().startsWith("?")) end(neverFlushed(program, passed));
    else {
      [hasStalled, stderrTail, pending] = [true, "", ""];
      wasBusy = isBusy(pid);
      running.askForStack?.();
      // Closing its input makes a program that is waiting go on, and so flush any query that it held back.
      closeInput("stalled");
    }
  };
  const poll = setInterval(() => {
    if (stage !== "ended" && residentBytes(pid) > limits.memory * MIB) {
      end(new Breakdown(memoryFault(limits), ""));
    }
    if (stage === "running") {
      const seconds = time.limitPassed(lastHeard);
      if (seconds !== null) onTimeout(seconds);
      return;
    }
    if (clock() < deadline) return;
    if (stage === "answered") notes.push({ kind: "ran-on-after-answer" });
    if (stage === "ended") running.abandon();
    end(stall(false));
  }, POLL_MS);

  process.on("exit", running.kill);
  await new Promise<void>((resolve) => {
    finish = resolve;
  });
  clearInterval(poll);
  process.off("exit", running.kill);
  monitor.onProgram?.(0);

  const run = outcome instanceof Exact ? game.finish(outcome) : game.abandon(outcome);
  if (causeOf(run.fault) === "crash" && linesHeard === 0 && !isFunction)
    notes.push({ kind: "crashed-before-asking", parameters: rulesOf(settings).parameters });
  return {
    ...run,
    ...reported,
    output: stderr.text,
    notes: [...notes, ...stderr.notes],
    ms: now() - startedAt,
  };
}

/**
 * A program prints on one pipe and asks on another, and we may be told of the two in either order. This holds each
 * query back for two turns of the event loop, so that what was printed before it is heard before it.
 */
function stderrFirst(listener: Listener): Listener {
  const later =
    <Given>(hear: (given: Given) => void) =>
    (given: Given): void =>
      void setImmediate(() => setImmediate(() => hear(given)));
  return { ...listener, stdout: later(listener.stdout), ended: later(listener.ended) };
}

/** Starts one run of a program, in the quickest way that its language allows. */
function startProgram(program: Program, settings: Settings, listener: Listener): Running {
  const { python } = program;
  if (python?.forks) return startFork(program, listener);
  if (program.warmJvm) return startInWarmJava(program, settingVariables(settings), listener);
  return startProcess(
    program,
    { ...baseEnvironment(), ...(!python && settingVariables(settings)) },
    listener,
  );
}
