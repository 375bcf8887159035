import { expect, it } from "vitest";
import { sumduel } from "../helpers/cli.js";

it.each([
  ["uniform-sample --formula i --n 1000", "sweep", 0],
  ["stride --vs cells --n 1000 --seed 2", "sweep", 1],
  ["uniform-sample --n 1000", "check", 1],
  ["bracket --formula i --n 1e12", "sum", 0],
])("duel %s names one command that settles what it leaves open", async (args, name, exit) => {
  const commands = (await sumduel(`duel ${args}`)).stdout.match(/(?<=^ {2}sumduel ).*/gm);
  expect(commands.map((command) => command.split(" ")[0])).toEqual([name]);
  const { code, stderr } = await sumduel(commands[0]);
  expect(code, stderr).toBe(exit);
});
