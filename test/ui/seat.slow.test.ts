import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { auditCertificate } from "../../src/certificate/audit.js";
import { certify } from "../../src/duel/certify.js";
import { readOptions } from "../../src/options/options.js";
import { expectRefusal, folder, sumduel } from "../helpers/cli.js";
import { drive } from "./support/drive.js";

const replying = (algorithm, options = {}) =>
  drive({ screen: "reply", choice: { algorithm, options: readOptions("play", options) } }).settled();

test("the reply with more answers forces the full bound, and the other is named in the review", async () => {
  const user = await replying("binary-search");
  expect(user.text()).toMatch(
    /It asks for X\[5\].* 0 leaves counts 0 to 3: 4 different.* 1 leaves counts 4 to 8: 5 different/,
  );
  await user.press("1").sees("forces 3 more queries");
  await user.press("enter").sees(/X\[5\] = 1 was a best reply.*5 → 3 → 2 → 1/);
  await user.enter("2").sees("Not allowed: X[3] = 2 and X[5] = 1 are out of order");
  await user
    .enter("0")
    .enter("0")
    .sees(/forced 3 queries.*Par is 4.*fell 1 short.*Query 2: X\[3\] = 0 lost ground.*1 was better/);
  await user.press("u", "u").sees("query 2 · par 4");
  await user
    .enter("1")
    .enter("1")
    .enter("0")
    .sees(/forced 4 queries.*That is the full bound. None of your/);
  await user.press("w").sees(/4 X\[1\] = 0 was as good as any reply/);

  const certificate = certify(user.session.lastDuel);
  expect(certificate).toMatchObject({ adversary: "you", verdict: "survived", bound: null });
  expect(auditCertificate(certificate).stands).toBe(true);
  const cwd = folder();
  writeFileSync(join(cwd, "game.json"), JSON.stringify(certificate));
  expect((await sumduel("watch game.json", { cwd })).text).toContain("binary-search vs you");
});

test("the hints force the full bound from fu-region, whose line is in view at every size", async () => {
  const user = await replying("fu-region");
  for (const size of [
    [72, 22],
    [160, 45],
    [80, 24],
  ])
    expect(user.text(...size)).toMatch(
      /► 1 if rank 1 is below b.*list L1.*list L2.*It asks for X\[8\].*Your reply/,
    );
  for (const query of [2, 3, 4, 5, 6, 7]) await user.press("h", "enter").sees(`query ${query} · par 4`);
  await user.press("h", "enter").sees(/forced 7 queries.*took 3 more.*None of your moves lost ground/);
});

test("a lesson on a lower bound ends with a try in each seat", async () => {
  const user = await drive({ screen: "learn", theorems: ["10"] }).settled();
  expect(user.press("G", "left").text()).toContain("Your turn as the algorithm");
  await user.press("right", "enter").sees(/bracket vs you · n = 6.*You may reply any value/);
  await user.press("f").sees(/you and a built-in adversary/);
  expect(user.press("escape").text()).toContain("Your turn as the adversary");
});

test("home offers both seats on the smallest screen", async () => {
  const user = await drive({ screen: "watch" }).settled();
  expect(user.press("escape").text(72, 22)).toMatch(
    /be the algorithm.*be the adversary.*Sweep.*cannot tell apart/,
  );
  await user.press("r").sees(/stride vs you · n = 1,000 · d = 1.1 query 1/);
});

test("a blind game shows only the replies, and its review names the wasted read", async () => {
  const options = readOptions("play", { vs: "perfect", problem: "region", n: 8, blind: true });
  const user = await drive({ screen: "play", choice: { algorithm: "fu-region", options } }).settled();
  await user.enter("1").sees(/Query 1: X\[1\] = 0/);
  await user.enter("8").sees(/2 queries · par 4.*Query 2: X\[8\] = 1/);
  expect(user.press("t", "m").text(160, 45)).not.toMatch(/L1|L2|doubt|fewest|best play|tree/);
  await user
    .press("a")
    .enter("1")
    .sees(/FORCED.*L1.*Par is 4.*no answer was safe yet/);
  await user.press("w").sees(/1 Reading X\[1\] kept pace.*2 Reading X\[8\] lost ground.*X\[5\] was better/);
});

test("an option of the other seat is refused", async () => {
  const calls = {
    "play fu": /You are the algorithm here.*--as adversary/,
    "play --array": /--array has no use/,
    "play --as adversary --vs blocks": /You give the replies here, so --vs has no use/,
    "play --as referee": /algorithm.*adversary/,
  };
  await Promise.all(
    Object.entries(calls).map(async ([call, words]) => expectRefusal(await sumduel(call), words)),
  );
});
