import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, it, vi } from "vitest";
import { CLI, folder, start, sumduel } from "../helpers/cli.js";
import { expectGone } from "../helpers/processes.js";

const WRONG = "export default (a) => a[0] * a.length";
const rowsOf = (cwd) =>
  Papa.parse(readFileSync(join(cwd, "m.csv"), "utf8"), { header: true, skipEmptyLines: true }).data;

it("checks a Canvas download in copies that leave nothing behind, and its commands repeat", async () => {
  const files = {
    "hw/ann_1_901_hw-1.js": 'import { total } from "./util.js"; export default (a) => total(a)',
    "hw/ann_1_902_util-2.js": "export const total = (a) => a.reduce((x, y) => x + y, 0)",
    "hw/bo_LATE_2_903_hw.js": 'import { total } from "./util.js"; export default (a) => total(a)',
    "hw/bo_LATE_2_904_util.js": "export const total = (a) => a[0] * a.length",
    "hw/cy_3_905_hw.zip": "",
  };
  const [cwd, TMPDIR] = [folder(files), folder()];
  const { text } = await sumduel("check hw --max-n 10 --csv m.csv --feedback pages", {
    cwd,
    env: { TMPDIR },
  });
  expect(text).toMatch(/hw\/ann_1 passed.* hw\/bo_LATE_2 refuted.* hw\/cy_3 fault not loaded; hw\.zip/);
  expect([readdirSync(join(cwd, "hw")).length, readdirSync(TMPDIR)]).toEqual([5, []]);
  expect(readFileSync(join(cwd, "pages/bo_LATE_2.md"), "utf8")).toContain("sumduel duel hw.js ");
  const script = `sumduel() { "$NODE" "$CLI" "$@" --json; }; ${rowsOf(cwd)[1].command}; true`;
  const env = { ...process.env, TMPDIR, CLI, NODE: process.execPath };
  expect(JSON.parse(execFileSync("sh", ["-c", script], { env, encoding: "utf8" })).verdict).toBe("forced");
});

it.runIf(process.platform === "linux")("checks a file whose name is not UTF-8", async () => {
  const cwd = folder({ "hw/README.md": "" });
  writeFileSync(Buffer.concat([Buffer.from(cwd), Buffer.from("/hw/m\xfc.js", "latin1")]), WRONG);
  expect((await sumduel("check hw --max-n 10", { cwd })).text).toContain("hw/m%FC.js refuted");
});

it("writes the other files when one output turns out to be imported", async () => {
  const cwd = folder({ "hw/a.js": 'import k from "../k.json"; export default () => k', "k.json": "1" });
  const { code } = await sumduel("check hw --max-n 10 --gradescope k.json --csv m.csv --force", { cwd });
  expect([code, readFileSync(join(cwd, "k.json"), "utf8"), rowsOf(cwd).length]).toEqual([2, "1", 1]);
});

it.each([
  ["check hw --max-n 10 --jobs 1", "SIGTERM", 143],
  ["check hw --max-n 10 --jobs 1", "SIGHUP", 129],
  ["sweep bracket hw/b.js --n 10,20", "SIGTERM", 143],
  ["sweep bracket hw/b.js --n 10,20", "SIGHUP", 129],
])("%s keeps its finished row at %s", async (args, signal, exitCode) => {
  const hangs =
    'import fs from "node:fs"; export default () => { fs.writeFileSync("began", String(process.pid)); for (;;); }';
  const cwd = folder({ "hw/a.js": WRONG, "hw/b.js": hangs });
  const { child, done } = start(`${args} --timeout 50 --csv m.csv`, { cwd });
  await vi.waitFor(() => expect(readFileSync(join(cwd, "began"), "utf8")).not.toBe(""), {
    timeout: 40_000,
  });
  child.kill(signal);
  expect([(await done).code, rowsOf(cwd).length]).toEqual([exitCode, 1]);
  // A watchdog that is still starting fails once its folder is gone, so the host must end without it.
  const host = Number(readFileSync(join(cwd, "began"), "utf8"));
  rmSync(cwd, { recursive: true });
  await expectGone([host]);
});
