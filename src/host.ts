// The entry point of the child process that runs users' code.
import { serve } from "./plugins/host/serve.js";
import { explainTask, pairTask, type Task } from "./plugins/tasks.js";

const verifyTasks = () => import("./lab/verify/tasks.js");
const sweepTasks = () => import("./lab/sweep/truth.js");

/** By name. A task that brings much code with it is loaded only when it is asked for. */
const TASKS: Record<string, () => Promise<Task<never, unknown>>> = {
  pair: async () => pairTask,
  explain: async () => explainTask,
  "verify-probe": async () => (await verifyTasks()).probeTask,
  "verify-hold": async () => (await verifyTasks()).holdTask,
  "verify-fewest": async () => (await verifyTasks()).fewestTask,
  "verify-best": async () => (await verifyTasks()).bestTask,
  "verify-escape": async () => (await verifyTasks()).escapeTask,
  "verify-breach": async () => (await verifyTasks()).breachTask,
  "sweep-fixed": async () => (await sweepTasks()).isFixedTask,
  "sweep-mark": async () => (await sweepTasks()).markTask,
};

serve(JSON.parse(process.argv[2]!), (name) => TASKS[name]!());
