// The package as users get it: installed outside the checkout, with no development dependencies.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { ROOT } from "../helpers/cli.js";
import { eventually } from "../helpers/processes.js";

const SLOW = 900_000;
const scratch = mkdtempSync(join(tmpdir(), "sumduel-package-"));
const source = join(scratch, "source");
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// A copy, since packing builds, and that must not disturb the checkout.
beforeAll(() => {
  for (const file of run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  )) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(source, file));
  }
  run(source, "git", "init", "--quiet");
  run(source, "git", "add", "--all");
  run(
    source,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "--message=copy",
  );
  symlinkSync(join(ROOT, "node_modules"), join(source, "node_modules"));
});

const USER_CODE = `
import { type Adversary, type Algorithm, approximateSum, audit, check, duel, type Verdict, verify } from "sumduel";
import { sortedRuns } from "sumduel/testing";

const middle: Algorithm = (list, { d }) => d * list.n * list.query(Math.ceil(list.n / 2));
const counting: Adversary<number> = () => ({ start: 0, reply: (asked, i) => [i, asked + 1] });
const certificate = await duel(middle, { vs: counting, n: "1e9" });
const verdict: Verdict = certificate.verdict;
// @ts-expect-error: the types are real, so a list is not an array
export const mistaken: Algorithm = (list) => list.length;
const checked = await check((list) => list.query(list.n));
const { holds } = await verify("blocks", { n: 16, d: 2 });
console.log(verdict, audit(certificate).stands, checked.verdict, holds, approximateSum([0, 0], 0.1), typeof sortedRuns);
`;

const USER_OUTPUT = "forced true refuted true 0 function\n";

const JEST_TEST = `
const { approximateSum, check, duel, sumRangeAsync, UsageError, verify } = require("sumduel");
const { sortedArrays } = require("sumduel/testing");

test("sums", async () => {
  expect(() => approximateSum([2, 1], 0.1)).toThrow(UsageError);
  expect((await sumRangeAsync(async (at) => at, { n: 3, epsilon: 0.001 })).low).toBe(6);
  expect(sortedArrays()).toBeDefined();
});

test("judges a function, a file and a bound", async () => {
  expect((await check((list) => list.query(list.n))).verdict).toBe("refuted");
  expect((await duel("./mine.ts", { list: "list.csv" })).verdict).toBe("survived");
  expect((await verify("blocks", { n: 16, d: 2 })).holds).toBe(true);
}, 60_000);
`;

const tsc = (cwd, module, file) =>
  run(
    cwd,
    join(ROOT, "node_modules", ".bin", "tsc"),
    "--strict",
    "--module",
    module,
    "--target",
    "es2022",
    file,
  );

it(
  "a fresh clone says to install it, and runs after a production install",
  () => {
    const cwd = join(scratch, "clone");
    run(scratch, "git", "clone", "--quiet", source, cwd);
    const start = () => spawnSync("npm", ["start", "--silent", "--", "list"], { cwd, encoding: "utf8" });
    expect(start()).toMatchObject({ status: 2, stderr: expect.stringMatching(/^sumduel: .*npm ci.*\n$/) });
    execFileSync("npm", ["ci", "--prefer-offline"], {
      cwd,
      env: { ...process.env, NODE_ENV: "production" },
      stdio: "pipe",
    });
    expect(["node_modules/tsx", "dist/cli.cjs"].map((path) => existsSync(join(cwd, path)))).toEqual([
      false,
      true,
    ]);
    rmSync(join(cwd, "dist"), { recursive: true });
    expect(start()).toMatchObject({ status: 0, stdout: expect.stringContaining("bracket") });
  },
  SLOW,
);

describe.each([
  ["the tarball", () => join(source, run(source, "npm", "pack", "--silent").trim().split("\n").at(-1))],
  ["a git URL", () => `git+${pathToFileURL(source)}`],
])("installed from %s", (route, specifier) => {
  const cwd = join(scratch, route);
  const command = join(cwd, "node_modules", ".bin", "sumduel");

  beforeAll(() => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    run(cwd, "npm", "install", "--prefer-offline", "--allow-git=all", specifier());
  }, SLOW);

  it("has no development dependencies, and ships the schema", () => {
    const has = (path) => existsSync(join(cwd, "node_modules", path));
    expect(["tsx", "vitest", "typescript", "sumduel/docs/certificate.schema.json"].map(has)).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  it("duels a TypeScript plug-in", () => {
    run(cwd, command, "new", "mine.ts");
    expect(run(cwd, command, "duel", "./mine.ts", "--save", "duel.json")).toMatch(/^SURVIVED/);
    expect(run(cwd, command, "audit", "duel.json")).toMatch(/^STANDS/);
  });

  it("opens the playground", async () => {
    const tmux = (...args) => run(cwd, "tmux", "-u", "-S", join(cwd, "tmux"), ...args);
    tmux("new-session", "-d", "-x", "80", "-y", "24", process.execPath, command);
    onTestFinished(() => void spawnSync("tmux", ["-S", join(cwd, "tmux"), "kill-server"]));
    await eventually(() => expect(tmux("capture-pane", "-p")).toMatch(/stride vs blocks.*q quit/s));
  });

  it(
    "is required by Jest",
    () => {
      const tools = join(scratch, "jest");
      mkdirSync(tools, { recursive: true });
      run(tools, "npm", "install", "--prefer-offline", "--prefix", tools, "jest@30");
      writeFileSync(join(cwd, "list.csv"), "ms\n1\n2\n3\n");
      writeFileSync(join(cwd, "use.test.cjs"), JEST_TEST);
      const report = run(cwd, join(tools, "node_modules", ".bin", "jest"), "--json");
      expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 2 });
    },
    SLOW,
  );

  it("is required with types that resolve under node16", () => {
    const [imports, body] = USER_CODE.split("\n\n");
    writeFileSync(
      join(cwd, "required.cts"),
      `${imports}\n(async () => {\n${body.replace("export ", "")}})();`,
    );
    tsc(cwd, "node16", "required.cts");
    expect(run(cwd, process.execPath, "--no-experimental-require-module", "required.cjs")).toBe(USER_OUTPUT);
  });

  it("is imported with working types, and without React or Ink", () => {
    writeFileSync(join(cwd, "use.ts"), USER_CODE);
    tsc(cwd, "nodenext", "use.ts");
    for (const name of ["ink", "react"]) rmSync(join(cwd, "node_modules", name), { recursive: true });
    expect(run(cwd, process.execPath, "use.js")).toBe(USER_OUTPUT);
  });
});
