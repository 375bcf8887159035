import { describe, expect, it } from "vitest";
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

  it("names the endings that it knows", async () => {
    expectRefusal(await sumduel("new a.rb", { cwd: folder() }), /\.ts .*\.py/);
  });
});
