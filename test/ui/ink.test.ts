// What lies between Ink and a terminal: the keyboard that filters its input, and the display that paints its frames.
import { PassThrough } from "node:stream";
import xterm from "@xterm/headless";
import { expect, onTestFinished, test } from "vitest";
import { lacksUtf8, toAscii } from "../../src/support/text/ascii.js";
import { LOOKS, styled, tailOf, toAnsi, unstyled, widthOf } from "../../src/support/text/line.js";
import { reportLines } from "../../src/ui/components/pager.js";
import { coloursFor } from "../../src/ui/terminal/colours.js";
import { Display } from "../../src/ui/terminal/display.js";
import { Keyboard } from "../../src/ui/terminal/keyboard.js";
import { pasteKey } from "../../src/ui/terminal/paste.js";
import { SpokenDisplay } from "../../src/ui/terminal/spoken-display.js";
import { drive, PATIENCE, playing, watching } from "./support/drive.js";

function keysFrom(...chunks) {
  const terminal = Object.assign(new PassThrough(), { setRawMode: () => terminal });
  const keyboard = new Keyboard(terminal);
  onTestFinished(() => keyboard.close());
  const keys = [];
  keyboard.on("readable", () => {
    for (let key = keyboard.read(); key !== null; key = keyboard.read()) keys.push(key);
  });
  for (const chunk of chunks) terminal.emit("data", chunk);
  return keys;
}

test.each([
  ["Ctrl-F1", "\x1b[1;5P"],
  ["Shift-Enter", "\x1b[27;2;13~"],
  ["a kitty key", "\x1b[13;2u"],
  ["F1", "\x1bOP"],
  ["the console's F1", "\x1b[[A"],
  ["rxvt's Ctrl-F1", "\x1b[11^"],
  ["rxvt's Shift-Insert", "\x1b[2$"],
  ["a mouse report", "\x1b[<0;10;5M"],
  ["a colour report", "\x1b]11;rgb:0/0/0\x1b\\"],
  ["Ctrl-Space", "\0"],
])("%s is ignored, wherever it is cut in two", (_, sequence) => {
  for (let cut = 0; cut <= sequence.length; cut++)
    expect(keysFrom(`a${sequence.slice(0, cut)}`, `${sequence.slice(cut)}b`)).toEqual(["a", "b"]);
});

test("known keys pass one at a time, however they are spelled", async () => {
  expect(keysFrom("数\x1bOC\x1b[1;5D\x1b[1~\n\x1bq").join("|")).toBe("数|\x1b[C|\x1b[D|\x1b[H|\r|\x1b[27u|q");
  const keys = keysFrom("\x1b");
  await expect.poll(() => keys, PATIENCE).toEqual(["\x1b[27u"]);
});

test("keys that arrive together each meet the screen that the last one left", async () => {
  const user = await watching("stride");
  expect(user.press("g", "right", "right", "right", "left").text()).toContain("2 of 20");
  await user.press(..."n1e33", "backspace", "enter").sees("n = 1,000 ");
});

