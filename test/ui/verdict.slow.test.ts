import { join } from "node:path";
import { expect, test } from "vitest";
import { toAscii } from "../../src/support/text/ascii.js";
import { folder } from "../helpers/cli.js";
import { watching } from "./support/drive.js";

const verdictOf = async (algorithm, options) => (await watching(algorithm, options)).press("G");

test("a small screen has the lists, the entry that tells them apart and the answers, and r has the rest", async () => {
  const user = await verdictOf("stride");
  expect(user.text()).toMatch(
    /L1 sum 17,578,125 .* tells them apart ▲ X\[999999\] is 390,625 in L1, but 1,953,125 in L2\. stride never read it, nor the [\d,]+ next to it\..*20 queries, lower bound 7, best known 64 for L1: 16,000,000 to 19,300,000 .* r more/,
  );
  expect(user.text()).not.toMatch(/separate duel|As a check|worst list/);
  expect(user.press("r").text(80, 50)).toMatch(/separate duel.*worst list.*As a check/);
});

test("the entry is named when no algorithm runs alongside", async () => {
  const user = await verdictOf("endpoints", { list: [1, 2, 3, 4, 10], reference: false });
  expect(user.text()).toContain(
    "X[3] is 1 in L1, but 10 in L2. endpoints never read it, nor the 2 next to it.",
  );
});

test("the entry named is in the stretch that matters most, whichever the algorithm alongside reads first", async () => {
  const cwd = folder({
    "doubling.js": `export default (list) => {
      for (let rank = 1; rank <= list.n; rank *= 2) list.query(list.n + 1 - rank);
      return 1;
    };`,
  });
  const user = await verdictOf(join(cwd, "doubling.js"), { n: 1000 });
  expect(Number(/X\[(\d+)\] is /.exec(user.text())[1])).toBeGreaterThan(1);
});

test("a wrong answer is shown the safe ones, and a lucky one is sent to the check", async () => {
  const cwd = folder({
    "a.js": "export default (list) => { for (let i = 1; i <= list.n; i++) list.query(i); return 110; };",
  });
  const [wrong, lucky] = [
    await verdictOf(join(cwd, "a.js"), { list: [11, 11] }),
    await verdictOf(join(cwd, "a.js"), { list: [55, 55] }),
  ];
  expect(wrong.text()).toMatch(/WRONG.*Safe answers, right for every list that fits: 20 to 24\.2\./);
  expect(lucky.text()).toMatch(/SURVIVED.*That was one duel\. Press c .* c check/);
});

test.each([
  ["coreset", { vs: "harmonic" }],
  ["darts", {}],
  ["uniform-sample", { vs: "offsets" }],
  ["ladder-region", { vs: "halving", budget: 5, n: "2^4096" }],
])(
  "%s: no command, no long figure and no cut text, and every mark has an ASCII form",
  async (algorithm, options) => {
    const user = await verdictOf(algorithm, options);
    for (const size of [
      [72, 22],
      [80, 24],
      [120, 40],
    ]) {
      const frame = user.frame(...size);
      expect(frame).not.toMatch(/sumduel|--\w|\.\d{5}|\w…/);
      expect(frame).toMatch(/The right answers.*[█╋].*answer/s);
      expect(toAscii(frame.replaceAll("?", ""))).not.toContain("?");
    }
    expect(user.press("r").text(80, 60)).not.toMatch(/sumduel check|\.\d{12}/);
  },
);

test("a list that is the only one to fit is drawn once", async () => {
  const user = await verdictOf("binary-search", { vs: "region", n: 16, d: 2 });
  expect(user.text()).toMatch(/the list( 0){15} 1 count 1/);
  expect(user.text(200, 50)).not.toMatch(/list L2|as a table/);
});
