// The entry point of the child process that runs users' code.
import { serve } from "./players/host/serve.js";
import type { Task } from "./players/tasks.js";

/** The files that export tasks, by the start of a task's name. Each is loaded only when it is asked for. */
const TASK_FILES: Record<string, () => Promise<object>> = {
  verify: () => import("./verify/tasks.js"),
  coach: () => import("./verify/coach/tasks.js"),
  trace: () => import("./duel/views/trace-duel.js"),
  sweep: () => import("./verify/sweep/truth.js"),
};

serve(JSON.parse(process.argv[2]!), async (name) => {
  const file = await (TASK_FILES[name.split("-")[0]!]?.() ?? import("./players/tasks.js"));
  return (Object.values(file) as Task<never, unknown>[]).find((task) => task.name === name)!;
});
