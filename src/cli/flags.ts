// The flags that several commands share, each described once.
import type { Command } from "commander";
import { UsageError } from "../base/errors.js";
import type { AlgorithmSource } from "../duel/load.js";

const FLAGS = {
  vs: ["--vs <adversary>", "an adversary's name or file (default: blocks; for a region algorithm, region)"],
  list: [
    "--list <file>",
    "play a fixed list in place of an adversary: text, CSV, JSON, .npy, or - for stdin",
  ],
  formula: ["--formula <entry>", "the list whose entry i is this, such as 'i*i', for i from 1 to n"],
  column: ["--column <name>", "the file's column that holds the list, by name or by number from 1"],
  sort: ["--sort", "sort the file's entries first"],
  decimal: ["--decimal <mark>", "the file's decimal mark: point or comma (default: worked out)"],
  delimiter: ["--delimiter <mark>", "comma, semicolon, tab, pipe, space or none (default: worked out)"],
  skip: ["--skip <lines>", "pass over this many lines at the top of the file"],
  n: ["--n <size>", "the list's length, such as 1e6 or 2^64 (default: 1e6; against negative, 1000)"],
  d: ["--d <factor>", "the factor an answer may be off by, such as 1.1 or 11/10"],
  epsilon: ["--epsilon <error>", "d − 1, such as 0.1 or 10% (default: 0.1)"],
  problem: ["--problem <name>", "sum, signed-sum or region (default: the algorithm's)"],
  threshold: ["--threshold <b>", "in region, the entries to find are those of at least b (default: 1)"],
  ratio: ["--ratio <R>", "promise that the largest entry is at most R times the least positive one"],
  min: ["--min <value>", "promise that no entry is below this"],
  max: ["--max <value>", "promise that no entry is above this"],
  budget: ["--budget <queries>", "end the duel when the algorithm asks for more positions than this"],
  seed: ["--seed <number>", "the seed of random() and Math.random (default: 0)"],
  tolerance: [
    "--tolerance <share>",
    "the miss put down to rounding (default: the lesser of 1e-9 and ε/1000)",
  ],
  exec: ["--exec <command>", "run a program in any language as the algorithm"],
  array: ["--array", "the function is written for a plain 0-based array"],
  randomized: ["--randomized", "treat the algorithm as randomised, whatever it is seen to do"],
  reference: ["--no-reference", "do not run the real algorithm alongside"],
  timeout: ["--timeout <seconds>", "for one run of the algorithm (default: 10)"],
  memory: ["--memory <MiB>", "for one run of the algorithm (default: 1024)"],
  json: ["--json", "print one JSON document and nothing else"],
  save: ["--save <file>", "write the certificate"],
  force: ["--force", "replace a file that already exists"],
} as const satisfies Record<string, readonly [string, string]>;

export type FlagName = keyof typeof FLAGS;

export const ACCURACY = ["d", "epsilon", "tolerance"] as const;
export const PROMISE = ["problem", "threshold", "ratio", "min", "max"] as const;
export const PLUG_IN = ["exec", "array", "randomized", "seed", "timeout", "memory"] as const;
export const READING = ["column", "sort", "decimal", "delimiter", "skip"] as const;
export const ONE_DUEL = [
  "vs",
  "list",
  ...READING,
  "formula",
  "n",
  ...ACCURACY,
  ...PROMISE,
  "budget",
  ...PLUG_IN,
  "reference",
] as const;

export function withFlags(command: Command, names: readonly FlagName[], example: string): Command {
  for (const name of names) command.option(FLAGS[name][0], FLAGS[name][1]);
  return command.addHelpText("after", `\nExample:\n  ${example}`);
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly save?: string;
  readonly force?: boolean;
}

/** The algorithms that a command names, by argument and by --exec. */
export function algorithmsNamed(names: readonly string[], exec: string | undefined): AlgorithmSource[] {
  const sources = exec === undefined ? [...names] : [...names, { exec }];
  if (sources.length > 0) return sources;
  throw new UsageError('Name an algorithm: a built-in (see sumduel list), a file, or --exec "command".');
}

export function algorithmNamed(name: string | undefined, exec: string | undefined): AlgorithmSource {
  const [only, extra] = algorithmsNamed(name === undefined ? [] : [name], exec);
  if (extra) throw new UsageError("--exec stands in place of the algorithm. Give one or the other.");
  return only!;
}
