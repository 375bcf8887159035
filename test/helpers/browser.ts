// Chromium and Firefox behind one small interface. Playwright cannot open a page in Debian's Firefox, so
// Puppeteer drives that one.
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";

const pathOf = (tool) => execFileSync("sh", ["-c", `command -v ${tool}`], { encoding: "utf8" }).trim();

/** Each starts a browser by its command's name. `resize` takes CSS pixels. */
export const BROWSERS = {
  async chromium({ dark = false, forced = false } = {}) {
    const browser = await chromium.launch({ executablePath: pathOf("chromium") });
    const page = await browser.newPage({
      colorScheme: dark ? "dark" : "light",
      forcedColors: forced ? "active" : "none",
    });
    return { browser, page, resize: (width, height) => page.setViewportSize({ width, height }) };
  },

  async "firefox-esr"({ dark = false, forced = false } = {}) {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: pathOf("firefox-esr"),
      timeout: 100_000,
      extraPrefsFirefox: {
        "ui.systemUsesDarkTheme": dark ? 1 : 0,
        "layout.css.prefers-color-scheme.content-override": dark ? 0 : 1,
        "browser.display.document_color_use": forced ? 2 : 1,
        ...(dark && {
          "browser.display.background_color": "#000000",
          "browser.display.foreground_color": "#ffffff",
        }),
      },
    });
    const page = await browser.newPage();
    return { browser, page, resize: (width, height) => page.setViewport({ width, height }) };
  },
};
