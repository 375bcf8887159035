import { linkSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { expectRefusal, folder, sumduel } from "../helpers/cli.js";

const FILES = {
  "a.js": 'import k from "./k.json"; export default () => k',
  "k.json": "1",
  "vs.js": "export default () => ({ value: (i) => i })",
  "run.sh": "echo ! 1",
  "list.txt": "1\n2\n",
  "hw/ann/main.c": "",
  "hw/ann/sum.h": "",
  "canvas/ann_1_901_hw.js": "",
  "canvas/ann_1_902_runs.csv": "mine",
};

it.each([
  ["duel a.js --save ./hw/../a.js", "a.js"],
  ["duel a.js --html k.json", "k.json"],
  ["duel a.js --svg soft", "a.js"],
  ["check hw/ann/main.c --csv hw/ann/sum.h", "hw/ann/sum.h"],
  ["duel fu --vs a.js --svg hard", "a.js"],
  ["duel fu --list list.txt --save list.txt", "list.txt"],
  ["verify harmonic --with a.js --save k.json", "k.json"],
  ["sweep a.js --csv a.js", "a.js"],
  ["check a.js --csv a.js", "a.js"],
  ["check --exec ./run.sh --csv run.sh", "run.sh"],
  ["duel --exec ./run.sh --save run.sh", "run.sh"],
  ["duel fu --beside a.js --html k.json", "k.json"],
  ["watch fu --vs vs.js --svg vs.js", "vs.js"],
  ["watch fu --list list.txt --html list.txt", "list.txt"],
  ["sweep fu --vs vs.js --n 10,100 --svg vs.js", "vs.js"],
  ["verify vs.js --n 10 --save vs.js", "vs.js"],
  ["check hw --junit hw/ann/sum.h", "hw/ann/sum.h"],
  ["duel hw/ann/main.c --svg hw/ann/sum.h", "hw/ann/sum.h"],
  ["check canvas --csv canvas/ann_1_902_runs.csv", "canvas/ann_1_902_runs.csv"],
])("%s is refused under --force", async (args, kept) => {
  const cwd = folder(FILES);
  symlinkSync(join(cwd, "a.js"), join(cwd, "soft"));
  linkSync(join(cwd, "a.js"), join(cwd, "hard"));
  expectRefusal(await sumduel(`${args} --force`, { cwd }), /never replaced/);
  expect(readFileSync(join(cwd, kept), "utf8")).toBe(FILES[kept]);
});

it("keeps the certificate that is watched, and still replaces any other file", async () => {
  const cwd = folder({ "old.svg": "old" });
  await sumduel("duel fu --n 10 --save c.json", { cwd });
  expectRefusal(await sumduel("watch c.json --svg c.json --force", { cwd }), /never replaced/);
  expect((await sumduel("watch c.json --svg old.svg --force", { cwd })).code).toBe(0);
  expect(readFileSync(join(cwd, "old.svg"), "utf8")).toContain("</svg>");
});
