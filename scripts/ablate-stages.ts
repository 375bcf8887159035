// Shows what each stage of `check` is worth, by turning off one stage at a time. Run `npm run build` first.
//
//   npx tsx scripts/ablate-stages.ts [FOLDER...]
//
// A folder holds algorithms in wrong/ and right/. Their flags come from its flags.tsv (a path, a tab, the flags) or
// from its index.json. The default is the project's own corpus. The table goes to stdout, and the details to stderr.
// A stage is turned off only for an algorithm that it found a failure of, since elsewhere it cannot have mattered.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startAt } from "../src/check/check.js";
import { runStages } from "../src/check/driver.js";
import { failingAttempt, hasFailed, type Known, learn } from "../src/check/known.js";
import { STAGES, type Stage, type StageName } from "../src/check/stages.js";
import { type Options, optionsOf, readOptions } from "../src/options/options.js";
import { loadAlgorithm } from "../src/players/load.js";
import { type Runner, withRunner } from "../src/players/runner.js";
import { showPercent } from "../src/support/exact/show.js";
import { flagOf } from "../src/support/messages/wording.js";

interface Subject {
  readonly path: string;
  readonly right: boolean;
  readonly options: Options;
}

/** One stage's part in a check with every stage on. */
interface Turn {
  readonly name: StageName;
  readonly before: Known;
  readonly after: Known;
  readonly ms: number;
}

const NAMES = Object.keys(STAGES) as StageName[];

function optionsFrom(flags: string): Options {
  const rows = optionsOf("check").map(([name, { value }]) => ({ name, flag: flagOf(name).slice(2), value }));
  const { values } = parseArgs({
    args: flags.split(" ").filter(Boolean),
    options: Object.fromEntries(
      rows.map(({ flag, value }) => [flag, { type: value ? "string" : "boolean" } as const]),
    ),
  });
  const options = readOptions("check", {
    timeout: 2,
    ...Object.fromEntries(rows.flatMap(({ name, flag }) => (flag in values ? [[name, values[flag]]] : []))),
  });
  return { ...options, epsilon: options.series?.epsilon?.[0] };
}

function subjectsIn(folder: string): Subject[] {
  const read = (name: string): string =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : "";
  const index = JSON.parse(read("index.json") || "[]") as { file: string; array: boolean }[];
  const flags = new Map([
    ...read("flags.tsv")
      .split("\n")
      .map((line) => line.split("\t") as [string, string]),
    ...index.map(({ file, array }): [string, string] => [file, array ? "--array" : ""]),
  ]);
  return ["wrong", "right"].flatMap((kind) =>
    (existsSync(join(folder, kind)) ? readdirSync(join(folder, kind)) : []).map((name) => ({
      path: join(folder, kind, name),
      right: kind === "right",
      options: optionsFrom(flags.get(`${kind}/${name}`) ?? ""),
    })),
  );
}

const tableOf = (names: readonly StageName[], change: (stage: Stage, name: StageName) => Stage) =>
  Object.fromEntries(names.map((name) => [name, change(STAGES[name], name)]));

async function checkInFull(runner: Runner, start: Known): Promise<Turn[]> {
  const turns: Turn[] = [];
  const recorded = (stage: Stage, name: StageName): Stage => ({
    ...stage,
    async run(before, examiner, failed) {
      const started = performance.now();
      const findings = await stage.run(before, examiner, failed);
      turns.push({ name, before, after: learn(examiner.known, findings), ms: performance.now() - started });
      return findings;
    },
  });
  await runStages(runner, start, {}, tableOf(NAMES, recorded));
  return turns;
}

/** Goes on from just before a stage, without it, until the algorithm is sure to fail. */
async function failsWithout(runner: Runner, { name, before }: Turn): Promise<boolean> {
  const later = tableOf(NAMES.slice(NAMES.indexOf(name) + 1), (stage) => ({
    ...stage,
    appliesTo: (known) => failingAttempt(known) === null && stage.appliesTo(known),
  }));
  return failingAttempt((await runStages(runner, before, {}, later)).known) !== null;
}

