// The kinds of algorithm: a built-in, a function, a JavaScript module, a program, and a person.

import { type AlgorithmName, algorithmEntry } from "../../catalog.js";
import { Game } from "../../game/game.js";
import { runBuiltIn, runMoves } from "../../game/run-in-place.js";
import type { AlgorithmCode, UserFunction } from "../job.js";
import { interruptible, underClock, underWorkLimit } from "../limits.js";
import { type Guard, runFunction } from "../module/run-function.js";
import { startOf } from "../program/program.js";
import type { AlgorithmKind, KindTable } from "./kind.js";

const OUR_CODE = {
  runsIn: "either",
  bundles: null,
  startsAs: "call",
  isBuiltIn: false,
  isUsersFunction: false,
  sourceText: null,
  countsFromZero: false,
  asArrayCode: null,
  usesMathRandom: false,
  program: null,
  literal: (name: string): string => JSON.stringify(name),
} as const;

const javaScript = (code: Extract<AlgorithmCode, { array: boolean }>) => ({
  ...OUR_CODE,
  isUsersFunction: true,
  countsFromZero: code.array,
  asArrayCode: { ...code, array: true },
  usesMathRandom: true,
});

const IDENTIFIER = /^(?!default$|function$)[a-z_$][\w$]*$/i;

/**
 * It is loaded once and kept, because even a repeated import() would slow each of thousands of short runs.
 */
let evaluator: typeof import("../module/evaluate.js") | undefined;
let counter: typeof import("../module/coverage.js") | undefined;

const builtIn = (name: AlgorithmName, limited: typeof underClock): AlgorithmKind => ({
  ...OUR_CODE,
  isBuiltIn: true,
  run: async ({ job, adversary, options, generator }) =>
    runBuiltIn(
      algorithmEntry(name).run,
      new Game(limited(adversary, job.limits), job.settings, options),
      generator,
    ),
});

const ownFunction = (code: Extract<AlgorithmCode, { run: UserFunction }>, guard: Guard): AlgorithmKind => ({
  ...javaScript(code),
  runsIn: "caller",
  bundles: [],
  get sourceText() {
    return Function.prototype.toString.call(code.run);
  },
  literal: (name) => (IDENTIFIER.test(name) ? name : "algorithm"),
  run: (setup) => runFunction(async () => code.run, code.array, setup, guard),
});

const KINDS: KindTable<AlgorithmCode, AlgorithmKind> = {
  "built-in": ({ name }) => builtIn(name, underClock),
  untimed: ({ name }) => builtIn(name, underWorkLimit),

  person: ({ positions, answer }) => ({
    ...OUR_CODE,
    run: async ({ job, adversary, options }) =>
      runMoves(new Game(adversary, job.settings, options), positions, answer),
  }),

  function: (code) => ownFunction(code, (call) => call()),
  interruptible: (code) => ownFunction(code, interruptible),

  module: (code) => ({
    ...javaScript(code),
    runsIn: "host",
    bundles: [code.bundle],
    async run(setup) {
      evaluator ??= await import("../module/evaluate.js");
      const { evaluate } = evaluator;
      const run = () => runFunction(async () => (await evaluate(code.bundle)).main, code.array, setup);
      if (!setup.job.coverage) {
        counter?.stopCounting();
        return run();
      }
      counter ??= await import("../module/coverage.js");
      counter.startCounting();
      return { ...(await run()), coverage: counter.takeCoverage(code.bundle) };
    },
  }),

  program: (code) => {
    const { program } = code;
    const isPythonFunction = Boolean(program.python?.functionName);
    return {
      ...OUR_CODE,
      runsIn: "host",
      get program() {
        return code.program;
      },
      get startsAs() {
        return startOf(code.program);
      },
      isUsersFunction: isPythonFunction,
      countsFromZero: isPythonFunction,
      literal: (name) => (program.args === null ? `{ exec: ${JSON.stringify(name)} }` : JSON.stringify(name)),
      async run({ job, adversary, options, monitor }) {
        const { runProgram } = await import("../program/run-program.js");
        return runProgram(code.program, new Game(adversary, job.settings, options), job, monitor);
      },
    };
  },
};

/** A check asks for the kind several times in each of thousands of runs. */
const made = new WeakMap<AlgorithmCode, AlgorithmKind>();

export function algorithmKind(code: AlgorithmCode): AlgorithmKind {
  if (!made.has(code)) made.set(code, KINDS[code.kind](code as never));
  return made.get(code)!;
}

/** A built-in whose result does not depend on the clock. Any other code is left as it is. */
export const withoutClock = (code: AlgorithmCode): AlgorithmCode =>
  code.kind === "built-in" ? { ...code, kind: "untimed" } : code;

/** A function that the time limit can stop. Any other code is under that limit already. */
export const withInterrupts = (code: AlgorithmCode): AlgorithmCode =>
  code.kind === "function" ? { ...code, kind: "interruptible" } : code;
