import { spawn } from "node:child_process";
import { fileError } from "../../base/errors.js";
import type { Play } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Game } from "../../game/game.js";
import { rulesOf } from "../../problems/rules.js";
import type { Monitor, PlayRecord, Program, RunJob } from "../job.js";
import { MIB, memoryFault } from "../job.js";
import { killGroup, OWN_GROUP } from "../kill-group.js";
import { Output } from "../output.js";
import { diagnoseExit, howItEnded, neverFlushed, silent, stillAsking } from "./diagnose.js";
import { residentBytes } from "./memory.js";
import { environment, greeting, LONGEST_LINE, respond } from "./protocol.js";

const POLL_MS = 25;
/** How long a program gets to leave by itself, once it has answered or its input has been closed. */
const GRACE_MS = 300;

/** Runs a program to its answer or its fault, and leaves none of its processes behind. */
export async function playProgram(
  program: Program,
  game: Game,
  { limits, careful }: RunJob,
  monitor: Monitor,
): Promise<Play & Pick<PlayRecord, "output" | "notes">> {
  const firstLine = greeting(game.settings);
  const env = environment(game.settings);
  const child = program.args
    ? spawn(program.command, program.args, { ...OWN_GROUP, env })
    : spawn(program.command, { ...OWN_GROUP, env, shell: true });
  monitor.onProgram?.(child.pid ?? 0);

  const stderr = new Output();
  const notes: string[] = [];
  /** The answer, or why there is none. Nothing that the program does later changes it. */
  let outcome: unknown;
  let pending = "";
  let linesHeard = 0;
  let lastHeard = performance.now();
  let deadline = performance.now() + limits.timeout * 1000;
  let stage: "playing" | "stalled" | "answered" | "ended" = "playing";

  const end = (reason: unknown): void => {
    outcome ??= reason;
    stage = "ended";
    killGroup(child.pid);
    // A process that left the group could hold the pipes open for ever.
    deadline = performance.now() + GRACE_MS;
  };
  const closeInput = (next: "stalled" | "answered"): void => {
    stage = next;
    deadline = performance.now() + GRACE_MS;
    child.stdin.end();
  };

  const hear = (lines: readonly string[]): void => {
    const [started, known] = [performance.now(), game.queries.length];
    let replies = "";
    try {
      for (const line of lines) {
        const response = respond(game, line);
        if (response instanceof Exact) {
          outcome = response;
          if (careful) closeInput("answered");
          else end(response);
          return;
        }
        replies += response;
        if (response === "") continue;
        linesHeard++;
        lastHeard = started;
      }
    } catch (error) {
      end(error);
      return;
    }
    // Only a new query takes the adversary's time; asking the same one for ever must still run out.
    if (game.queries.length > known) deadline += performance.now() - started;
    if (replies !== "") child.stdin.write(replies);
  };

  child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
    if (stage === "stalled" && /^\s*\?/.test(pending + chunk)) end(neverFlushed(limits));
    if (stage !== "playing") return;
    const lines = (pending + chunk).split("\n");
    pending = lines.at(-1)!.length > LONGEST_LINE ? "" : lines.pop()!;
    hear(lines);
  });
  child.stderr.setEncoding("utf8").on("data", (chunk: string) => {
    // What it says on finding its input closed by us would only mislead.
    if (stage !== "stalled") stderr.add(chunk);
  });
  // A program may exit without reading its input.
  child.stdin.on("error", () => {}).write(firstLine);

  const onTimeout = (): void => {
    if (pending.trim().startsWith("!")) hear([pending]);
    else if (performance.now() - lastHeard < (limits.timeout * 1000) / 2)
      end(stillAsking(limits, linesHeard > 2 * game.queries.length));
    else if (pending.trim().startsWith("?")) end(neverFlushed(limits));
    // Closing its input makes a program that is waiting exit, and so flush any query that it held back.
    else closeInput("stalled");
  };
  const poll = setInterval(() => {
    if (stage !== "ended" && residentBytes(child.pid ?? 0) > limits.memory * MIB) {
      end(new Breakdown("memory", memoryFault(limits).message, ""));
    }
    if (performance.now() < deadline) return;
    if (stage === "playing") return onTimeout();
    if (stage === "answered") notes.push("The program kept running after it had answered, and was ended.");
    if (stage === "ended") for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    end(silent(limits, linesHeard > 0));
  }, POLL_MS);

  const atExit = (): void => killGroup(child.pid);
  process.on("exit", atExit);
  child.on("exit", atExit).on("error", (error) => end(fileError("run", program.command, error)));
  await new Promise<void>((resolve) => {
    child.on("close", (code, signal) => {
      if (stage === "answered" && code !== 0)
        notes.push(`After it had answered, the program ${howItEnded({ code, signal })}.`);
      if (stage === "stalled") outcome = silent(limits, linesHeard > 0);
      if (stage === "playing") hear([pending]);
      outcome ??= diagnoseExit(program, { code, signal, stderr: stderr.text, spoke: linesHeard > 0 });
      resolve();
    });
  });
  clearInterval(poll);
  process.off("exit", atExit);
  monitor.onProgram?.(0);

  const play = outcome instanceof Exact ? game.finish(outcome) : game.abandon(outcome);
  if (play.fault?.cause === "crash" && linesHeard === 0) {
    const { parameters } = rulesOf(game.settings);
    const hint = parameters.length > 0 ? "" : " A region search gets its threshold under --problem region.";
    const form = ["n", "d", ...parameters].join(" ");
    notes.push(`It broke down before its first query. The line it was sent has the form "${form}".${hint}`);
  }
  return { ...play, output: stderr.text, notes: [...notes, ...stderr.notes] };
}
