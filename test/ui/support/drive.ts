import { EventEmitter } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { render } from "ink";
import { createElement, act as reactAct } from "react";
import { expect, onTestFinished, vi } from "vitest";
import { readOptions } from "../../../src/options/options.js";
import { widthOf } from "../../../src/support/text/line.js";
import { App } from "../../../src/ui/app.js";
import { pasteKey } from "../../../src/ui/terminal/paste.js";

export const PATIENCE = { timeout: 60_000, interval: 10 };

// biome-ignore format: a table
const KEYS = {
  up: "\x1b[A", down: "\x1b[B", right: "\x1b[C", left: "\x1b[D", pageup: "\x1b[5~", pagedown: "\x1b[6~",
  enter: "\r", escape: "\x1b[27u", backspace: "\x7f", "ctrl-u": "\x15",
};

/** Does the work, and every render that follows from it, before it returns. */
function act(work) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  try {
    reactAct(() => void work());
  } finally {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  }
}

/** The screens in Ink, with no terminal. Every frame taken is checked to fill its size and no more. */
export function drive(start, { isSpoken = false } = {}) {
  const [waiting, failures] = [[], []];
  const nothing = () => {};
  const stdin = Object.assign(new EventEmitter(), {
    isTTY: true,
    read: () => waiting.shift() ?? null,
    ...Object.fromEntries(["setRawMode", "setEncoding", "ref", "unref"].map((name) => [name, nothing])),
  });
  let last = "";
  const write = (output) => {
    last = output;
  };
  const stdout = Object.assign(new EventEmitter(), { columns: 80, rows: 24, write });
  const session = {
    isSpoken,
    ready: nothing,
    quit: vi.fn(),
    fail: (error) => failures.push(error),
    onVerdict(duel) {
      session.lastDuel = duel;
    },
  };
  act(() => {
    const ink = render(createElement(App, { start, session }), {
      stdin,
      stdout,
      debug: true,
      patchConsole: false,
    });
    ink.waitUntilExit().catch(session.fail);
    onTestFinished(() => act(ink.unmount));
  });

  const frame = (columns = 80, rows = 24) => {
    if (failures.length > 0) throw failures[0];
    if (columns !== stdout.columns || rows !== stdout.rows)
      act(() => Object.assign(stdout, { columns, rows }).emit("reshape"));
    const lines = stripVTControlCharacters(last)
      .split("\n")
      .map((row) => row.trimEnd());
    expect(lines).toHaveLength(rows);
    expect(Math.max(...lines.map(widthOf))).toBeLessThan(columns);
    return `${lines.join("\n")}\n`;
  };
  const text = (...size) => frame(...size).replace(/\s+/g, " ");
  const user = {
    session,
    act,
    frame,
    /** The frame with its wrapping undone. */
    text,
    /** All at once, as from a fast typist. */
    press(...keys) {
      waiting.push(...keys.map((key) => KEYS[key] ?? key));
      act(() => stdin.emit("readable"));
      return user;
    },
    paste: (text) => user.press(pasteKey(text)),
    enter: (typed) => user.press(...typed, "enter"),
    sees: (wanted) => expect.poll(text, PATIENCE).toMatch(wanted),
    async settled() {
      await expect
        .poll(() => failures.length > 0 || !/Running the duel|Setting up/.test(last), PATIENCE)
        .toBe(true);
      frame();
      return user;
    },
  };
  return user;
}

const opened = (screen, algorithm, options) =>
  drive({ screen, choice: { algorithm, options: readOptions("watch", options) } }).settled();

export const watching = (algorithm, options = {}) => opened("watch", algorithm, options);
export const playing = (options = {}) => opened("play", "fu", options);

/** Rows of a board, of a chart, of an adversary's picture, or of the line of answers. */
const DRAWN_ROW = /^ (read|list L\d|the list) {2}|^ +position +[\d└]|[┤│█░▲]|^[ ≠]+≠$/;

/** Compares the rows of a frame that are drawn with a saved copy. Its sentences are left out, so they can be reworded. */
export function expectPicture(frame, name) {
  const rows = frame.split("\n").filter((row) => DRAWN_ROW.test(row));
  expect(rows.length).toBeGreaterThan(2);
  return expect(`${rows.join("\n")}\n`).toMatchFileSnapshot(`frames/${name}.txt`);
}
