// Every setting inside the stated limits ends, shows progress or is refused, and only its own time is the algorithm's.

import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { duel } from "sumduel";
import { describe, expect, onTestFinished, test } from "vitest";
import { readList } from "../../../src/sum/lists/read-list.js";
import { CLI, folder, start, sumduel, sumduelJson } from "../../helpers/cli.js";
import { read } from "../../helpers/list-files.js";
import { eventually } from "../../helpers/processes.js";

const LONG = 600_000;

test(
  "sum stops at long numbers before the heap is full",
  async () => {
    const env = { NODE_OPTIONS: "--max-old-space-size=1500" };
    const { code, stderr } = await sumduel("sum --formula i --n 2^4096 --epsilon 1e-9", { env });
    expect(stderr).toMatch(/sumduel: bracket needs more than the limit of .* for numbers this long/);
    expect(code).toBe(2);
  },
  LONG,
);

test.each(["i^15 --n 2^4096", "1/(n-i+1) --n 2^4096", `i${"+3^65000*0".repeat(4)} --n 1e5`])(
  "the paper's algorithm is stopped early on --formula %s",
  async (list) => {
    const { json } = await sumduelJson(`duel endpoints --timeout 2 --formula ${list}`);
    expect(json.verdict).toBe("forced");
    expect(json.reference.queries).toBeLessThan(10_000);
  },
);

test("long arithmetic says that it is still working", async () => {
  const slow = `i${"+3^65000*0".repeat(4)}`;
  const { child, out } = start(`duel scan --formula ${slow} --n 1e6`);
  onTestFinished(() => void child.kill("SIGKILL"));
  await expect.poll(() => out.stderr, { timeout: 100_000 }).toMatch(/^Still working after \d+ s/);
  expect(out.stdout).toBe("");
});

test("so does the audit of a certificate of many long fractions", async () => {
  const { json } = await sumduelJson("duel stride");
  const queries = Array.from({ length: 5000 }, (_, at) => ({
    index: String(at + 1),
    value: `${at + 1}/${10n ** 300n + BigInt(2 * at + 1)}`,
  }));
  const cwd = folder({ "long.json": JSON.stringify({ ...json, queries }) });
  const { child, out } = start("audit long.json", { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  await expect.poll(() => out.stderr, { timeout: 100_000 }).toMatch(/^Still working after \d+ s/);
});

// It waits to be told that the command is suspended, and then asks more than the journal's pipe holds.
const SCAN = `
import { existsSync, writeFileSync } from "node:fs";
export default (list) => {
  writeFileSync("started", String(process.pid));
  while (!existsSync("suspended")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  let sum = 0;
  for (let i = 1; i <= list.n; i++) sum += list.query(i);
  return sum;
};`;

const PROGRAM = `
const { existsSync, writeFileSync } = require("node:fs");
writeFileSync("started", String(process.ppid));
const waiting = setInterval(() => {
  if (!existsSync("resumed")) return;
  clearInterval(waiting);
  console.log("! 0");
}, 20);`;

async function suspended(args, files, whom) {
  const cwd = folder(files);
  const { child, done } = start([...args, "--timeout", "0.6", "--no-reference", "--json"], { cwd });
  const started = join(cwd, "started");
  await eventually(() => expect(readFileSync(started, "utf8")).toMatch(/\d/));
  await delay(100);
  const pids = whom(child.pid, Number(readFileSync(started, "utf8")));
  for (const pid of pids) process.kill(pid, "SIGSTOP");
  writeFileSync(join(cwd, "suspended"), "");
  // This is longer than the limit on the wall clock.
  await delay(3200);
  for (const pid of pids) process.kill(pid, "SIGCONT");
  await delay(200);
  writeFileSync(join(cwd, "resumed"), "");
  return JSON.parse((await done).stdout);
}

test.each([
  ["the command", (command) => [command]],
  ["the command and its host", (command, host) => [command, host]],
])("suspending %s costs a module no time", async (_, whom) => {
  const duel = await suspended(
    ["duel", "scan.mjs", "--formula", "i", "--n", "1e5"],
    { "scan.mjs": SCAN },
    whom,
  );
  expect(duel).toMatchObject({ verdict: "survived" });
});

test("suspending the host costs a program no time", async () => {
  const args = ["duel", "--exec", `exec "${process.execPath}" wait.cjs`, "--n", "10"];
  const duel = await suspended(args, { "wait.cjs": PROGRAM }, (command, host) => [command, host]);
  expect(duel).toMatchObject({ answer: "0" });
});

test("suspending the command costs a built-in no time", async () => {
  const { child, done } = start(
    "duel bracket --formula i --n 2^4096 --epsilon 1e-4 --timeout 4 --no-reference",
  );
  await delay(350);
  child.kill("SIGSTOP");
  await delay(4200);
  child.kill("SIGCONT");
  expect((await done).stdout).toMatch(/^SURVIVED/);
});

test.runIf(existsSync("/dev/full"))("a full stdout is named, whatever the verdict", () => {
  const full = openSync("/dev/full", "w");
  onTestFinished(() => closeSync(full));
  for (const args of [["--help"], ["list"], ["duel", "stride"]]) {
    const run = spawnSync(process.execPath, [CLI, ...args], {
      stdio: ["ignore", full, "pipe"],
      encoding: "utf8",
    });
    expect(run).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^sumduel: .*stdout: the disk is full.*\n$/),
    });
  }
});

test("an escape code in a file's name does not reach a CSV cell", async () => {
  const cwd = folder({ "a\x1b[2Jb.js": "export default (list) => list.query(list.n);" });
  await sumduel(["sweep", "./a\x1b[2Jb.js", "--n", "10", "--csv", "rows.csv"], { cwd });
  expect(readFileSync(join(cwd, "rows.csv"), "utf8")).toContain("a\\x1b[2Jb.js");
});

test("a file past a limit is refused", async () => {
  const path = join(folder({ "large.txt": "1\n" }), "large.txt");
  truncateSync(path, 64 * 2 ** 20 + 1);
  await expect(readList(path)).rejects.toThrow(/limit of 64 MiB.*\.npy/);
  await expect(read("1\n".repeat(2_000_001))).rejects.toThrow(/limit of 2,000,000 entries/);
});

test("ends a duel at 2,000,000 queries", async () => {
  const { verdict, cause, queries } = await duel("scan", { n: "1e9", reference: false, timeout: 600 });
  expect([verdict, cause, queries.length]).toEqual(["fault", "query-limit", 2_000_000]);
});

describe("at the largest n", () => {
  test.each([
    ["fu-region", "region"],
    ["ladder-region", "halving"],
    ["binary-search", "region"],
    ["fu", "region"],
    ["fu", "blocks"],
    ["coreset", "harmonic"],
    ["ladder", "harmonic"],
    ["bracket", "harmonic"],
  ])("%s survives %s", async (name, vs) => {
    expect((await duel(name, { vs, n: "2^4096", d: 3, reference: false, timeout: 600 })).verdict).toBe(
      "survived",
    );
  });
});
