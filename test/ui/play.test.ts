import { join } from "node:path";
import { expect, test } from "vitest";
import { auditCertificate } from "../../src/certificate/audit.js";
import { certify } from "../../src/duel/certify.js";
import { withAdversary } from "../../src/ui/live/choice.js";
import { folder } from "../helpers/cli.js";
import { drive, playing } from "./support/drive.js";

test("positions typed at speed are read in order, and the certificate stands", async () => {
  const user = await playing({ n: "2^50" });
  for (const typed of ["500", "n", "n-10", "n/2", "2^40"]) user.enter(typed);
  await user
    .press("a")
    .enter("1e9")
    .sees(/FORCED: after 5 queries, you cannot.*Every algorithm loses with fewer than the lower bound of 17/);
  const { lastDuel } = user.session;
  const n = 2n ** 50n;
  expect(lastDuel.queries.map(({ index }) => index)).toEqual([500n, n, n - 10n, n / 2n, 2n ** 40n]);
  expect(auditCertificate(certify(lastDuel)).stands).toBe(true);
});

test("a position typed while the game is being set up is kept for it", async () => {
  const user = drive({ screen: "play", choice: { algorithm: "fu", options: { n: 31n } } });
  expect(user.enter("3e1").text()).toContain("Setting up the adversary");
  await user.sees("Query 1: X[30] = 25");
});

test("undo takes back an adaptive adversary's state, and an answer", async () => {
  const user = await playing({ vs: "region" });
  await user.enter("n-9999").sees("X[990001] = 0");
  await user.enter("n-499").sees("X[999501] = 0");
  await user.press("u", "u").sees("0 queries");
  await user.enter("n-499").sees("X[999501] = 1");
  await user.press("a").enter("1").sees("FORCED");
  await user.press("u").sees("Read position");
});

test("the cursor reads with Enter", async () => {
  const user = await playing({ n: 10 });
  await user.press("left", "left", "down", "enter").sees("Query 1: X[7] =");
});

test("the hints lead to a win, scored against the bound", async () => {
  const user = await playing({ vs: "negative", n: 3 });
  for (const count of [1, 2, 3]) await user.press("h", "enter").sees(`Query ${count}:`);
  await user.press("h").sees("This is right for every list that fits: 0.");
  await user.press("a", "enter").sees(/SURVIVED: your answer.*That meets the lower bound of 3/);
  await user.press("u").sees("Read position");
  await user.press("h").sees("Press a, then Enter");
  expect(user.press("a", "1").text()).toContain("The sum is about: 1_");
  await user.press("enter").sees("WRONG: you read enough");
});

test("a move that cannot be made says why, and costs nothing", async () => {
  const user = await playing({ vs: "region", budget: 1 });
  await user.press("u").sees("nothing to undo");
  await user.enter("0").sees("There is no position 0");
  await user.enter("5+").sees('"5+" is not a position');
  await user.press("ctrl-u").enter("5").enter("5").sees("You have read X[5] already");
  await user.enter("6").sees("Your budget of 1 query is spent");
  await user.press("a").enter("2.5").sees("You answered 2.5. A region's start is a whole position");
  expect(user.text()).toContain("budget 1 1 query");
});

test("a user's adversary can be played, and is caught if it breaks the rules", async () => {
  const path = folder({ "falls.js": "export default ({ n }) => ({ value: (i) => (i === 2n ? 8n : i) })" });
  const user = await playing({ vs: join(path, "falls.js"), n: 10 });
  await user.enter("2").sees("X[2] = 8");
  await user.enter("3").sees("The adversary broke the rules at query 2");
});

test("Esc drops what is typed, and q quits even then", async () => {
  const user = await playing();
  expect(user.press("1", "2", "escape").text()).toContain("Read position: _");
  await user.enter("sqrt(n)").sees("X[1000] =");
  user.press("1", "q");
  expect(user.session.quit).toHaveBeenCalledWith(null);
});

test("a formula is played as the fixed list that it is", async () => {
  const user = await playing({ formula: "i*i", n: 100 });
  await user.enter("7").sees("X[7] = 49");
});

test("choosing an adversary leaves behind the list, the formula and the way to read the file", () => {
  const options = {
    list: "a.csv",
    formula: "i",
    column: 2,
    sort: true,
    decimal: "comma",
    delimiter: "tab",
    skip: 1,
  };
  expect(withAdversary({ algorithm: "fu", options }, "region").options).toEqual({
    vs: "region",
  });
});
