// How to start a program that is named by its file.
import { spawnSync } from "node:child_process";
import { accessSync, constants, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { CompileError, UsageError } from "../../base/errors.js";
import type { Program } from "../job.js";

export function programFromFile(path: string): Program {
  const extension = extname(path).toLowerCase();
  if (extension === ".py") return { command: python(), args: [resolve(path)] };
  if ([".cpp", ".cc", ".cxx"].includes(extension)) return { command: compiled(path), args: [] };
  try {
    accessSync(path, constants.X_OK);
  } catch {
    throw new UsageError(
      `${path} is not an algorithm that can be run. Give a .ts, .js, .py or .cpp file, an executable (chmod +x), or --exec "command".`,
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
  throw new CompileError(`${path} does not compile. Mend it and run again.\n  ${complaint.slice(0, 400)}`);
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
