import { check, duel } from "sumduel";
import { expect, it } from "vitest";

it("writes a vitest case that runs, with options of more than one word", async () => {
  const halves = (list) => list.query(list.n) / 2;
  const { report } = await check(halves, { failureRate: 0.1, epsilon: 0.5, maxN: 4, verbose: true });
  const body = /^ {2}it\(.*\n([\s\S]*?)^ {2}\}, /m.exec(report)[1];

  const AsyncFunction = (async () => {}).constructor;
  const seen = [];
  const record = (verdict) => ({ toBe: () => seen.push(verdict) });
  await new AsyncFunction("duel", "halves", "expect", body)(duel, halves, record);
  expect([body.includes('failureRate: "0.1"'), seen]).toEqual([true, ["wrong"]]);
});
