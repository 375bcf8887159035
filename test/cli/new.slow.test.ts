import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../src/players/languages.js";
import { writeStarter } from "../../src/players/starters.js";
import { expectRefusal, folder, sumduel, sumduelJson } from "../helpers/cli.js";

describe("new", () => {
  it.each(["a.ts", "a.cjs", "a.py"])("%s runs at once, and is never overwritten", async (name) => {
    const cwd = folder();
    expect((await sumduel(["new", name], { cwd })).code).toBe(0);
    expect((await sumduelJson(["duel", name, "--vs", "harmonic"], { cwd })).json.verdict).toBe("survived");
    expectRefusal(await sumduel(["new", name], { cwd }), /never overwrites/);
  });

  it.each(["vs.ts", "vs.js"])("the adversary %s runs at once", async (name) => {
    const cwd = folder();
    await sumduel(["new", name, "--adversary"], { cwd });
    expect((await sumduelJson(["duel", "stride", "--vs", name], { cwd })).json).toMatchObject({
      verdict: "forced",
      reference: { verdict: "survived" },
    });
  });

  it("--empty gives an adversary that runs, and holds no solution", async () => {
    const cwd = folder();
    await sumduel("new vs.ts --adversary --empty", { cwd });
    expect(readFileSync(join(cwd, "vs.ts"), "utf8")).not.toMatch(/zero|<empty>/);
    expect((await sumduelJson("duel scan --vs vs.ts --n 10", { cwd })).json.verdict).toBe("survived");
  });

  it.each(["a.cjs", "a.py"])("--empty leaves %s to be solved, and it still runs", async (name) => {
    const cwd = folder();
    await sumduel(["new", name, "--empty"], { cwd });
    expect((await sumduelJson(["duel", name], { cwd })).json.verdict).toBe("forced");
  });

  it("--empty takes the solution out of every starter, and no mark is left in either form", () => {
    const cwd = folder();
    for (const { extensions } of LANGUAGES)
      for (const problem of ["sum", "region"]) {
        const [whole, empty] = [false, true].map((isEmpty) => {
          const path = join(cwd, `${problem}-${isEmpty}${extensions[0]}`);
          writeStarter(path, "algorithm", { problem, empty: isEmpty });
          return readFileSync(path, "utf8");
        });
        expect(whole + empty).not.toMatch(/<(solution|empty)>/);
        expect(whole).toMatch(/\b(for|while) /);
        expect(empty).toContain("Your algorithm goes here");
        expect(empty).not.toMatch(/^\s*(for|while) /m);
      }
  });

  it("names the endings that it knows", async () => {
    expectRefusal(await sumduel("new a.rb", { cwd: folder() }), /\.ts .*\.py/);
  });
});
