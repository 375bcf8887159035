// Compiles a program into a scratch folder. Only a compiler's exit status decides what happens next. Its
// wording differs from one version and one locale to another, and is used for nothing but to show the user an
// error.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { CompileError, UsageError } from "../../support/messages/errors.js";
import type { BuiltProgram, Loading } from "./program.js";
import { runTool, scratchFolder, type ToolResult } from "./run-tool.js";

export interface Compiler {
  readonly language: {
    readonly name: string;
    readonly extensions: readonly string[];
    readonly entry?: RegExp;
  };
  /** The commands to try, until one succeeds. */
  commands(sources: readonly string[], output: string): string[][];
  /** The commands go from the oldest standard of the language to the newest, and not the other way. */
  readonly newestLast?: boolean;
  /** A program that any working toolchain builds. If it does not, the user's code is not to blame. */
  readonly emptyProgram: string;
  /** The environment variable with which a user can choose another compiler. */
  readonly variable?: string;
  /** The compiler must be given each of the program's files, since it does not look for them itself. */
  readonly takesHelpers?: boolean;
  /** The compiler finds the file's project from the folder that it runs in. */
  readonly runsBesideSource?: boolean;
  /** It writes class files beside `output`, and no file of that name. */
  readonly makesClasses?: boolean;
  /** Scratch paths that the compiler may print, each with what the user knows it as. */
  readonly aliases?: readonly (readonly [scratch: string, shown: string])[];
}

/** Splits a variable such as CXXFLAGS into arguments, as make's shell would. */
export function splitVariable(variable: string, otherwise = ""): string[] {
  const value = process.env[variable]?.trim() || otherwise;
  if (/[\\/]/.test(value) && existsSync(value)) return [value];
  const words = value.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/**
 * The rule for C, C++ and Go: a file that builds alone is the whole program, and any other is built together
 * with the files beside it that have no main. So other people's programs in the same folder stay out of it.
 */
export async function compileToBinary(
  path: string,
  loading: Loading,
  compiler: Compiler,
): Promise<BuiltProgram> {
  const binary = join(scratchFolder(), process.platform === "win32" ? "program.exe" : "program");
  const source = resolve(path);
  function* candidates(): Generator<string[]> {
    yield [source];
    const helpers = compiler.takesHelpers ? helpersBeside(source, compiler.language) : [];
    if (helpers.length > 0) yield [source, ...helpers];
  }
  return { command: binary, args: [], files: await compile(path, loading, compiler, candidates(), binary) };
}

function helpersBeside(source: string, { extensions, entry }: Compiler["language"]): string[] {
  const hasMain = (text: string): boolean => entry!.test(text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ""));
  const own = readFileSync(source, "utf8");
  return (
    readdirSync(dirname(source), { withFileTypes: true })
      .filter(
        (one) => one.isFile() && extensions.includes(extname(one.name)) && !/^\.|_test\./.test(one.name),
      )
      // A file that the program names in an #include is compiled already.
      .filter(({ name }) => name !== basename(source) && !own.includes(`"${name}"`))
      .map(({ name }) => join(dirname(source), name))
      .sort()
      .filter((file) => !hasMain(readFileSync(file, "utf8")))
  );
}

/**
 * Tries each set of source files in turn, and gives the first that builds. If none does, it throws a
 * UsageError with the error under the newest standard in which the toolchain can build an empty program.
 */
export async function compile(
  path: string,
  loading: Loading,
  compiler: Compiler,
  candidates: Iterable<readonly string[]>,
  output: string,
): Promise<readonly string[]> {
  let failures: Failure[] = [];
  for (const sources of candidates) {
    const built = await build(path, loading, compiler, sources, output);
    if (built.succeeded) return sources;
    failures = built.failures;
  }
  const empty = join(scratchFolder(), `empty${compiler.language.extensions[0]}`);
  writeFileSync(empty, `${compiler.emptyProgram}\n`);
  const newestFirst = <Item>(items: Item[]): Item[] => (compiler.newestLast ? items.toReversed() : items);
  const probe: Compiler = { ...compiler, commands: (...given) => newestFirst(compiler.commands(...given)) };
  const probed = await build(path, loading, probe, [empty], join(dirname(empty), basename(output)));
  if (!probed.succeeded) {
    const broken = probed.failures.at(-1)!;
    throw new UsageError({
      kind: "toolchain-broken",
      file: path,
      compiler: broken.tool,
      said: firstError(broken),
    });
  }
  const aliases = [...(compiler.aliases ?? []), [`${dirname(resolve(path))}${sep}`, ""] as const];
  const said = aliases.reduce(
    (text, [scratch, shown]) => text.replaceAll(scratch, shown),
    firstError(newestFirst(failures)[probed.failures.length]!),
  );
  throw new CompileError({ kind: "does-not-compile", file: path, said });
}

interface Failure extends ToolResult {
  readonly tool: string;
}

/** Tries the compiler's commands until one builds the sources, and gives the failures before that. */
async function build(
  path: string,
  loading: Loading,
  { commands, language, variable, runsBesideSource, makesClasses }: Compiler,
  sources: readonly string[],
  output: string,
): Promise<{ succeeded: boolean; failures: Failure[] }> {
  const failures: Failure[] = [];
  // A compiler that is killed leaves its temporary files behind, so they go to a folder that we remove.
  // Its messages are asked for in English only so that `firstError` can pick the line to show.
  const env = { TMPDIR: dirname(output), LANGUAGE: "en" };
  const cwd = runsBesideSource ? dirname(sources[0]!) : undefined;
  for (const command of commands(sources, output)) {
    const tool = command[0]!;
    const result = await runTool(command, path, loading, { cwd, env });
    if (result === null)
      throw new UsageError({
        kind: "no-compiler",
        file: path,
        compiler: tool,
        language: language.name,
        variable,
      });
    const { exit } = result;
    if (exit.signal !== null)
      throw new UsageError({ kind: "compiler-killed", file: path, compiler: tool, exit });
    if (exit.code === 0 && (makesClasses || existsSync(output))) return { succeeded: true, failures };
    failures.push({ ...result, tool });
  }
  return { succeeded: false, failures };
}

function firstError({ tool, stderr, stdout }: Failure): string {
  const lines = `${stderr}\n${stdout}`.split(/\r?\n/).filter((line) => /^\s*[^#\s]/.test(line));
  const at = Math.max(
    0,
    lines.findIndex((line) => /\berror\b[:[ ]|undefined reference/.test(line)),
  );
  // rustc gives the place on the next line.
  const place = /^\s*--> (.*)/.exec(lines[at + 1] ?? "")?.[1];
  return `${place ? `${place}: ` : ""}${lines[at]?.slice(0, 1000) ?? `${tool} made no program.`}`;
}
