// The entry point of the child process that runs users' code.
import { serve } from "./plugins/host/serve.js";
import { explainTask, pairTask, type Task } from "./plugins/tasks.js";

/** By name. A task that brings much code with it is loaded only when it is asked for. */
const TASKS: Record<string, () => Promise<Task<never, unknown>>> = {
  pair: async () => pairTask,
  explain: async () => explainTask,
};

serve(JSON.parse(process.argv[2]!), (name) => TASKS[name]!());
