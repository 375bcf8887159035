// What is done for Windows, held to its documentation, since no test runs there.
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { commandLine, pipedCommand } from "../../../src/duel/repeat.js";
import { interpreters } from "../../../src/players/python/load-python.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { folder } from "../../helpers/cli.js";

it("prints commands that cmd.exe reads as they are meant", () => {
  const real = Object.getOwnPropertyDescriptor(process, "platform");
  Object.defineProperty(process, "platform", { value: "win32" });
  onTestFinished(() => Object.defineProperty(process, "platform", real));
  expect(commandLine(["duel", "hw\\a.py#f", "--n", "2^64", "my dir\\", 'say "a&b"', "%PATH%"])).toBe(
    'sumduel duel hw\\a.py#f --n "2^64" "my dir\\\\" "say ""a&b""" ""^%"PATH"^%""',
  );
  expect(pipedCommand([{ length: 2n, first: Exact.ONE, step: Exact.ONE }], ["--list", "-"])).toBe(
    "echo [1, 2] | sumduel duel --list -",
  );
});

it("looks for python.exe in the virtual environment, and then for python before python3", () => {
  const VIRTUAL_ENV = folder({ "Scripts/python.exe": "" });
  expect(interpreters({ VIRTUAL_ENV }, "win32")).toEqual([
    join(VIRTUAL_ENV, "Scripts", "python.exe"),
    "python",
    "py",
    "python3",
  ]);
});
