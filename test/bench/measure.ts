// What a row of the benchmark is, and the ways of timing that rows share.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Figure {
  readonly work: string;
  readonly baseline: string;
  readonly unit: string;
  readonly measured: number;
  readonly base: number;
  /** The limits on measured / base. With neither, the figure is only reported. */
  readonly atMost?: number;
  readonly atLeast?: number;
}

export interface Row {
  readonly name: string;
  run(): Figure[];
}

export const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
export const CLI = pathOf("../../dist/cli.cjs");

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Runs the jobs in turn, round after round, so that a busy moment slows them all. Drops a first round. */
export function inTurns<Sample>(rounds: number, jobs: (() => Sample)[]): Sample[][] {
  const samples = jobs.map((): Sample[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [at, job] of jobs.entries()) samples[at]!.push(job());
  }
  return samples.map((taken) => taken.slice(1));
}

/** One whole Node process. A run that ends another way than expected is no measurement. */
export function runNode(args: string[], expectedStatus = 0): { ms: number; stdout: string; stderr: string } {
  // Loading extra certificates doubles the time of `node -e 0`, which would flatter every ratio to it.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env });
  const ms = performance.now() - start;
  if (status !== expectedStatus)
    throw new Error(`node ${args.join(" ")} exited ${status}\n${stdout}${stderr}`);
  return { ms, stdout, stderr };
}

/** The median milliseconds of each of several processes. */
export function timeProcesses(rounds: number, ...commands: string[][]): number[] {
  const jobs = commands.map((args) => () => runNode(args).ms);
  return inTurns(rounds, jobs).map(median);
}

/** The number that a process printed after a label. */
export function reported(label: string, output: string): number {
  const found = new RegExp(`${label} ([\\d.]+)`).exec(output);
  if (found === null) throw new Error(`No "${label}" in:\n${output}`);
  return Number(found[1]);
}
