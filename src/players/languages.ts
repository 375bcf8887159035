// The languages that a player may be written in. The loader, `new` and the screens all go by this table.
import { accessSync, constants } from "node:fs";
import { dirname, extname, resolve, sep } from "node:path";
import { fileError, UsageError } from "../support/messages/errors.js";
import * as crashes from "./program/crashes.js";
import type { BuiltProgram, Loading } from "./program/program.js";

export interface Language {
  readonly name: string;
  /** The first extension is also the one used by its starter files in examples/starters. */
  readonly extensions: readonly string[];
  /** Matches the source of a project's main file, but not that of its helper files. */
  readonly entry: RegExp;
  /** `file#name` picks one of a file's functions. */
  readonly hasFunctions?: boolean;
  /** How to flush stdout. It is left out for languages in which a finished line is always sent at once. */
  readonly flush?: string;
  /** What to hold a large number in, where the usual types overflow. */
  readonly wideTypes?: string;
  /** How a program prints a double with all its digits, where the plain way drops some. */
  readonly allDigits?: string;
  readonly crash: crashes.CrashReader;
  /** Makes a program of a source file. A language without it is bundled and run as a module. */
  program?(path: string, loading: Loading): Promise<BuiltProgram>;
}

const compilers = () => import("./program/compile.js");

/** Builds C or C++, obeying variables such as CC and CFLAGS. Each language standard is tried in turn. */
const likeMake =
  (variable: string, flags: string, compiler: string, standards: string[][]): Language["program"] =>
  async (path, loading) => {
    const { compileToBinary, splitVariable } = await compilers();
    const usersFlags = ["CPPFLAGS", flags, "LDFLAGS", "LDLIBS"].flatMap((name) => splitVariable(name));
    const start = [...splitVariable(variable, compiler), "-O2"];
    // A failed assertion then names its file without our folders, since a student may be shown that message.
    const shortNames = `-fmacro-prefix-map=${folderOf(path)}=`;
    return compileToBinary(path, loading, {
      language: languageOf(path)!,
      variable,
      emptyProgram: "int main(void) { return 0; }",
      takesHelpers: true,
      commands: (sources, output) =>
        standards.map((standard) => [
          ...start,
          ...standard,
          shortNames,
          "-o",
          output,
          ...sources,
          ...usersFlags,
          "-lm",
        ]),
    });
  };

const folderOf = (path: string): string => `${dirname(resolve(path))}${sep}`;

const MODULE = {
  entry: /\bexport\s+default\b|\bmodule\.exports\s*=/,
  hasFunctions: true,
  wideTypes: "a plain number or a BigInt (>>, | and ~~ cut a number to 32 bits)",
  crash: crashes.nodeCrash,
};

export const LANGUAGES: readonly Language[] = [
  { name: "TypeScript", extensions: [".ts", ".mts", ".cts"], ...MODULE },
  { name: "JavaScript", extensions: [".js", ".mjs", ".cjs"], ...MODULE },
  {
    name: "Python",
    extensions: [".py"],
    entry: /^def \w+\([^)]*\b(eps|epsilon|d|threshold)\b|["']! ?["'{%]/m,
    hasFunctions: true,
    wideTypes: "an int, divided with //, or a Fraction",
    crash: crashes.pythonCrash,
    program: async (path, loading) => (await import("./python/load-python.js")).loadPython(path, loading),
  },
  {
    name: "C",
    extensions: [".c"],
    entry: /\bmain\s*\(/,
    flush: "fflush(stdout)",
    wideTypes: "long long for positions, and double for values and sums",
    allDigits: 'printf("! %.17g\\n", answer)',
    crash: crashes.cCrash,
    program: likeMake("CC", "CFLAGS", "cc", [[]]),
  },
  {
    name: "C++",
    extensions: [".cpp", ".cc", ".cxx"],
    entry: /\bmain\s*\(/,
    flush: "std::endl or fflush(stdout)",
    wideTypes: "long long for positions, and double for values and sums",
    allDigits: "std::setprecision(17)",
    crash: crashes.cppCrash,
    // Older compilers know C++20 only as "2a". C++17 is tried next, since some of it, such as a variable
    // named `requires`, is not valid C++20.
    program: likeMake("CXX", "CXXFLAGS", "c++", [["-std=gnu++2a"], ["-std=c++17"]]),
  },
  {
    name: "Java",
    extensions: [".java"],
    entry: /\bvoid\s+main\s*\(/,
    flush: "flush() on the writer",
    wideTypes: "long for positions, and double for values and sums",
    allDigits: 'System.out.println("! " + answer), on a double',
    crash: crashes.javaCrash,
    program: async (path, loading) => (await import("./java/compile-java.js")).compileJava(path, loading),
  },
  {
    name: "Rust",
    extensions: [".rs"],
    entry: /\bfn\s+main\s*\(/,
    flush: "flush() on the writer",
    wideTypes: "u64 for positions, and f64 for values and sums",
    allDigits: 'println!("! {}", answer), on an f64',
    crash: crashes.rustCrash,
    program: async (path, loading) =>
      (await compilers()).compileToBinary(path, loading, {
        language: languageOf(path)!,
        emptyProgram: "fn main() {}",
        // Some code compiles in both editions and behaves differently, so it keeps its meaning from 2021.
        newestLast: true,
        commands: (sources, output) =>
          ["2021", "2024"].map((edition) => [
            "rustc",
            "-O",
            `--edition=${edition}`,
            "--crate-name=program",
            `--remap-path-prefix=${folderOf(path)}=`,
            "-o",
            output,
            ...sources,
          ]),
      }),
  },
  {
    name: "Go",
    extensions: [".go"],
    entry: /\bfunc\s+main\s*\(/,
    flush: "Flush() on the writer",
    wideTypes: "int64 for positions, and float64 for values and sums",
    allDigits: 'fmt.Println("!", answer), on a float64',
    crash: crashes.goCrash,
    program: async (path, loading) =>
      (await compilers()).compileToBinary(path, loading, {
        language: languageOf(path)!,
        emptyProgram: "package main\nfunc main() {}",
        takesHelpers: true,
        runsBesideSource: true,
        commands: (sources, output) => [["go", "build", "-buildmode=exe", "-o", output, ...sources]],
      }),
  },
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

export async function programFromFile(path: string, loading: Loading): Promise<BuiltProgram> {
  const language = languageOf(path);
  if (loading.name && !language?.hasFunctions) {
    throw new UsageError({
      kind: "no-functions-in-language",
      name: loading.name,
      extension: language?.extensions[0] ?? ".c",
    });
  }
  try {
    accessSync(path, language ? constants.R_OK : constants.X_OK);
  } catch (error) {
    if (language) throw fileError("read", path, error);
    throw new UsageError({ kind: "not-runnable", file: path, extensions: MAIN_EXTENSIONS });
  }
  if (!language?.program) return { command: resolve(path), args: [] };
  return { ...(await language.program(path, loading)), language: language.name };
}
