// The exported page as a lecture uses it, in Chromium and in Firefox.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { figures, pageShell } from "../../src/figure/page-shell.js";
import { box, COLOURS, text } from "../../src/figure/svg.js";
import { BROWSERS } from "../helpers/browser.js";
import { ROOT, sumduel } from "../helpers/cli.js";
import { needs } from "../helpers/tools.js";
import { contrasts, crowd, measure, spreadOfLight } from "./in-page.js";

const DUELS = {
  lines: "stride",
  board: "bracket --n 31 --budget bound-1",
  region: "binary-search --n 16 --d 2 --budget 2",
  thinned: "scan --vs negative --n 200 --budget 199",
};
let cwd = "";

beforeAll(async () => {
  cwd = mkdtempSync(join(tmpdir(), "sumduel test "));
  await Promise.all(
    Object.entries(DUELS).map(([name, duel]) => sumduel(`duel ${duel} --html ${name}.html`, { cwd })),
  );
  await Promise.all([
    sumduel(["duel", join(ROOT, "examples/stride.ts"), "--html", "changing.html"], { cwd }),
    sumduel("learn --html lessons.html", { cwd }),
  ]);
  // A page that is no duel: its sections name no address, and the second is too long for any screen.
  const figure = figures("A figure", ({ type }) => ({
    shapes: box(0, 0, 99, 40, COLOURS.tint) + text(9, 25, "123", type, { colour: COLOURS.one }),
    height: 40,
  }));
  const sections = [2, 90, 2].map(
    (lines, at) =>
      `<section data-name="Part ${at + 1}">${figure}<pre>${"a line\n".repeat(lines)}</pre></section>`,
  );
  writeFileSync(
    join(cwd, "plain.html"),
    pageShell({ title: "Plain", header: "", sections, lastName: "End" }),
  );
  return () => rmSync(cwd, { recursive: true });
});

/** Starts a browser, and adds what a reader does with it. */
async function reader(tool, colours) {
  needs(tool);
  const { browser, page, resize } = await BROWSERS[tool](colours);
  // The count makes each visit a fresh load, and no mere change of address.
  let visits = 0;
  const urlOf = (name, address) => `${pathToFileURL(join(cwd, `${name}.html`))}?${visits++}${address}`;
  const now = () => page.evaluate(measure, false);
  return {
    browser,
    page,
    resize,
    now,
    async open(name, address = "", [width, height] = [1366, 768]) {
      await resize(width, height);
      await page.goto(urlOf(name, address));
      return now();
    },
    async press(key) {
      await page.keyboard.press(key);
      return now();
    },
    async click(label) {
      const { x, y } = await page.evaluate(
        (label) =>
          [...document.querySelectorAll("button")]
            .find(({ textContent }) => textContent.includes(label))
            .getBoundingClientRect()
            .toJSON(),
        label,
      );
      await page.mouse.click(x + 9, y + 9);
      return now();
    },
  };
}

const started = new Map();
/** The tests share one browser of each kind, since a start takes seconds. */
async function shared(tool) {
  if (!started.has(tool)) started.set(tool, await reader(tool));
  return started.get(tool);
}
afterAll(() => Promise.all([...started.values()].map(({ browser }) => browser.close())));

async function expectLegible({ open, page }) {
  for (const [name, address] of [
    ["lines", "#3"],
    ["board", "#1"],
    ["region", "#1"],
    ["thinned", "#verdict"],
    ["plain"],
  ]) {
    await open(name, address);
    const found = await page.evaluate(contrasts);
    expect(
      found.filter(({ ratio }) => !(ratio >= 4.5)),
      name,
    ).toEqual([]);
    expect(found.map(({ what }) => what)).toContain({ thinned: "read", plain: "123" }[name] ?? "meter");
  }
}

