// Works out at which file the code in a folder starts, and whether the folder is one person's work at all.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, parse, relative, sep } from "node:path";
import { languageOf } from "../players/languages.js";
import { fileError, UsageError } from "../support/messages/errors.js";
import { isClutter, isSourceFile } from "./submission.js";

const MAIN_NAME = /^(main|index|solution)\./i;
const DEEPEST = 8;

/** Names for the parts of one project. A folder with any other name may be a student's. */
const PROJECT_PART =
  /^(src|source|main|app|libs?|include|utils?|helpers?|common|scripts?|tools|bin|cmd|out|docs?|examples?|bench\w*|old|backup|vendor)$/i;

/** Where code names other files: a line that imports, or a path in quotes. */
const IMPORTS = /^[ \t]*(import|from|#\s*include|(pub )?(mod|use))\b.*|["'][^"'\s]*\/[^"'\n]*["']/gm;

function filesIn(folder: string, depth = 0): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return entry.isFile() && !entry.name.startsWith(".") ? [path] : [];
      return depth < DEEPEST && !isClutter(entry.name) ? filesIn(path, depth + 1) : [];
    });
  } catch (error) {
    throw error instanceof UsageError ? error : fileError("read", folder, error);
  }
}

function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw fileError("read", path, error);
  }
}

const canStart = (path: string): boolean => languageOf(path)!.entry.test(textOf(path));

/** A function can be written in too many ways to be sure that a file of Python or JavaScript holds none. */
export const maySolve = (name: string, text: string): boolean =>
  Boolean(languageOf(name)!.hasFunctions) || languageOf(name)!.entry.test(text);

const maySolveAt = (path: string): boolean => maySolve(path, textOf(path));

export interface EntryFile {
  readonly file: string;
  /** Other files that may be solutions, and that no file imports. */
  readonly rivals: readonly string[];
}

/** The file at which the code in a folder starts. Throws a UsageError that lists the files, if that is unclear. */
export function entryFileOf(folder: string): EntryFile {
  const named = (paths: readonly string[]): string[] => paths.map((path) => relative(folder, path));
  const files = filesIn(folder).sort();
  const sources = files.filter(isSourceFile);
  if (files.length === 0) throw new UsageError({ kind: "no-source-file", folder });
  if (sources.length === 0) throw new UsageError({ kind: "only-other-files", folder, files: named(files) });

  const left = [canStart, (path: string) => MAIN_NAME.test(basename(path))].reduce(
    (paths, keeps) => (paths.some(keeps) ? paths.filter(keeps) : paths),
    sources,
  );
  const file = left[0]!;
  refuseSeveral(folder, file, sources);
  if (left.length > 1) throw new UsageError({ kind: "unclear-entry-file", folder, files: named(left) });
  const imported = namesImportedBy(sources);
  return {
    file,
    rivals: sources.filter((one) => one !== file && !imported(parse(one).name) && maySolveAt(one)),
  };
}

/** Gives a test of whether any of these files imports something by a name. */
export const namesImportedBy = (sources: readonly string[]): ((name: string) => boolean) =>
  namesImportedIn(sources.map(textOf).join("\n"));

export function namesImportedIn(code: string): (name: string) => boolean {
  const imports = (code.match(IMPORTS) ?? []).join(" ");
  const words = new Set(imports.split(/[^\p{L}\d_-]+/u));
  return (name) => words.has(name) || imports.includes(`/${name}/`);
}

/**
 * Goes down from `folder` to `file`, and throws if other solutions stand apart on the way. A part of a folder
 * stands apart if no other part imports it, and it is not named like a part of a project. Once the way reaches
 * the file or a folder such as src, we allow for the drafts that students leave: those beside it, and one folder.
 */
function refuseSeveral(folder: string, file: string, sources: readonly string[]): void {
  const partOf = (path: string): string => relative(folder, path).split(sep)[0]!;
  const byPart = new Map<string, string[]>();
  for (const path of sources) byPart.set(partOf(path), [...(byPart.get(partOf(path)) ?? []), path]);
  const parts = [...byPart].map(([name, files]) => {
    const isFile = files[0] === join(folder, name);
    return { name, files, isFile, stem: isFile ? parse(name).name : name, imports: namesImportedBy(files) };
  });
  const own = parts.find(({ name }) => name === partOf(file))!;
  const isProject = own.isFile || PROJECT_PART.test(own.name);
  const others = parts
    .filter((part) => part !== own && !PROJECT_PART.test(part.name) && !(isProject && part.isFile))
    .filter((part) => !parts.some((other) => other !== part && other.imports(part.stem)))
    .flatMap(({ files, isFile }) => files.filter(isProject || isFile ? canStart : maySolveAt));
  if (new Set(others.map(dirname)).size > (isProject ? 1 : 0)) {
    const names = new Set([file, ...others].map(partOf));
    throw new UsageError({ kind: "several-submissions", folder, parts: [...names].sort() });
  }
  if (!isProject) refuseSeveral(join(folder, own.name), file, own.files);
}
