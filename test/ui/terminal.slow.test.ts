// The built command in a real terminal.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "../helpers/cli.js";
import { PATIENCE } from "./support/drive.js";
import { inTerminal } from "./support/terminal.js";

async function expectRestored(terminal, code) {
  await terminal.sees(`modes restored exit ${code}.`);
  expect(terminal.state("#{alternate_on} #{cursor_flag} #{wrap_flag}")).toBe("0 1 1");
  expect(terminal.capture("-S", "-")).toMatch(/^history 1\n/);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe("in tmux", () => {
  test("the bare command plays by itself under CI=true, survives resizing, and leaves the scrollback", async () => {
    const terminal = inTerminal([], { env: { CI: "true", COLORTERM: "truecolor" } });
    await terminal.sees(/stride vs blocks.* of 20/);
    terminal.press("+", "+", "+", "+");
    await terminal.sees("FORCED");
    expect(terminal.capture("-e")).toContain("[38;5;");
    const before = terminal.capture();
    terminal.resize(40, 10);
    await terminal.sees("More room, please");
    terminal.resize(200, 50);
    await terminal.sees("The lists, as a table");
    terminal.resize(80, 24);
    await expect.poll(terminal.capture, PATIENCE).toBe(before);
    terminal.press("Escape");
    await terminal.sees("What to do");
    terminal.press("q");
    await expectRestored(terminal, 0);
  });

  test.each([
    ["q", 0],
    ["C-c", 130],
  ])("%s quits while a plug-in hangs, and ends it", async (key, code) => {
    const cwd = folder({
      "hang.cjs":
        'module.exports = () => { const fs = require("fs"); fs.writeFileSync("draft", String(process.pid)); fs.renameSync("draft", "pid"); for (;;); }',
    });
    const terminal = inTerminal(["watch", "./hang.cjs", "--timeout", "600"], { cwd });
    await terminal.sees("Running the duel");
    await expect.poll(() => existsSync(join(cwd, "pid")), PATIENCE).toBe(true);
    terminal.press(key);
    await expectRestored(terminal, code);
    await expect.poll(() => isRunning(Number(readFileSync(join(cwd, "pid"), "utf8"))), PATIENCE).toBe(false);
  });

  test("a game played by hand under NO_COLOR is saved, and watched again", async () => {
    const cwd = folder();
    const game = inTerminal(["play", "--n", "1000", "--save", "mine.json"], { cwd, env: { NO_COLOR: "1" } });
    await game.sees("Read position");
    game.press("n-100", "BSpace", "Enter", "a", "42", "Enter");
    await game.sees("FORCED: after 1 query");
    expect(game.capture("-e")).not.toContain("[38;");
    game.press("q");
    await expectRestored(game, 1);

    const replay = inTerminal(["watch", "mine.json"], { cwd });
    await replay.sees("you vs blocks");
    replay.press("g", "Right");
    await replay.sees("Query 1: X[990] = 125. The reply is");
  });

  test("unknown keys are ignored, FORCE_COLOR=0 is obeyed, and the C locale gets ASCII", async () => {
    const terminal = inTerminal(["play", "--n", "1000"], { env: { FORCE_COLOR: "0", LC_ALL: "C" } });
    await terminal.sees("Read position");
    terminal.press("1", "C-F1", "F5");
    terminal.press("-l", "\x1b[27;2;13~");
    terminal.press("2", "Enter");
    await terminal.sees("Query 1: X[12] =");
    expect(terminal.capture("-e")).not.toMatch(/\[38;|\P{ASCII}/u);
    terminal.press("q");
    await expectRestored(terminal, 0);
  });

  test("Ctrl-Z gives the terminal back to the shell, and fg takes it again", async () => {
    const terminal = inTerminal(["learn", "8"], { jobControl: true });
    await terminal.sees("page 1 of");
    const before = terminal.capture();
    terminal.press("C-z");
    await terminal.sees("suspended with its modes restored");
    expect(terminal.state("#{alternate_on} #{cursor_flag}")).toBe("0 1");
    terminal.press("Enter");
    await expect.poll(terminal.capture, PATIENCE).toBe(before);
    terminal.press("Right");
    await terminal.sees("page 2 of");
    terminal.press("q");
    await expectRestored(terminal, 0);
  });

  test("a paste is not taken for keys, and the cursor stands after wide text in the prompt", async () => {
    const cwd = folder();
    const terminal = inTerminal(["watch", "stride"], { cwd, env: { FORCE_COLOR: "1" } });
    await terminal.sees("of 20");
    terminal.paste("sq");
    await terminal.sees("Pasted text was left out");
    expect(readdirSync(cwd)).toEqual([]);
    expect(terminal.capture("-e")).not.toContain("[38;");
    terminal.press("a", "G", "Enter");
    terminal.paste("算法q\n");
    await terminal.sees("» 算法q");
    expect(terminal.state("#{cursor_flag} #{cursor_x}")).toBe("1 8");
    terminal.press("Escape");
    await expect.poll(() => terminal.state("#{cursor_flag}"), PATIENCE).toBe("0");
  });

  test("after a failed reload, the exit code is not the last verdict's", async () => {
    const cwd = folder();
    const terminal = inTerminal(["watch", "mine.js"], { cwd, env: { INK_SCREEN_READER: "true" } });
    await terminal.sees("There is no file mine.js");
    terminal.press("Enter");
    await terminal.sees("paused 0 of");
    expect(terminal.state("#{alternate_on}")).toBe("0");
    expect(terminal.capture("-e")).not.toMatch(/\[\d+(;\d+)*m|[─█]/);
    writeFileSync(join(cwd, "mine.js"), "export default (");
    await terminal.sees("does not compile");
    terminal.press("q");
    await expectRestored(terminal, 2);
  });

  test("a wrong call is refused as by any command", async () => {
    const terminal = inTerminal(["watch", "nope"]);
    await terminal.sees('sumduel: There is no algorithm "nope"');
    await expectRestored(terminal, 2);
  });
});
