// The page and the figure in a real browser.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { ADVERSARY_NAMES } from "../../src/catalog.js";
import { folder, sumduel } from "../helpers/cli.js";
import { needs } from "../helpers/tools.js";

/** A browser in a folder. `trouble` gathers script errors, dialogs, and requests for anything else. */
async function browse(cwd) {
  needs("chromium");
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => trouble.push(message.text()));
  page.on("dialog", (dialog) => trouble.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
  const open = (name) => page.goto(pathToFileURL(join(cwd, name)).href);
  return { page, trouble, open, shown: () => page.locator("section:visible").innerText() };
}

test("the page steps by keys and buttons, on a projector and on a phone", async () => {
  const cwd = folder();
  const { page, trouble, open, shown } = await browse(cwd);
  await sumduel("duel bracket --n 31 --budget bound-1 --html duel.html", { cwd });
  await open("duel.html");
  expect(await shown()).toContain("The adversary keeps two lists");
  await page.keyboard.press("ArrowRight");
  expect(await shown()).toContain("Query 1: X[31] = 125");
  await page.getByRole("button", { name: "Next" }).click();
  expect(await shown()).toContain("Query 2:");
  await page.keyboard.press("Space");
  expect(await shown()).toContain("FORCED");
  await page.keyboard.press("ArrowLeft");
  expect(await shown()).toContain("Query 2:");

  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole("button", { name: "Verdict" }).click();
  expect(await shown()).toContain("FORCED");
  expect(await page.locator("svg.wide:visible").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.getByRole("button", { name: "Start" }).click();
  expect(await page.locator("output").innerText()).toBe("Before any query");
  expect(trouble).toEqual([]);
});

test("a long duel is thinned, and says so", async () => {
  const cwd = folder();
  const { page, open } = await browse(cwd);
  await sumduel("duel scan --vs negative --n 20000 --budget bound-1 --html long.html", { cwd });
  await open("long.html");
  expect(await page.locator("body").innerText()).toContain(
    "thinned: the page shows 60 of its 19,999 queries",
  );
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  expect(await page.locator("output").innerText()).toBe("Query 19,999 of 19,999");
});

test("a user's words stay text", async () => {
  const words = '</script></svg>]]>"><img src=x onerror=alert(1)> & \u0001\ud800';
  const cwd = folder({
    "<b>&.js": `const words = ${JSON.stringify(words)};
      export const about = { source: words, story: words, theorem: words };
      export default ({ n }) => ({ value: (i) => i, explain: () => words,
        picture: () => ({ difference: words, rows: [{ label: words, spans: [{ from: 1, to: n, look: "open", label: words }], marks: [{ at: 1, label: words }] }] }) });`,
    "crash.js": `export default () => { throw new Error(${JSON.stringify(words)}); };`,
  });
  const { page, trouble, open, shown } = await browse(cwd);
  for (const [algorithm, n] of [
    ["./crash.js", "9"],
    ["endpoints", "9"],
    ["endpoints", "1e6"],
  ]) {
    await sumduel(
      ["duel", algorithm, "--vs", "./<b>&.js", "--n", n, "--svg", "a.svg", "--html", "a.html", "--force"],
      { cwd },
    );
    await open("a.html");
    await page.keyboard.press("ArrowRight");
    expect(await shown()).toContain("<img src=x onerror=alert(1)> &");
    expect(await page.locator("img").count()).toBe(0);
    await open("a.svg");
    expect(await page.locator("parsererror, img").count()).toBe(0);
    expect(await page.title()).toContain("vs ./<b>&.js");
  }
  expect(trouble).toEqual([]);
});

test("each adversary's figure keeps all its words inside the slide, at a small n and a large", async () => {
  const cwd = folder();
  const { page, open } = await browse(cwd);
  for (const vs of ADVERSARY_NAMES) {
    for (const n of ["24", "1000"]) {
      const { stderr } = await sumduel(`duel bracket --vs ${vs} --n ${n} --budget 2 --svg a.svg --force`, {
        cwd,
      });
      if (/solves/.test(stderr))
        await sumduel(`duel fu-region --vs ${vs} --n ${n} --budget 2 --svg a.svg --force`, { cwd });
      await open("a.svg");
      expect(await page.title()).toContain(`vs ${vs}`);
      const outside = await page.evaluate(() => {
        const slide = document.documentElement.getBoundingClientRect();
        return [...document.querySelectorAll("text")].flatMap((text) => {
          const { left, right, bottom } = text.getBoundingClientRect();
          const whole =
            left >= 0 &&
            right <= slide.right &&
            bottom <= slide.bottom &&
            !/NaN|undefined/.test(text.outerHTML);
          return whole ? [] : text.textContent;
        });
      });
      expect(outside, `${vs} at ${n}`).toEqual([]);
    }
  }
});
