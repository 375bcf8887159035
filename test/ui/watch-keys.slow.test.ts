import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { auditCertificate } from "../../src/certificate/audit.js";
import { folder } from "../helpers/cli.js";
import { drive, playing, watching } from "./support/drive.js";

function workIn(files = {}) {
  const [before, path] = [process.cwd(), folder(files)];
  process.chdir(path);
  onTestFinished(() => process.chdir(before));
}

describe("moving through a duel", () => {
  test("steps go both ways and stop at the ends", async () => {
    const user = await watching("endpoints");
    expect(user.press("left").text()).toContain("paused 0 of 2");
    const first = user.press("right").frame();
    expect(user.press("right", "right", "right").text()).toContain("FORCED");
    expect(user.press("left", "left").frame()).toBe(first);
  });

  test("the list of queries jumps to the one chosen", async () => {
    const user = await watching("stride");
    expect(user.press("l", "G", "up", "enter").text()).toMatch(/paused 19 of 20 .*Query 19: X\[950000\]/);
  });

  test("the lists scroll down to any single entry", async () => {
    const user = await watching("stride", { vs: "negative", n: "1e30" });
    user.press("G", "down", "/").enter("n-16");
    expect(user.text()).toMatch(/an entry to each row .*» n − 16 /);
    expect(user.press("d").text()).toContain("» ≠ 1 ");
    expect(user.press("/").enter("0").text()).toContain("Positions run from 1 to n = 10^30");
  });

  test("playback runs to the verdict, at the chosen speed, and only while watched", async () => {
    const user = await watching("stride", { budget: 300 });
    user.press("g");
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const wait = (seconds) => {
      for (let tick = 0; tick < seconds * 10; tick++) user.act(() => vi.advanceTimersByTime(100));
    };
    user.press(" ", "?");
    wait(60);
    expect(user.press("escape").text()).toContain("► 0 of 300");
    user.press("+", "+", "+", "+");
    wait(1);
    const reached = () => Number(/(\d+) of 300/.exec(user.text())[1]);
    expect(reached()).toBeGreaterThan(50);
    expect(reached()).toBeLessThan(160);
    const paused = user.press(" ").text();
    wait(60);
    expect(user.text()).toBe(paused);
    user.press(" ");
    wait(3);
    expect(user.text()).toContain("FORCED");
  });
});