test("every mark on the screens has an ASCII stand-in of its own width", async () => {
  const user = await watching("bracket", { vs: "region", budget: 3 });
  for (const key of ["right", "m", "G", "down", "escape", "escape"]) {
    for (const row of user.press(key).frame().replace("? keys", "").split("\n")) {
      expect(toAscii(row)).toMatch(/^[ ->@-~]*$/);
      expect(toAscii(row)).toHaveLength(widthOf(row));
    }
  }
  expect([{ LANG: "C" }, { LC_ALL: "en_US.ISO-8859-1", LANG: "C.UTF-8" }].every(lacksUtf8)).toBe(true);
  expect([{}, { LANG: "de_DE.utf8" }, { LC_ALL: "", LC_CTYPE: "UTF-8", LANG: "C" }].some(lacksUtf8)).toBe(
    false,
  );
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
  const display = new Display(stream, {});
  display.show();
  display.write("one\na long second\nthree");
  await flush();
  display.write("one\ntwo\nthree");
  const { written, rows } = await flush();
  expect(rows).toEqual(["one", "two", "three"]);
  expect(written).not.toMatch(/one|three|\[[23]J/);
  display.restore();
  expect((await flush()).rows).toEqual(["before", "", ""]);
});

test("a paste is one key, wherever it is cut in two, and even where the terminal does not mark it", () => {
  const sent = "a\x1b[200~s\nq\x1b[Ax\n\x1b[201~b";
  for (let cut = 0; cut <= sent.length; cut++)
    expect(keysFrom(sent.slice(0, cut), sent.slice(cut))).toEqual(["a", pasteKey("s q [Ax"), "b"]);
  expect(keysFrom("some quick words\r")).toEqual([pasteKey("some quick words")]);
  expect(keysFrom("\x1b[200~never ended", "\x03")).toEqual(["\x03"]);
});

test("a paste presses no key, but may fill a prompt", async () => {
  const user = await watching("stride");
  expect(user.press("g").paste("Gq").text()).toMatch(/paused 0 of 20.*Pasted text was left out/);
  expect(user.press("n").paste("1e3\n").text()).toContain("» 1e3_");
  await user.paste("q").press("enter").sees("n = 1,000 ");
  expect(user.session.quit).not.toHaveBeenCalled();
  expect((await playing()).paste("n-10\n").text()).toContain("Read position: n-10_");
});

test("colours come down to sixteen unless the terminal has more, and all can be read on white", () => {
  const frame = toAnsi(Object.keys(LOOKS).flatMap((style) => styled(style, "x")));
  for (const env of [{ TERM: "linux" }, { TERM: "xterm-256color", FORCE_COLOR: "1" }]) {
    expect(coloursFor(env)(frame)).toContain("[31m");
    expect(coloursFor(env)(frame)).not.toMatch(/38;|\[[39][2367]m/);
  }
  expect(coloursFor({ TERM: "xterm-256color" })(frame)).toBe(frame);
  const linear = (level) => (level === 0 ? 0 : ((level / 255 + 0.055) / 1.055) ** 2.4);
  for (const { colour } of Object.values(LOOKS).filter((look) => look.colour)) {
    const [red, green, blue] = [36, 6, 1]
      .map((place) => Math.floor((colour - 16) / place) % 6)
      .map((step) => linear(colour >= 232 ? 8 + 10 * (colour - 232) : step && 55 + 40 * step));
    expect(1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)).toBeGreaterThan(4.5);
  }
});

test("a screen reader gets only what is new, as plain text, and no duel plays by itself", async () => {
  const stream = new PassThrough({ encoding: "utf8" });
  const display = new SpokenDisplay(stream, {});
  display.show();
  display.write("\x1b[1mTitle\x1b[22m ─────\n 10 ┤ ██░░\nQuery 1");
  stream.read();
  await expect.poll(() => stream.read()).toMatch(/^Title\nQuery 1\n\n$/);
  display.write("Title ─────\n 10 ┤ ████\nQuery 2");
  display.restore();
  expect(stream.read()).toMatch(/^Query 2\n/);
  const start = { screen: "watch", choice: { algorithm: "stride", options: {} } };
  await drive(start, { isSpoken: true }).sees("paused 0 of 20");
});

test("wide characters are measured as wide, and are cut whole", async () => {
  expect(["数据", "e\u0301", "👩‍💻", "❤️", "🇯🇵", "한".normalize("NFD")].map(widthOf)).toEqual([
    4, 1, 2, 2, 2, 2,
  ]);
  expect(tailOf("我的算法.py", 7)).toBe("…法.py");
  const user = await watching("stride");
  expect(
    user
      .press("a", "G", "enter")
      .paste(`${"算法".repeat(40)}.py`)
      .text(),
  ).toMatch(/» …[算法]+\.py_/);
});

test("a report that is a little too wide is wrapped again with no word left alone on a row", () => {
  const rows = reportLines("- one two three\n  four\n- five six seven\n\nend", 12).map(unstyled);
  expect(rows).toEqual(["- one two", "  three four", "- five six", "  seven", "", "end"]);
});
