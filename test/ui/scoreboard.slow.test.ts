import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readOptions } from "../../src/options/options.js";
import { expectRefusal, folder, ROOT, sumduel } from "../helpers/cli.js";
import { drive, watching } from "./support/drive.js";

const WRONG = "export default (list) => list.query(list.n);";
const RIGHT = readFileSync(join(ROOT, "examples/starters/algorithm.js"), "utf8");

test("the scoreboard over a duel follows each save, and so does an opened counterexample", async () => {
  const path = join(folder({ "mine.js": WRONG }), "mine.js");
  const user = await watching(path, { budget: 1 });
  await user
    .press("c")
    .sees(/REFUTED.*mine.js \[refuted\] 1 forced.*two-pass, makes at most 65\. Every correct one needs 64/);
  await user.press("enter").sees("0 of 1");
  expect(user.press("G").text()).toMatch(/FORCED|WRONG/);
  writeFileSync(path, RIGHT);
  await user.sees("SURVIVED");
  await user.press("escape").sees(/Since the last save: .*queries 1 → 125, blocks forced → ok 125/);
  await user.sees("The last counterexample now gets a right answer");
  expect(user.text()).not.toMatch(/REFUTED|Reloaded/);
  writeFileSync(path, "export default (");
  await user.sees(/FAULT.*does not compile/);
  expect(user.text()).not.toContain("ok 125");
  await expect.poll(() => user.session.lastDuel).toBe("refused");
  writeFileSync(path, WRONG);
  await user.sees(/REFUTED.*blocks ok 125 → forced/);
  await user.press("right", "right", "right", "enter").sees(/mine.js vs region.* of 1/);
});

test("a folder's scoreboard follows files that come and go", async () => {
  const path = folder({ "ann.js": WRONG, "bo.js": "export default (" });
  const choice = { algorithm: path, options: readOptions("watch", { n: 1000 }) };
  const user = drive({ screen: "scoreboard", sources: [path], choice });
  await user.sees(/0 of 2 passed\..*ann.js \[refuted\].*bo.js fault/);
  await expect.poll(() => user.session.lastDuel).toBe("refuted");
  rmSync(join(path, "ann.js"));
  await user.sees(/FAULT: it cannot be run/);
  await expect.poll(() => user.session.lastDuel).toBe("fault");
  writeFileSync(join(path, "数据.js"), WRONG);
  await user.sees(/数据.js \[refuted\]/);
});

test("a submission is kept apart from its neighbours, as in check", async () => {
  const cwd = folder({ "class/ann.js": WRONG, "class/bo.js": 'export { default } from "./ann.js";' });
  const { stdout } = await sumduel("watch class --n 100", { cwd });
  expect(stdout).toMatch(/ann.js +refuted .*\n +bo.js +fault/);
});

test("with no terminal the grid is text, with the correct algorithms ranked by their queries", async () => {
  const { code, stdout } = await sumduel("watch stride coreset two-pass");
  expect(stdout).toMatch(
    /\n1 two-pass +passed +65 .*\n2 coreset +passed +66 .*\n +stride +refuted +20 +forced/,
  );
  expect(code).toBe(1);
  expectRefusal(await sumduel("watch stride fu --json"), /--json does not apply.*sumduel check/);
  expectRefusal(await sumduel(["watch", folder()]), /holds no submission/);
});

test("a pass that fails at another ε says so in its headline and its cell", async () => {
  const fixedFactor = RIGHT.replace("* d)", "* 1.1)");
  expect(fixedFactor).not.toBe(RIGHT);
  const user = await watching(join(folder({ "mine.js": fixedFactor }), "mine.js"), { n: 100 });
  await user.press("c").sees(/PASSED \(but not at ε = 0\.01\).*\[passed!\].*it fails at ε = 0\.01/);
});
