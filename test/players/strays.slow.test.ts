// A process that leaves its group must end with the run that started it, and no other process may be touched.

import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folder, start, sumduel, sumduelJson } from "../helpers/cli.js";
import { eventually, expectGone } from "../helpers/processes.js";
import { needs } from "../helpers/tools.js";

/** Each of these starts a stray, adds its id to the file `pids`, and then either answers 1 or hangs. */
const python = (starts: string) => (hangs: boolean) =>
  `
import os, subprocess, time
def estimate(a, eps):
    ${starts}
    with open("pids", "a") as file:
        file.write("%d\\n" % pid)
    ${hangs ? "time.sleep(100)" : "return 1"}
`;
const FORKS = `pid = os.fork()
    if pid == 0:
        os.setsid()
        time.sleep(100)
        os._exit(0)`;
const SOURCES = {
  "popen.py": python(`pid = subprocess.Popen(["sleep", "100"], start_new_session=True).pid`),
  "no-environment.py": python(
    `pid = int(subprocess.check_output("setsid sleep 100 >/dev/null & echo $!", shell=True, env={}))`,
  ),
  "fork.py": python(FORKS),
  "detached.js": (hangs: boolean) => `
import { spawn } from "node:child_process";
import { appendFileSync } from "node:fs";
export default () => {
  const child = spawn("sleep", ["100"], { detached: true, stdio: "ignore" });
  child.unref();
  appendFileSync("pids", child.pid + "\\n");
  ${hangs ? "for (;;);" : "return 1;"}
};`,
  "daemon.c": (hangs: boolean) => `
#include <stdio.h>
#include <unistd.h>
int main(void) {
  int pid = fork();
  if (pid == 0) { setsid(); execlp("sleep", "sleep", "100", (char *)0); }
  while (getsid(pid) != pid) usleep(100);
  FILE *file = fopen("pids", "a");
  fprintf(file, "%d\\n", pid);
  fclose(file);
  ${hangs ? "sleep(100);" : 'puts("! 1");'}
}`,
};
const NAMES = Object.keys(SOURCES);

const pidsIn = (cwd: string): number[] =>
  existsSync(join(cwd, "pids"))
    ? readFileSync(join(cwd, "pids"), "utf8").split("\n").filter(Boolean).map(Number)
    : [];

async function expectNoStrays(cwd: string): Promise<void> {
  expect(pidsIn(cwd).length).toBeGreaterThan(0);
  await expectGone(pidsIn(cwd));
}

describe.runIf(process.platform === "linux")("a child that calls setsid", () => {
  describe.each(NAMES)("from %s", (name) => {
    const prepare = (hangs: boolean): string => {
      needs("setsid");
      return folder({ [`hw/${name}`]: SOURCES[name](hangs) });
    };

    test.each([`duel hw/${name}`, `check hw/${name} --max-n 1`, "check hw --max-n 1"])(
      "ends with `%s`",
      async (command) => {
        const cwd = prepare(false);
        expect((await sumduel(command, { cwd })).code).toBe(1);
        await expectNoStrays(cwd);
      },
    );

    test("ends at a timeout", async () => {
      const cwd = prepare(true);
      const { json } = await sumduelJson(`duel hw/${name} --timeout 1`, { cwd });
      expect(json.cause).toBe("timeout");
      await expectNoStrays(cwd);
    });

    test.each([
      ["SIGINT", `duel hw/${name}`],
      ["SIGKILL", `check hw/${name}`],
      ["SIGTERM", "check hw"],
    ] as const)("ends at %s to `%s`", async (signal, command) => {
      const cwd = prepare(true);
      const { child, done } = start(`${command} --timeout 90`, { cwd });
      await eventually(() => expect(pidsIn(cwd)).not.toEqual([]));
      child.kill(signal);
      await done;
      await expectNoStrays(cwd);
    });
  });

  test("is gone before the next play begins", async () => {
    const source = python(`
    for earlier in open("pids") if os.path.exists("pids") else []:
        assert not os.path.exists("/proc/" + earlier.strip())
    ${FORKS}`);
    const cwd = folder({ "next.py": source(false) });
    const { json } = await sumduelJson("duel next.py", { cwd });
    expect(json.verdict).toBe("forced");
    expect((await sumduel("check next.py --max-n 1", { cwd })).code).toBe(1);
    expect(pidsIn(cwd).length).toBeGreaterThan(2);
  });

  test("is spared if it belongs to another run, or to none", async () => {
    const cwd = folder({ "hangs.py": SOURCES["popen.py"](true) });
    const other = start("duel hangs.py --timeout 90", { cwd });
    onTestFinished(() => void other.child.kill());
    await eventually(() => expect(pidsIn(cwd)).not.toEqual([]));
    const ours = start("check detached.js --max-n 1", {
      cwd: folder({ "detached.js": SOURCES["detached.js"](false) }),
    });
    const bystander = spawn("sleep", ["100"], { detached: true, stdio: "ignore" });
    onTestFinished(() => void bystander.kill());
    await ours.done;
    for (const pid of [bystander.pid, ...pidsIn(cwd)])
      expect(readFileSync(`/proc/${pid}/status`, "utf8")).toMatch(/^State:\s+S/m);
  });
});
