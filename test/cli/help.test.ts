import { expect, it } from "vitest";
import { ADVERSARY_NAMES, ALGORITHM_NAMES } from "../../src/catalog.js";
import { OPTIONS } from "../../src/options/table.js";
import { sumduel, sumduelJson } from "../helpers/cli.js";

const firstWords = (text) => text.match(/(?<=^ {2})[a-z][\w-]*/gm);

it("lists every command under a heading, with the lessons first", async () => {
  const { stdout } = await sumduel("--help");
  const commands = new Set(Object.values(OPTIONS).flatMap((row) => row.commands));
  expect(firstWords(stdout)).toEqual(expect.arrayContaining([...commands]));
  expect([firstWords(stdout)[0], stdout.includes("Commands:")]).toEqual(["learn", false]);
});

it("names the flags for tables on one line of duel's help, and explains them in sum's", async () => {
  const linesOf = async (command) =>
    (await sumduel(`${command} --help`)).stdout
      .split("\n")
      .filter((line) => /--(column|skip-missing)/.test(line));
  expect([(await linesOf("duel")).length, (await linesOf("sum")).length >= 2]).toEqual([1, true]);
});

it("lists the paper's seven players first, and keeps the catalog's order in JSON", async () => {
  expect(
    firstWords((await sumduel("list")).stdout)
      .slice(0, 7)
      .join(" "),
  ).toBe("fu fu-region fu-printed fu-region-printed blocks region negative");
  const { algorithms, adversaries } = (await sumduelJson("list")).json;
  expect([...algorithms, ...adversaries].map(({ name }) => name)).toEqual([
    ...ALGORITHM_NAMES,
    ...ADVERSARY_NAMES,
  ]);
});
