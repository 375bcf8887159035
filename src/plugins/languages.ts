// The languages that a player may be written in. The loader, `new` and the screens all go by this table.
import { spawnSync } from "node:child_process";
import { accessSync, constants, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { CompileError, UsageError } from "../base/errors.js";
import type { Program } from "./job.js";

export interface Language {
  /** The first also names its starters in examples/starters. */
  readonly extensions: readonly string[];
  /** Makes a program of a source file. A language without it is bundled and run as a module. */
  program?(path: string): Program;
}

export const LANGUAGES: readonly Language[] = [
  { extensions: [".ts", ".mts", ".cts"] },
  { extensions: [".js", ".mjs", ".cjs"] },
  { extensions: [".py"], program: (path) => ({ command: python(), args: [resolve(path)] }) },
  { extensions: [".cpp", ".cc", ".cxx"], program: (path) => ({ command: compiled(path), args: [] }) },
];

/** Only a module can be an adversary. */
export const languagesOf = (player: "algorithm" | "adversary"): Language[] =>
  LANGUAGES.filter(({ program }) => player === "algorithm" || !program);

export const languageOf = (
  path: string,
  player: "algorithm" | "adversary" = "algorithm",
): Language | undefined =>
  languagesOf(player).find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));

export const isModule = (path: string): boolean => languageOf(path, "adversary") !== undefined;

export const MAIN_EXTENSIONS = LANGUAGES.map(({ extensions }) => extensions[0]).join(", ");

export function programFromFile(path: string): Program {
  const program = languageOf(path)?.program?.(path);
  if (program) return program;
  try {
    accessSync(path, constants.X_OK);
  } catch {
    throw new UsageError(
      `${path} is not an algorithm that can be run. Give a source file (${MAIN_EXTENSIONS}), an executable (chmod +x), or --exec "command".`,
    );
  }
  return { command: resolve(path), args: [] };
}

let interpreter: string | undefined;

/** The interpreter's own path: a version manager's shim can cost more than the run itself, every run. */
function python(): string {
  for (const name of ["python3", "python"]) {
    interpreter ||= spawnSync(name, ["-c", "import sys; print(sys.executable)"], {
      encoding: "utf8",
    }).stdout?.trim();
  }
  if (interpreter) return interpreter;
  throw new UsageError(
    'Neither python3 nor python is on the PATH. Install Python, or use --exec "your-python file.py".',
  );
}

let scratch: string | undefined;
let built = 0;

function compiled(path: string): string {
  scratch ??= scratchFolder();
  const binary = join(scratch, `program-${++built}${process.platform === "win32" ? ".exe" : ""}`);
  const compiler = process.env.CXX || "c++";
  const { error, status, stderr } = spawnSync(compiler, ["-O2", "-std=c++17", "-o", binary, resolve(path)], {
    encoding: "utf8",
  });
  if (status === 0) return binary;
  if (error)
    throw new UsageError(
      `Cannot run the compiler ${compiler}. Install one, set CXX, or give the compiled program.`,
    );
  const complaint = stderr.split("\n").find((line) => /error|undefined reference/.test(line)) ?? stderr;
  throw new CompileError(`${path} does not compile. Fix it and run again.\n  ${complaint.slice(0, 400)}`);
}

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "sumduel-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.on("exit", remove);
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      // With no other listener, the signal would have ended the process without an exit event.
      if (process.listenerCount(signal) > 0) return;
      remove();
      process.kill(process.pid, signal);
    });
  }
  return folder;
}
