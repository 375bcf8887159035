import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fromCertificate } from "../../src/duel/from-certificate.js";
import { expectRefusal, folder, sumduel, sumduelJson } from "../helpers/cli.js";
import { drive, watching } from "./support/drive.js";

describe("with no terminal", () => {
  test("watch is duel", async () => {
    const [watched, reported] = await Promise.all([sumduel("watch stride"), sumduel("duel stride")]);
    expect(watched).toEqual(reported);
    expect(watched.code).toBe(1);
  });

  test("play says what it needs", async () => {
    expectRefusal(await sumduel("play"), /play needs a terminal/);
  });

  test("watch reports a certificate, whatever its name, and runs nothing named in it", async () => {
    const cwd = folder({ "trap.js": 'require("fs").writeFileSync("ran", ""); module.exports = () => 1' });
    const { json } = await sumduelJson("duel stride");
    const certificate = { ...json, algorithm: "./trap.js", adversary: "./trap.js" };
    writeFileSync(join(cwd, "saved"), JSON.stringify(certificate));
    const { code, text } = await sumduel("watch saved --save copy.json", { cwd });
    expect(text).toMatch(/^FORCED: after 20 queries, .\/trap.js .*taken on trust/);
    expect(code).toBe(1);
    expect(existsSync(join(cwd, "ran"))).toBe(false);
    expect(JSON.parse(readFileSync(join(cwd, "copy.json"), "utf8"))).toEqual(certificate);
    expect((await sumduelJson("watch saved", { cwd })).json).toEqual(certificate);
    expectRefusal(await sumduel("watch saved --n 5", { cwd }), /--n cannot change it/);
  });

  test("watch refuses a certificate that does not stand", async () => {
    const { json } = await sumduelJson("duel stride");
    const cwd = folder({
      "forged.json": JSON.stringify({ ...json, verdict: "survived" }),
      "not.json": "[1]",
    });
    expect(await sumduel("watch forged.json", { cwd })).toMatchObject({
      code: 1,
      text: expect.stringMatching(/^DOES NOT STAND/),
    });
    expectRefusal(await sumduel("watch not.json", { cwd }), /not a certificate/);
  });
});

describe("a certificate on screen", () => {
  const open = (certificate) =>
    drive({ screen: "certificate", saved: fromCertificate(certificate) }).press("right");

  test("replays its built-in adversary, frame for frame", async () => {
    const { json } = await sumduelJson("duel fu-region --budget 3 --no-reference");
    const live = await watching("fu-region", { budget: 3, reference: false });
    const body = (user) => user.frame().split("\n").slice(0, -2);
    expect(body(open(json))).toEqual(body(live.press("right")));
  });

  test("draws no proof when the replies are not that adversary's", async () => {
    const { json } = await sumduelJson("duel stride --vs harmonic");
    const user = open({ ...json, adversary: "blocks" });
    expect(user.press("m").text()).toMatch(/Lists that still fit.*The adversary ─+ blocks/);
    expect(user.text()).not.toContain("Theorem 6");
    expect(user.press("r").text()).toContain("not those that the built-in blocks gives");
  });
});