describe.each(Object.keys(BROWSERS))("%s", (tool) => {
  test("the address follows each step, and leads back to it", async () => {
    const { page, open, press, now } = await shared(tool);
    await open("lines", "#2");
    expect(await press("ArrowRight")).toMatchObject({ address: "#3", name: "Query 3 of 20" });
    await page.reload();
    expect(await now()).toMatchObject({ name: "Query 3 of 20" });
    expect(await press("End")).toMatchObject({ address: "#verdict" });
    await page.evaluate(() => location.assign("#7"));
    await expect.poll(now, { timeout: 9000 }).toMatchObject({ name: "Query 7 of 20" });
    for (const [name, address, shown] of [
      ["lines", "#verdict", { name: "The verdict" }],
      ["lines", "#99", { name: "Query 20 of 20" }],
      ["lines", "#%", { name: "Before any query" }],
      ["lines", "#99", { notice: expect.stringContaining("ends before #99") }],
      ["lines", "#nowhere", { notice: expect.stringContaining("has no #nowhere") }],
      ["lines", "#3", { notice: "" }],
      ["changing", "#513", { name: "Query 513 of 1,000", notice: "" }],
      ["changing", "#1,000", { name: "Query 1,000 of 1,000", notice: "" }],
      ["changing", "#514", { address: "#513", notice: expect.stringContaining("#514 is left out") }],
      ["lessons", "#lesson-8", { address: "#lesson-8-1", notice: "" }],
      ["plain", "#3", { name: "Part 3" }],
    ])
      expect(await open(name, address)).toMatchObject(shown);
  });

  test("Space goes forward after a click on Back, and presses a button that was reached by Tab", async () => {
    const { open, press, click } = await shared(tool);
    await open("lines", "#3");
    expect(await click("Back")).toMatchObject({ address: "#2" });
    expect(await press(" ")).toMatchObject({ address: "#3" });
    await open("lines", "#3");
    await press("Tab");
    expect(await press(" ")).toMatchObject({ address: "#0" });
  });

  test("sections fit above the buttons of a projector, even with a panel of code", async () => {
    const { page, open, resize } = await shared(tool);
    for (const name of Object.keys(DUELS)) {
      await open(name);
      await page.evaluate(crowd);
      for (const size of [
        [1920, 1080],
        [1366, 768],
        [1024, 768],
      ]) {
        await resize(...size);
        const bad = (await page.evaluate(measure, true)).filter(
          ({ hidden, smallest, sideways }) => hidden > 1 || smallest < 11 || sideways > 0,
        );
        expect(bad, `${name} at ${size}`).toEqual([]);
      }
    }
  });

  test("a clicker scrolls through a section that cannot fit, and a new section opens at its top", async () => {
    const { page, open, press, click, now } = await shared(tool);
    const seen = [await open("plain", "#2")];
    while (seen.at(-1).name === "Part 2" && seen.length < 9) seen.push(await press("PageDown"));
    expect(seen[0].hidden).toBeGreaterThan(768);
    expect(seen.at(-2).hidden).toBeLessThanOrEqual(1);
    expect(seen.at(-1)).toMatchObject({ name: "Part 3", scrolled: 0 });

    await open("lines", "#3", [360, 600]);
    await page.evaluate(() => void scrollTo(0, 999));
    expect((await now()).scrolled).toBeGreaterThan(50);
    expect(await click("Verdict")).toMatchObject({ name: "The verdict", scrolled: 0 });
  });

  test("a lesson shows every entry and every cell of its tables on a phone", async () => {
    const { page, open } = await shared(tool);
    await open("lessons", "#lesson-5-2", [390, 844]);
    const texts = await page.evaluate(() =>
      [...document.querySelectorAll(".shown svg.narrow text")].map(({ textContent }) => textContent),
    );
    expect([texts.includes("●"), texts]).toEqual([false, expect.arrayContaining(["168", "150"])]);
    for (const address of ["#lesson-4-13", "#lesson-5-18"]) {
      await open("lessons", address, [390, 844]);
      const ends = await page.evaluate(() =>
        [...document.querySelectorAll(".shown td")].map((cell) => cell.getBoundingClientRect().right),
      );
      expect([ends.length > 9, Math.max(...ends) <= 390]).toEqual([true, true]);
    }
  });

  test("labels are whole and numbers readable on a tablet and a phone", async () => {
    const { page, open, resize } = await shared(tool);
    for (const name of ["lines", "board"]) {
      await open(name);
      for (const size of [
        [768, 1024],
        [844, 390],
        [620, 800],
        [360, 740],
      ]) {
        await resize(...size);
        const bad = (await page.evaluate(measure, true)).filter(
          ({ smallest, sideways, broken }) => smallest < 11 || sideways > 0 || broken.length > 0,
        );
        expect(bad, `${name} at ${size}`).toEqual([]);
      }
    }
  });

  test("zooming to 200% makes the figures larger", async () => {
    const { open } = await shared(tool);
    // At 200% the window has half as many CSS pixels each way, and each is twice as large.
    for (const [width, height] of [
      [1920, 1080],
      [1366, 768],
    ]) {
      const plain = await open("lines", "#3", [width, height]);
      const zoomed = await open("lines", "#3", [width / 2, height / 2]);
      expect((2 * zoomed.largest) / plain.largest).toBeGreaterThan(1.4);
    }
  });

  test("every number and the meter stand out from what lies behind them", async () => {
    await expectLegible(await shared(tool));
  });

  test("they do so in forced colours too", async () => {
    const forced = await reader(tool, { dark: true, forced: true });
    onTestFinished(() => forced.browser.close());
    await expectLegible(forced);
    const query = "(forced-colors: active) and (prefers-color-scheme: dark)";
    expect(await forced.page.evaluate((query) => matchMedia(query).matches, query)).toBe(true);
  });

  test("on A4, each step has its heading and its meter's words, in readable type", async () => {
    needs("pdftotext");
    const { page, open } = await shared(tool);
    await open("lines", "#3");
    const input = await page.pdf({ format: "A4" });
    const read = (...flags) => execFileSync("pdftotext", [...flags, "-", "-"], { input, encoding: "utf8" });
    const steps = read("-layout")
      .split(/^\s*(?:Before any query|Query \d+ of 20|The verdict)$/m)
      .slice(1);
    expect(steps).toHaveLength(22);
    // A form feed starts a new sheet, and none may part a heading from its meter.
    for (const step of steps.slice(0, -1)) expect(step).toMatch(/^[^\f]*Doubt/);
    const heights = [...read("-bbox").matchAll(/yMin="(.*?)".*yMax="(.*?)">\d/g)].map(
      ([, top, bottom]) => bottom - top,
    );
    expect(heights.length).toBeGreaterThan(99);
    expect(Math.min(...heights)).toBeGreaterThan(9);
  });
});

