// Lets one stage of a check run with no process and no real time.

import { NO_FILES } from "../../../src/duel/players.js";
import { startAt } from "../../../src/lab/check/check.js";
import { runStages } from "../../../src/lab/check/driver.js";
import { learn } from "../../../src/lab/check/known.js";
import { STAGES } from "../../../src/lab/check/stages.js";
import { readOptions } from "../../../src/options/options.js";
import { UNSUPERVISED } from "../../../src/plugins/job.js";
import { playJob } from "../../../src/plugins/play-job.js";
import { startAdversary } from "../../../src/plugins/start-adversary.js";

/**
 * A runner that plays in place. `clock` says how many milliseconds a play with these settings takes. A play that
 * would outlast its time limit is not run, and times out at once. `coverage` says which lines a play ran.
 */
function fakeRunner(clock, coverage) {
  const limits = { timeout: 10, memory: 1024 };
  const playOne = async (algorithm, { adversary, timeout = limits.timeout, ...order }) => {
    const ms = algorithm.name === "under test" ? clock(order.settings) : 0;
    const job = { ...order, interrupt: false, algorithm: algorithm.code, adversary: adversary.code, limits };
    if (ms <= 1000 * timeout) {
      const play = await playJob(job, UNSUPERVISED);
      return { ...play, ms, coverage: order.coverage ? coverage?.(play) : undefined };
    }
    const fault = { cause: "timeout", kind: "still-running", seconds: timeout };
    return { queries: [], answer: null, fault, bound: null, drewRandom: false, output: "", notes: [], ms };
  };
  return {
    limits,
    playAll: async (algorithm, [order]) => [await playOne(algorithm, order)],
    play: (algorithm, adversary, settings, options) =>
      playOne(algorithm, { adversary, settings, ...options }),
    inspect: async (task, { code }, settings, input) =>
      task.run(await startAdversary(code, settings, UNSUPERVISED), settings, input),
  };
}

/** Runs the named stages on a function. `known` adds to what is known at the start. */
export function runOnly(names, run, { options = {}, known = {}, clock = () => 0, coverage, observer } = {}) {
  const runner = fakeRunner(clock, coverage);
  const code = { kind: "function", run, array: false };
  const algorithm = {
    ...NO_FILES,
    name: "under test",
    args: null,
    code,
    solves: [options.problem ?? "sum"],
    randomized: false,
  };
  const { n: maxN = 1000n, ...rest } = readOptions("duel", options);
  const start = startAt(runner, algorithm, { ...rest, maxN });
  // The shares are small, so that each test takes a moment.
  const effort = { ...start.effort, perShare: start.effort.perShare / 4 };
  const stages = Object.fromEntries(names.map((name) => [name, STAGES[name]]));
  return runStages(runner, learn(start, { effort, ...known }), observer, stages);
}
