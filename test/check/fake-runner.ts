// Lets one stage of a check run with no process and no real time.

import { vi } from "vitest";
import { checkLoaded, startAt } from "../../src/check/check.js";
import { runStages } from "../../src/check/driver.js";
import { learn } from "../../src/check/known.js";
import { STAGES } from "../../src/check/stages.js";
import { readOptions } from "../../src/options/options.js";
import { UNSUPERVISED } from "../../src/players/job.js";
import { NO_FILES } from "../../src/players/players.js";
import { runJob, startAdversary } from "../../src/players/run-job.js";

/**
 * A runner that runs in place. `clock` says how many milliseconds a run with these settings takes. A run that
 * would outlast its time limit is not run, and times out at once. `coverage` says which lines a run ran.
 */
function fakeRunner(clock, coverage) {
  const limits = { timeout: 10, memory: 1024 };
  const runOne = async (algorithm, { adversary, timeout = limits.timeout, ...order }) => {
    const ms = algorithm.name === "under test" ? clock(order.settings) : 0;
    const job = { ...order, algorithm: algorithm.code, adversary: adversary.code, limits };
    if (ms <= 1000 * timeout) {
      const run = await runJob(job, UNSUPERVISED);
      return { ...run, ms, coverage: order.coverage ? coverage?.(run) : undefined };
    }
    const fault = { kind: "still-running", seconds: timeout };
    return { queries: [], answer: null, fault, bound: null, drewRandom: false, output: "", notes: [], ms };
  };
  return {
    limits,
    runAll: async (algorithm, [order]) => [await runOne(algorithm, order)],
    run: (algorithm, adversary, settings, options) => runOne(algorithm, { adversary, settings, ...options }),
    inspect: async (task, { code }, settings, input) =>
      task.run(await startAdversary(code, settings, UNSUPERVISED), settings, input),
  };
}

const algorithmOf = (run, options) => ({
  ...NO_FILES,
  name: "under test",
  args: null,
  code: { kind: "function", run, array: false },
  solves: [options.problem ?? "sum"],
  randomized: false,
});

/** Runs every stage on a function, with little effort. */
export async function checkWhole(run, options, clock = () => 0) {
  const { n: maxN, ...rest } = readOptions("duel", options);
  vi.stubEnv("SUMDUEL_EFFORT", "0.02");
  try {
    return await checkLoaded(fakeRunner(clock), algorithmOf(run, options), { ...rest, maxN }, {});
  } finally {
    vi.unstubAllEnvs();
  }
}

/** Runs the named stages on a function. `known` adds to what is known at the start. */
export function runOnly(names, run, { options = {}, known = {}, clock = () => 0, coverage, observer } = {}) {
  const runner = fakeRunner(clock, coverage);
  const algorithm = algorithmOf(run, options);
  const { n: maxN = 1000n, ...rest } = readOptions("duel", options);
  const start = startAt(runner, algorithm, { ...rest, maxN });
  // The shares are small, so that each test takes a moment.
  const effort = { ...start.effort, perShare: start.effort.perShare / 4 };
  const stages = Object.fromEntries(names.map((name) => [name, STAGES[name]]));
  return runStages(runner, learn(start, { effort, ...known }), observer, stages);
}
