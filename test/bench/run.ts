// `npm run bench [row...]`: each figure as a ratio to its baseline. Exits 1 on a miss.
import { execSync } from "node:child_process";
import { cpus } from "node:os";
import { showNumber } from "../../src/support/exact/show.js";
import { check } from "./check.js";
import { corpus } from "./corpus.js";
import { DUEL_ROWS } from "./duels.js";
import { experiment } from "./experiment.js";
import { grading } from "./grading.js";
import { javaCheck } from "./java-check.js";
import { keys } from "./keys.js";
import { type Figure, pathOf } from "./measure.js";
import { npy } from "./npy.js";
import { solver } from "./solver.js";
import { verify } from "./verify.js";

const ROWS = [experiment, ...DUEL_ROWS, javaCheck, check, corpus, grading, keys, npy, solver, verify];

const names = ROWS.map(({ name }) => name);
const asked = process.argv.slice(2).flatMap((word) => word.split(","));
const unknown = asked.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`There is no row "${unknown}". The rows are: ${names.join(", ")}.`);
  process.exit(2);
}

execSync("npm run --silent build", { cwd: pathOf("../.."), stdio: "inherit" });
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}. Figures are medians.\n`);
printLine(["row", "work", "measured", "baseline", "", "ratio", "target", ""]);
for (const row of ROWS.filter(({ name }) => asked.length === 0 || asked.includes(name))) {
  for (const figure of row.run()) report(row.name, figure);
}

function report(name: string, { work, baseline, unit, measured, base, atMost, atLeast }: Figure): void {
  const ratio = measured / base;
  const met = ratio <= (atMost ?? ratio) && ratio >= (atLeast ?? ratio);
  const target = atMost ? `≤ ${showNumber(atMost, 3)}×` : atLeast ? `≥ ${showNumber(atLeast, 3)}×` : "";
  const [ours, theirs] = [measured, base].map((value) => `${showNumber(value, 3)} ${unit}`);
  const verdict = target && (met ? "met" : "MISSED");
  printLine([name, work, ours, baseline, theirs, `${showNumber(ratio, 3)}×`, target, verdict]);
  if (!met) process.exitCode = 1;
}

function printLine(cells: string[]): void {
  const widths = [10, 32, 10, 13, 10, 9, 8, 0];
  console.log(
    cells
      .map((cell, at) => cell.padEnd(widths[at]!))
      .join("  ")
      .trimEnd(),
  );
}
