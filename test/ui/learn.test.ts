import { describe, expect, test } from "vitest";
import { auditCertificate } from "../../src/certificate/audit.js";
import { certify } from "../../src/duel/certify.js";
import { LESSONS } from "../../src/scene/lessons/lessons.js";
import { prepare } from "../../src/ui/live/prepare-lesson.js";
import { expectRefusal, sumduel } from "../support/cli.js";
import { drive } from "./support/drive.js";

describe.each(LESSONS)("the lesson on Theorem $theorem", (lesson) => {
  test("shows two real losses, each under the bound, by the proof's own pair", async () => {
    const { small, huge } = await prepare(lesson);
    for (const { duel } of [small, huge]) {
      expect(duel).toMatchObject({ verdict: "forced", witness: "proof" });
      expect(auditCertificate(certify(duel)).stands).toBe(true);
      expect(duel.queries.length).toBeLessThan(duel.bound);
    }
    expect(small.duel.bound).toBe(BigInt(lesson.small.reads.length + 1));
  });

  test("has every word of every page on a small screen, with its board", async () => {
    const user = await drive({ screen: "learn", theorems: [lesson.theorem] }).settled();
    for (const { text, shows } of (await prepare(lesson)).pages) {
      const seen = user.text(72, 22);
      for (const paragraph of text) expect(seen).toContain(paragraph);
      if (typeof shows === "number") expect(seen).toMatch(/list L1 .* list L2 /);
      user.press("right");
    }
  });
});

test("a lesson is one key from home, and lets the reader play", async () => {
  const user = await drive({ screen: "watch" }).settled();
  await user.press("escape", "L").sees("Theorem 6: a sum");
  expect(user.press("pagedown", "right", "right").text()).toMatch(/Theorem 8.*page 3 of/);
  await user.press("p").sees(/you vs region · n = 20 .*Read position/);
  await user.enter("19").sees("X[19] = 1");
  await user.press("a").enter("10").sees("FORCED");
  expect(user.press("escape").text()).toMatch(/Theorem 8.*page 3 of/);
});

test("keys typed while a lesson is being set up are kept for it", async () => {
  const user = drive({ screen: "learn", theorems: ["6"] });
  expect(user.text()).toContain("Setting up the lesson");
  await user.press("right", "right").sees("page 3 of");
});

test("with no terminal, learn prints the same lessons", async () => {
  const env = { LC_ALL: "C.UTF-8" };
  const [all, one, unknown] = await Promise.all(
    ["learn", "learn 8", "learn 7"].map((call) => sumduel(call, { env })),
  );
  expect([all.code, all.stderr, one.code]).toEqual([0, "", 0]);
  for (const lesson of LESSONS)
    for (const { heading, text } of (await prepare(lesson)).pages)
      for (const words of [heading, ...text]) expect(all.text).toContain(words);
  expect(one.stdout).toMatch(/^== Theorem 8/);
  expect(all.stdout).toContain(one.stdout);
  expectRefusal(unknown, /no lesson "7". Give one of 6, 8, 10/);
});
