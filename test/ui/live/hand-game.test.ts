import { expect, it, vi } from "vitest";
import { readOptions } from "../../../src/options/options.js";
import { Runner } from "../../../src/players/runner.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { answer, read, startHand, undo } from "../../../src/ui/live/hand-game.js";

it("plays a person's moves in this process", async () => {
  const runner = new Runner();
  const startHost = vi.spyOn(runner, "warm");
  let hand = await startHand({ runner }, readOptions("play", { vs: "region", n: 20 }), []);
  hand = await read(await undo(await read(await read(hand, 12n), 3n)), 19n);
  await expect(answer(hand, Exact.from(0.5))).rejects.toThrow(/^You answered 0\.5/);
  const { duel } = (await answer(hand, Exact.from(13))).verdictScene;
  expect([duel.verdict, duel.queries.map(({ index }) => index)]).toEqual(["forced", [12n, 19n]]);
  expect(startHost).not.toHaveBeenCalled();
});
