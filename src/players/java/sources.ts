// Reads Java source just far enough to tell which classes a file declares, and which files a program needs.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** A compact source file has no class around its main, so javac names one after the file. */
const COMPACT_CLASS = "CompactSourceFile";

const JAVA_TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]|\bpackage\s+(?<inPackage>[\w.]+)|\b(?<isPublic>public\s+(?:(?:final|abstract|strictfp)\s+)*)?(?:class|enum|record|interface)\s+(?<type>[\p{L}\d_$]+)|\bvoid\s+(?<main>main)\s*\(|(?<name>[\p{L}_$][\p{L}\d_$]*)/gu;

interface Outline {
  packageName: string[];
  publicClass?: string;
  mainClass?: string;
  isCompact?: boolean;
  /** The classes that it declares at its top level, and those that it declares within them. */
  classes: string[];
  nested: string[];
  /** Every other word of its code. */
  names: Set<string>;
}

function outlineOfJava(text: string): Outline {
  const outline: Outline = { packageName: [], classes: [], nested: [], names: new Set() };
  /** For each open brace, the class that it opened, if any. */
  const open: (string | undefined)[] = [];
  let declared: string | undefined;
  for (const { 0: token, groups } of text.matchAll(JAVA_TOKEN)) {
    const { inPackage, isPublic, type, main, name } = groups!;
    if (name) outline.names.add(name);
    if (type) outline[open.length === 0 ? "classes" : "nested"].push(type);
    if (inPackage) outline.packageName = inPackage.split(".");
    if (isPublic && open.length === 0) outline.publicClass = type;
    if (main && open.length === 0) outline.isCompact = true;
    if (main && (!outline.mainClass || open[0] === outline.publicClass)) outline.mainClass = open.join("$");
    if (token === "{") open.push(declared);
    if (token === "}") open.pop();
    declared = token === "{" ? undefined : (type ?? declared);
  }
  if (!outline.isCompact) return outline;
  const nested = [...outline.classes, ...outline.nested];
  return {
    ...outline,
    packageName: [],
    publicClass: undefined,
    mainClass: COMPACT_CLASS,
    classes: [],
    nested,
  };
}

export interface JavaSource extends Outline {
  readonly path: string;
  readonly text: string;
}

export function readSource(path: string): JavaSource {
  const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  return { ...outlineOfJava(text), path: resolve(path), text };
}

/** The other Java files in its folder. One that cannot be read is left for javac to miss. */
export function sourcesBeside({ path }: JavaSource): JavaSource[] {
  const names = readdirSync(dirname(path)).filter(
    (name) => /^[^.].*\.java$/.test(name) && name !== basename(path),
  );
  return names.sort().flatMap((name) => {
    try {
      return [readSource(join(dirname(path), name))];
    } catch {
      return [];
    }
  });
}

/**
 * The program's file, and those of `others` that declare a class that it names, directly or not. So it gets the
 * classes that `javac *.java` would give it, while another program in the folder cannot break it.
 */
export function withHelpers(program: JavaSource, others: readonly JavaSource[]): JavaSource[] {
  const found = [program];
  for (const { names, nested } of found) {
    for (const name of names) {
      if (nested.includes(name) || found.some(({ classes }) => classes.includes(name))) continue;
      const owners = others.filter(({ classes }) => classes.includes(name));
      const owner = owners.find(({ path }) => basename(path) === `${name}.java`) ?? owners[0];
      if (owner) found.push(owner);
    }
  }
  return found;
}
