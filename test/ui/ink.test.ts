// What lies between the screens and a terminal: Ink's keys and rows, and the display that paints them.
import { PassThrough } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import xterm from "@xterm/headless";
import { render } from "ink-testing-library";
import { createElement } from "react";
import { expect, onTestFinished, test } from "vitest";
import { App } from "../../src/ui/terminal/app.js";
import { Display } from "../../src/ui/terminal/display.js";
import { PATIENCE, watching } from "./support/drive.js";

test("Ink shows the screen's own rows, and hears keys that arrive together", async () => {
  const user = await watching("stride");
  const { stdin, lastFrame, unmount } = render(createElement(App, { shell: user.shell, coloured: false }));
  onTestFinished(unmount);
  await expect.poll(() => stdin.listenerCount("readable"), PATIENCE).toBe(1);
  stdin.write("g\x1b[C\x1b[C\x1b[C\x1b[D");
  await expect.poll(lastFrame, PATIENCE).toContain("2 of 20");
  expect(stripVTControlCharacters(lastFrame()).replace(/ +$/gm, "")).toBe(user.frame(100, 24).trimEnd());
  stdin.write("n1e33\x7f\r");
  await expect.poll(lastFrame, PATIENCE).toContain("n = 1,000 ");
});

test("the display rewrites only the rows that changed, and gives the screen back", async () => {
  const terminal = new xterm.Terminal({ cols: 20, rows: 3, allowProposedApi: true });
  const stream = Object.assign(new PassThrough({ encoding: "utf8" }), { columns: 20, rows: 3 });
  const flush = async () => {
    const written = stream.read();
    await new Promise((resolve) => terminal.write(written, resolve));
    const rows = [0, 1, 2].map((row) => terminal.buffer.active.getLine(row).translateToString(true));
    return { written, rows };
  };
  stream.write("before");
  const display = new Display(stream);
  display.write("one\na long second\nthree");
  await flush();
  display.write("one\ntwo\nthree");
  const { written, rows } = await flush();
  expect(rows).toEqual(["one", "two", "three"]);
  expect(written).not.toMatch(/one|three|\[[23]J/);
  display.restore();
  expect((await flush()).rows).toEqual(["before", "", ""]);
});
