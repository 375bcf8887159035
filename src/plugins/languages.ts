// The languages that a player may be written in. The loader, `new` and the screens all go by this table.
import { accessSync, constants } from "node:fs";
import { extname, resolve } from "node:path";
import { fileError, UsageError } from "../base/errors.js";
import type { Problem } from "../core/types.js";
import type { Program } from "./job.js";
import * as crashes from "./program/crashes.js";
import { withHelperFiles } from "./program/helper-files.js";

/** What the maker of a program needs to know. */
export interface Loading {
  /** The function that the user named after "#". */
  readonly name?: string;
  readonly problem?: Problem;
  /** The time limit for each call of a compiler. */
  readonly seconds: number;
  /** Rejects once nobody waits for the program any more, which ends the compiler. */
  stillWanted?(): Promise<unknown>;
}

export interface Made extends Program {
  /** The absolute paths of its source files, where it has more than the one named. */
  readonly files?: readonly string[];
  /** The problem that it says it solves. */
  readonly problem?: Problem;
}

export interface Language {
  readonly name: string;
  /** The first also names its starters in examples/starters. */
  readonly extensions: readonly string[];
  /** Found in the file at which a project starts, and not in its helpers. */
  readonly entry: RegExp;
  /** `file#name` picks one of a file's functions. */
  readonly hasFunctions?: boolean;
  /** How to flush stdout; left out where a whole line is never held back. */
  readonly flush?: string;
  /** What to hold a large number in, where the usual types overflow. */
  readonly wideTypes?: string;
  /** How a program prints a double with all its digits, where the plain way drops some. */
  readonly allDigits?: string;
  readonly crash: crashes.CrashReader;
  /** Makes a program of a source file. A language without it is bundled and run as a module. */
  program?(path: string, loading: Loading): Promise<Made>;
}

const compilers = () => import("./program/compile.js");

/** C or C++, with make's variables. Each standard is tried in turn. */
const likeMake =
  (variable: string, flags: string, compiler: string, standards: string[][]): Language["program"] =>
  async (path, loading) => {
    const { compileToBinary, wordsOf } = await compilers();
    const theirs = ["CPPFLAGS", flags, "LDFLAGS", "LDLIBS"].flatMap((name) => wordsOf(name));
    const start = [...wordsOf(variable, compiler), "-O2"];
    return withHelperFiles(path, languageOf(path)!, (helpers) =>
      compileToBinary(path, loading, {
        commands: (source, output) =>
          standards.map((standard) => [
            ...start,
            ...standard,
            "-o",
            output,
            source,
            ...helpers,
            ...theirs,
            "-lm",
          ]),
        remedy: `Install one, set ${variable}`,
      }),
    );
  };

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
    // "2a" is C++20 to old compilers too. Some C++17, such as a variable named `requires`, is not C++20.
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
    program: async (path, loading) => (await compilers()).compileJava(path, loading),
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
        commands: (source, output) => [
          ["rustc", "-O", "--edition=2021", "--crate-name=program", "-o", output, source],
        ],
        remedy: "Install Rust",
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
    program: (path, loading) =>
      withHelperFiles(path, languageOf(path)!, async (helpers) =>
        (await compilers()).compileToBinary(path, loading, {
          commands: (source, output) => [["go", "build", "-buildmode=exe", "-o", output, source, ...helpers]],
          remedy: "Install Go",
          runsBesideSource: true,
        }),
      ),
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

export async function programFromFile(path: string, loading: Loading): Promise<Made> {
  const language = languageOf(path);
  if (loading.name && !language?.hasFunctions) {
    throw new UsageError(
      `#${loading.name} picks a function of TypeScript, JavaScript or Python. Any other language talks over stdin and stdout: see the starter from sumduel new mine${language?.extensions[0] ?? ".c"}.`,
    );
  }
  try {
    accessSync(path, language ? constants.R_OK : constants.X_OK);
  } catch (error) {
    if (language) throw fileError("read", path, error);
    throw new UsageError(
      `${path} is not an algorithm that can be run. Give a source file (${MAIN_EXTENSIONS}), an executable (chmod +x), or --exec "command".`,
    );
  }
  if (!language?.program) return { command: resolve(path), args: [] };
  return { ...(await language.program(path, loading)), language: language.name };
}
