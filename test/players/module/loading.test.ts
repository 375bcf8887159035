// What a module does as it loads, and what lies around it, must not decide its verdict.
import { duel } from "sumduel";
import { expect, it } from "vitest";
import { folder, sumduelJson } from "../../helpers/cli.js";

it("runs CommonJS below a package.json that asks for ES modules", async () => {
  const cwd = folder({
    "package.json": '{"type":"module"}',
    "hw/a.js": 'const { last } = require("./helper");\nmodule.exports = (list) => last(list);',
    "hw/helper.js": "exports.last = (list) => list.query(list.n);",
  });
  expect((await sumduelJson("duel hw/a.js --formula 7 --n 1", { cwd })).json.answer).toBe("7");
});

it("names the line at which a file exits as it loads", async () => {
  const cwd = folder({ "a.js": "export default () => 1;\nprocess.exit(0);" });
  expect((await sumduelJson("duel a.js", { cwd })).json.message).toMatch(
    /as it loaded.*Remove that call.*a\.js:2/,
  );
});

it.each([
  ["is never used", (list) => list.query(1) + 0 * Math.random(), false],
  ["changes the answer", (list) => list.query(1) * (1 + Math.random() / 100), true],
  ["seldom matters", (list) => (Math.random() > 1 - 1e-9 ? 0 : list.query(1)), true],
])("counts a draw that %s", async (_, algorithm, randomized) => {
  expect(await duel(algorithm, { formula: "7", n: 1 })).toMatchObject({ verdict: "survived", randomized });
});
