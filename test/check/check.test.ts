import { algorithms, check, duel, UsageError } from "sumduel";
import { expect, it } from "vitest";
import { expectRefusal, folder, sumduel } from "../helpers/cli.js";

it("shrinks a crash too", async () => {
  const overreaches = (list, parameters) =>
    list.n > 777 ? list.query(list.n + 1) : algorithms.coreset(list, parameters);
  expect(await check(overreaches)).toMatchObject({
    verdict: "fault",
    counterexample: { n: "778", cause: "bad-query", message: expect.stringMatching(/check\.test\.ts:\d+/) },
  });
});

it("gives up on code that breaks down on its first lists", async () => {
  let runs = 0;
  const { verdict, report } = await check((list) => list.query(++runs * 0));
  expect([verdict, runs < 20, report.includes("does not count against it")]).toEqual(["fault", true, false]);
});

it("takes a UsageError that an algorithm throws for its breakdown", async () => {
  const refuses = () => {
    throw new UsageError("not for me");
  };
  expect(await duel(refuses)).toMatchObject({ verdict: "fault", cause: "crash" });
  expect(await check(refuses)).toMatchObject({
    verdict: "fault",
    message: expect.stringMatching(/not for me/),
  });
});

it("shows enough digits of a near miss in a duel", async () => {
  const cwd = folder({ "a.js": "export default (list) => list.query(1) / 1.1000003", "list.txt": "5" });
  const { text } = await sumduel("duel a.js --list list.txt", { cwd });
  expect(text).toMatch(/1\.1000003× too low/);
  expect(text).not.toMatch(/1\.1× too low|off by 1\.1×/);
});

it.each([
  ["check", /Name an algorithm/],
  ["check nope", /no algorithm/],
  ["check fu coreset --threshold 2", /--threshold/],
  ["check fu fu --epsilon 0", /--epsilon/],
  ["check fu --max-n 0", /--max-n/],
  ["check fu --failure-rate 1", /--failure-rate/],
  ["check fu --max-queries manyx", /--max-queries/],
  ["check fu scan --save a.json", /one certificate/],
])("refuses %s", async (args, pattern) => {
  expectRefusal(await sumduel(args, { cwd: folder() }), pattern);
});
