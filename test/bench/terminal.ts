// The built screens on a stand-in for a terminal. Keys go in through Ink's input, and a frame is timed as it leaves.
import { execFileSync } from "node:child_process";
import { PassThrough } from "node:stream";
import { readOptions } from "../../src/options/options.js";
import { pathOf } from "./measure.js";

/** Runs a file in a process of its own, as a user's screen has, so that no other benchmark's heap is in its way. */
export const inOwnProcess = (file: string, at: number) =>
  JSON.parse(execFileSync(process.execPath, ["--import", "tsx", file, String(at)], { encoding: "utf8" }));

export async function open(choice: { algorithm: string; options: object }, screen = "watch") {
  const { openPlayground } = await import(pathOf("../../dist/screens.js"));
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => stdin });
  const stdout = Object.assign(new PassThrough({ encoding: "utf8" }), { isTTY: true, columns: 80, rows: 24 });
  const options = readOptions("watch", { ...choice.options, timeout: 600 });
  const ended = openPlayground({ screen, choice: { ...choice, options } }, { stdin, stdout });
  const shows = (wanted: string, patience = 60_000): Promise<void> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`The screen never showed "${wanted}".`)), patience);
      const look = (frame: string): void => {
        if (!frame.includes(wanted)) return;
        stdout.off("data", look);
        clearTimeout(timer);
        resolve();
      };
      stdout.on("data", look);
    });
  return { stdin, stdout, ended, shows };
}
