import { TraceRecorder } from "../../game/trace.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Job, RunRecord } from "../job.js";
import { algorithmKind } from "../kinds/algorithm-kinds.js";
import type { RunResult, RunSetup } from "../kinds/kind.js";
import { notedVariables } from "./variables.js";

let copies = 0;

/** V8 drops variables from code that it has optimised. Under a new name, a bundle is compiled afresh. */
function withFreshBundle({ algorithm, ...job }: Job): Job {
  if (!("bundle" in algorithm)) return { ...job, algorithm };
  const bundle = { ...algorithm.bundle, id: `${algorithm.bundle.id}-traced-${++copies}` };
  return { ...job, algorithm: { ...algorithm, bundle } };
}

/** Carries out a run, and records the algorithm's side of each query. */
export async function runTraced(setup: RunSetup): Promise<RunResult & Pick<RunRecord, "trace">> {
  const job = withFreshBundle(setup.job);
  const kind = algorithmKind(job.algorithm);
  const trace = new TraceRecorder(job.settings.n, notedVariables);
  const [bundle] = kind.bundles ?? [];
  const tracer = bundle && (await import("./script-tracer.js")).traceScripts(bundle, trace, setup.monitor);
  const onQuery: typeof setup.options.onQuery = (query) => {
    setup.options.onQuery?.(query);
    tracer?.look();
  };
  try {
    const result = await kind.run({ ...setup, job, options: { ...setup.options, trace, onQuery } });
    // The last throw is not where the run ended if the code caught it and went on to return.
    if (tracer && (!result.fault || causeOf(result.fault) === "bad-answer")) trace.at(null);
    return { ...result, trace: trace.finish() };
  } finally {
    tracer?.close();
  }
}
