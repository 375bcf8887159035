// Writes a command and a test case that reproduce a failure.

import { commandLine, duelOptions, listLiteral, pipedCommand } from "../../duel/repeat.js";
import { DEFAULT_PROBLEM } from "../../game/problems/rules.js";
import type { Stretches } from "../../game/stretches.js";
import { flagsOf, type OptionValues, spelledOptions } from "../../options/options.js";
import { algorithmKind } from "../../players/kinds/algorithm-kinds.js";
import { MOST_INLINE_STRETCHES, stretchesAdversary } from "../../players/players.js";
import type { Checked } from "../check.js";
import type { Failure } from "../findings.js";

/** The options that give a duel on this list the settings of the failure. */
export const failureOptions = (
  { algorithm, limits }: Checked,
  { duel }: Failure,
  list: Stretches,
): OptionValues => duelOptions(algorithm, stretchesAdversary(list), duel.settings, limits);

export function repeatCommand(checked: Checked, failure: Failure): string | null {
  const { args } = checked.algorithm;
  const { list, duel } = failure;
  if (list === null) return duel.args && commandLine(["duel", ...duel.args]);
  return (
    args && pipedCommand(list, [...args, "--list", "-", ...flagsOf(failureOptions(checked, failure, list))])
  );
}

/** A vitest case that fails until the algorithm is fixed. */
export function vitestCase(checked: Checked, failure: Failure): string | null {
  const { algorithm } = checked;
  const { ground, list, duel } = failure;
  if (list === null || list.length > MOST_INLINE_STRETCHES || ground === "cost") return null;
  const kind = algorithmKind(algorithm.code);
  const literal = kind.literal(algorithm.name);
  const { problem, n, failureRate } = duel.settings;
  const options = {
    ...failureOptions(checked, failure, list),
    problem: problem !== DEFAULT_PROBLEM && problem,
    array: kind.countsFromZero && kind.asArrayCode !== null,
  };
  // One seed would be unfair to a randomised algorithm, so its test is the check itself.
  const byRate = ground === "failure-rate";
  const spelled = spelledOptions(byRate ? { ...options, seed: undefined, maxN: n, failureRate } : options);
  const fields = spelled.map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const argument = `{ ${[...(byRate ? [] : ["list"]), ...fields].join(", ")} }`;
  return [
    `import { ${byRate ? "check" : "duel"} } from "sumduel";`,
    'import { expect, it } from "vitest";',
    "",
    `it("is right on ${byRate ? "short lists often enough" : "the list that check found"}", async () => {`,
    ...(byRate
      ? [
          `  const { verdict, report } = await check(${literal}, ${argument});`,
          '  expect(verdict, report).toBe("passed");',
        ]
      : [
          `  const list = ${listLiteral(list)};`,
          `  const { verdict } = await duel(${literal}, ${argument});`,
          '  expect(verdict).toBe("survived");',
        ]),
    "}, 60_000);",
  ].join("\n");
}
