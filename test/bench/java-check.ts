// The row about Java: a check of the Java starter, against the same algorithm in JavaScript.
import { CLI, inTurns, median, pathOf, type Row, runNode } from "./measure.js";

/** How many lists version 0.1.0 tries for the Java starter, where no allowance runs out of time. */
const LISTS_WITH_NEW_JVMS = 528;

const listsIn = (report: string): number =>
  [...report.matchAll(/Tried ([\d,]+) (?:\w+ )?lists/g)].reduce(
    (sum, [, count]) => sum + Number(count.replaceAll(",", "")),
    0,
  );

export const javaCheck: Row = {
  name: "java-check",
  run() {
    const check = (ending: string) => () =>
      runNode([CLI, "check", pathOf(`../../examples/starters/algorithm.${ending}`), "--verbose"]);
    const runs = inTurns(3, [check("java"), check("js")]);
    const [measured, base] = runs.map((taken) => median(taken.map(({ ms }) => ms)));
    return [
      { work: "check of a Java program", baseline: "JavaScript", unit: "ms", measured, base, atMost: 4 },
      {
        work: "the lists it tries",
        baseline: "new JVMs",
        unit: "lists",
        measured: Math.min(...runs[0].map(({ stdout }) => listsIn(stdout))),
        base: LISTS_WITH_NEW_JVMS,
        atLeast: 1,
      },
    ];
  },
};
