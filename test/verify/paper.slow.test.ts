import { verify } from "sumduel";
import { expect, it } from "vitest";
import { withRunner } from "../../src/players/runner.js";
import { PAPER_PLAYERS, refereePaper } from "../../src/verify/paper/paper.js";
import { expectRefusal, sumduel } from "../helpers/cli.js";

const statuses = (statements) => Object.fromEntries(statements.map(({ name, status }) => [name, status]));

it("referees the paper on one screen", async () => {
  const { code, stdout, text } = await sumduel("verify --paper");
  expect(code).toBe(0);
  expect(stdout.trimEnd().split("\n").length).toBeLessThanOrEqual(24);
  expect(text).toMatch(/Theorem 5 AMENDED .* negative for a large ε/);
  expect(statuses((await verify([], { paper: true })).statements)).toEqual({
    "Lemma 4": "holds",
    "Theorem 5": "amended",
    "Theorem 6": "amended",
    "Theorem 8": "holds",
    "Corollary 9": "holds",
    "Theorem 10": "holds",
  });
});

it("changes each verdict when a broken player is swapped in", async () => {
  const givesUp = (problem) =>
    Object.assign(() => ({ bound: 3, start: null, reply: (state) => [0, state] }), { problem });
  const players = {
    ...PAPER_PLAYERS,
    regionSearch: "binary-search",
    sum: "fu-printed",
    blocks: givesUp("sum"),
    region: givesUp("region"),
    negative: givesUp("signed-sum"),
  };
  const statements = await withRunner({}, (runner) => refereePaper(runner, undefined, players));
  expect(statements.map(({ status }) => status)).toEqual(Array(6).fill("broken"));
  // Binary search is correct, so only its growth can break Lemma 4.
  expect(statements[0].upper).toMatchObject({ lost: 0, outgrows: ["n"] });
});

it("refuses a setting that it would ignore", async () =>
  expectRefusal(await sumduel("verify --paper --n 5"), /--paper/));

it.each([1, 2, 4])("proves the bound of blocks under a ratio of %i", async (ratio) => {
  const { results } = await verify("blocks", { n: [16, 100], ratio });
  expect(new Set(results.map(({ status, basis }) => `${status} ${basis}`))).toEqual(new Set(["holds proof"]));
});
