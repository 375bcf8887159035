// Each option is defined once here. Its flag, help, library option and errors all come from its row.

import type { Adversary } from "../game/adversary.js";
import type { Algorithm } from "../game/algorithm.js";
import type { Problem } from "../game/types.js";
import type { ExactLike } from "../support/exact/exact.js";
import * as read from "./values.js";

export type CommandName =
  | "duel"
  | "watch"
  | "play"
  | "check"
  | "verify"
  | "sweep"
  | "bounds"
  | "experiment"
  | "learn"
  | "sum"
  | "audit"
  | "list"
  | "new";

/** The headings of --help, in order. */
export const GROUPS = {
  common: "Common options:",
  problem: "The problem and its promise:",
  list: "A fixed list:",
  code: "Running your code:",
  judging: "Judging:",
  output: "Output:",
  table: "Reading a file of numbers:",
};

export interface Option {
  readonly group: keyof typeof GROUPS;
  readonly commands: readonly CommandName[];
  /** What --help calls its value. A switch has none. */
  readonly value?: string;
  /** The flag may be given without its value. */
  readonly optional?: true;
  readonly help: string;
  readonly read: read.Reader<never, unknown>;
  /** Its name among the parsed options, where that is not its own. */
  readonly key?: string;
  /** A switch that is on unless `--no-` turns it off. */
  readonly negated?: true;
  /** The flag may be given more than once. */
  readonly repeats?: true;
  /** The library has no such option. */
  readonly flagOnly?: true;
  /** The commands in which the option takes several values, as a list or a range. */
  readonly series?: readonly CommandName[];
  /** What can be read as one number is not read as a list. */
  readonly oneIfItCanBe?: true;
  /** What those values are, where they are not just any numbers. */
  readonly seriesOf?: "names" | "wholes";
  /** Fields that override the ones above in a particular command. */
  readonly in?: {
    readonly [Name in CommandName]?: Partial<
      Pick<Option, "value" | "help" | "read" | "repeats" | "key" | "oneIfItCanBe">
    >;
  };
}

// biome-ignore lint/suspicious/noExplicitAny: an adversary with any type of state is welcome
export type AdversarySource = string | Adversary<any>;

/** A built-in's name, a path (run in the host), a function (run in this process), or a shell command. */
export type AlgorithmInput = string | Algorithm | { readonly exec: string };

export const ONE_DUEL = ["duel", "watch", "play"] as const;
const DUELS = [...ONE_DUEL, "sweep"] as const;
const GAMES = [...DUELS, "check", "verify"] as const;
const PLUG_INS = ["duel", "watch", "sweep", "check"] as const;
const READERS = [...DUELS, "sum"] as const;
const GRIDS = ["verify", "sweep"] as const;
const PLAIN_BUDGET = "the most positions that the algorithm may read";

