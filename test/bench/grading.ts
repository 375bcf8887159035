// The row about grading: a class of fifteen, in every language, with right, wrong, endless and broken code.
import { CLI, median, pathOf, type Row, runNode } from "./measure.js";

const PASSES = 7;

export const grading: Row = {
  name: "grading",
  run() {
    const one = (): number => runNode([CLI, "check", pathOf("../../examples/coreset.ts")]).ms;
    const before = [one(), one()];
    const flags = ["--epsilon", "0.1,0.01", "--max-queries", "4*log(n+1)/eps+4"];
    const { ms, stdout } = runNode([CLI, "check", pathOf("../fixtures/homework"), ...flags], 1);
    // A missing compiler would make it quick.
    if (!stdout.includes(`${PASSES} of 15 passed`))
      throw new Error(`The marks are not as expected:\n${stdout}`);
    const base = median([...before, one(), one(), one()]);
    return [
      {
        work: "15 submissions, 2 values of ε",
        baseline: "one check",
        unit: "ms",
        measured: ms,
        base,
        atMost: 30,
      },
    ];
  },
};
