// Compiles a Java file, with the classes that it uses. Those are looked for in its own folder, as its
// package.

import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, delimiter, dirname, join, resolve, sep } from "node:path";
import { CompileError } from "../../support/messages/errors.js";
import { compile } from "../program/compile.js";
import type { BuiltProgram, Loading } from "../program/program.js";
import { runTool, scratchFolder } from "../program/run-tool.js";
import { type JavaSource, readSource, sourcesBeside, withHelpers } from "./sources.js";
import { RUNNER_PACKAGE, warmClasses } from "./warm-classes.js";

/**
 * A run is short, so the JVM should start quickly with a small heap. It must also read "1.1" in any locale.
 */
const JVM_FLAGS = [
  "-XX:+UseSerialGC",
  "-Xmn16m",
  "-XX:TieredStopAtLevel=1",
  "-XX:-UsePerfData",
  "-Duser.language=en",
  "-Duser.country=US",
];

/** Under a lower memory limit, what earlier runs leave in a warm JVM would be too large a part of it. */
const LEAST_WARM_MIB = 256;

/**
 * A warm JVM would give an object another identity hash in each run, and so reorder a hash table of such keys. With
 * these flags, all objects get the same one.
 */
const WARM_FLAGS = ["-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=2"];

/** The releases of Java that take a compact source file, which has no class around its main. */
const COMPACT = { previewFrom: 21, standardFrom: 25 };

export async function compileJava(path: string, loading: Loading): Promise<BuiltProgram> {
  const source = readSource(path);
  const { text, packageName, publicClass, mainClass = basename(path).replace(/\.\w+$/, "") } = source;
  const preview = source.isCompact ? await previewForCompactFile(path, loading) : [];
  const folder = scratchFolder();
  // javac insists that a public class lies in a file of its name. A submission is often renamed, so we
  // compile a copy.
  const copy = join(folder, `${publicClass ?? mainClass}.java`);
  const choices = choicesOfSources(source);
  const copies = new Map([[source, copy]]);
  for (const helper of choices.flat().filter((one) => one !== source)) {
    const name = helper.publicClass ? `${helper.publicClass}.java` : basename(helper.path);
    copies.set(helper, join(scratchFolder(), name));
  }
  for (const [one, copied] of copies) writeFileSync(copied, one.text);
  // javac looks for a class in a folder named after its package. The user's folder may have any name, so it
  // is linked in under the package's name. Other packages are looked for where they would lie in a project.
  const linked = join(scratchFolder(), "sources");
  const ownPackage = join(linked, ...packageName);
  mkdirSync(dirname(ownPackage), { recursive: true });
  symlinkSync(resolve(dirname(path)), ownPackage, "junction");
  const project = resolve(dirname(path), ...packageName.map(() => ".."));
  const sourcePath = [linked, project].join(delimiter);
  const flags = [...JVM_FLAGS.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-sourcepath", sourcePath];
  // With the types of local variables in the classes, `warmClasses` can see what a hash table's keys are.
  flags.push("-g", ...preview);
  const compiled = await compile(
    path,
    loading,
    {
      language: { name: "Java", extensions: [".java"] },
      emptyProgram: "class Empty {}",
      // By default the first + on strings generates classes at run time, which takes a third of a short run.
      commands: (sources, output) => [
        ["javac", ...flags, "-XDstringConcat=inline", "-d", dirname(output), ...sources],
      ],
      makesClasses: true,
      aliases: [
        ...[...copies].map(([one, copied]) => [copied, basename(one.path)] as const),
        [`${ownPackage}${sep}`, ""],
      ],
    },
    choices.map((sources) => [...sources.map((one) => copies.get(one)!), ...runnerSources()]),
    join(folder, "classes"),
  );
  if (!/\bvoid\s+main\s*\(/.test(text)) throw new CompileError({ kind: "no-main-method", file: path });
  const renamed = { from: basename(path), to: basename(copy) };
  const main = [...packageName, mainClass].join(".");
  const start = [...JVM_FLAGS, ...preview.slice(0, 1), "-cp"];
  const files = [...copies].flatMap(([one, copied]) => (compiled.includes(copied) ? one.path : []));
  const program = { renamed, files, command: "java", args: [...start, folder, main] };
  const { memory = LEAST_WARM_MIB } = loading;
  const warm = memory >= LEAST_WARM_MIB && warmClasses(folder, main);
  if (!warm) return program;
  // Only the runner may be on the class path, or the JVM would load the program's classes once and for all.
  const runner = scratchFolder();
  cpSync(join(folder, RUNNER_PACKAGE), join(runner, RUNNER_PACKAGE), { recursive: true });
  const args = [...WARM_FLAGS, ...start, runner, "sumduel.runner.Runner", warm, main];
  return { ...program, warmJvm: { args, mostGrowth: memory / 4 } };
}

/** The sets of files to try. A file that has a main of its own is drawn on only if the program fails without it. */
function choicesOfSources(program: JavaSource): JavaSource[][] {
  const beside = sourcesBeside(program);
  const helpers = beside.filter(({ mainClass }) => mainClass === undefined);
  const first = withHelpers(program, helpers);
  const second = withHelpers(program, [...helpers, ...beside]);
  return second.every((one) => first.includes(one)) ? [first] : [first, second];
}

/** The runner is compiled with the program, which is quicker than starting javac twice. */
function runnerSources(): string[] {
  const folder = join(dirname(createRequire(import.meta.url).resolve("#host")), "java");
  return readdirSync(folder).map((name) => join(folder, name));
}

/** The flags with which this JDK compiles a compact source file. The first of them is for `java` too. */
async function previewForCompactFile(path: string, loading: Loading): Promise<string[]> {
  const ran = await runTool(["javac", "-version"], path, loading);
  const release = Number(/^javac (?:1\.)?(\d+)/m.exec(`${ran?.stdout}\n${ran?.stderr}`)?.[1]);
  if (release < COMPACT.previewFrom) throw new CompileError({ kind: "java-too-old", file: path, release });
  // A javac that is missing or broken has no release. Compiling then reports it.
  return release < COMPACT.standardFrom ? ["--enable-preview", "--release", String(release)] : [];
}
