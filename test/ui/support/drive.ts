import { expect, onTestFinished } from "vitest";
import { readOptions } from "../../../src/options/options.js";
import { widthOf } from "../../../src/text/line.js";
import { createShell } from "../../../src/ui/open.js";

export const PATIENCE = { timeout: 60_000, interval: 10 };

/** The screens with no terminal. Every frame taken is checked to fill its size and no more. */
export function drive(start) {
  const { shell, settled } = createShell(start);
  onTestFinished(() => shell.quit());
  const frame = (width = 80, height = 24) => {
    const lines = shell.draw({ width, height });
    expect(lines).toHaveLength(height);
    expect(Math.max(...lines.map(widthOf))).toBeLessThan(width);
    return `${lines
      .map((spans) =>
        spans
          .map(({ text }) => text)
          .join("")
          .trimEnd(),
      )
      .join("\n")}\n`;
  };
  const text = (...size) => frame(...size).replace(/\s+/g, " ");
  const user = {
    shell,
    frame,
    /** The frame with its wrapping undone. */
    text,
    ready: Promise.race([settled, shell.ended]),
    press(...keys) {
      for (const key of keys) {
        frame();
        shell.press(key);
      }
      return user;
    },
    enter: (typed) => user.press(...typed, "enter"),
    sees: (wanted) => expect.poll(text, PATIENCE).toMatch(wanted),
  };
  return user;
}

async function opened(screen, algorithm, options) {
  const user = drive({
    screen,
    choice: { algorithm, options: readOptions("watch", options), underBound: false },
  });
  await user.ready;
  return user;
}

export const watching = (algorithm, options = {}) => opened("watch", algorithm, options);
export const playing = (options = {}) => opened("play", "fu", options);

export const expectFrame = (frame, name) => expect(frame).toMatchFileSnapshot(`frames/${name}.txt`);
