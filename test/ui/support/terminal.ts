import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { shellWord } from "../../../src/support/text/shell-word.js";
import { CLI } from "../../helpers/cli.js";
import { needs } from "../../helpers/tools.js";
import { PATIENCE } from "./drive.js";

/** Runs the built command in a tmux of its own, after a screenful of history. The shell then reports on it. */
export function inTerminal(words, { cwd = tmpdir(), env = {}, jobControl = false } = {}) {
  needs("tmux");
  const home = mkdtempSync(join(tmpdir(), "sumduel-tmux-"));
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(home, "socket"), ...args], {
      encoding: "utf8",
      env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, LC_ALL: "C.UTF-8", ...env },
    });
  const command = [process.execPath, CLI, ...words].map(shellWord).join(" ");
  const suspended = `[ "$modes" = "$(stty -g)" ] && echo 'suspended with its modes restored'; read line; fg`;
  const run = jobControl ? `set -m; ${command}; ${suspended}` : command;
  const script = `seq -f 'history %g' 40; modes=$(stty -g); ${run}; code=$?; [ "$modes" = "$(stty -g)" ] && echo 'modes restored'; echo "exit $code."; read line`;
  tmux(
    "new-session",
    "-d",
    "-x",
    "80",
    "-y",
    "24",
    "-c",
    cwd,
    "sh",
    "-c",
    script,
    ";",
    "set",
    "status",
    "off",
  );
  onTestFinished(() => {
    tmux("kill-server");
    rmSync(home, { recursive: true, force: true });
  });
  const capture = (...flags) => tmux("capture-pane", "-p", ...flags);
  return {
    capture,
    press: (...keys) => tmux("send-keys", ...keys),
    paste: (text) => tmux("set-buffer", text, ";", "paste-buffer", "-p"),
    resize: (columns, rows) => tmux("resize-window", "-x", `${columns}`, "-y", `${rows}`),
    state: (format) => tmux("display-message", "-p", format).trim(),
    sees: (wanted) =>
      expect.poll(() => capture().replace(/\s+/g, " "), { ...PATIENCE, interval: 50 }).toMatch(wanted),
  };
}
