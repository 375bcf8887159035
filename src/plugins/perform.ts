import { UsageError } from "../base/errors.js";
import { thrownBy } from "../game/breakdown.js";
import type { Request } from "./host/messages.js";
import { type Monitor, Turn } from "./monitor.js";
import { openOpponent } from "./open-opponent.js";
import { runJob } from "./run-job.js";
import type { Task } from "./tasks.js";

export type TaskFinder = (name: string) => Promise<Task<never, unknown>>;

/** Carries out a request in this process. Throws a Breakdown or a UsageError where it cannot. */
export async function perform(request: Request, monitor: Monitor, findTask: TaskFinder): Promise<unknown> {
  if (request.op === "run") return runJob(request.job, monitor);
  if (request.op === "task") {
    const task = await findTask(request.name);
    const opponent = await openOpponent(request.adversary, request.settings, monitor);
    return task.run(opponent, request.settings, request.input as never);
  }
  const { evaluate } = await import("./module/evaluate.js");
  const before = monitor.hand(Turn[request.player]);
  try {
    return (await evaluate(request.bundle)).problem;
  } catch (error) {
    throw error instanceof UsageError ? error : thrownBy(request.player, error);
  } finally {
    monitor.hand(before);
  }
}
