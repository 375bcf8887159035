import type { Settings } from "../../core/types.js";
import { startInWarmJava } from "../java/warm-java.js";
import { startFork } from "../python/warm-python.js";
import type { Program } from "./program.js";
import { baseEnvironment, settingVariables } from "./protocol.js";
import { type Listener, type Running, startProcess } from "./start-process.js";

/** Starts one play of a program, in the quickest way that its language allows. */
export function startProgram(program: Program, settings: Settings, listener: Listener): Running {
  const { python } = program;
  if (python?.forks) return startFork(program, listener);
  if (program.warmJvm) return startInWarmJava(program, settingVariables(settings), listener);
  return startProcess(
    program,
    { ...baseEnvironment(), ...(!python && settingVariables(settings)) },
    listener,
  );
}
