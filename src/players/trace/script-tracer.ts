// Records where a user's JavaScript stands at each query, with its variables. An inspector session in this same thread
// pauses the code for a moment, so the code itself is not changed.
import { type Debugger, type Runtime, Session } from "node:inspector";
import type { TraceRecorder, Variable } from "../../game/trace.js";
import type { CodePlace } from "../../support/messages/wording.js";
import { type Bundle, type Monitor, Turn } from "../job.js";
import { ScriptSources } from "./script-sources.js";
import { scopeValue, variablesFor } from "./variables.js";

/** A pause takes longer the deeper the stack is. Once the pauses have taken this much CPU time in all, there are no more. */
const MOST_PAUSED_MS = 4_000;
const SHOWN_SCOPES = ["local", "block", "catch", "closure"];
/** The inspector gives only handles. To get an object itself, we have it pass the object to a global of this name. */
const HANDOVER = "__sumduelScope";

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export interface ScriptTracer {
  /** Records the user's line and variables as they are now. */
  look(): void;
  close(): void;
}

export function traceScripts(bundle: Bundle, trace: TraceRecorder, monitor: Monitor): ScriptTracer {
  const session = new Session();
  const sources = new ScriptSources(bundle, session);
  let [isLooking, pausedMs] = [false, 0];

  const objectOf = ({ objectId }: Runtime.RemoteObject): object | undefined => {
    let object: object | undefined;
    if (objectId === undefined) return object;
    Reflect.set(globalThis, HANDOVER, (given: object) => {
      object = given;
    });
    session.post("Runtime.callFunctionOn", {
      objectId,
      functionDeclaration: `function () { ${HANDOVER}(this); }`,
    });
    Reflect.deleteProperty(globalThis, HANDOVER);
    return object;
  };

  /** The variables that a running function names, the innermost first. One that has no value yet is undefined. */
  const valuesOf = (frame: Debugger.CallFrame, { file }: CodePlace): [name: string, value: unknown][] => {
    const scopes = frame.scopeChain.filter(({ type }) => SHOWN_SCOPES.includes(type));
    const local = scopes.findIndex(({ type }) => type === "local");
    if (local < 0) return [];
    const names = sources.namesIn(scopes[local]!, file);
    const values = scopes.flatMap((scope, at) => {
      const object = objectOf(scope.object) ?? {};
      return Object.getOwnPropertyNames(object).flatMap((key): [string, unknown][] => {
        if (!names.has(key)) return [];
        const isEarly = at <= local && sources.isUndeclared(key, scope, frame.location);
        return [[names.get(key)!, isEarly ? undefined : scopeValue(object, key)]];
      });
    });
    return names.has("this") ? [...values, ["this", objectOf(frame.this)]] : values;
  };

  const record = (callFrames: readonly Debugger.CallFrame[]): void => {
    const placed = callFrames.slice(0, 20).flatMap((frame) => {
      const place = sources.placeOf(frame.location);
      return place ? [{ frame, place }] : [];
    });
    const own = placed.filter(({ place }) => !place.file.includes("node_modules"));
    // A query is often made in a small helper or a callback, so the variables of its caller are shown too.
    const shown = (own.length > 0 ? own : placed).slice(0, 2);
    if (shown.length === 0) return;
    // Of two variables with one name, the inner one comes first and hides the other.
    const visible = new Map<string, Variable[]>();
    for (const [name, value] of shown.flatMap(({ frame, place }) => valuesOf(frame, place)))
      if (!visible.has(name)) visible.set(name, variablesFor(name, value, sources.words));
    trace.at({ place: shown[0]!.place, variables: [...visible.values()].flat() });
  };

  session.connect();
  session.on("Debugger.paused", ({ params: { reason, callFrames } }) => {
    const [started, before] = [cpuMs(), monitor.hand(Turn.nobody)];
    // A throw is recorded too, so that a fault shows the variables at the line that caused it.
    if (isLooking || reason === "exception" || reason === "promiseRejection") record(callFrames);
    session.post("Debugger.resume");
    monitor.hand(before);
    if (!isLooking) spend(started);
  });
  const spend = (started: number): void => {
    pausedMs += cpuMs() - started;
    if (pausedMs > MOST_PAUSED_MS) session.post("Debugger.setSkipAllPauses", { skip: true });
  };
  session.post("Debugger.enable");
  session.post("Debugger.setPauseOnExceptions", { state: "all" });

  const { stdout, stderr } = process;
  const writers = [stdout.write, stderr.write] as const;
  stdout.write = stderr.write = (chunk: string | Uint8Array, ...more: unknown[]): boolean => {
    trace.print(typeof chunk === "string" ? chunk : Buffer.from(chunk).toString());
    return Reflect.apply(writers[0], stdout, [chunk, ...more]);
  };

  return {
    look() {
      const [started, before] = [cpuMs(), monitor.hand(Turn.nobody)];
      // A throw that the code has caught is not where it stands now.
      trace.at(null);
      isLooking = true;
      // biome-ignore lint/suspicious/noDebugger: this statement is what makes the session pause
      debugger;
      isLooking = false;
      monitor.hand(before);
      spend(started);
    },
    close() {
      [stdout.write, stderr.write] = writers;
      session.disconnect();
    },
  };
}
