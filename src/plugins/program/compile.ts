// Compiles a source file into a scratch folder.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CompileError, UsageError } from "../../base/errors.js";
import { oneLine } from "../../base/text.js";
import type { Loading, Made } from "../languages.js";
import { runTool, scratchFolder } from "./run-tool.js";

interface Compiler {
  /** The commands to try, until one succeeds. */
  commands(source: string, output: string): string[][];
  /** What to do if it is missing. */
  readonly remedy: string;
  /** It finds the file's project from the folder that it runs in. */
  readonly runsBesideSource?: boolean;
}

/** The words of a variable such as CXXFLAGS, split as make's shell would split them. */
export function wordsOf(variable: string, otherwise = ""): string[] {
  const value = process.env[variable]?.trim() || otherwise;
  if (/[\\/]/.test(value) && existsSync(value)) return [value];
  const words = value.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

export async function compileToBinary(path: string, loading: Loading, compiler: Compiler): Promise<Made> {
  const folder = scratchFolder();
  const binary = join(folder, process.platform === "win32" ? "program.exe" : "program");
  await compile(path, loading, folder, compiler, resolve(path), binary);
  return { command: binary, args: [] };
}

async function compile(
  path: string,
  loading: Loading,
  folder: string,
  { commands, remedy, runsBesideSource }: Compiler,
  source: string,
  output: string,
): Promise<void> {
  let complaint: string | undefined;
  for (const command of commands(source, output)) {
    // A compiler that is killed leaves its temporary files, so they go where we clean up.
    const place = { cwd: runsBesideSource ? dirname(source) : undefined, env: { TMPDIR: folder } };
    const ran = await runTool(command, path, loading, place);
    if (ran === null)
      throw new UsageError(
        `Cannot run the compiler ${command[0]} for ${path}. ${remedy}, or give the compiled program.`,
      );
    if (ran.ok && existsSync(output)) return;
    complaint ??=
      firstError(`${ran.stderr}\n${ran.stdout}`.replaceAll(source, path)) || `${command[0]} made no program.`;
  }
  throw new CompileError(`${path} does not compile. Fix it and run again.\n  ${complaint}`);
}

function firstError(said: string): string {
  const lines = said.split(/\r?\n/).filter((line) => /^\s*[^#\s]/.test(line));
  const at = Math.max(
    0,
    lines.findIndex((line) => /\berror\b[:[ ]|undefined reference/.test(line)),
  );
  // rustc gives the place on the next line.
  const place = /^\s*--> (.*)/.exec(lines[at + 1] ?? "")?.[1];
  return oneLine(`${place ? `${place}: ` : ""}${lines[at] ?? ""}`, 400);
}

/** A short run wants a quick start and a small heap, and must read "1.1" in any locale. */
const JVM_FLAGS = [
  "-XX:+UseSerialGC",
  "-Xmn16m",
  "-XX:TieredStopAtLevel=1",
  "-XX:-UsePerfData",
  "-Duser.language=en",
  "-Duser.country=US",
];

export async function compileJava(path: string, loading: Loading): Promise<Made> {
  const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  const { packageName, publicClass, mainClass = basename(path).replace(/\.\w+$/, "") } = outlineOfJava(text);
  const folder = scratchFolder();
  // javac insists that a public class lies in a file of its name, and a hand-in is often renamed.
  const copy = join(folder, `${publicClass ?? mainClass}.java`);
  writeFileSync(copy, text);
  const root = resolve(dirname(path), ...packageName.map(() => ".."));
  const flags = [...JVM_FLAGS.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-sourcepath", root];
  const javac: Compiler = {
    // By default the first + on strings makes classes at run time, which is a third of a short run.
    commands: (source, output) => [["javac", ...flags, "-XDstringConcat=inline", "-d", output, source]],
    remedy: "Install a JDK",
  };
  await compile(path, loading, folder, javac, copy, folder);
  if (!/\bvoid\s+main\s*\(/.test(text))
    throw new CompileError(
      `${path} has no main method. A Java program talks over stdin and stdout: sumduel new Main.java writes an example.`,
    );
  const renamed = { from: basename(path), to: basename(copy) };
  return {
    renamed,
    command: "java",
    args: [...JVM_FLAGS, "-cp", folder, [...packageName, mainClass].join(".")],
  };
}

const JAVA_TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]|\bpackage\s+(?<inPackage>[\w.]+)|\b(?<isPublic>public\s+(?:(?:final|abstract|strictfp)\s+)*)?(?:class|enum|record|interface)\s+(?<type>[\p{L}\d_$]+)|\bvoid\s+(?<main>main)\s*\(/gu;

function outlineOfJava(text: string): { packageName: string[]; publicClass?: string; mainClass?: string } {
  const outline: ReturnType<typeof outlineOfJava> = { packageName: [] };
  /** For each open brace, the class that it opened, if any. */
  const open: (string | undefined)[] = [];
  let declared: string | undefined;
  for (const { 0: token, groups } of text.matchAll(JAVA_TOKEN)) {
    const { inPackage, isPublic, type, main } = groups!;
    if (inPackage) outline.packageName = inPackage.split(".");
    if (isPublic && open.length === 0) outline.publicClass = type;
    if (main && open.length > 0 && (!outline.mainClass || open[0] === outline.publicClass))
      outline.mainClass = open.join("$");
    if (token === "{") open.push(declared);
    if (token === "}") open.pop();
    declared = token === "{" ? undefined : (type ?? declared);
  }
  return outline;
}
