import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { needsToolsFor } from "./tools.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist", "cli.cjs");

/** A folder outside the checkout that holds these files until the test ends. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), "sumduel test "));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

/** Starts the built command. `args` is an array, or a string to split at spaces. */
export function start(args, { cwd = ROOT, env = {}, input = "" } = {}) {
  const words = Array.isArray(args) ? args : args.split(" ").filter(Boolean);
  needsToolsFor(words.join(" "));
  // Unset, so that a program that forgets to flush is not saved by the shell that runs the tests.
  const child = spawn(process.execPath, [CLI, ...words], {
    cwd,
    env: { ...process.env, PYTHONUNBUFFERED: undefined, ...env },
  });
  child.stdin.on("error", () => {}).end(input);
  const out = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      out[name] += text;
    });
  }
  const done = new Promise((resolve) => {
    // `text` is stdout with its wrapping undone.
    child.on("close", (code, signal) =>
      resolve({ code, signal, ...out, text: out.stdout.replace(/\s+/g, " ") }),
    );
  });
  return { child, out, done };
}

export const sumduel = (args, options) => start(args, options).done;

/** Runs the command with --json, and adds the parsed document as `json`. */
export async function sumduelJson(args, options) {
  const result = await sumduel(Array.isArray(args) ? [...args, "--json"] : `${args} --json`, options);
  expect(result.stdout, result.stderr).not.toBe("");
  return { ...result, json: JSON.parse(result.stdout) };
}

/** Exit 2, one message, no stack trace and nothing on stdout. */
export function expectRefusal({ code, stdout, stderr }, pattern) {
  expect(stderr).toMatch(pattern);
  expect(stderr).toMatch(/^sumduel: /);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
}
