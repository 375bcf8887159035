import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { toAscii } from "../../src/support/text/ascii.js";
import { folder } from "../helpers/cli.js";
import { watching } from "./support/drive.js";

async function sweeping(algorithm, options) {
  const user = await watching(algorithm, options);
  user.press("escape", "S");
  return user;
}
/** The title's rule is bare once the work is done. */
const FINISHED = /^ Queries against [^─]*─+ queries .*best known/;

test("it starts at the home screen's setting, and the cursor opens a point's duel", async () => {
  const user = await sweeping("bracket", { n: 5000, d: 2, budget: 3 });
  await user.sees(FINISHED);
  expect(user.text()).toMatch(/ε = 1 .*At n = 5000 .*» ● bracket \d+ survived ▲ fu \d+ survived/);
  expect(user.text()).toMatch(/lower bound 3 .* best known \S*6 .*worst case, by polygon/);

  const boundRows = user
    .frame()
    .split("\n")
    .filter((row) => /^ +\d* [┤│].*──/.test(row));
  expect(boundRows.length).toBeGreaterThanOrEqual(3);
  expect(toAscii(user.frame(160, 45)).replace("? keys", "")).not.toContain("?");

  const [, queries] = /At n = 1e5 .*» ▲ fu (\d+)/.exec(user.press("right", "right", "down").text());
  await user.press("enter").settled();
  const { algorithm, settings, ...duel } = user.session.lastDuel;
  expect([algorithm, settings.n, settings.budget, duel.queries.length]).toEqual([
    "fu",
    100000n,
    undefined,
    +queries,
  ]);
  expect(user.press("escape").text()).toMatch(/At n = 1e5 .*» ▲ fu/);
  expect(user.press("t").text()).toMatch(/n +lower bound +bracket +fu/);
});

test("keys vary ε or the ratio, and add and remove an algorithm", async () => {
  const user = await sweeping("bracket", { n: 100 });
  await user.press("e").sees(/against ε.* n = 100 .*At ε = 0\.1 .*bracket \d+/);
  await user.press("r").sees(/against the ratio.*At ratio = 2 .*bracket \d+/);
  await user.press("a").sees("Choose the algorithm");
  await user
    .press("G", "enter")
    .enter("examples/stride.ts")
    .sees(/» ■ examples\/stride\.ts \d+/);
  await user.press("x").sees(/» ▲ fu \d+/);
  expect(user.text()).not.toContain("stride");
});

test("a setting that cannot vary is named, and a list starts along ε", async () => {
  const region = await sweeping("ladder-region", {});
  await region.sees(/fu-region \d+/);
  expect(region.press("r").text()).toMatch(/against n.*has no ratio/);

  const list = await sweeping("bracket", { list: join(folder({ "x.csv": "1\n2\n3\n50\n" }), "x.csv") });
  await list.sees(/against ε.*bracket \d+/);
  expect(list.press("n").text()).toContain("length of its own");
});

test("a user's bound is a claim, which a save can break", async () => {
  const adversary = (bound) => `export default () => ({ value: () => 1, bound: ${bound} });`;
  const vs = join(folder({ "flat.js": adversary(1) }), "flat.js");
  const user = await sweeping("endpoints", { vs, d: 2 });
  await user.sees(/claimed bound 1 .*with no proof/);
  writeFileSync(vs, adversary(500));
  await user.sees(/BROKEN CLAIM.*broken claim 500 beaten with 2 queries/);
  expect(user.text()).not.toContain("lower bound");
});

test("points show and keys work while an algorithm hangs", async () => {
  const file = join(
    folder({ "hangs.js": "export default (list) => { while (list.n > 1e4); return list.query(list.n); };" }),
    "hangs.js",
  );
  const user = await sweeping(file, { n: 1000, timeout: 60 });
  await user.sees(/n = 1e5 .*At n = 1000 .*hangs\.js 1 × forced.*best known/);
  expect(user.press("G").text()).toMatch(/At n = 1e15 .*not played yet/);
});
