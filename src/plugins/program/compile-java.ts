// Compiles a Java file, with the classes that it uses. Those are looked for in its own folder, as its
// package.

import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve, sep } from "node:path";
import { CompileError } from "../../messages/errors.js";
import { compile } from "./compile.js";
import type { BuiltProgram, Loading } from "./loading.js";
import { scratchFolder } from "./run-tool.js";

/**
 * A play is short, so the JVM should start quickly with a small heap. It must also read "1.1" in any locale.
 */
const JVM_FLAGS = [
  "-XX:+UseSerialGC",
  "-Xmn16m",
  "-XX:TieredStopAtLevel=1",
  "-XX:-UsePerfData",
  "-Duser.language=en",
  "-Duser.country=US",
];

export async function compileJava(path: string, loading: Loading): Promise<BuiltProgram> {
  const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  const { packageName, publicClass, mainClass = basename(path).replace(/\.\w+$/, "") } = outlineOfJava(text);
  const folder = scratchFolder();
  // javac insists that a public class lies in a file of its name. A submission is often renamed, so we
  // compile a copy.
  const copy = join(folder, `${publicClass ?? mainClass}.java`);
  writeFileSync(copy, text);
  // javac looks for a class in a folder named after its package. The user's folder may have any name, so it
  // is linked in under the package's name. Other packages are looked for where they would lie in a project.
  const linked = join(scratchFolder(), "sources");
  const ownPackage = join(linked, ...packageName);
  mkdirSync(dirname(ownPackage), { recursive: true });
  symlinkSync(resolve(dirname(path)), ownPackage, "junction");
  const project = resolve(dirname(path), ...packageName.map(() => ".."));
  const sourcePath = [linked, project].join(delimiter);
  const flags = [...JVM_FLAGS.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-sourcepath", sourcePath];
  await compile(
    path,
    loading,
    {
      language: { name: "Java", extensions: [".java"] },
      emptyProgram: "class Empty {}",
      // By default the first + on strings generates classes at run time, which takes a third of a short play.
      commands: (sources, output) => [
        ["javac", ...flags, "-XDstringConcat=inline", "-d", dirname(output), ...sources],
      ],
      makesClasses: true,
      aliases: [
        [copy, basename(path)],
        [`${ownPackage}${sep}`, ""],
      ],
    },
    [[copy]],
    join(folder, "classes"),
  );
  if (!/\bvoid\s+main\s*\(/.test(text)) throw new CompileError({ kind: "no-main-method", file: path });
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
