import { setUp } from "../../src/duel/match.js";
import { playDuel } from "../../src/duel/play-duel.js";
import { readOptions } from "../../src/options/options.js";
import { withRunner } from "../../src/players/runner.js";

export function played(algorithm, given) {
  const options = readOptions("duel", given);
  return withRunner(options, async (runner) =>
    playDuel(runner, await setUp(runner, algorithm, options), options),
  );
}
