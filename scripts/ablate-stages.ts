// Shows what each stage of `check` is worth, by turning off one stage at a time. Run `npm run build` first.
//
//   npx tsx scripts/ablate-stages.ts [FOLDER...]
//
// A folder holds algorithms in wrong/ and right/. Their flags come from its flags.tsv (a path, a tab, the flags) or
// from its index.json. The default is the project's own corpus. The table goes to stdout, and the details to stderr.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadAlgorithm } from "../src/duel/load-players.js";
import { withRunner } from "../src/duel/runner.js";
import { showPercent } from "../src/exact/show.js";
import { startAt } from "../src/lab/check/check.js";
import { runStages } from "../src/lab/check/driver.js";
import { failingAttempt } from "../src/lab/check/known.js";
import { STAGES, type Stage, type StageName } from "../src/lab/check/stages.js";
import { flagOf } from "../src/messages/voice.js";
import { type Options, optionsOf, readOptions } from "../src/options/options.js";

interface Subject {
  readonly path: string;
  readonly right: boolean;
  readonly options: Options;
}

interface Result {
  /** The length of the list on which the algorithm failed, or null if it passed. */
  readonly failsAt: bigint | null;
  readonly provedLengths: number;
  readonly hasCause: boolean;
  /** The milliseconds of each stage that made a play. */
  readonly times: Map<StageName, number>;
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

function checkWithout({ path, options }: Subject, off: readonly StageName[]): Promise<Result> {
  return withRunner(options, async (runner) => {
    const [spent, played] = [new Map<StageName, number>(), new Set<StageName>()];
    const timed = (name: StageName): Stage => ({
      ...STAGES[name],
      async run(...args) {
        const started = performance.now();
        const findings = await STAGES[name].run(...args);
        spent.set(name, performance.now() - started);
        return findings;
      },
    });
    const stages = Object.fromEntries(
      NAMES.filter((name) => !off.includes(name)).map((name) => [name, timed(name)]),
    );
    const start = startAt(runner, await loadAlgorithm(runner, path, options), options);
    const { known } = await runStages(
      runner,
      start,
      { onProgress: ({ stage }) => played.add(stage) },
      stages,
    );
    return {
      failsAt: failingAttempt(known)?.attempt.match.settings.n ?? null,
      provedLengths: known.randomized ? 0 : (known.oneStep?.covered.length ?? 0),
      hasCause: Boolean(known.failure?.mistake),
      times: new Map([...spent].filter(([name]) => played.has(name))),
    };
  });
}

/** What was lost by turning a stage off. Gives null if the result is as good as before. */
function lossOf({ right }: Subject, full: Result, reduced: Result): string | null {
  if (right && reduced.failsAt !== null) return "keeps from failing";
  if (right) return full.provedLengths > 0 && reduced.provedLengths === 0 ? "proves something of" : null;
  if (reduced.failsAt === null) return "catches";
  return full.failsAt !== null && reduced.failsAt > full.failsAt ? "finds a shorter list for" : null;
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ["test/fixtures/algorithms"];
const subjects = folders.flatMap(subjectsIn);
const rows = new Map(
  NAMES.map((name) => [name, { wrongMs: 0, rightMs: 0, losses: new Map<string, number>() }]),
);
const missed: string[] = [];

for (const subject of subjects) {
  const full = await checkWithout(subject, []);
  const note = (name: StageName, loss: string): void => {
    const { losses } = rows.get(name)!;
    losses.set(loss, (losses.get(loss) ?? 0) + 1);
    console.error(`Only ${name} ${loss} ${subject.path}`);
  };
  for (const [name, ms] of full.times) rows.get(name)![subject.right ? "rightMs" : "wrongMs"] += ms;
  if (subject.right !== (full.failsAt === null)) {
    missed.push(subject.path);
    continue;
  }
  if (full.hasCause) note("cause", "names the cause for");
  // A stage that made no play cannot have mattered. The search for the cause changes no verdict, so it stays off.
  for (const name of [...full.times.keys()].filter((stage) => stage !== "cause")) {
    const loss = lossOf(subject, full, await checkWithout(subject, [name, "cause"]));
    if (loss !== null) note(name, loss);
  }
}

const shareOf = (name: StageName, column: "wrongMs" | "rightMs"): string =>
  showPercent(rows.get(name)![column] / ([...rows.values()].reduce((sum, row) => sum + row[column], 0) || 1));

console.log("| stage | only this stage | time on right ones | on wrong ones |\n| --- | --- | --- | --- |");
for (const [name, { losses }] of rows) {
  const worth = [...losses]
    .sort()
    .map(([loss, count]) => `${loss} ${count}`)
    .join("; ");
  console.log(
    `| \`${name}\` | ${worth || "nothing"} | ${shareOf(name, "rightMs")} | ${shareOf(name, "wrongMs")} |`,
  );
}
const right = subjects.filter((subject) => subject.right).length;
console.log(
  `\n${subjects.length - right} wrong and ${right} right. Misjudged with every stage on: ${missed.join(", ") || "none"}.`,
);