test("in dark mode, asked for or automatic, every number and the meter show", async () => {
  const dark = await reader("chromium", { dark: true });
  onTestFinished(() => dark.browser.close());
  await expectLegible(dark);

  // Automatic dark mode changes no style, only what is painted, so this looks at the pixels of a black word.
  await dark.page.emulateMedia({ colorScheme: "light" });
  await dark.open("lines", "#3");
  const session = await dark.page.context().newCDPSession(dark.page);
  await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
  const picture = await dark.page.locator("text:visible", { hasText: "they differ" }).screenshot();
  expect(await dark.page.evaluate(spreadOfLight, [...picture])).toBeGreaterThan(150);
});

test("axe finds nothing amiss, in light or dark, and a figure's label gives the sums", async () => {
  const { page, open } = await shared("chromium");
  for (const [colorScheme, name, address] of [
    ["dark", "board", "#0"],
    ["dark", "lines", "#verdict"],
    ["light", "plain", ""],
    ["light", "board", "#1"],
  ]) {
    await page.emulateMedia({ colorScheme });
    await open(name, address);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run()");
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  }
  expect(await page.getByRole("img").getAttribute("aria-label")).toMatch(/L1 has sum 375.*L2 has sum 1,375/);
});

test("a picture of thousands of cells leaves the page under 3 MB", async () => {
  await sumduel("duel darts --vs cells --n 2^4096 --epsilon 0.01 --html huge.html", { cwd });
  expect(statSync(join(cwd, "huge.html")).size).toBeLessThan(3e6);
});
