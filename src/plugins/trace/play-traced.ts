import { TraceRecorder } from "../../game/trace.js";
import type { Job, PlayRecord } from "../job.js";
import { algorithmKind } from "../kinds/algorithm-kinds.js";
import type { Played, PlaySetup } from "../kinds/kind.js";
import { notedVariables } from "./variables.js";

let copies = 0;

/** V8 drops variables from code that it has optimised. Under a new name, a bundle is compiled afresh. */
function withFreshBundle({ algorithm, ...job }: Job): Job {
  if (!("bundle" in algorithm)) return { ...job, algorithm };
  const bundle = { ...algorithm.bundle, id: `${algorithm.bundle.id}-traced-${++copies}` };
  return { ...job, algorithm: { ...algorithm, bundle } };
}

/** Carries out a play, and records the algorithm's side of each query. */
export async function playTraced(setup: PlaySetup): Promise<Played & Pick<PlayRecord, "trace">> {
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
    const played = await kind.play({ ...setup, job, options: { ...setup.options, trace, onQuery } });
    return { ...played, trace: trace.finish() };
  } finally {
    tracer?.close();
  }
}
