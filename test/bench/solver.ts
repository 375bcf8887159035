// `bounds` where it must solve the game, with the exact recheck, and its memory where the ladders are longest.
import { CLI, type Figure, type Row, reported, runNode, timeProcesses } from "./measure.js";

/** The slowest lengths up to 21, 35 and 90 at these factors. Each is the first that needs one query more. */
const SLOWEST = [
  [18, "1.1"],
  [33, "1.2"],
  [32, "1.25"],
  [90, "1.5"],
] as const;
/** The farthest that it is known to reach in ten seconds. */
const FARTHEST = [
  [29, "1.1"],
  [52, "1.25"],
] as const;

function settling(n: number, d: string, limit: number): Figure {
  const command = [CLI, "bounds", "--n", String(n), "--d", d, "--json"];
  const [{ forced, needed }] = JSON.parse(runNode(command).stdout).rows;
  if (forced !== needed) throw new Error(`bounds leaves ${forced} to ${needed} at n = ${n}, d = ${d}`);
  const [measured] = timeProcesses(limit > 2000 ? 1 : 3, command);
  return {
    work: `bounds, n = ${n}, d = ${d}`,
    baseline: "the limit",
    unit: "ms",
    measured: measured!,
    base: limit,
    atMost: 1,
  };
}

function peakMegabytes(...flags: string[]): number {
  const atExit =
    "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
  return reported("peak", runNode(["--import", atExit, CLI, "bounds", ...flags]).stderr) / 1024;
}

export const solver: Row = {
  name: "solver",
  run: () => [
    ...SLOWEST.map(([n, d]) => settling(n, d, 2000)),
    ...FARTHEST.map(([n, d]) => settling(n, d, 10_000)),
    {
      work: "bounds, n = 2^4096, ε = 0.01",
      baseline: "at n = 10^6",
      unit: "MB",
      measured: peakMegabytes("--n", "2^4096", "--epsilon", "0.01"),
      base: peakMegabytes("--epsilon", "0.01"),
      atMost: 2,
    },
  ],
};
