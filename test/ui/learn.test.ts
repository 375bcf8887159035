import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { duel } from "sumduel";
import { describe, expect, test } from "vitest";
import { auditCertificate } from "../../src/certificate/audit.js";
import { certify } from "../../src/duel/certify.js";
import { variableWords } from "../../src/duel/views/code.js";
import type { Exhibit } from "../../src/scene/lessons/exhibit.js";
import { LESSONS } from "../../src/scene/lessons/lessons.js";
import { playDuels, prepare } from "../../src/ui/live/prepare-lesson.js";
import { expectRefusal, folder, sumduel } from "../helpers/cli.js";
import { drive } from "./support/drive.js";

test.each(LESSONS.filter((lesson) => "adversary" in lesson))(
  "$name shows two real losses, each under the bound, by the proof's own pair",
  async (lesson) => {
    const { small, huge } = await playDuels(lesson);
    for (const { duel } of [small, huge]) {
      expect(duel).toMatchObject({ verdict: "forced", witness: "proof" });
      expect(auditCertificate(certify(duel)).stands).toBe(true);
      expect(duel.queries.length).toBeLessThan(duel.bound);
    }
    expect(small.duel.bound).toBe(BigInt(lesson.small.reads.length + 1));
  },
);

describe.each(LESSONS)("the lesson on $name", (lesson) => {
  test("has every word of every page on a small screen, with all that it shows", async () => {
    const user = await drive({ screen: "learn", theorems: [lesson.theorem] }).settled();
    for (const { text, exhibits = [] } of (await prepare(lesson)).pages) {
      const seen = user.text(72, 22);
      for (const paragraph of text) expect(seen).toContain(paragraph);
      for (const words of exhibits.flatMap(wordsIn)) expect(seen).toContain(words.trim().replace(/ +/g, " "));
      user.press("right");
    }
  });
});

/** Text that is on the screen if this exhibit is drawn whole. */
function wordsIn(exhibit: Exhibit): string[] {
  switch (exhibit.kind) {
    case "lists":
      return exhibit.scene.settings.n <= 40n ? ["list L1", "list L2"] : [];
    case "listing":
      return [
        ...exhibit.lines.slice(exhibit.excerpt[0] - 1, exhibit.excerpt[1]),
        ...exhibit.variables.map(variableWords),
      ];
    case "table":
      return exhibit.rows.map((row) => row.join(" "));
    case "bars":
      return ["region 1", "area"].slice(exhibit.n > 40n ? 1 : 0);
    case "bracket":
      return ["position 1 2 3"];
    case "answers":
      return ["right answers:"];
  }
}

test("a lesson is one key from home, and lets the reader play", async () => {
  const user = await drive({ screen: "watch" }).settled();
  await user.press("escape", "L").sees("Lemma 4: a region");
  expect(user.press("pagedown", "pagedown", "pagedown", "right", "right").text()).toMatch(
    /Theorem 8.*page 3 of/,
  );
  await user.press("p").sees(/you vs region \(Theorem 8\) · n = 20 .*Read position/);
  await user.enter("19").sees("X[19] = 1");
  await user.press("a").enter("10").sees("FORCED");
  expect(user.press("escape").text()).toMatch(/Theorem 8.*page 3 of/);
});

test("the reader who follows a lesson's listing wins its duel", async () => {
  const user = await drive({ screen: "learn", theorems: ["5"] }).settled();
  await user.press("p").sees(/you vs .*n = 12 .*Read position/);
  const { queries, answer } = await duel("fu", { formula: "i*i", n: 12, epsilon: 0.8 });
  for (const { index } of queries) await user.enter(String(index)).sees(`X[${index}] = `);
  await user.press("a").enter(String(answer)).sees("SURVIVED");
});

test("keys typed while a lesson is being set up are kept for it", async () => {
  const user = drive({ screen: "learn", theorems: ["6"] });
  expect(user.text()).toContain("Setting up the lesson");
  await user.press("right", "right").sees("page 3 of");
});

test("learn --html saves one page, and does not replace another file unasked", async () => {
  const cwd = folder();
  const saved = (): string => readFileSync(join(cwd, "lesson.html"), "utf8");
  writeFileSync(join(cwd, "lesson.html"), "mine");
  expectRefusal(await sumduel("learn 4 --html lesson.html", { cwd }), /--force/);
  expect(saved()).toBe("mine");
  expect((await sumduel("learn 4 --html lesson.html --force", { cwd })).code).toBe(0);
  expect(saved()).toContain("<title>Lemma 4");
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
  expectRefusal(unknown, /no lesson "7". Give one of 4, 5, 6, 8, 10/);
});
