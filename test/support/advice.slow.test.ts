// The refusals of the command line that advise a flag. advice.test.ts has those that the library makes too.
import { expect, test } from "vitest";
import { folder, sumduel } from "../helpers/cli.js";

const FILES = {
  "list.txt": "1\n2\n",
  "old.svg": "old",
  "run.txt": "echo ! 1",
  "own.js": "export default () => 1",
  "for-region.js": 'export const problem = "region"; export default () => 1',
  "len.py": "def f(a): return len(a)",
};

// Each row is a refused command, the advice that it gets, and the command that follows the advice.
// biome-ignore format: one case a line
test.each([
  ["duel fu --vs list.txt", "--list", "duel fu --list list.txt"],
  ["duel fu --beside binary-search", "--beside", "duel fu --beside bracket"],
  ["duel fu --beside bracket --no-reference", "--beside", "duel fu --beside bracket"],
  ["duel binary-search --vs blocks", "--vs region", "duel binary-search --vs region"],
  ["duel fu --svg old.svg", "--force", "duel fu --svg old.svg --force"],
  ["duel", "--exec", ["duel", "--exec", "echo ! 1"]],
  ["duel run.txt", "--exec", ["duel", "--exec", "sh run.txt"]],
  ["duel len.py --n 2^64", "--n", "duel len.py --n 2^62"],
  ["check scan --max-n 2 --max-queries log(n)/9", "4*log(n+1)/eps+4", "check scan --max-n 2 --max-queries 4*log(n+1)/eps+4"],
  ["check own.js --max-n 1 --feedback list.txt", "--feedback", "check own.js --max-n 1 --feedback pages"],
  ["check own.js scan --max-n 1 --save c.json", "--json", "check own.js scan --max-n 1 --json"],
  ["sum", "--formula 'i*i' --n 1e12", "sum --formula i*i --n 1e12"],
  ["sum list.txt --n 2", "--n", "sum list.txt"],
  ["sum list.txt --formula i", "--formula", "sum --formula i"],
  ["sweep fu --n 10 --vs harmonic --failure-rate 0.1", "--trials 100", "sweep fu --n 10 --vs harmonic --failure-rate 0.1 --trials 100"],
  ["sweep fu --n 10 --vs halving --trials 2", "--vs harmonic", "sweep fu --n 10 --vs harmonic --trials 2"],
  ["experiment --n 1e15", "sweep fu --formula i", "sweep fu --formula i"],
  ["verify harmonic --n 4 --with for-region.js", "--problem", "verify halving --n 4 --with for-region.js --problem region"],
])("%s advises %s, which works", async (refused, advice, followed) => {
  const cwd = folder(FILES);
  const refusal = await sumduel(refused, { cwd });
  expect([refusal.code, refusal.stderr]).toEqual([2, expect.stringContaining(advice)]);
  const { code, stderr } = await sumduel(followed, { cwd });
  expect([0, 1], stderr).toContain(code);
});