// biome-ignore format: an option's facts on one line, and its words on the next
export const OPTIONS = {
  vs: { group: "common", commands: DUELS, value: "adversary", read: (given: AdversarySource) => given, series: ["sweep"], seriesOf: "names",
    help: "an adversary's name or file (default: blocks; for a region algorithm, region)",
    in: { sweep: { value: "adversaries", repeats: true, help: "names or files, with commas between or by repeating the flag (default: as for duel)" } } },
  n: { group: "common", commands: [...READERS, "verify", "bounds", "experiment"], value: "size", read: read.readSize, series: [...GRIDS, "bounds"], seriesOf: "wholes",
    help: "the list's length, such as 1e6 or 2^64 (default: 1e6; against negative, 1000)",
    in: { verify: { help: "one length, a list such as 16,100 or a range such as 1e3..1e9 (default: a grid)" },
      sweep: { help: "one length, a list such as 2^16,2^256 or a range (default: 1e3..1e15)" },
      play: { help: "the list's length, such as 1e6 or 2^64 (default: 1e6; against negative, 1000; as the adversary, 8)" },
      bounds: { oneIfItCanBe: true, help: "one length, a list such as 16,2^64 or a range such as 10..25 (default: 1e6)" },
      experiment: { help: "the list's length, up to 1e9 (default: 1e7, as in the paper)" },
      sum: { help: "the length of a formula's list, such as 1e12 (default: 1e6)" } } },
  epsilon: { group: "common", commands: [...GAMES, "sum", "bounds", "experiment"], value: "error", read: read.readEpsilon, series: [...GRIDS, "check", "experiment"],
    help: "the error allowed, such as 0.1 or 10% (default: 0.1)",
    in: { verify: { help: "the error allowed: one value, a list or a range" },
      check: { help: "the error allowed: one value, a list such as 0.1,0.01 or a range; it must pass at each (default: 0.1)" },
      experiment: { help: "one value, a list or a range (default: the paper's five, from 0.1 to 0.00001)" },
      sweep: { help: "one value, a list or a range such as 0.5..0.001 (default: 0.1)" } } },
  d: { group: "common", commands: [...GAMES, "sum", "bounds"], value: "factor", key: "epsilon", read: read.readFactor, series: [...GRIDS, "check"],
    help: "1 + ε, the factor that an answer may be off by, such as 1.1",
    in: { verify: { help: "one factor, a list or a range (default: 2,1.1)" }, sweep: { help: "1 + ε: one value, a list or a range" },
      check: { help: "1 + ε: one value, a list or a range" } } },
  budget: { group: "common", commands: [...READERS, "check"], value: "queries", read: read.count(0),
    help: "the most positions that the algorithm may read; type bound-1 for one fewer than the lower bound",
    in: { check: { help: PLAIN_BUDGET }, sweep: { help: PLAIN_BUDGET },
      sum: { read: read.count(1), help: "read at most this many entries, for as tight a range as they give" } } },
  maxN: { group: "common", commands: ["check"], value: "size", read: read.readSize,
    help: "the longest list to try (default: 1e15)" },
  claim: { group: "common", commands: GRIDS, value: "queries", read: read.readClaim,
    help: "test this lower bound in place of the adversary's own: a number, or a formula in n, eps, d and ratio; n and d then default as for duel",
    in: { sweep: { value: "formula", key: "claimFormula", read: read.text, help: "an upper bound in n, eps, d and ratio, such as '3*log(n)/eps': it is drawn, and a point above it exits 1; or a claim of growth, such as 'O(log(n))', which exits 1 if the queries outgrow it" } } },
  tree: { group: "common", commands: ["verify"], value: "positions", optional: true, read: read.readPositions,
    help: "after these reads, such as 9,13, or at the start: each next read, its reply, and the fewest queries that can still win" },
  paper: { group: "common", commands: ["verify"], read: read.yesOrNo,
    help: "test each numbered statement of the paper" },
  with: { group: "common", commands: ["verify"], value: "algorithm", repeats: true, read: (given: AlgorithmInput | readonly AlgorithmInput[]) => [given].flat(),
    help: "your algorithm joins those that test the bound; repeat the flag for several" },
  beside: { group: "common", commands: ["duel", "watch"], value: "algorithm", read: (given: AlgorithmInput) => given,
    help: "the algorithm that runs alongside: a built-in, or a file of list code or array code (default: the paper's, or scan if entries may be negative)" },
  as: { group: "common", commands: ["play"], value: "seat", read: read.oneOf({ algorithm: "algorithm", adversary: "adversary" }), flagOnly: true,
    help: "your seat: algorithm, or adversary to give the replies to an algorithm (default: algorithm)" },
  blind: { group: "common", commands: ["play"], read: read.yesOrNo, flagOnly: true,
    help: "see only the replies until you answer" },
  method: { group: "common", commands: ["sum"], value: "name", read: read.text,
    help: "bracket, fu (the paper's), coreset, two-pass, ladder or scan (default: bracket)" },
  adversary: { group: "common", commands: ["new"], read: read.yesOrNo,
    help: "write an adversary in place of an algorithm" },
  empty: { group: "common", commands: ["new"], read: read.yesOrNo,
    help: "write the signature and the task, and leave the solving to you" },

  problem: { group: "problem", commands: [...GAMES, "new"], value: "name", read: (given: Problem) => read.readProblem(given),
    help: "sum, signed-sum or region (default: the algorithm's)",
    in: { verify: { help: "sum, signed-sum or region (default: each that the adversary plays)" },
      new: { help: "the problem that the starter solves: sum or region (default: sum)" } } },
  threshold: { group: "problem", commands: GAMES, value: "b", read: read.number("1", "positive", (b) => b.sign() > 0),
    help: "in region, the entries to find are those of at least b (default: 1)" },
  ratio: { group: "problem", commands: [...GAMES, "bounds"], value: "R", series: GRIDS, read: read.number("1000", "ratio", (ratio) => ratio.ge(1n)),
    help: "promise that the largest entry is at most R times the least positive one",
    in: { verify: { help: "promise x_max / x_min ≤ R: one value, a list or a range" },
      sweep: { help: "promise x_max / x_min ≤ R: one value, a list or a range such as 2..1e9" } } },
  min: { group: "problem", commands: [...GAMES, "bounds"], value: "value", read: read.entry("5"),
    help: "promise that no entry is below this" },
  max: { group: "problem", commands: [...GAMES, "bounds"], value: "value", read: read.entry("2000"),
    help: "promise that no entry is above this" },
  whole: { group: "problem", commands: ["check"], read: read.yesOrNo,
    help: "promise that every entry is a whole number" },

  list: { group: "list", commands: DUELS, value: "file", read: read.readListOption,
    help: "play a fixed list in place of an adversary: text, CSV, JSON, .npy, or - for stdin" },
  formula: { group: "list", commands: READERS, value: "entry", read: read.text,
    help: "the list whose entry i is this, such as 'i*i', for i from 1 to n" },
  column: { group: "table", commands: READERS, value: "name", read: (given: string | number) => String(given).trim(),
    help: "the file's column that holds the list, by name or by number from 1" },
  sort: { group: "table", commands: READERS, read: read.yesOrNo,
    help: "sort the file's entries first" },
  decimal: { group: "table", commands: READERS, value: "mark", read: read.oneOf(read.DECIMAL_MARKS),
    help: "the file's decimal mark: point or comma (default: worked out)" },
  delimiter: { group: "table", commands: READERS, value: "mark", read: read.oneOf(read.DELIMITERS),
    help: "comma, semicolon, tab, pipe, space or none (default: worked out)" },
  skip: { group: "table", commands: READERS, value: "lines", read: read.count(0),
    help: "pass over this many lines at the top of the file" },
  skipFooter: { group: "table", commands: READERS, value: "lines", read: read.count(0),
    help: "pass over this many lines at the end of the file" },
  skipMissing: { group: "table", commands: READERS, read: read.yesOrNo,
    help: "pass over empty cells, and marks such as - and NA" },

  exec: { group: "code", commands: [...PLUG_INS, "play"], value: "command", read: read.text, flagOnly: true,
    help: "run a program in any language as the algorithm" },
  array: { group: "code", commands: [...PLUG_INS, "play", "verify"], read: read.yesOrNo,
    help: "the JavaScript function takes a plain 0-based array; a parameter named eps or epsilon gets ε, and one named threshold gets the threshold" },
  randomized: { group: "code", commands: [...PLUG_INS, "play"], read: read.yesOrNo,
    help: "treat the algorithm as randomised, even if it is not seen to use random numbers" },
  seed: { group: "code", commands: GAMES, value: "number", read: read.count(0),
    help: "the seed of random() and Math.random (default: 0)",
    in: { verify: { help: "the seed of the generated strategies (default: 0)" } } },
  timeout: { group: "code", commands: GAMES, value: "seconds",
    read: (given: ExactLike, option: string) => read.number("10 or 0.5", "seconds", (time) => time.toNumber() > 0 && time.le(1e9))(given, option).toNumber(),
    help: "seconds of CPU time for one run of the algorithm (default: 10)",
    in: { verify: { help: "for one call of the adversary, and at least 5 (default: 10)" } } },
  memory: { group: "code", commands: GAMES, value: "MiB", read: read.count(32),
    help: "for one run of the algorithm (default: 1024)",
    in: { verify: { help: "for the adversary (default: 1024)" } } },
  jobs: { group: "code", commands: ["check"], value: "count", read: read.count(1), flagOnly: true,
    help: "how many submissions to check at once (default: one for each core)" },

  maxQueries: { group: "judging", commands: ["check"], value: "limit", read: read.readAllowance,
    help: "fail an algorithm that makes more queries than this: a number, a multiple of the best built-in's such as 3x, or a formula such as '4*log(n+1)/eps+4'" },
  trials: { group: "judging", commands: ["sweep"], value: "count", read: read.whole("100", "trials", 1n, 100_000n),
    help: "run each point with this many seeds, and count the wrong answers" },
  failureRate: { group: "judging", commands: [...GAMES, "bounds"], value: "share", read: read.share("1/3 or 5%"),
    help: "how often a randomised algorithm may fail on one list; the algorithm and the adversary are given this number (default: 1/3)" },
  tolerance: { group: "judging", commands: [...DUELS, "check"], value: "share", read: read.share("1e-9"),
    help: "the extra relative error that is forgiven as rounding (default: the lesser of 1e-9 and ε/1000)" },
  reference: { group: "judging", commands: ONE_DUEL, read: read.yesOrNo, negated: true,
    help: "run no algorithm alongside" },

  explain: { group: "output", commands: ["duel"], read: read.yesOrNo, flagOnly: true,
    help: "for each query: the line that made it, its variables, and why the adversary replied so" },
  verbose: { group: "output", commands: ["duel", "check"], read: read.yesOrNo,
    help: "add the result against each adversary, all that was tried, and a unit test for the failure",
    in: { duel: { help: "add what the one-screen report leaves out" } } },
  legend: { group: "output", commands: ["verify"], read: read.yesOrNo, flagOnly: true,
    help: "say what each column means" },
  json: { group: "output", commands: [...PLUG_INS, "verify", "sum", "bounds", "experiment", "audit", "list"], read: read.yesOrNo, flagOnly: true,
    help: "print one JSON document and nothing else" },
  save: { group: "output", commands: [...ONE_DUEL, "check", "verify"], value: "file", read: read.text, flagOnly: true,
    help: "write the certificate",
    in: { verify: { help: "write the certificate of the duel that breaks the bound" } } },
  csv: { group: "output", commands: ["check", "sweep", "experiment"], value: "file", read: read.text, flagOnly: true,
    help: "write the rows", in: { check: { help: "write a row for each algorithm" } } },
  feedback: { group: "output", commands: ["check"], value: "folder", read: read.text, flagOnly: true,
    help: "write a Markdown page for each submission, to hand back" },
  junit: { group: "output", commands: ["check"], value: "file", read: read.text, flagOnly: true,
    help: "write JUnit XML, with a test case for each submission" },
  gradescope: { group: "output", commands: ["check"], value: "file", read: read.text, flagOnly: true,
    help: "write Gradescope's results.json" },
  svg: { group: "output", commands: ["duel", "watch", "sweep", "experiment"], value: "file", read: read.text, flagOnly: true,
    help: "draw the verdict as a figure", in: { sweep: { help: "write the plot" }, experiment: { help: "write the plot, for a slide" } } },
  html: { group: "output", commands: ["duel", "watch", "learn"], value: "file", read: read.text, flagOnly: true,
    help: "write one page that steps through the duel", in: { learn: { help: "write the lesson, or all of them, as one page" } } },
  xScale: { group: "output", commands: ["sweep"], value: "scale", read: read.oneOf({ log: "log", loglog: "loglog" }),
    help: "for n or the ratio: log or loglog" },
  yScale: { group: "output", commands: ["sweep"], value: "scale", read: read.oneOf({ linear: "linear", log: "log" }),
    help: "for the queries: linear or log" },
  title: { group: "output", commands: ["sweep"], read: read.yesOrNo, negated: true,
    help: "leave the title out of the plot, for a figure with a caption" },
  force: { group: "output", commands: [...GAMES, "learn", "experiment"], read: read.yesOrNo, flagOnly: true,
    help: "replace a file that already exists" },
} as const satisfies Record<string, Option>;
