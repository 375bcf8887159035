// Plays an algorithm again on the replies of a finished duel, under the same seed, and traces that run. So a duel
// that nobody looks at costs nothing more, and looking cannot change its verdict.
import { algorithmEntry, isAlgorithmName } from "../../catalog.js";
import { activateList } from "../../game/active-adversary.js";
import { Game } from "../../game/game.js";
import { runBuiltIn } from "../../game/run-in-place.js";
import { readerOf } from "../../game/stretches.js";
import { TraceRecorder } from "../../game/trace.js";
import { algorithmKind } from "../../players/kinds/algorithm-kinds.js";
import { type LoadedAlgorithm, stretchesAdversary } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import type { Task } from "../../players/tasks.js";
import { UsageError } from "../../support/messages/errors.js";
import { plainText } from "../../support/plain-text.js";
import {
  type AlgorithmView,
  agreedSteps,
  hasContent,
  listingOf,
  listOfReplies,
  type Traceable,
  tracedQueries,
} from "./algorithm-view.js";
import { sourceText } from "./source-text.js";

/** Code with a query on a line this long is taken to be minified. */
const MINIFIED_LINE = 300;

/** Gives null if there is nothing to show. */
export async function traceDuel(
  runner: Runner,
  algorithm: LoadedAlgorithm,
  duel: Traceable,
): Promise<AlgorithmView | null> {
  const { isBuiltIn, isUsersFunction: hasLines, countsFromZero } = algorithmKind(algorithm.code);
  const searches = isAlgorithmName(duel.algorithm) && algorithmEntry(duel.algorithm).searches;
  if (isBuiltIn && !searches) return traceBuiltInDuel(duel);
  const replies = stretchesAdversary(listOfReplies(duel));
  if (isBuiltIn) {
    const { settings, queries, answer, fault } = duel;
    const sent = { settings, algorithm: duel.algorithm, queries, answer, fault };
    const view = await runner.inspect(builtInTraceTask, replies, settings, sent);
    return view && { ...view, sources: new Map() };
  }
  const options = { trace: true, careful: true, maxQueries: tracedQueries(duel) };
  const { steps, untraced } = await runner.run(algorithm, replies, duel.settings, options).then(
    (again) => agreedSteps(duel, again),
    (error): Pick<AlgorithmView, "steps" | "untraced"> => {
      // The duel could take every value that it read, so a refusal means that this run read another one.
      if (error instanceof UsageError) return { steps: [], untraced: { kind: "other-run", traced: 0 } };
      throw error;
    },
  );
  const places = steps.flatMap(({ frame }) => frame?.place ?? []);
  // The fault's own place stands in only where the trace has no line for the fault.
  const faultPlace = hasLines && !steps[duel.queries.length]?.frame ? duel.fault?.place : undefined;
  const sources = new Map<string, string[]>();
  for (const { file } of faultPlace ? [...places, faultPlace] : places)
    if (!sources.has(file)) sources.set(file, linesOf(sourceText(file, algorithm.files)));
  const view = { n: duel.settings.n, steps, untraced, sources, hasLines, countsFromZero };
  if (places.some(({ file, line }) => (sources.get(file)![line - 1] ?? "").length > MINIFIED_LINE)) {
    const withoutLines = steps.map((step) => ({ ...step, frame: null }));
    return { ...view, steps: withoutLines, sources: new Map(), untraced: { kind: "minified" } };
  }
  return hasContent(view) ? view : null;
}

/** Tracing `optimal` calls the solver, which must not hold up a screen. A built-in has no source files to send. */
export const builtInTraceTask: Task<Traceable, Omit<AlgorithmView, "sources"> | null> = {
  name: "trace-built-in",
  run(_, __, duel) {
    const view = traceBuiltInDuel(duel);
    if (view === null) return null;
    const { sources: _none, ...rest } = view;
    return rest;
  },
};

/** Traces the built-in that a duel names, in this process. Gives null for any other algorithm. */
export function traceBuiltInDuel(duel: Traceable): AlgorithmView | null {
  const { algorithm, settings } = duel;
  if (!isAlgorithmName(algorithm)) return null;
  const trace = new TraceRecorder(settings.n);
  const list = activateList(readerOf(listOfReplies(duel)));
  try {
    const again = runBuiltIn(
      algorithmEntry(algorithm).run,
      new Game(list, settings, { trace, maxQueries: tracedQueries(duel) }),
    );
    const agreed = agreedSteps(duel, { ...again, trace: trace.finish() });
    const view = {
      ...agreed,
      n: settings.n,
      sources: new Map(),
      listing: listingOf(algorithm),
      hasLines: false,
      countsFromZero: false,
    };
    return hasContent(view) ? view : null;
  } catch (error) {
    // A certificate may name a built-in at settings that it refuses.
    if (error instanceof UsageError) return null;
    throw error;
  }
}

const linesOf = (source: string): string[] =>
  source.split(/\r\n?|\n/).map((text) => plainText(text).replaceAll("\t", "  "));