describe("the opening duel", () => {
  const atItsVerdict = async () => (await drive({ screen: "watch" }).settled()).press("G");

  test("has no budget, and its verdict offers the next steps", async () => {
    const text = (await atItsVerdict()).text(80, 24);
    expect(text).toMatch(/stride vs blocks.*FORCED.*The paper's fu reads it.*What next\?.*plug in/);
    expect(text).not.toContain("budget");
  });

  test("the first step gives the adversary's argument, and leads to its lesson", async () => {
    const user = (await atItsVerdict()).press("1");
    await user.sees(/the best run takes 9 queries\. Why: The adversary keeps two lists/);
    await user.press("L").sees("Theorem 6: ");
  });

  test.each([
    ["1", "every algorithm needs 4 queries against blocks"],
    ["2", "you vs blocks"],
    ["3", "stride vs you"],
    ["4", "Name a file"],
  ])("step %s shows %s, and Esc comes back", async (key, shown) => {
    const user = await atItsVerdict();
    await user.press(key).sees(shown);
    expect(user.press("escape").text()).toContain("What next?");
  });
});

describe("changing the duel from within it", () => {
  test("n, ε and the budget, with a bad value asked for again", async () => {
    const user = await watching("binary-search", { n: 20, budget: "bound-1" });
    await user.sees("n = 20 · d = 1.1 · budget 2");
    expect(user.press("n").enter("lots").text()).toContain('"lots" is not a number');
    await user.press("ctrl-u").enter("1e12").sees("n = 10^12 · d = 1.1 · budget 5");
    await user.press("e").enter("100%").sees("d = 2 ");
    await user
      .press("b")
      .enter("")
      .sees(/d = 2 ► 0/);
    expect(user.press("G").text()).toContain("SURVIVED");
  });

  test("a player that cannot meet the other brings one that can", async () => {
    const user = await watching("fu", { vs: "blocks" });
    await user.press("a", "down", "enter").sees("fu-region vs region (Theorem 8) ·");
    await user.press("v", "g", "enter").sees("bracket vs blocks (Theorem 6) ·");
  });

  test("a duel that cannot be played says why, and the next change fixes it", async () => {
    const user = await watching("fu-region");
    await user
      .press("n")
      .enter("1")
      .sees(/cannot be played .*needs a zero and a one/);
    await user.press("n").enter("9").sees("n = 9 ");
  });

  test("the picker passes over the files that grading does", async () => {
    workIn({ "mine.py": "", "test_mine.py": "", "mine.spec.ts": "", "types.d.mts": "" });
    const shown = (await watching("fu")).press("a", "G").text();
    expect(shown.match(/\.\/\S+(?= +file)/g)).toEqual(["./mine.py"]);
  });

  test("home plays a file from the folder, or one named by its path", async () => {
    workIn({ "mine.js": "export default () => 1", "far/quick.js": "export default (list) => list.query(1)" });
    const user = await watching("fu");
    await user.press("escape", "a", "G", "up", "enter", "w").sees("./mine.js vs blocks (Theorem 6) ·");
    expect(user.press("a", "G", "enter").enter("no/pe.js").text()).toContain("there is no such file");
    await user.press("ctrl-u").enter("far/quick.js").sees("far/quick.js vs blocks (Theorem 6) ·");
  });
});

test("a step gives away none of the queries to come", async () => {
  const frames = [];
  for (const budget of [3, 6]) {
    const user = await watching("bracket", { budget });
    const body = () => user.frame(160, 45).split("\n").slice(1);
    frames.push([user.press("g", "right", "right") && body(), user.press("m") && body()]);
  }
  expect(frames[0]).toEqual(frames[1]);
});

test("s saves a certificate that stands, and never over another file", async () => {
  workIn({ "stride-vs-blocks.json": "mine" });
  const user = await watching("stride");
  expect(user.press("s").text()).toContain("Saved stride-vs-blocks-2.json");
  expect(readdirSync(".")).toHaveLength(2);
  expect(readFileSync("stride-vs-blocks.json", "utf8")).toBe("mine");
  expect(auditCertificate(JSON.parse(readFileSync("stride-vs-blocks-2.json", "utf8"))).stands).toBe(true);
});

describe("a user's code", () => {
  const MAIN =
    'import { reads } from "./lib/reads.ts"; export default (list) => { for (const i of reads) list.query(i); return 1; }';

  test("saving an imported file plays again, through a compile error and a hang", async () => {
    const path = folder({ "mine.ts": MAIN, "lib/reads.ts": "export const reads = [1];" });
    const save = (code) => {
      writeFileSync(join(path, "lib/draft"), code);
      renameSync(join(path, "lib/draft"), join(path, "lib/reads.ts"));
    };
    const user = await watching(join(path, "mine.ts"), { timeout: 600 });
    await user.press("G").sees("after 1 query");
    save("export const reads = [1, 2;");
    await user.sees(/does not compile.*reads.ts:1:/);
    await expect.poll(() => user.session.lastDuel).toBe("refused");
    save("export const reads = []; for (;;);");
    await user.sees("Running the duel");
    save("export const reads = [1, 2, 3];");
    await user.sees(/FORCED: after 3 queries.*Reloaded: forced/);
    save("export const reads = [;");
    await user.sees("does not compile");
    await expect.poll(user.text).not.toMatch(/forced/i);
  });

  test("a missing file is offered as a starter, by the command and by the picker", async () => {
    workIn();
    const user = drive({ screen: "watch", choice: { algorithm: "mine.js", options: {} } });
    expect(user.text()).toContain("There is no file mine.js");
    expect(readdirSync(".")).toEqual([]);
    await user.press("e").sees("mine.js vs blocks (Theorem 6) ·");
    expect(user.press("G").text()).toContain("FORCED: after 1 query");
    await user
      .press("a", "G", "enter")
      .enter("other.js")
      .press("enter")
      .sees("other.js vs blocks (Theorem 6) ·");
    expect(user.press("G").text()).toContain("SURVIVED");
  });

  test("a game by hand is marked as old when its adversary is saved", async () => {
    const path = join(folder({ "vs.js": "export default () => ({ value: (i) => i })" }), "vs.js");
    const user = await playing({ vs: path, n: 9 });
    await user.enter("3").sees("X[3] = 3");
    writeFileSync(path, "export default () => ({ value: (i) => i * i })");
    await user.sees(/X\[3\] = 3.*This game is old/);
    await (await user.press("R").settled()).enter("3").sees("X[3] = 9");
    expect(user.text()).not.toContain("is old");
  });

  test("so is a game against an algorithm that is saved", async () => {
    const path = join(folder({ "mine.js": "export default (list) => list.query(1)" }), "mine.js");
    const user = await drive({ screen: "reply", choice: { algorithm: path, options: {} } }).settled();
    writeFileSync(path, "export default (list) => list.query(2)");
    await user.sees("This game is old");
  });

  test("a helper that is broken from the start is watched too", async () => {
    const path = folder({ "mine.ts": MAIN, "lib/reads.ts": "export const = ;" });
    const user = await watching(join(path, "mine.ts"));
    expect(user.text()).toContain("does not compile");
    writeFileSync(join(path, "lib/reads.ts"), "export const reads = [4, 5];");
    await user.sees("0 of 2");
  });

  test("a crash opens on its cause, and what it printed stays text", async () => {
    const code =
      'export default (list) => { console.log("\\x1b[2Jhello"); list.query(7); throw new Error("\\x1b[31mno"); }';
    const user = await watching(join(folder({ "数\x1b[0m.js": code }), "数\x1b[0m.js"));
    expect(user.text()).toMatch(/FAULT \(crash\).*threw Error: \\x1b\[31mno/);
    expect(user.frame()).not.toContain("\x1b");
    expect(user.press("o").text()).toMatch(/Its own output ─+ \\x1b\[2Jhello/);
  });

  test.each([
    ['(_, k) => "Reply " + k + " is a square."', "Query 2: X[2] = 4. Reply 2 is a square."],
    ['() => { throw new Error("lost for words"); }', /explain\(\) failed.*lost for words/],
  ])("an adversary gets a plain picture, and its own words: %#", async (explain, words) => {
    const path = folder({
      "squares.js": `export default () => ({ value: (i) => i * i, explain: ${explain} })`,
    });
    const user = await watching("prefix", { vs: join(path, "squares.js"), n: 100 });
    await user.press("right", "right").sees(words);
    expect(user.press("m").text()).toContain("1 ≤ X[2] ≤ ∞");
  });
});

test("the title keeps the budget when the count of steps grows long", async () => {
  const user = await watching("scan", { vs: "negative", budget: 999 });
  expect(user.press("G", "left").frame(80, 24).split("\n")[0]).toMatch(/budget 999 .*paused 999 of 999/);
});
