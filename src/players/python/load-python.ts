// From a Python file to a program: which interpreter runs it, and whether as a script or through a function.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { DEFAULT_PROBLEM, rulesOf } from "../../game/problems/rules.js";
import type { Problem } from "../../game/types.js";
import { readProblem } from "../../options/values.js";
import { CompileError, UsageError } from "../../support/messages/errors.js";
import type { BuiltProgram, Loading, PythonFile } from "../program/program.js";
import { runTool } from "../program/run-tool.js";
import { NAMED_ARGUMENTS } from "./request.js";

interface PythonFunction {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Those after the first that have no default. */
  readonly required: readonly string[];
  /** The names of the functions that it calls. */
  readonly calls: readonly string[];
  readonly takesList: boolean;
  /** This is weaker evidence than `takesList`, since NumPy takes plain numbers too. */
  readonly mayTakeArray: boolean;
  readonly isArrayCode: boolean;
}

/** What describe.py prints. */
interface Contents {
  readonly executable: string;
  readonly forks: boolean;
  readonly error?: string;
  readonly line?: number | null;
  readonly files: readonly PythonFile[];
  readonly imports: readonly string[];
  /** The same, without those that only a script would reach. */
  readonly importsAsModule: readonly string[];
  readonly importsNumpy: boolean;
  readonly functions: readonly PythonFunction[];
  readonly problem: string | null;
  readonly callsSomething: boolean;
  readonly readsAndAnswers: boolean;
  readonly speaks: boolean;
  /** The first line that reads input when the file is imported. */
  readonly readsInputAt: number | null;
}

const script = (name: string): string =>
  join(dirname(createRequire(import.meta.url).resolve("#host")), "python", name);

export async function loadPython(path: string, loading: Loading): Promise<BuiltProgram> {
  const contents = await describe(path, loading);
  const { executable, forks, error, line, files, readsInputAt } = contents;
  if (error !== undefined) {
    const place = line ? { file: basename(path), line } : undefined;
    throw new CompileError({ kind: "python-syntax", file: path, said: error, place });
  }
  if (loading.name && readsInputAt !== null) {
    const place = { file: basename(path), line: readsInputAt };
    throw new UsageError({ kind: "reads-input-on-import", place, name: loading.name });
  }
  const isScript = !loading.name && talksProtocol(contents);
  const problem =
    isScript || contents.problem === null
      ? undefined
      : readProblem(contents.problem as Problem, { as: "variable", file: path });
  const functionName = isScript
    ? null
    : loading.name || chooseFunction(path, contents, loading.problem ?? problem ?? DEFAULT_PROBLEM);
  const chosen = contents.functions.find(({ name }) => name === functionName);
  const [further, isArrayCode] = [chosen?.parameters.slice(1) ?? [], chosen?.isArrayCode ?? false];
  const imports = isScript ? contents.imports : contents.importsAsModule;
  // Code may call an array's methods without importing NumPy itself.
  const preloaded = isArrayCode ? [...imports, "numpy"] : imports;
  return {
    // Use the interpreter's real path, since a wrapper such as pyenv's can take longer than the run itself.
    command: executable,
    args: [script("runner.py"), preloaded.join(" "), resolve(path)],
    python: {
      id: randomUUID(),
      functionName,
      further,
      form: isArrayCode ? "array" : "list",
      usesNumpy: isArrayCode || contents.importsNumpy,
      files,
      forks,
    },
    files: files.map((file) => file.path),
    problem,
  };
}

/** The interpreters to try, in order. A virtual environment on Windows has no python3.exe. */
export function interpreters(env = process.env, platform = process.platform): string[] {
  const { VIRTUAL_ENV: active } = env;
  const own = active ? [join(active, "bin", "python"), join(active, "Scripts", "python.exe")] : [];
  const onPath = platform === "win32" ? ["python", "py", "python3"] : ["python3", "python"];
  return [...own.filter((path) => existsSync(path)), ...onPath];
}

async function describe(path: string, loading: Loading): Promise<Contents> {
  let tried: { command: string; said: string } | null = null;
  for (const command of interpreters()) {
    const ran = await runTool([command, script("describe.py"), resolve(path)], path, loading);
    const last = ran?.stdout.trim().split("\n").at(-1);
    if (ran?.exit.code === 0 && last?.startsWith("{")) return JSON.parse(last) as Contents;
    if (ran) tried ??= { command, said: ran.stderr.trim().split("\n").at(-1)! };
  }
  throw new UsageError({ kind: "no-python", file: path, tried });
}

/** A file of functions often ends in a few calls that try them out, which do not make it a program. */
function talksProtocol({
  functions,
  callsSomething,
  readsAndAnswers,
  readsInputAt,
  speaks,
}: Contents): boolean {
  if (!callsSomething) return functions.length === 0;
  if (readsAndAnswers || (readsInputAt !== null && speaks)) return true;
  return !functions.some((one) => one.takesList || one.mayTakeArray);
}

function chooseFunction(path: string, { functions }: Contents, problem: Problem): string {
  const byPosition = rulesOf({ problem }).parameters.length;
  const takesSetting = ({ parameters }: PythonFunction): boolean =>
    parameters.slice(1).some((name, at) => at < byPosition || (name !== "n" && name in NAMED_ARGUMENTS));
  let left = functions;
  const narrowings: ((one: PythonFunction) => boolean)[] = [
    ({ name }) => !name.startsWith("_"),
    ({ takesList }) => takesList,
    // A helper needs arguments that only its caller can give.
    ({ required, parameters }) =>
      required.every((name) => name in NAMED_ARGUMENTS || parameters.slice(1, 1 + byPosition).includes(name)),
    // An exact sum that is kept for comparison needs no ε. But a function that another one calls may be its helper.
    (one) =>
      takesSetting(one) &&
      left.every((other) => other === one || !(takesSetting(other) || other.calls.includes(one.name))),
    ({ mayTakeArray }) => mayTakeArray,
  ];
  for (const keeps of narrowings) {
    if (left.some(keeps)) left = left.filter(keeps);
    if (left.length === 1) return left[0]!.name;
  }

  throw new UsageError({
    kind: "unclear-function",
    file: path,
    likely: left[0]!.name,
    functions: functions.map(({ name }) => name),
  });
}
