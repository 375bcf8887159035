// The command and the test that bring a failure back.

import type { Runs } from "../../core/runs.js";
import { type LoadedAlgorithm, runsAdversary } from "../../duel/players.js";
import { commandLine, duelWords, listLiteral, MAX_INLINE_RUNS, pipedCommand } from "../../duel/repeat.js";
import type { Checked, Failure } from "../../lab/check/check.js";
import { DEFAULT_PROBLEM } from "../../problems/rules.js";

/** The flags that give a duel on this list its settings. */
export function settingFlags({ algorithm, limits }: Checked, { duel }: Failure, list: Runs): string[] {
  return duelWords(
    { ...algorithm, words: [] },
    { ...runsAdversary(list), words: [] },
    duel.settings,
    limits,
  )!;
}

export function repeatCommand(checked: Checked, failure: Failure): string | null {
  const { words } = checked.algorithm;
  const { list, duel } = failure;
  if (list === null) return duel.words && commandLine(["duel", ...duel.words]);
  return words && pipedCommand(list, [...words, "--list", "-", ...settingFlags(checked, failure, list)]);
}

/** The algorithm as the library is given it. A function goes by its own name. */
function algorithmLiteral({ code, name }: LoadedAlgorithm): string {
  if (code.kind === "function")
    return /^(?!default$|function$)[a-z_$][\w$]*$/i.test(name) ? name : "algorithm";
  return code.kind === "program" && code.program.args === null
    ? `{ exec: ${JSON.stringify(name)} }`
    : JSON.stringify(name);
}

/** A vitest case that fails until the algorithm is fixed. */
export function vitestCase(checked: Checked, failure: Failure): string | null {
  const { algorithm, allowedRate } = checked;
  const { ground, list, duel } = failure;
  if (list === null || list.length > MAX_INLINE_RUNS || ground === "cost") return null;
  const { code } = algorithm;
  const flags = settingFlags(checked, failure, list);
  const options = flags.flatMap((flag, at) =>
    at % 2 === 0 ? [[flag.slice(2), JSON.stringify(flags[at + 1])]] : [],
  );
  if (duel.settings.problem !== DEFAULT_PROBLEM && !flags.includes("--problem"))
    options.push(["problem", JSON.stringify(duel.settings.problem)]);
  if ("array" in code && code.array) options.push(["array", "true"]);
  const literal = algorithmLiteral(algorithm);

  // One seed would be unfair to a randomised algorithm, so its test is the check itself.
  const byRate = ground === "failure-rate";
  const given = byRate
    ? [
        ...options.filter(([key]) => key !== "seed"),
        ["maxN", `"${duel.settings.n}"`],
        ["failureRate", allowedRate === 1 / 3 ? '"1/3"' : String(allowedRate)],
      ]
    : [["list", "list"], ...options];
  const argument = `{ ${given.map(([key, value]) => (key === value ? key : `${key}: ${value}`)).join(", ")} }`;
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