/** Whether a stage made the algorithm fail, or gave "failure-rate" lists to measure a randomised one on. */
function foundFailure({ before, after }: Turn): boolean {
  const suspects = ({ evidence, unlucky, drawn }: Known): number =>
    [Object.values(evidence.suspects).flat(), unlucky, drawn].flat().length;
  if (hasFailed(before)) return false;
  return failingAttempt(after)
    ? !failingAttempt(before)
    : after.randomized && suspects(after) > suspects(before);
}

/** What a stage gives besides a verdict. No other stage gives the same, so it need not be turned off to learn that. */
function giftsOf({ name, before, after }: Turn, isRight: boolean): string[] {
  const [was, is] = [before, after].map((known) => failingAttempt(known)?.attempt.match.settings.n);
  const gave = (finding: (known: Known) => unknown): boolean => Boolean(finding(after) && !finding(before));
  return Object.entries({
    "proves right on one-step lists":
      isRight && !after.randomized && gave(({ oneStep }) => oneStep?.covered.length),
    "shortens the failing list for":
      name === "shrinking" && was !== undefined && is !== undefined && is < was,
    "finds that only whole numbers are accepted by": gave(({ wholeOnly }) => wholeOnly),
    "finds a failed second call for": gave(({ secondCall }) => secondCall),
    "finds a larger error for": gave(({ clearest }) => clearest),
    "names lines of code for": gave(({ failingLines }) => failingLines),
    "names the cause for": gave(({ failure }) => failure?.mistake),
  }).flatMap(([gift, isGiven]) => (isGiven ? [gift] : []));
}

const OWN_CORPUS = ["test/fixtures/algorithms", "test/fixtures/algorithms/targeted"];
const subjects = (process.argv.length > 2 ? process.argv.slice(2) : OWN_CORPUS).flatMap(subjectsIn);
const rows = new Map(
  NAMES.map((name) => [name, { wrongMs: 0, rightMs: 0, worth: new Map<string, number>() }]),
);
const missed: string[] = [];

for (const { path, right, options } of subjects) {
  const note = (name: StageName, what: string): void => {
    const { worth } = rows.get(name)!;
    worth.set(what, (worth.get(what) ?? 0) + 1);
    console.error(`  Only ${name} ${what} it.`);
  };
  await withRunner(options, async (runner) => {
    const start = startAt(runner, await loadAlgorithm(runner, path, options), options);
    const turns = await checkInFull(runner, start);
    const fails = failingAttempt(turns.at(-1)!.after) !== null;
    const times = turns.map(({ name, ms }) => `${name} ${Math.round(ms)}`).join(", ");
    console.error(`${path} ${fails ? "fails" : "passes"}. Milliseconds: ${times}.`);
    if (fails === right) missed.push(path);
    for (const turn of turns) {
      rows.get(turn.name)![right ? "rightMs" : "wrongMs"] += turn.ms;
      for (const gift of giftsOf(turn, right)) note(turn.name, gift);
      if (fails && foundFailure(turn) && !(await failsWithout(runner, turn))) note(turn.name, "catches");
    }
  });
}

const shareOf = (name: StageName, column: "wrongMs" | "rightMs"): string =>
  showPercent(rows.get(name)![column] / ([...rows.values()].reduce((sum, row) => sum + row[column], 0) || 1));

console.log(
  "| stage | what no other stage does | time on right ones | time on wrong ones |\n| --- | --- | --- | --- |",
);
for (const [name, { worth }] of rows) {
  const only = [...worth]
    .sort()
    .map(([what, count]) => `${what} ${count}`)
    .join("; ");
  console.log(
    `| \`${name}\` | ${only || "nothing"} | ${shareOf(name, "rightMs")} | ${shareOf(name, "wrongMs")} |`,
  );
}
const right = subjects.filter((subject) => subject.right).length;
console.log(
  `\n${subjects.length - right} wrong and ${right} right. Misjudged with every stage on: ${missed.join(", ") || "none"}.`,
);
