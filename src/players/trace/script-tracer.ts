// Records where a user's JavaScript stands at each query, with its variables. An inspector session in this same thread
// pauses the code for a moment, so the code itself is not changed.
import { readFileSync } from "node:fs";
import { type Debugger, Session } from "node:inspector";
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { TraceRecorder, Variable } from "../../game/trace.js";
import type { CodePlace } from "../../support/messages/wording.js";
import { type Bundle, type Monitor, Turn } from "../job.js";
import { now } from "../limits.js";
import { sourcePlaces } from "../module/source-place.js";
import { scopeVariables } from "./variables.js";

/** A pause takes longer the deeper the stack is. Once the pauses have taken this long in all, there are no more. */
const MOST_PAUSED_MS = 4_000;
const SHOWN_SCOPES = ["local", "block", "catch", "closure"];
/** The inspector gives only handles. To get a scope itself, we have it pass the scope to a global of this name. */
const HANDOVER = "__sumduelScope";

export interface ScriptTracer {
  /** Records the user's line and variables as they are now. */
  look(): void;
  close(): void;
}

export function traceScripts(bundle: Bundle, trace: TraceRecorder, monitor: Monitor): ScriptTracer {
  const session = new Session();
  const urls = new Map<string, string>();
  const placeInBundle = sourcePlaces(bundle);
  const wordsIn = wordReader();
  let [isLooking, pausedMs] = [false, 0];

  const placeOf = ({ location }: Debugger.CallFrame): CodePlace | null => {
    const [url = "", line] = [urls.get(location.scriptId), location.lineNumber + 1];
    if (url === bundle.id) return placeInBundle(line, (location.columnNumber ?? 0) + 1);
    // A bundle's CommonJS files are compiled apart, under their own paths.
    const path = url.startsWith("file:") ? fileURLToPath(url) : url;
    return isAbsolute(path) && bundle.files.includes(path) ? { file: relative(".", path), line } : null;
  };

  const variablesOf = (frame: Debugger.CallFrame, { file }: CodePlace): Variable[] => {
    const words = wordsIn(file);
    // The bundler adds names of its own, and puts a number after a name that is used twice.
    const nameOf = (name: string): string | null =>
      [name, name.replace(/\d$/, ""), name.replace(/\d+$/, "")].find((one) => words.has(one)) ?? null;
    const scopes = frame.scopeChain.filter(({ type }) => SHOWN_SCOPES.includes(type));
    return scopes.flatMap(({ object: { objectId } }) => {
      let scope: object = {};
      Reflect.set(globalThis, HANDOVER, (given: object) => {
        scope = given;
      });
      session.post("Runtime.callFunctionOn", {
        objectId,
        functionDeclaration: `function () { ${HANDOVER}(this); }`,
      });
      Reflect.deleteProperty(globalThis, HANDOVER);
      return scopeVariables(scope, nameOf);
    });
  };

  const record = (callFrames: readonly Debugger.CallFrame[]): void => {
    const placed = callFrames.slice(0, 20).flatMap((frame) => {
      const place = placeOf(frame);
      return place ? [{ frame, place }] : [];
    });
    const own = placed.filter(({ place }) => !place.file.includes("node_modules"));
    // A query is often made in a small helper or a callback, so the variables of its caller are shown too.
    const shown = (own.length > 0 ? own : placed).slice(0, 2);
    if (shown.length === 0) return;
    const variables = shown.flatMap(({ frame, place }) => variablesOf(frame, place));
    // Of two variables with one name, the inner one comes first and hides the other.
    const visible = variables.filter(
      ({ name }, at) => variables.findIndex((one) => one.name === name) === at,
    );
    trace.at({ place: shown[0]!.place, variables: visible });
  };

  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => urls.set(params.scriptId, params.url));
  session.on("Debugger.paused", ({ params: { reason, callFrames } }) => {
    const [started, before] = [now(), monitor.hand(Turn.nobody)];
    // A throw is recorded too, so that a fault shows the variables at the line that caused it.
    if (isLooking || reason === "exception" || reason === "promiseRejection") record(callFrames);
    session.post("Debugger.resume");
    monitor.hand(before);
    if (!isLooking) spend(started);
  });
  const spend = (started: number): void => {
    pausedMs += now() - started;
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
      const [started, before] = [now(), monitor.hand(Turn.nobody)];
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

/** Gives a function from a file to the set of words in it. It reads each file once. */
function wordReader(): (file: string) => ReadonlySet<string> {
  const known = new Map<string, ReadonlySet<string>>();
  const read = (file: string): string => {
    try {
      return readFileSync(file, "utf8");
    } catch {
      // The file has gone since it was bundled, so no variable can be named.
      return "";
    }
  };
  return (file) => {
    if (!known.has(file)) known.set(file, new Set(read(file).match(/[\p{ID_Continue}$]+/gu)));
    return known.get(file)!;
  };
}
