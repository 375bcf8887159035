// The rows about `duel`: start-up, a million queries, a small epsilon, and talk with a program.
import { CLI, inTurns, median, pathOf, type Row, reported, runNode, timeProcesses } from "./measure.js";

const duel = (words: string, ...more: string[]): string[] => [CLI, "duel", ...more, ...words.split(" ")];

function startUp(name: string, work: string, algorithm: string, atMost: number): Row {
  return {
    name,
    run() {
      const [measured, base] = timeProcesses(21, [CLI, "duel", algorithm], ["-e", "0"]);
      return [{ work, baseline: "node -e 0", unit: "ms", measured, base, atMost }];
    },
  };
}

const million: Row = {
  name: "million",
  run() {
    const scan = (n: string) => duel(`scan --vs negative --n ${n} --no-reference`);
    const jobs = [scan("1e6"), scan("1e5"), [pathOf("programs/fill-map.mjs")]].map((args) => () => {
      const { ms, stderr } = runNode(["--require", pathOf("programs/peak-memory.cjs"), ...args]);
      return { ms, mb: reported("peak bytes", stderr) / 1e6 };
    });
    const [large, small, map] = inTurns(5, jobs).map((runs) => ({
      ms: median(runs.map(({ ms }) => ms)),
      mb: median(runs.map(({ mb }) => mb)),
    }));
    const time = { work: "scan vs negative, n = 10^6", unit: "ms", measured: large.ms };
    const memory = { work: "its peak memory", unit: "MB", measured: large.mb };
    return [
      { ...time, baseline: "filling a Map", base: map.ms, atMost: 5 },
      { ...memory, baseline: "the allowance", base: 400, atMost: 1 },
      { ...time, baseline: "n = 10^5", base: small.ms, atMost: 10 },
      { ...memory, baseline: "n = 10^5", base: small.mb, atMost: 10 },
    ];
  },
};

const bracket: Row = {
  name: "bracket",
  run() {
    const at = (epsilon: string) =>
      duel(`bracket --vs harmonic --n 1e12 --epsilon ${epsilon} --no-reference`);
    const [measured, base] = timeProcesses(3, at("0.0001"), at("0.001"));
    return [
      {
        work: "bracket vs harmonic, ε = 0.0001",
        baseline: "ε = 0.001",
        unit: "ms",
        measured,
        base,
        atMost: 15,
      },
    ];
  },
};

const python: Row = {
  name: "python",
  run() {
    // The program times its own loop, so neither side's start-up counts.
    const [program, trips] = [pathOf("programs/ask-all.py"), "30000"];
    const jobs = [
      duel(`--vs negative --n ${trips} --no-reference`, program),
      [pathOf("programs/echo.mjs"), program, trips],
    ].map((args) => () => reported("trips a second", runNode(args).stderr));
    const [measured, base] = inTurns(5, jobs).map(median);
    return [
      { work: "round trips with Python", baseline: "a bare echo", unit: "/s", measured, base, atLeast: 0.7 },
    ];
  },
};

export const DUEL_ROWS: Row[] = [
  startUp("built-in", "duel of a built-in", "fu", 2.5),
  startUp("plug-in", "duel of a TypeScript plug-in", pathOf("../../examples/starters/algorithm.ts"), 5),
  million,
  bracket,
  python,
];
