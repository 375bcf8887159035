import { join } from "node:path";
import { lengthOf, type Stretches, toStretches } from "../../src/game/stretches.js";
import { settingsOf } from "../../src/options/settings.js";
import type { RunOptions, RunRecord } from "../../src/players/job.js";
import { loadAlgorithm } from "../../src/players/load.js";
import { stretchesAdversary } from "../../src/players/players.js";
import { withRunner } from "../../src/players/runner.js";
import { folder } from "./cli.js";
import { needs } from "./tools.js";

/** The list 1, 2, …, n. */
export const countingTo = (n: number | bigint): Stretches => toStretches([{ length: n, first: 1, step: 1 }]);

export interface PythonPlay extends RunOptions {
  readonly list?: Stretches;
  readonly seed?: number;
  readonly budget?: number;
}

/** Loads a.py once, and carries out each run. The list is 1 to 100 unless a run gives another. */
export function playPython(
  files: string | Record<string, string>,
  plays: PythonPlay[],
): Promise<RunRecord[]> {
  needs("python3");
  const path = join(folder(typeof files === "string" ? { "a.py": files } : files), "a.py");
  return withRunner({}, async (runner) => {
    const algorithm = await loadAlgorithm(runner, path);
    const records: RunRecord[] = [];
    for (const { list = countingTo(100), seed = 1, budget, ...options } of plays) {
      const settings = { ...settingsOf({ n: lengthOf(list) }), seed, budget };
      records.push(await runner.run(algorithm, stretchesAdversary(list), settings, options));
    }
    return records;
  });
}

/**
 * Plays each of these bodies of `def f(a)` once under each of `plays`. They share one file and one interpreter,
 * which is much quicker than starting one for each. The length of the list picks the body.
 */
export async function playBodies(
  top: string,
  bodies: string[],
  plays: PythonPlay[] = [{}],
): Promise<RunRecord[][]> {
  const branches = bodies.map((body, at) => `    if len(a) == ${100 + at}:\n        ${body}\n`);
  const records = await playPython(
    `${top}\ndef f(a):\n${branches.join("")}`,
    bodies.flatMap((_, at) => plays.map((play) => ({ ...play, list: countingTo(100 + at) }))),
  );
  return bodies.map((_, at) => records.slice(at * plays.length, (at + 1) * plays.length));
}
