import { expect, it } from "vitest";
import { folder, sumduel } from "../helpers/cli.js";

const env = { LC_ALL: "C" };

it.each(["duel fu --n 32 --explain", "bounds", "duel --help", "duel fu --epsilon 0"])(
  "%s prints ASCII where the locale lacks UTF-8",
  async (args) => {
    const { stdout, stderr } = await sumduel(args, { env });
    expect(stdout + stderr).toMatch(/^[\n -~]{40,}$/);
  },
);

it.each([["ε×2.js"], ["./in/ε×2.js"]])(
  "leaves our own symbols as they are in the file name %s",
  async (name) => {
    const cwd = folder({ [name]: "export default () => 1" });
    const { stdout } = await sumduel(["duel", name], { cwd, env });
    expect(stdout).toContain(`sumduel duel '${name}'`);
    expect(stdout.replaceAll("ε×2.js", "")).toMatch(/^[\n -~]+1\.1x[\n -~]+$/);
  },
);

it("leaves a user's file name, and all of the JSON, as they are", async () => {
  const cwd = folder({ "größe.js": "export default () => { throw new Error('2 × ε'); }" });
  expect((await sumduel("duel größe.js", { cwd, env })).stdout).toContain("sumduel duel 'größe.js'");
  expect((await sumduel("duel größe.js --json", { cwd, env })).stdout).toContain("2 × ε");
});
