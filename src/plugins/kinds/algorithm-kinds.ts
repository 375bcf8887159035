// The kinds of algorithm: a built-in, a function, a JavaScript module, a program, and a person.

import { algorithmEntry } from "../../catalog.js";
import { Game } from "../../game/game.js";
import { playMoves } from "../../game/views.js";
import type { AlgorithmCode } from "../job.js";
import { playFunction } from "../play-function.js";
import { playLimited } from "../play-limited.js";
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
 * It is loaded once and kept, because even a repeated import() would slow each of thousands of short plays.
 */
let evaluator: typeof import("../module/evaluate.js") | undefined;
let counter: typeof import("../module/coverage.js") | undefined;

const KINDS: KindTable<AlgorithmCode, AlgorithmKind> = {
  "built-in": ({ name }) => ({
    ...OUR_CODE,
    isBuiltIn: true,
    play: async ({ job, adversary, options, generator }) =>
      playLimited(algorithmEntry(name).run, adversary, job, options, generator),
  }),

  person: ({ positions, answer }) => ({
    ...OUR_CODE,
    play: async ({ job, adversary, options }) =>
      playMoves(new Game(adversary, job.settings, options), positions, answer),
  }),

  function: (code) => ({
    ...javaScript(code),
    runsIn: "caller",
    bundles: [],
    get sourceText() {
      return Function.prototype.toString.call(code.run);
    },
    literal: (name) => (IDENTIFIER.test(name) ? name : "algorithm"),
    play: (setup) =>
      playFunction(async () => code.run, { array: code.array, interrupt: setup.job.interrupt }, setup),
  }),

  module: (code) => ({
    ...javaScript(code),
    runsIn: "host",
    bundles: [code.bundle],
    async play(setup) {
      evaluator ??= await import("../module/evaluate.js");
      const { evaluate } = evaluator;
      const play = () =>
        playFunction(async () => (await evaluate(code.bundle)).main, { array: code.array }, setup);
      if (!setup.job.coverage) {
        counter?.stopCounting();
        return play();
      }
      counter ??= await import("../module/coverage.js");
      counter.startCounting();
      return { ...(await play()), coverage: counter.takeCoverage(code.bundle) };
    },
  }),

  program: ({ program }) => {
    const isPythonFunction = Boolean(program.python?.functionName);
    return {
      ...OUR_CODE,
      runsIn: "host",
      startsAs: startOf(program),
      isUsersFunction: isPythonFunction,
      countsFromZero: isPythonFunction,
      literal: (name) => (program.args === null ? `{ exec: ${JSON.stringify(name)} }` : JSON.stringify(name)),
      async play({ job, adversary, options, monitor }) {
        const { playProgram } = await import("../program/play-program.js");
        return playProgram(program, new Game(adversary, job.settings, options), job, monitor);
      },
    };
  },
};

/** A check asks for the kind several times in each of thousands of plays. */
const made = new WeakMap<AlgorithmCode, AlgorithmKind>();

export function algorithmKind(code: AlgorithmCode): AlgorithmKind {
  if (!made.has(code)) made.set(code, KINDS[code.kind](code as never));
  return made.get(code)!;
}
