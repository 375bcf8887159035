// A submission's verdict depends on its own files alone. Its language may look beyond them: at the files beside
// it, or at a project above it. Wherever it could find something there, the submission is checked in a copy.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, parse, relative, resolve, sep } from "node:path";
import { isModule, languageOf } from "../players/languages.js";
import { namesImportedBy } from "./entry-file.js";
import { type Copy, filesOf, folderEntry, rawOf, restOf } from "./listing.js";
import type { Submission } from "./submissions.js";

/** The files that tools look for in every folder above the code, and the code that each applies to. */
const PROJECTS = [
  { marks: ["package.json", "tsconfig.json", "jsconfig.json", "node_modules"], appliesTo: isModule },
  { marks: ["go.mod", "go.work"], appliesTo: (file: string) => file.endsWith(".go") },
];

/** A relative path in quotes, as in an import or an #include. */
const QUOTED_PATH = /(?<=["'])(?![/\\])[^"'\n]{0,200}[./][^"'\n]{1,200}(?=["'])/g;

export interface Surroundings {
  /** What its copy must hold, by paths from the folder that it lies in. Null if it needs no copy. */
  readonly copies: readonly Copy[] | null;
  /** The other submissions that its code names. It is checked without them. */
  readonly neighbours: readonly string[];
  /** The files outside it that its code names, such as a teacher's header. They are copied with it. */
  readonly borrowed: readonly string[];
  /** It is not expected to run the same where it lies, so a command that repeats a run must copy it too. */
  readonly needsCopyToRepeat: boolean;
}

export const isWithin = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** `all` is every submission of this command. One that the command names directly is run where it lies. */
export function surroundingsOf(submission: Submission, all: readonly Submission[]): Surroundings {
  const { name, kind, copies } = submission;
  const inPlace = { copies: null, neighbours: [], borrowed: [], needsCopyToRepeat: false };
  if (kind === "named" || kind === "command") return inPlace;
  const [path, own] = [resolve(name), basename(name)];
  if (copies) {
    const inside = copies.map(({ from, to }) => ({ from, to: kind === "file" ? to : join(own, to) }));
    return { ...inPlace, copies: inside, needsCopyToRepeat: true };
  }

  const entry = { ...folderEntry(name), is: kind === "file" ? "file" : "folder" } as const;
  const files = filesOf(entry, own);
  const sources = files.map(({ to }) => join(dirname(path), to)).filter((file) => languageOf(file));
  const others = all.filter((other) => other.kind !== "command" && resolve(other.name) !== path);
  const { borrowed, owners } = namedBy(sources, path, others);
  // A module finds the files beside it only by their paths. Other languages search their own folder.
  const inReach = others.filter(
    (other) =>
      kind === "file" &&
      !isModule(name) &&
      dirname(resolve(other.name)) === dirname(path) &&
      (other.kind === "subfolder" || languageOf(other.name) === languageOf(name)),
  );
  const imports = namesImportedBy(inReach.length > 0 ? sources : []);
  const neighbours = new Set([...owners, ...inReach.filter((other) => imports(parse(other.name).name))]);
  const needsCopyToRepeat = neighbours.size > 0 || hasProjectAbove(path, sources);
  if (!needsCopyToRepeat && inReach.length === 0) return inPlace;
  return {
    copies: [
      ...files,
      ...restOf(entry, own),
      ...borrowed.map((file) => ({ from: rawOf(file), to: relative(dirname(path), file) })),
    ],
    neighbours: [...neighbours].map((other) => other.name),
    borrowed,
    needsCopyToRepeat,
  };
}

function hasProjectAbove(path: string, sources: readonly string[]): boolean {
  const marks = PROJECTS.flatMap(({ marks, appliesTo }) => (sources.some(appliesTo) ? marks : []));
  const above = dirname(path);
  if (above === path) return false;
  return marks.some((mark) => existsSync(join(above, mark))) || hasProjectAbove(above, sources);
}

/** Follows the paths in the code to files outside `own`. Those of other submissions give their `owners`. */
function namedBy(
  sources: readonly string[],
  own: string,
  others: readonly Submission[],
): { borrowed: string[]; owners: Submission[] } {
  const [reached, owners] = [new Set(sources), new Set<Submission>()];
  for (const source of reached) {
    const named = pathsIn(source).filter((path) => !isWithin(path, own));
    for (const file of named.flatMap(filesMeantBy)) {
      const owner = others.find(({ name }) => isWithin(file, resolve(name)));
      if (owner) owners.add(owner);
      else if (!PROJECTS.some(({ marks }) => marks.includes(basename(file)))) reached.add(file);
    }
  }
  return { borrowed: [...reached].filter((file) => !isWithin(file, own)), owners: [...owners] };
}

/** An import starts from the file's folder, and a file that is opened starts from the working folder. */
function pathsIn(source: string): string[] {
  try {
    const paths = new Set(readFileSync(source, "utf8").match(QUOTED_PATH));
    return [...paths].flatMap((path) => [resolve(dirname(source), path), resolve(path)]);
  } catch {
    return [];
  }
}

/** An import of a module may leave its extension out, or give .js for a file in TypeScript. */
function filesMeantBy(path: string): string[] {
  const { dir, name, base } = parse(path);
  try {
    return readdirSync(dir)
      .filter((one) => one === base || (isModule(one) && [name, base].includes(parse(one).name)))
      .map((one) => join(dir, one))
      .filter((file) => statSync(file).isFile());
  } catch {
    return [];
  }
}
